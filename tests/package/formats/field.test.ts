// Invented files of the kinds that people bring, each with the command that a new user would try.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readTable } from '../../../wasm/src/formats/index.ts';
import { gradus, output, refusal } from '../cli/run.ts';
import { tableOf } from './samples.ts';

const path = (name) => fileURLToPath(new URL(`fixtures/field/${name}`, import.meta.url));
const SCALED = ['--scale', 'auto'];

/** `crosses('a b', 'x X.')` */
const crosses = (header, ...lines) =>
  tableOf(
    header,
    ...lines.map((line) =>
      line.replace(/ .*/, (marks) => marks.slice(1).replaceAll('X', ' 1').replaceAll('.', ' 0')),
    ),
  );
const TEA = 'tea scones jam cocoa cream';
const FOUR = crosses(TEA, '1 XXX..', '2 XX...', '3 ...X.', '4 ...XX');
const TWO = crosses('fur flies', 'cat X.', 'crow .X');
const PETS = crosses('fur purrs flies', 'cat XX.', 'crow ..X');
const ORDERS = crosses('101 102 103', '1 XX.', '2 X.X', '3 .X.');

test.each([
  ['pairs-numeric.csv', SCALED, ORDERS],
  ['pairs-name-header.csv', SCALED, crosses('welding sewing baking', 'p1 XX.', 'p2 X..', 'p3 .XX')],
  ['pairs-invoice.csv', [], crosses('tea jam cocoa', '5001 XX.', '5002 X..', '5003 .XX')],
  ['pairs-missing-item.csv', ['--missing', 'skip'], crosses('tea jam', 'u1 XX', 'u4 X.')],
  ['triples-degrees.csv', SCALED, tableOf('sweet ripe', 'plum 0.5 1', 'fig 1 1', 'lime 0 0.5')],
  ['triples-ratings.csv', SCALED, tableOf('101 102 103', '1 5 3 _', '2 4 _ 1', '3 _ 5 2')],
  ['basket-in-one-cell.csv', [], { ...FOUR, objects: ['r1', 'r2', 'r3', 'r4'] }],
  [
    'basket-padded.csv',
    SCALED,
    crosses(TEA, '1 XXX..', '2 XX...', '3 ...X.', '4 XXX..', '5 ...XX'),
  ],
  ['basket-spaces.txt', SCALED, FOUR],
  ['basket-ragged.csv', [], crosses(TEA, '1 XXX..', '2 XX...', '3 ...X.', '4 XXX.X', '5 ...XX')],
  [
    'basket-number-commas.csv',
    [],
    crosses('3 7 12 5 9', '1 XXX..', '2 XX...', '3 ...X.', '4 .XXXX'),
  ],
  ['baskets.json', [], FOUR],
  ['small.con', [], crosses('fur purrs barks flies', 'cat XX..', 'dog X.X.', 'crow ...X')],
  ['small.oal', [], crosses('fur purrs barks flies caws', 'cat XX...', 'dog X.X..', 'crow ...XX')],
  ['small.slf', SCALED, PETS],
  ['small.bin.xml', SCALED, TWO],
  ['anonymous.cxt', SCALED, crosses('a1 a2', '1 X.', '2 XX', '3 .X')],
  ['stray-byte.csv', [], crosses('crème ripe', 'pêche X.', 'fig XX')],
  ['notes-in-several-cells.csv', [], crosses('cheap near late big', 'A X.X.', 'B .XXX', 'C XX..')],
  ['incomplete.cxt', ['--missing', 'zero'], tableOf('fur flies', 'cat 1 _', 'crow 0 1')],
  ['small.rcft', [], PETS],
  ['printed-cross-table.txt', [], crosses('fur purrs flies', 'cat XX.', 'crow ..X', 'dog X..')],
  ['concepts-lib.json', [], PETS],
  ['fcapy.json', [], PETS],
  ['clj-bundle.json', [], TWO],
  ['pandas-default.json', [], TWO],
  ['pandas-split.json', [], TWO],
  ['small.ods', [], TWO],
])('%s %j', (name, flags, table) => {
  const options = flags === SCALED ? { raw: true } : { missing: flags[1] };
  expect(readTable(readFileSync(path(name)), options).table).toEqual(table);
  const base = JSON.parse(output(['base', path(name), ...flags, '--format', 'json']));
  expect(base.attributes).toEqual(table.attributes);
});

/** The table that a command works on, and its notices. */
function converted(name, ...flags) {
  const { stdout, stderr } = gradus(['convert', path(name), ...flags, '--format', 'json']);
  return { ...JSON.parse(stdout), stderr };
}

test('pairs of numbers without a header get both readings named', () => {
  const { status, stderr } = gradus(['base', path('pairs-numeric-nohead.txt')]);
  expect(status).toBe(0);
  expect(stderr).toMatch(/FIMI.*an object and one of its attributes.*\(--table-format pairs\)/);
  expect(converted('pairs-numeric-nohead.txt', '--table-format', 'pairs')).toMatchObject(ORDERS);
});

test.each([
  ['pairs-missing-item.csv', /line 4: "NA" is a missing value.*--missing/],
  ['incomplete.cxt', /line 10, column 2: .*"\?" is a missing value.*--missing/],
])('%s is refused until there is a choice', (name, message) => {
  expect(refusal(['base', path(name)])).toMatch(message);
});

test("a survey's further headings are no objects", () => {
  expect(converted('survey-three-headers.csv', ...SCALED)).toMatchObject(
    tableOf('Q1 Q2', 'R_a 0.75 1', 'R_b 0.25 0.5', 'R_c 1 0.75', 'R_d 0.5 0.25'),
  );
});

test('words without a header keep their first line', () => {
  const { objects, stderr } = converted('headerless-words.data', ...SCALED);
  expect(objects).toHaveLength(5);
  expect(stderr).toContain('Line 1 repeats values of its own columns');
});

test('an ARFF file keeps its names and all its objects', () => {
  expect(converted('small.arff').attributes).toEqual(['sky', 'wind', 'warm', 'crowd', 'go']);
  expect(converted('small.arff', ...SCALED).objects).toHaveLength(8);
});

test.each([
  ['class-first-column.csv', ['party = red', 'party = blue', 'tax', 'roads', 'parks']],
  ['clj-many-valued.json', ['coat = fur', 'coat = feathers']],
])('%s is offered for scaling', (name, attributes) => {
  expect(refusal(['base', path(name)])).toContain('(see --scale)');
  expect(converted(name, ...SCALED).attributes).toEqual(attributes);
});

test('codes that look like marks are not rewritten', () => {
  const codes = path('letter-codes.csv');
  expect(output(['convert', codes])).toBe(readFileSync(codes, 'utf8').replace('id', ''));
});

test("a family's other contexts are its sheets", () => {
  expect(converted('small.rcft', '--sheet', 'homes')).toMatchObject(
    crosses('warm high dry', 'sofa X.X', 'nest .X.'),
  );
});

test('the place of a stray byte is told', () => {
  expect(converted('stray-byte.csv').stderr).toContain('Line 2 is not UTF-8 in column 2');
});
