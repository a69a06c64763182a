import { expect, test } from 'vitest';
import { completionsAt, ownWordsOf } from '../../../wasm/src/formats/sentences/index.ts';

const attributes = ['cheap', 'has fur', 'salt and pepper', 'age ≥ 18', 'age ≥ 65'];
const scaling = {
  degrees: 3,
  columns: [{ column: 'age', kind: 'thresholds', values: ['18', '65'] }],
};
const terms = { attributes, degrees: ['0', '0.5', '1'], ownWords: ownWordsOf(scaling, attributes) };

test.each([
  ['i', ['If']],
  ['If CH', ['If cheap']],
  ['if cheap and fu', ['if cheap and has fur', 'if cheap and fully']],
  ['if cheap, th', ['if cheap, then']],
  ['if cheap th', ['if cheap then']],
  ['if cheap then at l', ['if cheap then at least']],
  ['always at least ', ['always at least 0.5', 'always at least 1']],
  ['always at least 0.5 sa', ['always at least 0.5 "salt and pepper"']],
  ['always "salt and p', ['always "salt and pepper"']],
  ['if age >= 6', ['if age ≥ 65']],
  ['a -> b; {0.5/ha', ['a -> b; {0.5/"has fur"']],
  ['{} => ch', ['{} => cheap']],
  ['if cheap', []],
  ['{cheap} => {cheap}', []],
  ['always cheap # ch', []],
])('%s', (typed, completed) => {
  const texts = completionsAt(`always cheap\n${typed}`, terms).map(
    ({ text, replaces }) => typed.slice(0, typed.length - replaces) + text,
  );
  expect(texts).toEqual(completed);
});
