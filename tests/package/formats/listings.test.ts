import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { formatRule, identify, readTheory } from '../../../wasm/src/formats/index.ts';
import { faultOf } from './samples.ts';

const file = (name) => readFileSync(new URL(`listings/${name}`, import.meta.url));
const rulesOf = (text, options?) => {
  const { theory } = readTheory(text, options);
  return theory.rules.map((rule) => formatRule(rule, theory));
};
const PETS = ['{purrs} => {fur}', '{fur, barks} => {loyal}'];

test.each([
  ['conexp-rules.txt', PETS],
  ['fca4j-rules.txt', PETS],
  ['clj-rules.txt', PETS],
  ['knitted-rules.txt', ['{0.5/ripe} => {sweet}', '{sweet, soft} => {ripe}']],
])('%s is told by its content and read', (name, rules) => {
  expect(identify(file(name))).toBe('rules');
  expect(rulesOf(file(name))).toEqual(rules);
  expect(rulesOf(`\ufeff\r\n${String(file(name)).replaceAll('\n', ' \r\n')}`)).toEqual(rules);
});

describe('ConExp', () => {
  test('the empty set is { }, and a rule with exceptions is left out with a notice', () => {
    const text = '1 < 4 > { } =[100%]=> < 4 > a;\n2 < 4 > a =[75%]=> < 3 > b;\n';
    expect(rulesOf(text)).toEqual(['{} => {a}']);
    expect(readTheory(text).notices).toEqual(['Left out 1 rule with a confidence below 100%.']);
  });

  test('names with spaces are found among those of a table, and else there is a notice', () => {
    const text = '1 < 2 > lives in water can move ==> needs water;';
    const attributes = ['needs water', 'lives in water', 'can move', 'water'];
    expect(rulesOf(text, { attributes })).toEqual([
      '{"lives in water", "can move"} => {"needs water"}',
    ]);
    expect(readTheory(text).notices).toEqual([expect.stringContaining('each word')]);
    const fault = faultOf(() => readTheory(`\n${text.replace('can', 'cant')}`, { attributes }));
    expect(fault.message).toMatch(/^line 2, column 1: "cant" is not among/);
  });
});

test('fca4j has names with spaces and slashes, and an empty premise', () => {
  expect(rulesOf('<7>  => has fur\n<0> 0.5/p,a#b => c\n')).toEqual([
    '{} => {"has fur"}',
    '{"0.5/p", "a#b"} => {c}',
  ]);
  expect(faultOf(() => readTheory('<7> a => b\nc')).place.line).toBe(2);
});

test.each([
  '#{(#{} ⟶  #{"a b"})\n  (#{:c 1} ⟶  #{[d 2]})}',
  '((#{} ⟶ #{"a b"}) (#{c 1} ⟶ #{[d 2]}))',
  '[(#{} ⟶ #{"a b"}), (#{c, 1} ⟶ #{[d 2]})] ; a comment',
])('conexp-clj prints sets, lists and vectors of rules: %s', (text) => {
  expect(identify(text)).toBe('rules');
  expect(rulesOf(text)).toEqual(['{} => {"a b"}', '{c, "1"} => {"[d 2]"}']);
});

describe('knitted fcaR', () => {
  test('wrapped rules are read out of a whole document, with their lines', () => {
    const text = [
      'fc$implications',
      '## Implication set with 2 implications.',
      '## Rule 1: {a, has',
      '##   fur}',
      '##   -> {b [0.5],',
      '##   c}',
      '## Rule 2: {c} -> {a}',
      '## [1] 2',
      'Some prose.',
    ].join('\n');
    expect(rulesOf(text)).toEqual(['{a, "has fur"} => {0.5/b, c}', '{c} => {a}']);
    expect(readTheory(text).lines).toEqual([3, 7]);
  });

  test('beside rules of its own, a file keeps its comments', () => {
    expect(rulesOf(`${file('knitted-rules.txt')}\na -> b`)).toEqual(['{a} => {b}']);
  });
});

test('a file with no rule at all gets a notice', () => {
  expect(readTheory('# a => b\n').notices).toEqual([
    'The input holds no rule. A line that starts with # is a comment.',
  ]);
  expect(readTheory('attributes: a').notices).toEqual(['The input holds no rule.']);
});
