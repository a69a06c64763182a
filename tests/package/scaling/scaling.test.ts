import { expect, test } from 'vitest';
import { needsScaling } from '../../../wasm/src/formats/index.ts';
import {
  applyScaling,
  formatColumnScale,
  proposeColumn,
  proposeScaling,
  readColumnScale,
  roundTable,
  SCALE_KINDS,
} from '../../../wasm/src/scaling/index.ts';
import { chooser, faultOf, hostileNames, tableOf } from '../formats/samples.ts';

const column = (cells) => tableOf('c', ...cells.split(' ').map((cell, i) => `o${i + 1} ${cell}`));

/** Each attribute with its degrees from top to bottom. */
function scaled(cells, scale, degrees) {
  const { table } = applyScaling(column(cells), { degrees, columns: [readColumnScale(scale)] });
  return Object.fromEntries(
    table.attributes.map((name, i) => [name, table.rows.map((row) => row[i]).join(' ')]),
  );
}

test.each([
  ['1 2 3 5', 'c=range', { c: '0 0.25 0.5 1' }],
  ['-5 10 14 15 99', 'c=range:10..50', { c: '0 0 0 0.25 1' }],
  ['10 20 50', 'c=range:50..10', { c: '1 0.75 0' }],
  ['often Never sometimes', 'c=rating', { c: '1 0 0.5' }],
  ['B A', 'c=rating:C,B,A', { c: '0.5 1' }],
  [
    '0 25 40 55 90',
    'c=fuzzy:20,40,60',
    { 'low c': '1 0.75 0 0 0', 'medium c': '0 0.25 1 0.25 0', 'high c': '0 0 0 0.75 1' },
  ],
  ['17 18 70', 'c=thresholds:18,65', { 'c ≥ 18': '0 1 1', 'c ≥ 65': '0 0 1' }],
  ['red Red blue _', 'c=nominal', { 'c = red': '1 1 0 0', 'c = blue': '0 0 1 0' }],
  ['EU NA', 'c=nominal:EU,NA', { 'c = EU': '1 0', 'c = NA': '0 1' }],
  ['10 2 2.0 9', 'c=ordinal', { 'c ≥ 9': '1 0 0 1', 'c ≥ 10': '1 0 0 0' }],
  [
    'S L M',
    '*=interordinal',
    { 'c ≤ S': '1 0 0', 'c ≤ M': '1 0 1', 'c ≥ M': '0 1 1', 'c ≥ L': '0 1 0' },
  ],
  ['0.3 yes NA', 'c=as-is', { c: '0.3 1 0' }],
  ['a b', 'c=skip', {}],
])('%s under %s', (cells, scale, expected) => {
  expect(scaled(cells, scale, 5)).toEqual(expected);
});

test.each([
  ['0 0.5 1', 'c=as-is', 3],
  ['0.1234 0.777', 'c=range:0..1', 5],
  ['1 4 7', 'c=range:1..7', 7],
  ['18 33 70.5', 'c=fuzzy:18,44.25,70.5', 5],
  ['high low medium', 'c=rating:low,medium,high', 3],
  ['red green', 'c=nominal:red,green', 2],
  ['x y', 'c=nominal:x,y', 2],
  ['7 7', 'c=nominal:7', 2],
  [Array.from({ length: 30 }, (_, i) => `note${i}`).join(' '), 'c=skip', 2],
])('for %s the proposal is %s on %i degrees', (cells, scale, degrees) => {
  const proposal = proposeScaling(column(cells));
  expect([formatColumnScale(proposal.columns[0]), proposal.degrees]).toEqual([scale, degrees]);
  const { table, scaling } = applyScaling(column(cells), JSON.parse(JSON.stringify(proposal)));
  expect(scaling).toEqual(proposal);
  expect(needsScaling(table)).toBe(false);
});

test('a word among numbers does not pass unseen', () => {
  expect(applyScaling(column('2 3 4 more')).notices[0]).toMatch(/"more" among its numbers/);
  const ages = column(`${Array.from({ length: 30 }, (_, i) => 20 + i).join(' ')} 4O`);
  expect(applyScaling(ages).notices).toEqual([
    expect.stringMatching(/"4O" among its numbers/),
    'Left out: "c".',
  ]);
});

test('any kind can be asked for its values', () => {
  expect(proposeColumn(column('1 2 3 4 5 6 7 8'), 'c', 'thresholds').values).toEqual([
    '3',
    '5',
    '7',
  ]);
});

test('says where attributes come from, and what was left out or missing', () => {
  const table = tableOf('id colour n', 'p 7 red NA', 'q 8 blue 1');
  expect(applyScaling(table, { columns: [{ column: 'id', kind: 'skip' }] })).toMatchObject({
    sources: [1, 1, 2],
    notices: ['Left out: "id".', 'Gave degree 0 to 1 empty or missing cell, in "n".'],
  });
});

test.each([
  ['1 two 3', 'c=range', /object "o2", column "c": the range scale expects a number, found "two"/],
  ['S XL', 'c=ordinal:S,M', /expects one of S, M, found "XL"/],
  ['red blue', 'c=ordinal', /order of its values is not known/],
  ['1 2', 'c=range:3..3', /two different numbers/],
  ['1 2', 'c=fuzzy:3,2,1', /ascending/],
  ['1 2', 'c=thresholds:2,2', /second attribute called "c ≥ 2"/],
  ['1 2', 'c=as-is', /expects a degree from 0 to 1, found "2"/],
  ['1 2', 'd=skip', /no column "d"/],
  ['1 2', 'c=magic', /expected COLUMN=KIND/],
])('%s under %s is refused', (cells, scale, message) => {
  expect(faultOf(() => scaled(cells, scale)).message).toMatch(message);
});

test('a scale with hostile names reads back from its text', () => {
  for (let seed = 1; seed <= 500; seed++) {
    const choose = chooser(seed);
    const [name, ...values] = hostileNames(choose, 3);
    const kind = choose.pick(SCALE_KINDS);
    const scale = { column: name, kind, values: kind === 'range' ? ['-1.5', '1/2'] : values };
    expect(readColumnScale(formatColumnScale(scale))).toEqual(scale);
  }
});

test('rounding counts the cells whose value changed', () => {
  expect(roundTable(column('0.1 0.25 1/2 50% _ 0.9'), 3)).toEqual({
    table: column('0 0.5 0.5 0.5 _ 1'),
    changed: 3,
    notices: ['Rounding to 3 degrees changed 3 cells.'],
  });
  expect(faultOf(() => roundTable(column('0 7'), 3)).place).toEqual({ object: 1, attribute: 0 });
  expect(faultOf(() => roundTable(column('0'), 1)).code).toBe('option');
});

test('rounding says which columns it flattens', () => {
  const { notices } = roundTable(tableOf('a b c', 'x 0.02 0.5 0', 'y 0.09 0.50 1'), 5);
  expect(notices[1]).toMatch(/^All values of "a" became one degree/);
});
