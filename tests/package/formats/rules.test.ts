import { expect, test } from 'vitest';
import {
  formatRule,
  identify,
  readLogic,
  readRule,
  readSet,
  readTheory,
  writeLogic,
  writeRules,
} from '../../../wasm/src/formats/index.ts';
import { diamond, faultOf } from './samples.ts';

test.each([
  ['{0.5/p} => {0.5/p, 0.5/q, r}', '{0.5/p} => {0.5/p, 0.5/q, r}'],
  ['{(1/3)/"has fur"} ⇒ {mammal}', '{(1/3)/"has fur"} => {mammal}'],
  ['a, b -> c', '{a, b} => {c}'],
  ['Rule 3: {a [0.5], b} -> {c}', '{0.5/a, b} => {c}'],
  ['has fur,a-b→c # why not', '{"has fur", "a-b"} => {c}'],
  ['{0,5/p,1/3/q, 50%/r, .5 / s} => ∅', '{0.5/p, (1/3)/q, 50%/r, .5/s} => {}'],
  ['{a [0,5], "b c" [1/2]} => {“d e”}', '{0.5/a, (1/2)/"b c"} => {"d e"}'],
  ['=> a', '{} => {a}'],
  ['{a/p, "very true"/q} => {p, p,}', '{a/p, "very true"/q} => {p}'],
  [
    'Rule 1: {S-u/n, [hair 1] [0.5], age is (0,5]} -> {h [cm]}',
    '{"S-u/n", 0.5/"[hair 1]", "age is (0,5]"} => {"h [cm]"}',
  ],
  ['{__proto__} => {0.5/constructor}', '{__proto__} => {0.5/constructor}'],
])('%s', (text, expected) => {
  expect(identify(text)).toBe('rules');
  expect(formatRule(readRule(text))).toBe(expected);
});

test('a theory has its attributes in order of mention, or as listed', () => {
  expect(readTheory('z -> a; 10 -> 2\n\n# none\na -> z')).toMatchObject({
    theory: { attributes: ['z', 'a', '10', '2'] },
    lines: [1, 1, 4],
  });
  expect(readTheory('Attributes: u, S-u/n, a\na -> S-u/n').theory).toEqual({
    attributes: ['u', 'S-u/n', 'a'],
    rules: [{ antecedent: { a: '1' }, consequent: { 'S-u/n': '1' } }],
  });
  expect(readTheory('').theory).toEqual({ attributes: [], rules: [] });
});

test("fcaR's print-out is read wherever it wraps", () => {
  const rule = 'Rule 1: {Latin America [0.33], b} -> {c [0.5], Middle east}'.split(' ');
  for (let cut = 2; cut < rule.length; cut++) {
    const text = `Implication set with 2 implications.\n${rule.slice(0, cut).join(' ')}\n  ${rule.slice(cut).join(' ')}\nRule 2: {} -> {b}`;
    expect(readTheory(text).theory.rules, text).toEqual([
      {
        antecedent: { 'Latin America': '0.33', b: '1' },
        consequent: { c: '0.5', 'Middle east': '1' },
      },
      { antecedent: {}, consequent: { b: '1' } },
    ]);
  }
});

test("conexp-clj's implications are read", () => {
  const file = '{"implications": [{"premise": ["b", 7], "conclusion": ["a"]}]}';
  expect(writeRules(readTheory(file).theory)).toBe('attributes: b, "7", a\n{b, "7"} => {a}\n');
});

