import { expect, test } from 'vitest';
import { equidistantNames } from '../../../wasm/src/degrees/chain.ts';
import { applyScaling, readColumnScale, SCALE_KINDS } from '../../../wasm/src/scaling/index.ts';
import { meaningOf, meets, producedRows, scaleCases } from '../../../wasm/src/scaling/meaning.ts';
import { chooser, tableOf } from '../formats/samples.ts';

const scalingOf = (degrees, ...scales) => ({ degrees, columns: scales.map(readColumnScale) });
const columnOf = (cells) => ({
  objects: cells.map((_, i) => `o${i}`),
  attributes: ['c'],
  rows: cells.map((cell) => [cell]),
});
const size = (text) => text.split('/').reduce((top, bottom) => top / bottom) * 1;
const closed = (value) => ({ value, closed: true });
const open = (value) => ({ value, closed: false });

const LEVELS = ['p', 'q', 'r', 's', 't', 'u'];
/** Every break of the scales below on up to 7 degrees, and numbers between any two of them. */
const NUMBERS = Array.from({ length: 240 * 8 }, (_, k) => `${k - 240}/240`);
const LISTS = ['p', 'q', 'r', 'p;q', 'q;r', 'p;r', 'p;q;r'];

/** For each kind, the cells that it takes and some values for it. */
function samples(choose) {
  const numbers = (count) => ['0', '1', '2', '3', '4', '5', '6'].filter((_, i) => count(i));
  const [a, b] = [choose.pick([0, 1, 2]), choose.pick([3, 4, 6])];
  const points = numbers((i) => i === a || i === b || (i > 3 && choose.pick([0, 1])));
  return {
    range: [
      NUMBERS,
      choose
        .pick([
          [a, b],
          [b, a],
        ])
        .map(String),
    ],
    fuzzy: [NUMBERS, points],
    thresholds: [NUMBERS, points],
    cuts: [NUMBERS, points],
    rating: [LEVELS, LEVELS],
    nominal: [LEVELS, LEVELS],
    ordinal: [LEVELS, LEVELS],
    interordinal: [LEVELS, LEVELS],
    choices: [LISTS, ['p', 'q', 'r']],
  };
}

function* cases() {
  const kinds = SCALE_KINDS.filter(
    (kind) => !['as-is', 'skip', 'opposite', 'names'].includes(kind),
  );
  for (let seed = 1; seed <= 54; seed++) {
    const choose = chooser(seed);
    const all = samples(choose);
    const kind = kinds[seed % kinds.length];
    const [cells, values] = all[kind];
    const columns = [{ column: 'c', kind, values }];
    const second = cells === NUMBERS ? 'thresholds' : 'nominal';
    if (seed % 4 === 0 && cells !== LISTS && second !== kind)
      columns.push({ column: 'c', kind: second, values: samples(choose)[second][1] });
    if (seed % 2 === 0) columns.push({ column: 'c', kind: 'opposite' });
    const degrees = choose.pick([2, 3, 4, 5, 6, 7]);
    yield { cells, ...applyScaling(columnOf([...cells, 'NA']), { degrees, columns }) };
  }
}
const CASES = [...cases()];

test('a condition holds of just the cells that reach its degree, and leads back to it', () => {
  for (const { cells, table, scaling } of CASES) {
    const meaning = meaningOf(scaling);
    const reaching = ({ attribute, degree }) => {
      const at = table.attributes.indexOf(attribute);
      return cells.map((_, i) => size(table.rows[i][at]) >= size(degree)).join();
    };
    for (const attribute of table.attributes) {
      for (const degree of equidistantNames(scaling.degrees).slice(1)) {
        const condition = meaning.conditionOf(attribute, degree);
        const met = cells.map((cell) => meets(condition, cell, LEVELS)).join();
        expect(met, JSON.stringify([scaling, condition])).toBe(reaching({ attribute, degree }));
        expect(meaning.demandsOf(condition).map(reaching)).toEqual([met]);
      }
    }
  }
});

test('the produced rows are those that scaling gives, with the zeros of a missing cell', () => {
  for (const { cells, table, scaling } of CASES) {
    for (const { attributes, rows } of producedRows(scaling)) {
      const places = attributes.map((name) => table.attributes.indexOf(name));
      const given = new Set(table.rows.map((row) => places.map((at) => row[at]).join()));
      // Of choices, the rows that are intersections of others are left out.
      if (cells === LISTS) for (const row of ['1,0,0', '0,1,0', '0,0,1']) given.delete(row);
      expect(rows.map(String).sort(), JSON.stringify(scaling)).toEqual([...given].sort());
    }
  }
});

test('bounds are short, and whole for a rating in whole numbers', () => {
  const fuzzy = meaningOf(scalingOf(3, 'c=fuzzy:20,40,60'));
  expect(fuzzy.conditionOf('medium c', '1')).toMatchObject({
    lower: closed('35'),
    upper: open('45'),
  });
  const rating = scalingOf(5, 'c=range:1..5');
  const lower = (source) => meaningOf({ ...rating, source }).conditionOf('c', '0.75').lower;
  expect(lower(columnOf(['1', '4']))).toEqual(closed('4'));
  expect(lower(columnOf(['1', '3.7']))).toEqual(closed('3.5'));
});

test('a condition may take two attributes, or be beyond the scales', () => {
  const { demandsOf } = meaningOf(scalingOf(2, 'c=interordinal:1,2,3,4'));
  expect(demandsOf({ column: 'c', kind: 'within', lower: open('1'), upper: closed('3') })).toEqual([
    { attribute: 'c ≤ 3', degree: '1' },
    { attribute: 'c ≥ 2', degree: '1' },
  ]);
  expect(demandsOf({ column: 'c', kind: 'is-not', value: '2' })).toBeUndefined();
});

test('new cases are matched by name, and an absent column claims nothing', () => {
  const scaling = scalingOf(3, 'a=range:0..10', 'b=nominal:x,y');
  const { table, unknown } = scaleCases(tableOf('z b', 'p 1 y', 'q 1 _'), scaling);
  expect(table.rows.map(String)).toEqual(['0,0,1', '0,0,0']);
  expect(unknown).toEqual(['z']);
});
