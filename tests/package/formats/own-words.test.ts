import { describe, expect, test } from 'vitest';
import { completionsAt } from '../../../wasm/src/formats/sentences/complete.ts';
import { furtherRules } from '../../../wasm/src/formats/sentences/further.ts';
import { ownWordsOf } from '../../../wasm/src/formats/sentences/own-words.ts';
import { formatSentence } from '../../../wasm/src/formats/sentences/sentence.ts';
import { wordsLines } from '../../../wasm/src/formats/sentences/write-words.ts';
import {
  applyScaling,
  formatRule,
  load,
  readRule,
  readTheory,
  writeRules,
} from '../../../wasm/src/index.ts';
import { readColumnScale } from '../../../wasm/src/scaling/index.ts';
import { chooser, faultOf, hostileNames } from './samples.ts';

const gradus = await load();

describe('the data’s own words', () => {
  const source = {
    objects: ['1'],
    attributes: ['size', 'age', 'stars', 'Q1', 'grade', 'kind', 'pet'],
    rows: [['2.5', '30', '4', 'Agree', 'B', 'Gentoo', 'yes']],
  };
  const columns = [
    'size=cuts:1,2,3,4',
    'age=thresholds:18,30,65',
    'stars=range:1..5',
    'Q1=rating:Never,Disagree,Neutral,Agree,Always',
    'grade=interordinal:D,C,B,A',
    'kind=nominal:Gentoo,not sure',
    'pet=as-is',
  ].map(readColumnScale);
  const scaled = applyScaling(source, { degrees: 5, columns });
  const { attributes } = scaled.table;
  const scaling = { ...scaled.scaling, source };
  const terms = { attributes, hedge: 'globalization', ownWords: ownWordsOf(scaling, attributes) };
  const read = (text) => readRule(text, { attributes, scaling });

  test.each([
    ['{0.5/"high size"} => {"kind = Gentoo"}', 'If size ≥ 2, then kind is Gentoo'],
    ['{0.5/"low size", 0.25/"high size"} => {pet}', 'If 1 ≤ size < 3, then pet'],
    ['{0.75/stars} => {0.75/Q1}', 'If stars ≥ 4, then Q1 is at least Agree'],
    ['{"grade ≤ B", "grade ≥ C"} => {Q1}', 'If grade is from C to B, then Q1 is Always'],
    ['{"grade ≤ B", "grade ≥ B"} => {0.5/pet}', 'If grade is B, then at least 0.5 pet'],
    ['{} => {"kind = not sure"}', 'Always kind is not sure'],
  ])('%s', (notation, sentence) => {
    expect(formatSentence(readRule(notation), terms)).toBe(sentence);
    expect(read(sentence)).toEqual(readRule(notation));
    expect(read(sentence.toUpperCase())).toEqual(readRule(notation));
  });

  test('the tightest bound stands for the others', () => {
    const rule = readRule('{"age ≥ 18", "age ≥ 30", 0.75/Q1, "kind = Gentoo"} => {pet}');
    expect(formatSentence(rule, terms, true)).toBe(
      'No object has age ≥ 30, Q1 at least Agree and kind = Gentoo',
    );
  });

  test('a keyboard’s signs will do', () => {
    expect(read('if size>=1 and size<3 and grade is between C and B then stars > 3')).toEqual(
      read('If 1 ≤ size < 3 and grade is from C to B, then stars ≥ 4'),
    );
  });

  test.each([
    ['If size ≥ 2.2, then pet', 'the nearest are "size ≥ 2", "size ≥ 3"'],
    ['If kind is Gento, then pet', '"kind is Gentoo"'],
    ['If size, then pet', 'is a column, and needs a condition'],
  ])('what the scale cannot say is not rounded: %s', (text, problem) => {
    expect(faultOf(() => read(text)).message).toContain(problem);
  });
});

describe('columns of yes and no', () => {
  const source = {
    objects: ['cow', 'hen'],
    attributes: ['backbone', 'milk', 'tame', 'legs', 'class'],
    rows: [
      ['TRUE', 'yes', '1', '4', '+'],
      ['FALSE', 'no', '0', '2', '-'],
    ],
  };
  const columns = [
    'backbone=rating:FALSE,TRUE',
    'milk=nominal:yes,no',
    'tame=as-is',
    'legs=thresholds:4',
    'class=nominal:+,-',
  ].map(readColumnScale);
  const scaled = applyScaling(source, { degrees: 3, columns });
  const { attributes } = scaled.table;
  const scaling = { ...scaled.scaling, source };
  const ownWords = ownWordsOf(scaling, attributes);
  const terms = { attributes, degrees: ['0', '0.5', '1'], hedge: 'globalization', ownWords };
  const read = (text) => readRule(text, { attributes, scaling });

  test.each([
    ['If backbone is TRUE, then milk is no', 'If has backbone, then no milk'],
    ['If tame, then milk is yes', 'If has tame, then has milk'],
    ['If legs ≥ 4, then class is +', 'If legs ≥ 4, then class is +'],
  ])('%s', (released, onPage) => {
    const rule = read(released);
    expect(formatSentence(rule, terms)).toBe(released);
    expect(formatSentence(rule, { ...terms, onPage: true })).toBe(onPage);
    expect(read(onPage.toUpperCase())).toEqual(rule);
    const file = writeRules({ attributes, rules: [rule] }, 'words', { scaling, onPage: true });
    expect(file).toContain(onPage);
    expect(readTheory(file).theory.rules).toEqual([rule]);
  });

  test('"has" is not said twice', () => {
    const rule = read('No object has backbone = TRUE, milk = yes and tame');
    const text = formatSentence(rule, { ...terms, onPage: true }, true);
    expect(text).toBe('No object has backbone, milk and tame');
    expect(read(text)).toEqual(rule);
  });

  test('a "no" that the scale cannot say is refused', () => {
    expect(faultOf(() => read('If no backbone, then tame')).message).toContain(
      '"no backbone" is not on the scale of backbone',
    );
  });

  test('they are completed so', () => {
    const offered = (before) => completionsAt(before, terms).map(({ text }) => text);
    expect(offered('If mi')).toEqual(['has milk', 'no milk']);
    expect(offered('If has ba')).toEqual(['has backbone']);
  });
});