test.each([
  ['a => b\n{a} {b}', 2, 5, /expected an arrow/],
  ['{a => b', 1, 4, /expected a comma or }, found "=>"/],
  ['{a} => {b\n{c} => {d}', 1, 10, /found the end of the line/],
  ['a =>\nb => c', 1, 5, /expected a consequent/],
  ['a => b => c', 1, 8, /expected a new line/],
  ['a,, b => c', 1, 3, /expected an attribute/],
  ['{0.5/} => c', 1, 6, /expected an attribute/],
  ['a => {"b}', 1, 7, /never closed/],
  ['{0.5/a, a} => b', 1, 9, /"a" stands twice/],
  ['attributes: a, b\r\na => c', 2, 6, /"c" is not among the attributes/],
  ['attributes: a, a', 1, 16, /listed twice/],
  ['a => {b, 1.5/c}', 1, 10, /"1.5" is not a degree/],
  ['a <=> b', 1, 3, /points one way/],
  ['{0.5/p 0.5/q} => r', 1, 2, /found "p 0.5\/q"/],
  ['a => {0.5 p}', 1, 7, /such as 0.5\/p/],
  ['{S-u/n} => a', 1, 2, /"S-u" is not a degree.*needs quotes/],
  ['antecedent,consequent\n{a},{b', 2, 2, /consequent: expected a comma or }/],
])('%j is refused at %i:%i', (text, line, column, message) => {
  const fault = faultOf(() => readTheory(text, { logic: 'godel' }));
  expect(fault.place).toEqual({ line, column });
  expect(fault.message).toMatch(message);
});

test("fcaR's plain form takes names with punctuation, and says so", () => {
  expect(readTheory('has fur, S-u/n -> [hair 1], 0.5/p')).toMatchObject({
    theory: { attributes: ['has fur', 'S-u/n', '[hair 1]', 'p'] },
    notices: [expect.stringContaining('"has fur", "S-u/n", "[hair 1]"')],
  });
  for (const options of [{ logic: diamond }, { attributes: ['p'] }]) {
    expect(readSet('a/p', options)).toEqual({ p: 'a' });
  }
});

test('names that look the same are the same', () => {
  const attributes = ['café noir'];
  expect(readSet('cafe\u0301\u00a0noir', { attributes })).toEqual({ 'café noir': '1' });
  expect(readTheory('é => e\u0301').theory.attributes).toEqual(['é']);
  expect(readTheory('attributes: é, e\u0301').theory.attributes).toHaveLength(2);
});

test('a table is not taken for rules', () => {
  expect(faultOf(() => readTheory(',a,b\nx,1,0')).message).toMatch(/the file holds a table/);
});

test('one rule or set stands alone, and may be held to known attributes', () => {
  expect(readSet('0.5/p, q')).toEqual({ p: '0.5', q: '1' });
  expect(readSet(' ')).toEqual({});
  expect(readSet('0,1/p', { attributes: ['0', 'p'] })).toEqual({ 0: '1', p: '1' });
  expect(faultOf(() => readRule('a => b; b => c')).message).toMatch(/just one rule/);
  expect(faultOf(() => readSet('{r}', { attributes: ['p'] })).message).toMatch(/one of p/);
});

test('a bare attribute has the top degree of the logic', () => {
  const logic = {
    degrees: ['0', '1', '2'],
    multiplication: ['000', '011', '012'].map((row) => [...row]),
  };
  const rule = readRule('1/p => q', { logic });
  expect(rule).toEqual({ antecedent: { p: '1' }, consequent: { q: '2' } });
  expect(formatRule(rule, logic)).toBe('{1/p} => {2/q}');
});

test('a logic file reads back', () => {
  expect(identify(writeLogic(diamond))).toBe('logic');
  expect(readLogic(writeLogic(diamond))).toEqual(diamond);
  expect(readLogic('{"degrees": [0, 1], "multiplication": [[0, 0], [0, 1]]}').degrees).toEqual([
    '0',
    '1',
  ]);
  expect(faultOf(() => readLogic('{"degrees": ["0", "1"]}')).message).toMatch(/"multiplication"/);
});

test('an order under a misspelt key does not make a chain', () => {
  const file = writeLogic(diamond).replace('"order"', '"ordering"');
  expect(faultOf(() => readLogic(file)).message).toMatch(/"order", found "ordering"/);
});
