// The fixtures are frozen: links and files like them are in users' hands, and must keep opening.

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeShareLink, formatRule, load, readProject } from '../../../wasm/src/index.ts';
import { readConceptsState } from '../../../web/src/views/concepts/state.ts';
import {
  hidesBase,
  readExercise,
  readExerciseForm,
} from '../../../web/src/views/exercises/state.ts';
import { tasks } from '../../../web/src/views/exercises/tasks.ts';
import {
  acceptedIn,
  examplesIn,
  readExploration,
  undone,
} from '../../../web/src/views/exploration/state.ts';

const gradus = await load();
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const JUNK = [null, 7, -1, 'text', true, [], [null], [[1]], {}, { length: 2 }];

describe('an exercise', () => {
  const project = decodeShareLink(fixture('exercise-link.txt'));

  test('opens from its frozen link, with the base hidden and absent', () => {
    expect(readExercise(project.views.exercise)).toEqual({
      goal: 'base',
      note: 'For Tuesday.',
      answer: '',
      hints: 0,
      revealed: false,
    });
    expect([hidesBase(project), project.base]).toEqual([true, undefined]);
  });

  test('stays hidden whatever its fields hold, until `revealed` is true', () => {
    for (const junk of JUNK.filter((value) => value !== true)) {
      const exercise = { goal: junk, note: junk, answer: junk, hints: junk, revealed: junk };
      expect(hidesBase({ views: { exercise } })).toBe(true);
      expect(readExercise(exercise).goal).toBe('base');
    }
    expect(hidesBase({ views: { exercise: { revealed: true } } })).toBe(false);
    expect(hidesBase({ views: {} })).toBe(false);
  });

  test('a seed gives the same table for ever', () => {
    const form = readExerciseForm({ seed: '7' });
    expect(tasks.generateExercise(gradus, form).table).toEqual(project.table);
  });

  test('a generated table always has a rule to find', () => {
    for (let seed = 0; seed < 40; seed++) {
      const form = readExerciseForm({ seed: `${seed}`, objects: 6, attributes: 2, degrees: 2 });
      const { table, semantics } = tasks.generateExercise(gradus, form);
      expect(gradus.base(table, semantics).rules.length).toBeGreaterThan(0);
    }
  });

  test.each(['', 'abc', '-1', '1.5', '4294967296'])('the seed "%s" is refused', (seed) => {
    expect(() => tasks.generateExercise(gradus, readExerciseForm({ seed }))).toThrow(
      'seed: expected a whole number from 0 to 4294967295',
    );
  });

  test('a fault in an answer is given with its line', () => {
    const mark = (answer) => () =>
      tasks.markAnswer(gradus, project.table, answer, project.semantics);
    for (const answer of ['p -> q\n{0.3/p} => {q}', 'p -> q\nz -> q']) {
      expect(mark(answer)).toThrow(
        expect.objectContaining({ place: expect.objectContaining({ line: 2 }) }),
      );
    }
  });
});

describe('an exploration', () => {
  const stored = readProject(fixture('exploration.gradus.json')).views.exploration;

  test('resumes from its frozen file', () => {
    const { table, semantics, answers, draft } = readExploration(stored);
    const examples = examplesIn(table, answers);
    expect(examples.objects).toEqual(['tea', 'cola', 'cocoa']);
    expect(acceptedIn(answers).map((rule) => formatRule(rule))).toEqual([
      '{milky} => {0.5/sweet, milky}',
    ]);
    expect(draft).toEqual({ name: 'water', row: ['0', '0', '0'] });
    expect(gradus.explore(examples, acceptedIn(answers), semantics).done).toBe(false);
  });

  test('undoing a counterexample puts it back in the form', () => {
    const { answers, draft } = undone(readExploration(stored));
    expect([answers.length, draft.name]).toEqual([1, 'cocoa']);
  });

  test('typing in the form leaves the question’s inputs as they were', () => {
    const before = readExploration(stored);
    const after = readExploration({ ...before, draft: undefined });
    for (const part of ['table', 'semantics', 'answers']) expect(after[part]).toBe(before[part]);
  });

  test('damage is reported, and no answer is dropped in silence', () => {
    const short = { counterexample: { name: 'x', row: ['0'] } };
    const stray = { accepted: { antecedent: { salty: '1' }, consequent: {} } };
    const damaged = [
      ...JUNK.map((table) => ({ table })),
      ...[...JUNK, short, stray].map((answer) => ({ answers: [answer] })),
      ...JUNK.map((draft) => ({ draft })),
      { semantics: { hedge: 5 } },
    ];
    for (const change of damaged) {
      expect(() => readExploration({ ...stored, ...change }), JSON.stringify(change)).toThrow(
        expect.objectContaining({ name: 'GradusError' }),
      );
    }
  });
});

test('the settings of Concepts fall back one by one', () => {
  const usual = readConceptsState(undefined);
  for (const junk of JUNK) {
    const state = { show: junk, limit: junk, labels: junk, arrangements: junk };
    expect(readConceptsState(state)).toEqual(usual);
  }
  const arrangements = [{ id: 5, moves: [[1, 2, 3], [1, 'x', 3], null] }];
  expect(readConceptsState({ limit: 1e9, rule: 'p -> q', arrangements })).toEqual({
    ...usual,
    rule: 'p -> q',
    arrangements: [{ id: 5, moves: [[1, 2, 3]] }],
  });
});