/** A small table of invented data, with odd names, and a scale of any kind for each column. */
function randomData(choose) {
  const { below, pick } = choose;
  const odd = below(2) === 0;
  const attributes = odd
    ? hostileNames(choose, 3)
    : pick([
        ['x is', 'a < b', 'at 1'],
        ['a', 'has a', 'no a'],
      ]);
  const words = pick([
    ['lo', 'not lo', 'a to b', 'hi and dry'],
    ['1', '2', '3'],
    ['no', 'yes'],
    ['TRUE', 'FALSE'],
    ['9', '5', '1'],
    ['at least 1', 'x, y', '≥ 2'],
  ]);
  const kinds = [
    ['range', ['0', '4']],
    ['range', ['7', '0.5']],
    ['fuzzy', ['0', '3', '7']],
    ['cuts', ['1', '2.5', '4']],
    ['thresholds', ['1', '3', '5']],
    ...['rating', 'ordinal', 'interordinal', 'nominal'].map((kind) => [kind, words]),
  ];
  const scales = attributes.map((column) => {
    const [kind, values] = pick(kinds);
    return { column, kind, values };
  });
  const opposites = attributes
    .filter(() => below(5) === 0)
    .map((column) => ({ column, kind: 'opposite' }));
  const rows = Array.from({ length: 6 }, () =>
    scales.map(({ values }) => (values === words ? pick(words) : String(below(8)))),
  );
  const source = { objects: rows.map((_, at) => `object ${at + 1}`), attributes, rows };
  const { table, scaling } = applyScaling(source, {
    degrees: pick([2, 3, 4, 5]),
    columns: [...scales, ...opposites],
  });
  return { table, scaling: { ...scaling, source } };
}

test('a base in the data’s own words reads back as the same theory, with or without its table', () => {
  for (let seed = 0; seed < 160; seed++) {
    const choose = chooser(seed);
    const { table, scaling } = randomData(choose);
    const hedge = choose.pick(['globalization', 'globalization', 'identity']);
    const semantics = {
      hedge,
      degrees: scaling.degrees,
      logic: choose.pick(['godel', 'lukasiewicz']),
    };
    const base = gradus.base(table, semantics);
    const unmet = (index) =>
      table.attributes.every((name) => base.rules[index].consequent[name] === '1');
    const file = [...wordsLines(base, { hedge, scaling, unmet, onPage: seed % 2 === 1 })].join('');
    const { theory } = readTheory(file);
    expect(theory.rules, file).toHaveLength(base.rules.length);
    expect(
      theory.rules.map((rule) => rule.consequent),
      file,
    ).toEqual(base.rules.map((rule) => rule.consequent));
    expect(gradus.check(table, theory.rules, semantics), file).toMatchObject({
      sound: true,
      complete: true,
    });
    const sentences = file.replace(/^#.*|^attributes:.*/gm, '');
    const again = readTheory(sentences, { attributes: table.attributes, scaling }).theory;
    expect(
      again.rules.map((rule) => rule.antecedent),
      file,
    ).toEqual(theory.rules.map((rule) => rule.antecedent));
  }
});

test('a hedge lets a rule say more than its sentence only through these multiples', () => {
  const further = (text, semantics) =>
    furtherRules(readRule(text), gradus.describeLogic({ degrees: 3, ...semantics })).map(
      ({ degree, rule }) => `${degree}: ${formatRule(rule)}`,
    );
  expect(further('{p} => {p, q}', {})).toEqual(['0.5: {0.5/p} => {0.5/p, 0.5/q}']);
  expect(further('{0.5/p} => {q}', {})).toEqual(['0.5: {} => {0.5/q}']);
  expect(further('{p} => {p, q}', { hedge: 'globalization' })).toEqual([]);
  expect(further('{p} => {p, 0.5/q}', {})).toEqual([]);
  expect(further('{0.5/p} => {q}', { logic: 'godel' })).toEqual([]);
});
