// The store keeps a view's state without reading it, so saving again would not show that a view has
// stopped reading a field. Here each state goes through its view's own reader. In the samples of
// d1600d5 every field differs from its default somewhere, so a field that is dropped shows.
import { describe, expect, test, vi } from 'vitest';
import { readFocus } from '../../../web/src/store/focus.ts';
import { checked } from '../../../web/src/store/shapes.ts';
import { ASK, CASES, CHECK } from '../../../web/src/views/ask/state.ts';
import { readConceptsState } from '../../../web/src/views/concepts/state.ts';
import { readExercise, readExerciseForm } from '../../../web/src/views/exercises/state.ts';
import { EXPERIMENTS, experimentOf } from '../../../web/src/views/experiments/state.ts';
import { SAVED as EXPLAIN, questionOf } from '../../../web/src/views/explain/state.ts';
import { readExploration } from '../../../web/src/views/exploration/state.ts';
import { LOGICS } from '../../../web/src/views/logics/state.ts';
import { pairOptionsOf, SIMILARITY } from '../../../web/src/views/similarity/state.ts';
import { contentsOf, RELEASES, SECOND } from './samples.ts';

// One reader imports the page's navigation, which looks at the history as it loads.
vi.hoisted(() => {
  vi.stubGlobal('history', {});
  vi.stubGlobal('addEventListener', () => {});
});

const READERS = {
  ...Object.fromEntries(
    [ASK, CASES, CHECK, EXPERIMENTS, EXPLAIN, LOGICS, SIMILARITY].map((saved) => [
      saved.id,
      (stored) => checked(saved, stored),
    ]),
  ),
  concepts: readConceptsState,
  exercise: readExercise,
  exercises: readExerciseForm,
  exploration: readExploration,
  focus: readFocus,
};

/** Their readers are not exported, so tests/browser/released.spec.ts looks at their fields. */
const IN_THE_BROWSER = ['editor', 'page', 'steps'];

describe.each(RELEASES)('of the release $commit', ({ projects }) => {
  const states = Object.entries(projects).flatMap(([name, text]) =>
    Object.entries(contentsOf(text).views)
      .filter(([id]) => !IN_THE_BROWSER.includes(id))
      .map(([id, state]) => [id, name, state]),
  );
  test.each(states)('%s reads every field that it has in %s', (id, _, state) => {
    expect(READERS[id](state)).toMatchObject(state);
  });
});

// A sample holds one value of each field, and these are all that d1600d5 offered.
const GOALS = ['complete', 'base', 'witnessed'];
test.each([
  ['ask', 'question', ['rule', 'set', 'theories']],
  ['concepts', 'show', ['diagram', 'list', 'associations']],
  ['concepts', 'limit', ['auto', 15, 30, 60, 120, 200, 500, 1000]],
  ['concepts', 'layout', ['layered', 'additive']],
  ['concepts', 'labels', ['short', 'full', 'attributes']],
  ['concepts', 'timeLimit', [0, 2, 10, 30, 120]],
  ['exercise', 'goal', GOALS],
  ['exercises', 'goal', GOALS],
  ['exercises', 'source', ['document', 'seed']],
  ['exercises', 'objects', [2, 3, 4, 5, 6, 8, 10]],
  ['exercises', 'attributes', [2, 3, 4, 5, 6]],
  ['exercises', 'degrees', [2, 3, 4, 5]],
  ['exercises', 'logic', ['lukasiewicz', 'godel', 'nilpotent-minimum']],
  ['exercises', 'hedge', ['identity', 'globalization']],
  ['explain', 'relation', ['atLeast', 'atMost', 'equals']],
  ['explain', 'maxConditions', [1, 2, 3, 4, 5, 6]],
  ['explain', 'minConfidence', [0, 0.5, 0.7, 0.8, 0.9, 0.95, 1]],
  ['explain', 'top', [10, 20, 50, 200]],
  ['explain', 'timeLimit', [0, 2, 10, 60]],
  ['logics', 'part', ['tables', 'hedges', 'compare', 'own']],
])('%s reads every released value of %s', (id, field, values) => {
  expect(values.map((value) => READERS[id]({ [field]: value })[field])).toEqual(values);
});

// A reader passes a nested value on whole, so only its use shows that the inner fields still count.
describe('stored settings ask for the same work', () => {
  const { views } = contentsOf(SECOND.projects.project);

  test('in Experiments', () => {
    const { settings, outcome } = views.experiments;
    expect(experimentOf(settings)).toMatchObject(outcome.experiment);
  });

  test('in Similarity', () => {
    expect(pairOptionsOf(views.similarity.data)).toMatchObject({
      logic: 'godel',
      degrees: 5,
      hedge: 'globalization',
      rank: 'trust',
      similarities: {
        district: {
          kind: 'matrix',
          values: ['centre', 'riverside'],
          matrix: [
            ['1', '0.5'],
            ['0.5', '1'],
          ],
        },
        area: { kind: 'closeness', range: '80' },
        lift: { kind: 'equality' },
        note: { kind: 'ignore' },
      },
    });
  });

  test('in What leads to…', () => {
    expect(questionOf(READERS.explain(views.explain), [{ source: 'price' }])).toMatchObject({
      target: { column: 'size', atLeast: 'large' },
      ignore: ['price'],
      minSupport: '2',
      timeLimit: 60,
      maxConditions: 2,
      minConfidence: 0.7,
      top: 50,
    });
  });
});
