// The same file, as people and their programs really save it, must read the same.

import { expect, test } from 'vitest';
import { resolveScale } from '../../../wasm/src/degrees/scale.ts';
import { readTable, readTheory } from '../../../wasm/src/formats/index.ts';
import { chooser, PETS_FILES, pets, workbook } from './samples.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Windows-1252': (text) =>
    Buffer.from(text.replaceAll('€', '\x80').replaceAll('š', '\x9a'), 'latin1'),
};
const LINE_ENDS = ['\n', '\r\n', '\r'];

function* savedAgain(text) {
  for (const encode of Object.values(ENCODINGS)) {
    for (const end of LINE_ENDS) {
      for (const tail of ['', end, end + end])
        yield encode(text.trimEnd().replace(/\r?\n/g, end) + tail);
    }
  }
}

test.each(Object.entries(PETS_FILES))('%s in any encoding and with any line end', (_, file) => {
  const expected = { ...pets, attributes: ['fur', 'š€é', 'barks'] };
  for (const bytes of savedAgain(file.replaceAll('swims', 'š€é'))) {
    expect(readTable(bytes).table).toEqual(expected);
  }
});

test.each([
  '# note\nattributes: a, "š€é"\n{0.5/a} => {"š€é"}\n',
  'Implication set with 1 implications.\nRule 1: {a [0.5]} ->\n  {š€é}\n',
  'antecedent,consequent\n{0.5/a},"{""š€é""}"\n',
  '{"rules": [\n{"antecedent": {"a": 0.5}, "consequent": ["š€é"]}]}',
])('the rules %j in any encoding and with any line end', (file) => {
  const rules = [{ antecedent: { a: '0.5' }, consequent: { 'š€é': '1' } }];
  for (const bytes of savedAgain(file)) {
    expect(readTheory(bytes).theory).toEqual({ attributes: ['a', 'š€é'], rules });
  }
});

test('a guessed code page is announced and can be overruled', () => {
  const bytes = Uint8Array.of(...Buffer.from(',a\n'), 0xe8, ...Buffer.from('aj,1'));
  expect(readTable(bytes).notices).toEqual([expect.stringMatching(/Line 2 .* Windows-1252/)]);
  expect(readTable(bytes, { encoding: 'windows-1250' }).table.objects).toEqual(['čaj']);
});

const SPELLINGS = {
  point: ['0', '0.25', '0.5', '1'],
  comma: ['0,00', '0,25', '0,50', '1,00'],
  percent: ['0%', '25%', '50 %', '100%'],
  fraction: ['0', '1/4', '1/2', '1'],
  blank: ['', '.25', '.5', '1'],
  cross: ['', 'X'],
  words: ['No', 'YES'],
  boolean: ['FALSE', 'true'],
  binary: ['0', '1'],
};
const ATTRIBUTES = ['sweet', 'has fur', 'café', 'S-u/n', 'big, old', '[hair 1]', 'p', 'say "hi"'];
const OBJECTS = ['fig', 'sea bass', 'Müller, A.', 'o3', 'plum', 'kiwi'];

function randomFile({ below, pick }) {
  const spelling = pick(Object.values(SPELLINGS));
  const values = spelling.length === 2 ? ['0', '1'] : SPELLINGS.point;
  const attributes = ATTRIBUTES.slice(below(3)).slice(0, 1 + below(6));
  const objects = OBJECTS.slice(0, 1 + below(6));
  const corner = pick(['', 'name', 'Fruit', undefined]);
  const levels = objects.map(() => attributes.map(() => below(values.length)));
  // Without a name, an object that has nothing would be an empty row.
  if (corner === undefined) for (const row of levels) row[below(row.length)] ||= 1;
  const named = (name, cells) => (corner === undefined ? cells : [name, ...cells]);
  const trailing = Array(pick([0, 0, 2])).fill('');
  const grid = [
    named(corner, attributes),
    ...levels.map((row, i) =>
      named(
        objects[i],
        row.map((k) => spelling[k]),
      ),
    ),
  ].map((row) => [...row, ...trailing]);
  const empty = pick([[], grid[0].map(() => '')]);
  if (below(3) === 0) grid.splice(below(grid.length + 1), 0, empty);
  if (below(3) === 0)
    grid.unshift(
      [pick(['Tasting notes', 'Survey, spring; final']), ...empty.slice(1)],
      ...pick([[], [empty]]),
    );
  const rows = levels.map((row) => row.map((k) => values[k]));
  return { grid, table: { attributes, rows, ...(corner !== undefined && { objects }) } };
}

function delimited(grid, { pick }) {
  const delimiter = pick([',', ';', '\t']);
  const [always, padding] = [pick([true, false]), pick(['', '', ' '])];
  const cell = (text) =>
    padding +
    (always || text.includes(delimiter) || text.includes('"')
      ? `"${text.replaceAll('"', '""')}"`
      : text) +
    padding;
  return grid.map((row) => row.map(cell).join(delimiter) + pick(LINE_ENDS.slice(0, 2))).join('');
}

test('tables saved in random ordinary ways read the same', () => {
  for (let seed = 1; seed <= 4000; seed++) {
    const choose = chooser(seed);
    const { grid, table: expected } = randomFile(choose);
    const text = delimited(grid, choose);
    const file = seed % 10 ? choose.pick(Object.values(ENCODINGS))(text) : workbook({ S: grid });
    const place = `seed ${seed}: ${JSON.stringify(text)}`;
    expect(() => readTable(file), place).not.toThrow();
    const { table } = readTable(file);
    const scale = resolveScale({}, table.rows.flat());
    const rows = table.rows.map((row) => row.map((cell) => scale.degrees[scale.indexOf(cell)]));
    expect({ ...table, rows }, place).toMatchObject(expected);
  }
});
