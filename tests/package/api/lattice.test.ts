import { expect, test } from 'vitest';
import { confidenceText } from '../../../wasm/src/formats/write-associations.ts';
import { load, readTable } from '../../../wasm/src/index.ts';

const gradus = await load();
const ofShare = (hold, meet) => ({
  objects: Array.from({ length: meet }, (_, x) => `x${x}`),
  attributes: ['p'],
  rows: Array.from({ length: meet }, (_, x) => [x < hold ? '1' : '0']),
});

test('a rule that just reaches a bound is listed, however the bound is written', () => {
  const listed = (hold, meet, bounds) =>
    gradus.associations(ofShare(hold, meet), bounds).rules.length;
  for (const minConfidence of [0.07, '0,07', '7%', '7/100']) {
    expect([listed(7, 100, { minConfidence }), listed(69, 1000, { minConfidence })]).toEqual([
      1, 0,
    ]);
  }
  for (const minConfidence of [2 / 3, '2/3']) expect(listed(2, 3, { minConfidence })).toBe(1);
  expect(listed(2, 3, { minConfidence: '0.6667' })).toBe(0);
  expect([7, '7', '7%', '7.1%'].map((minSupport) => listed(7, 100, { minSupport }))).toEqual([
    1, 1, 1, 0,
  ]);
});

test('a bad bound is an error of that option', () => {
  for (const [option, values] of Object.entries({
    minSupport: [0, -1, 1.5, '101%', 'many', []],
    minConfidence: [80, -0.1, Number.NaN, '', {}],
  })) {
    for (const value of values) {
      expect(() => gradus.associations(ofShare(1, 2), { [option]: value })).toThrow(
        expect.objectContaining({ code: 'option', place: { option } }),
      );
    }
  }
});

test('a rounded confidence does not hide an exception or an example', () => {
  expect([999, 1, 500].map((hold) => confidenceText({ hold, meet: 1000 }))).toEqual([
    '>99%',
    '<1%',
    '50%',
  ]);
});

test('a reduced table has the same diagram, under every built-in logic and hedge', () => {
  for (let seed = 0; seed < 30; seed++) {
    const table = gradus.randomTable({ objects: 9, attributes: 4, degrees: 3, seed, density: 65 });
    const logic = ['lukasiewicz', 'godel', 'nilpotent-minimum'][seed % 3];
    const options = { logic, degrees: 3, hedge: seed % 2 ? 'identity' : 'globalization' };
    const smaller = gradus.reduceTable(table, options).table;
    const linesOf = (of) => {
      const { concepts, covers } = gradus.conceptLattice(of, options);
      const name = (at) => smaller.attributes.map((y) => concepts[at].intent[y] ?? 0).join();
      return covers.map((cover) => cover.map(name).join(' < ')).sort();
    };
    expect(smaller.objects.length).toBeLessThan(9);
    expect(linesOf(smaller)).toEqual(linesOf(table));
  }
});

test('a chain has its arrows, on any degrees, and a graded cell is named', () => {
  const { table } = readTable(',p,q\nx,0,0\ny,1,0');
  for (const degrees of [2, 5]) {
    expect(gradus.arrows(table, { degrees }).arrows).toEqual([
      ['both', 'none'],
      ['none', 'both'],
    ]);
  }
  expect(() => gradus.arrows(readTable(',p\nx,0.5').table)).toThrow('object "x" has "0.5"');
});
