// A random table reads back the same from each shape and format, with nothing said about which.
import { expect, test } from 'vitest';
import { identify, readTable } from '../../../wasm/src/formats/index.ts';
import { chooser } from './samples.ts';
import { CROSS_WRITERS, GRADED_WRITERS } from './written-as.ts';

const ATTRIBUTES = [
  'sweet',
  'has stone',
  'café',
  'S-u/n',
  'ripe',
  'red',
  'soft',
  'B12',
  'dry skin',
];
const OBJECTS = [
  'fig',
  'sea bass',
  'Öl',
  'o3',
  'plum',
  'kiwi',
  'lime',
  'date',
  'pear',
  'nut',
  'yam',
  'sloe',
];
const SEEDS = Array.from({ length: 150 }, (_, i) => i + 1);

const some = (all, least, { below }) =>
  all
    .map((one) => [below(1000), one])
    .sort(([a], [b]) => a - b)
    .map(([, one]) => one)
    .slice(0, least + below(all.length - least + 1));

/** Lists cannot hold an empty column or row, and baskets of one length are truly ambiguous. */
function randomTable(seed, degrees) {
  const choose = chooser(seed);
  for (;;) {
    const [objects, attributes] = [some(OBJECTS, 4, choose), some(ATTRIBUTES, 3, choose)];
    const rows = objects.map(() => attributes.map(() => choose.pick(degrees)));
    const sizes = rows.map((row) => row.filter((cell) => cell !== '0').length);
    const isUsed = (_, i) => rows.some((row) => row[i] !== '0');
    if (!sizes.includes(0) && new Set(sizes).size > 2 && attributes.every(isUsed))
      return { objects, attributes, rows };
  }
}

/** Whatever the order of the attributes. */
const cellsByName = ({ attributes, rows }) =>
  rows.map((row) =>
    Object.fromEntries(attributes.map((name, i) => [name.replace('_', ' '), row[i]])),
  );

test.each([
  ...Object.entries(GRADED_WRITERS).map((entry) => [...entry, ['0', '0', '0.25', '0.5', '1']]),
  ...Object.entries(CROSS_WRITERS).map((entry) => [...entry, ['0', '1']]),
])('from %s', (name, write, degrees) => {
  for (const seed of SEEDS) {
    const table = randomTable(seed, degrees);
    const file = write(table);
    const place = `seed ${seed}: ${typeof file === 'string' ? JSON.stringify(file) : ''}`;
    let read: typeof table;
    expect(() => {
      read = readTable(file, { raw: seed % 2 === 0 }).table;
    }, place).not.toThrow();
    expect(identify(file), place).toBe('table');
    if (/anonymous/.test(name)) expect(read.rows, place).toEqual(table.rows);
    else expect(cellsByName(read), place).toEqual(cellsByName(table));
    if (!/anonymous|(?:ragged|padded) baskets|spaces|baskets in JSON/.test(name))
      expect(read.objects, place).toEqual(table.objects);
  }
});

test('words without a header, and under one with a class column first', () => {
  const VALUES = [
    ['red', 'blue'],
    ['round', 'long', 'flat'],
    ['small', 'big'],
    ['1', '0'],
    ['dry', 'wet'],
  ];
  for (const seed of SEEDS) {
    const { below, pick } = chooser(seed);
    const columns = VALUES.slice(0, 3 + below(3));
    const rows = Array.from({ length: 12 + below(20) }, () => columns.map(pick));
    const header = ['party', 'shape', 'size', 'sold', 'skin'].slice(0, columns.length);
    for (const grid of [rows, [header, ...rows]]) {
      expect(readTable(grid.join('\n')).table.rows, `seed ${seed}: ${grid.join(' / ')}`).toEqual(
        rows,
      );
    }
  }
});
