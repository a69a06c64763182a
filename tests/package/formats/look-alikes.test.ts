// What stands in a file without being data, or is data without looking it.
import { describe, expect, test } from 'vitest';
import { readTable, readTheory } from '../../../wasm/src/formats/index.ts';
import { faultOf, tableOf, workbook } from './samples.ts';

const crosses = tableOf('a b', 'p 1 1', 'q 1 0');

describe('a row that is no object', () => {
  test.each(['Source: invented', '* estimated', 'x = yes'])('the note %s is left out', (note) => {
    expect(readTable(`,a,b\np,x,x\nq,x,\n,,\n${note},,\n`)).toMatchObject({
      table: crosses,
      notices: [`Line 5 ("${note}") was left out as a note.`],
    });
  });

  test.each([
    [',a,b\np,x,x\nq,x,\n\nsea horse,,\n', /^Line 5 \("sea horse"\) .* without attributes/],
    [',a,b\np,1,1\nBirds,,\nq,1,0\n', /^Line 3 \("Birds"\) .* heading/],
    [',a,b\n,-,-\np,TRUE,TRUE\nq,TRUE,FALSE\n', /^Line 2 \("-"\) .* units/],
  ])('a doubtful one is kept and named: %j', (file, notice) => {
    const { table, notices } = readTable(file);
    expect(table.objects).toHaveLength(3);
    expect(notices).toContainEqual(expect.stringMatching(notice));
  });

  test('an object without crosses raises no doubt', () => {
    expect(readTable(',a,b\np,x,x\nq,,\nr,x,\n').notices).toEqual([]);
  });

  test.each(['|-|-|', '|:--|:-:|', ':-|-:'])(
    'the ruler %s is one, the row below is not',
    (ruler) => {
      const bar = ruler.startsWith('|') ? '|' : '';
      const [header, ...rows] = ['a|b', '-|-', 'x|-'].map((row) => bar + row + bar);
      const { table } = readTable([header, ruler, ...rows].join('\n'));
      expect(table).toEqual(tableOf('a b', '1 0 0', '2 1 0'));
    },
  );
});

test('a header that may be one cell short is named', () => {
  expect(readTable('a\tb\tc\nu\t1\t0\t\nv\t0\t1\t\n').notices.join()).toMatch(/"a" was read as/);
  expect(readTable('name,b,c\nu,1,0,\nv,0,1,\n').notices).toEqual([]);
});

test('a missing value at the end of spaced rows is refused as what it is', () => {
  expect(faultOf(() => readTable('"a" "b"\n"u" 1 NA\n"v" 0 1\n')).message).toMatch(/missing value/);
});

test('rows of bits are not taken for numbers of attributes', () => {
  expect(readTable('101\n011\n110\n')).toMatchObject({
    understood: { format: 'csv' },
    needsScaling: true,
  });
});

test('JSON keeps the order of keys that are numbers', () => {
  const records = '[{"name":"p","z":1,"a":0,"10":1,"2":0},{"name":"q","z":0,"a":0,"10":1,"2":1}]';
  expect(readTable(records).table).toEqual(tableOf('z a 10 2', 'p 1 0 1 0', 'q 0 0 1 1'));
  const rules = '{"rules":[{"antecedent":{"z":1,"10":1},"consequent":{"a":1,"2":1}}]}';
  expect(readTheory(rules).theory.attributes).toEqual(['z', '10', 'a', '2']);
});

test('a # that touches a name belongs to it in fcaR’s rules, and is pointed out elsewhere', () => {
  expect(readTheory('Rule 1: {C#, F# major [0.5]} -> {b}').theory.rules).toEqual([
    { antecedent: { 'C#': '1', 'F# major': '0.5' }, consequent: { b: '1' } },
  ]);
  expect(readTheory('a -> C#, b').notices).toEqual([expect.stringContaining('"C#" starts a')]);
  expect(readTheory('a -> C # b').notices).toEqual([]);
});

describe('in a workbook', () => {
  const read = (rows, how?) => readTable(workbook({ S: rows }, {}, how));
  const head = ['', 'a', 'b'];

  test('a merged value stands in each of its cells', () => {
    const rows = [head, ['p', 'x', ''], ['q', '', 'x'], ['r', 'x', '']];
    expect(read(rows, { merges: ['B2:B3', 'B4:C4'] })).toMatchObject({
      table: tableOf('a b', 'p 1 0', 'q 1 1', 'r 1 1'),
      notices: [expect.stringContaining('B2:B3, B4:C4')],
    });
  });

  test('cells that are merged to make them larger stay single', () => {
    const rows = [['', 'a', '', 'b'], [], ['p', 1, '', 1], ['q', 1, '', 0]];
    const merges = ['B1:C2', 'D1:D2', 'B3:C3', 'B4:C4'];
    expect(read(rows, { merges })).toMatchObject({ table: crosses, notices: [] });
  });

  test('titles and headings that are merged across it are left out', () => {
    const rows = [['Survey'], head, ['Birds'], ['p', 'x', 'x'], ['Fish'], ['q', 'x', '']];
    expect(read(rows, { merges: ['A1:C1', 'A3:C3', 'A5:C5'] })).toMatchObject({
      table: crosses,
      notices: [expect.stringContaining('a title'), expect.stringContaining('1 more')],
    });
  });

  test('a header keeps its names under merged groups of columns', () => {
    const rows = [
      ['name', 'taste', '', 'shape', ''],
      ['', 'a', 'b', 'c', 'd'],
      ['p', 1, 0, 1, 0],
      ['q', 0, 0, 1, 1],
    ];
    const { table } = read(rows, { merges: ['A1:A2', 'B1:C1', 'D1:E1'] });
    expect(table).toEqual(tableOf('a b c d', 'p 1 0 1 0', 'q 0 0 1 1'));
  });

  test('ranges that overlap past the size of the sheet are refused', () => {
    const merges = Array(10).fill('B2:XFD1048576');
    expect(faultOf(() => read([head, ['p', 1, 1]], { merges })).message).toMatch(/overlaps/);
  });

  test('the zeros that stand in for uncomputed formulas are refused', () => {
    const rows = (value) => [head, ['p', 0.5, { formula: '1-B2', value }]];
    const calcPr = 'fullCalcOnLoad="1"';
    expect(faultOf(() => read(rows(0), { calcPr })).message).toMatch(/"C2" has no saved result/);
    expect(read(rows(0.5), { calcPr }).table.rows).toEqual([['0.5', '0.5']]);
    expect(read(rows(0)).table.rows).toEqual([['0.5', '0']]);
  });

  test('the noise of floating point is dropped, and small numbers are not', () => {
    const computed = (value) => ({ formula: 'A1', value });
    const rows = [head, ['p', computed(1 - 0.94), computed(1 - 0.9 - 0.1)], ['q', 1e-20, 1 / 3]];
    expect(read(rows).table.rows).toEqual([
      ['0.06', '0'],
      ['1e-20', '0.333333333333333'],
    ]);
  });

  test('numbers keep their point beside texts with decimal commas, as they do in JSON', () => {
    const rows = [head, ['p', 1.125, '0,5'], ['q', 2.375, '1']];
    const table = tableOf('a b', 'p 1.125 0.5', 'q 2.375 1');
    expect(read(rows).table).toEqual(table);
    expect(readTable(JSON.stringify(rows)).table).toEqual(table);
  });
});
