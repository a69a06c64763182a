import { describe, expect, test } from 'vitest';
import { load, readRule } from '../../../wasm/src/index.ts';
import { diamond, faultOf, tableOf } from '../formats/samples.ts';

const gradus = await load();

/** The degrees of the pairs of one column. */
function likeness(cells, similarity, options = {}) {
  const data = tableOf('y', ...cells.map((cell, x) => `x${x} ${cell}`));
  return gradus.pairTable(data, { similarities: { y: similarity }, ...options }).rows.flat();
}

const closeness = (range) => ({ kind: 'closeness', range });
const matrix = (...rows) => ({
  kind: 'matrix',
  values: ['u', 'v'],
  matrix: rows.map((row) => row.split(' ')),
});

describe('similarities', () => {
  test('closeness is exact, where floating point would slip a degree', () => {
    expect(likeness(['0.1', '0.4', '0,7'], closeness('0.6'))).toEqual(['0.5', '0', '0.5']);
    expect(likeness(['-1e20', '-100000000000000000001'], closeness(4))).toEqual(['0.75']);
  });

  test('closeness is rounded down, on any chain', () => {
    expect(likeness(['0', '1', '1.0'], closeness(100))).toEqual(['0.75', '0.75', '1']);
    const uneven = { logic: 'godel', degrees: ['0', '0.2', '0.9', '1'] };
    expect(likeness(['0', '1', '3'], closeness(10), uneven)).toEqual(['0.9', '0.2', '0.2']);
  });

  test('an empty cell is like an empty one only', () => {
    expect(likeness(['_', '0', '_'], closeness(9))).toEqual(['0', '1', '0']);
    expect(likeness(['_', 'u', '_'], matrix('1 1', '1 1'))).toEqual(['0', '1', '0']);
  });

  test("a matrix may use a logic's own degrees", () => {
    expect(likeness(['v', 'u', 'v'], matrix('1 a', 'a 1'), { logic: diamond })).toEqual([...'a1a']);
  });

  test.each([
    [['u'], matrix('1 0.5', '0.5 0.5'), 'reflexive, but "v" ≈ "v" is 0.5'],
    [['u'], matrix('1 0.5', '0 1'), 'symmetric, but "u" ≈ "v" is 0.5 and "v" ≈ "u" is 0'],
    [['u'], matrix('1 2', '2 1'), '"u" ≈ "v": "2" is not a degree'],
    [['u'], matrix('1 0'), 'a row and a column for each'],
    [['u', 'w'], matrix('1 0', '0 1'), 'row "x1", column "y": expected one of'],
    [['1', 'tall'], closeness(1), 'row "x1", column "y": closeness needs a number'],
    [['1'], closeness(0), 'a range above 0'],
    [['1'], { kind: 'near' }, 'found "near"'],
    [['1'], { kind: 'ignore' }, 'no column is left'],
  ])('a fault is named: %# ', (cells, similarity, words) => {
    expect(faultOf(() => likeness(cells, similarity)).message).toContain(words);
  });
});

describe('dependencies', () => {
  const data = tableOf(
    'town zip rank',
    'a Brno 602 1',
    'b Brno 603 0.5',
    'c Zlín 760 1',
    'd Zlín 760 1',
  );

  test('with equality are the ordinary functional ones', () => {
    expect(gradus.dependencies(data, { similarities: { rank: { kind: 'ignore' } } })).toMatchObject(
      {
        degrees: ['0', '1'],
        rules: [readRule('zip -> town, zip')],
        support: [{ full: 1, partial: 0 }],
        pairCount: 6,
      },
    );
  });

  test('hold a row of low rank to less', () => {
    const pairs = gradus.pairTable(data, { rank: 'rank' });
    expect(pairs.attributes).toEqual(['town', 'zip']);
    expect([pairs.objects[0], pairs.pairs[0], pairs.rows[0]]).toEqual([
      'a & b',
      [0, 1],
      ['1', '0.5'],
    ]);
    expect(gradus.dependencies(data, { rank: 'rank' }).rules).toEqual(gradus.base(pairs).rules);
  });

  test('refuse a column that is not there, a rank that is no degree, and too many rows', () => {
    expect(faultOf(() => gradus.dependencies(data, { rank: 'trust' })).place).toEqual({
      option: 'rank',
    });
    expect(faultOf(() => gradus.dependencies(data, { rank: 'zip' })).place).toEqual({
      object: 0,
      attribute: 1,
    });
    const tall = (rows) => tableOf('y', ...Array.from({ length: rows }, (_, x) => `x ${x}`));
    expect(gradus.dependencies(tall(2000)).pairCount).toBe(1_999_000);
    expect(faultOf(() => gradus.dependencies(tall(2001))).code).toBe('too-large');
    expect(faultOf(() => gradus.pairTable(tall(501))).code).toBe('too-large');
  });
});
