import { describe, expect, test } from 'vitest';
import { identify, readTable, writeTable } from '../../../wasm/src/formats/index.ts';
import { diamond, faultOf, PETS_FILES, pets, tableOf, workbook } from './samples.ts';

test.each(Object.entries(PETS_FILES))('%s is recognised and read', (_, file) => {
  expect(identify(file)).toBe('table');
  expect(readTable(file)).toMatchObject({ table: pets, needsScaling: false });
});

test.each([
  ['decimal commas, no names', 'a;b\n1,0;0,5\n0;1', tableOf('a b', '1 1.0 0.5', '2 0 1')],
  ['one column of decimal commas', 'a\n0,5\n1,0', tableOf('a', '1 0.5', '2 1.0')],
  ['quoted decimal commas', 'a,b\n"0,5",1', tableOf('a b', '1 0.5 1')],
  ['row names that are numbers', '"","a"\n"0",1\n"1",0', tableOf('a', '0 1', '1 0')],
  ['row numbers under a short header', 'a,b\n1,1,0\n2,0,1', tableOf('a b', '1 1 0', '2 0 1')],
  ['a column of identifiers', 'patient,a\n17,1\n4,0', tableOf('a', '17 1', '4 0')],
  ['attributes that are numbers', ',0,1\nx,0,1\ny,1,1', tableOf('0 1', 'x 0 1', 'y 1 1')],
  ['attributes that are numbers, no names', '10,2\n0,1\n1,1', tableOf('10 2', '1 0 1', '2 1 1')],
  ['attributes called x and y', 'x,y\n1,0\n0,1', tableOf('x y', '1 1 0', '2 0 1')],
  ['objects called x and y', 'thing,a\nx,1\ny,0', tableOf('a', 'x 1', 'y 0')],
  ['no header', '1,0.5\n0,1', tableOf('a1 a2', '1 1 0.5', '2 0 1')],
  ['no header, with names', 'p,1,0\nq,0,1', tableOf('a1 a2', 'p 1 0', 'q 0 1')],
  ['no header, with crosses', 'p,,\nq,X,X\nr,,X', tableOf('a1 a2', 'p 0 0', 'q 1 1', 'r 0 1')],
  ['crosses, no names', 'a,b\nX,\n,X', tableOf('a b', '1 1 0', '2 0 1')],
  ['no header, a last cell empty', 'cat,x,\ndog,,x', tableOf('a1 a2', 'cat 1 0', 'dog 0 1')],
  ['no header, one object', 'cat,1,0', tableOf('a1 a2', 'cat 1 0')],
  ['no header, one column of decimal commas', '0,5\n0,25', tableOf('a1', '1 0.5', '2 0.25')],
  ['crosses under x and y', 'x,y\nx,\n,x', tableOf('x y', '1 1 0', '2 0 1')],
  ['crosses under yes and no', 'yes,no\nx,\n,x', tableOf('yes no', '1 1 0', '2 0 1')],
  ['binary CSV', 'binary CSV\n1,0\n0,1', tableOf('a1 a2', '1 1 0', '2 0 1')],
  ['a matrix with spaces', '1 0 1\n0  1 1', tableOf('a1 a2 a3', '1 1 0 1', '2 0 1 1')],
  ['FIMI', '0 2   10\n\n2\n\n', tableOf('0 2 10', '1 1 1 1', '2 0 0 0', '3 0 1 0')],
  ['names at the far end', 'a,who\n1,p\n0,q\n1,r', tableOf('a', 'p 1', 'q 0', 'r 1')],
  ['Markdown', '```\n| | a |\n|---|:---:|\n| p | 1 |\n```\n', tableOf('a', 'p 1')],
  ['pairs with an accent in two forms', 'é,a\ne\u0301,b\nq,a', tableOf('a b', 'é 1 1', 'q 1 0')],
  ['a header alone', ',a,b', tableOf('a b')],
  ['an attribute that nothing has', ',a,b\nx,X,\ny,X,', tableOf('a b', 'x 1 0', 'y 1 0')],
  ['a title as wide as the table', 'Results, final, v2\nname,a,b\nx,1,0', tableOf('a b', 'x 1 0')],
  ['a margin', ',,,\n,,a,b\n,x,1,0', tableOf('a b', 'x 1 0')],
  ['a note below', ',a,b\nx,1,0\n\nSource: invented', tableOf('a b', 'x 1 0')],
  ['arrows in names', 'name,a->b\nx,1\ny,0', tableOf('a->b', 'x 1', 'y 0')],
  ['a column headed B', 'B\n1\n0', tableOf('B', '1 1', '2 0')],
  ['pairs under a heading', 'object,attribute\np,a\nq,', tableOf('a', 'p 1', 'q 0')],
  ['pairs with attributes x and y', 'p,x\np,y\nq,x', tableOf('x y', 'p 1 1', 'q 1 0')],
  ['tabs and only 0 and 1', '\t1\n0\t1', tableOf('1', '0 1')],
  ['pairs of numbers', '1,7\n1,8\n2,7', tableOf('7 8', '1 1 1', '2 1 0')],
  ['an empty Burmeister file', 'B\n\n0\n0\n\n', { objects: [], attributes: [], rows: [] }],
  ['an object twice', 'pet,a\ndog,1\ndog,1', tableOf('a', 'dog 1', 'dog 1')],
])('%s', (_, file, table) => {
  expect(readTable(file).table).toEqual(table);
});

test('says what it understood, and where each row was', () => {
  const bytes = new TextEncoder().encode(
    'Fruit, 2024\n\n;sweet;red\n"two\nlines";0,5;\n\nfig;1;0\n',
  );
  expect(readTable(bytes)).toMatchObject({
    understood: {
      format: 'csv',
      encoding: 'utf-8',
      delimiter: ';',
      decimal: ',',
      headerRow: 3,
      objectColumn: 1,
    },
    lines: [4, 7],
    notices: [
      'Line 1 ("Fruit, 2024") was left out as a title.',
      '1 empty cell was read as degree 0.',
    ],
  });
});

test.each([
  [{ objectColumn: 0 }, 'n,a\n1,1\n2,0', tableOf('n a', '1 1 1', '2 2 0')],
  [{ objectColumn: 2 }, 'a,who\n1,p\n0,q', tableOf('a', 'p 1', 'q 0')],
  [{ headerRow: 1 }, '0,1\n1,1', tableOf('0 1', '1 1 1')],
  [{ headerRow: 2 }, 'u,v\na,b\n1,0', tableOf('a b', '1 1 0')],
  [{ headerRow: 0 }, 'p,red\nq,blue', tableOf('a1', 'p red', 'q blue')],
  [{ delimiter: ':' }, 'a:b\n1:0', tableOf('a b', '1 1 0')],
  [{ format: 'csv' }, 'town,size\np,big\nq,small', tableOf('size', 'p big', 'q small')],
  [{ format: 'pairs' }, 'p,1\nq,0', tableOf('1 0', 'p 1 0', 'q 0 1')],
  [{ format: 'fimi' }, '0 1\n1 0', tableOf('0 1', '1 1 1', '2 1 1')],
  [{ decimal: '.' }, ',a\nx,"1,250"', tableOf('a', 'x 1250')],
  [{ decimal: ',' }, ';a\nx;1.250', tableOf('a', 'x 1250')],
  [{ missing: 'zero' }, ',a\nx,NA\ny,1', tableOf('a', 'x _', 'y 1')],
  [{ missing: 'skip' }, ',a\nx,NA\ny,1', tableOf('a', 'y 1')],
  [{ ragged: 'pad' }, ',a,b\nx,1\ny,1,1', tableOf('a b', 'x 1 _', 'y 1 1')],
  [{ transpose: true }, ',x,y\na,1,0', tableOf('a', 'x 1', 'y 0')],
  [{ raw: true }, ',a,b\nx,yes,NA', tableOf('a b', 'x yes NA')],
  [{ logic: diamond }, 'p,q\na,b\nb,1', tableOf('p q', '1 a b', '2 b 1')],
])('%j overrules the guess', (options, file, table) => {
  expect(readTable(file, options).table).toEqual(table);
});

test.each([
  ['n,a\n1,1\n2,0', /first column \("n"\) was read as the objects' names/],
  ['1,0\n0,1', /No header/],
  [',a\np,0.5\nq,0.5\nTotal,1', /Line 4 \("Total"\) was read as an object/],
  ['a,b\nX,\n,\nX,X', /empty row above line 4/],
  ['a,b\n,\nX,', /empty row above line 3/],
  ['a\nX\n\nX', /empty row above line 4/],
  ['cat,1,O.5\ndog,1,0\ncow,0,1', /Line 1 was read as the header, though/],
  ['1,O.5\n1,0\n0,1', /Line 1 was read as the header, though/],
  ['dog,a\nDog,b\ncat,a', /"dog" and "Dog"/],
  ['dog,a\ndog.,b\ncat,a', /"dog" and "dog."/],
  ['dog,a\nｄｏｇ,b\ncat,a', /"dog" and "ｄｏｇ"/],
  ['0 2\n\n1', /blank line/],
  [',a,b', /no objects/],
])('the doubt about %j is told', (file, notice) => {
  expect(readTable(file).notices.join(' ')).toMatch(notice);
});

test('duplicate names can be numbered', () => {
  const { table } = readTable(',a,a,a (2),\nx,1,0,1,1', { duplicates: 'number' });
  expect(table.attributes).toEqual(['a', 'a (3)', 'a (2)', 'column 5']);
});

test.each([
  [',a,b\nx,1,0\ny,NA,1', /^line 3, column 2: object "y", attribute "a": "NA" is a missing value/],
  ['a,b\nNA,1\n0,1', /^line 2, column 1: .*missing value/],
  [',a,b,a\nx,1,0,1', /^line 1: columns 2 and 4 are both called "a"/],
  ['name,a,\nx,1,0', /^line 1: column 3 has no name/],
  [',a,b\nx,1,0\ny,1', /^line 3: the row has 2 cells, but the header on line 1 has 3/],
  [',a,b\nx,0,5,1\ny,1,0', /^line 2: the row has 4 cells.*decimal comma/],
  ['name,a\nx,0,5\ny,1,0', /^line 2: the row has 3 cells/],
  ['a,b\n1,0\n0,1,1', /^line 3: the row has 3 cells/],
  [',a\nx,1\n"y,1\nz,0', /^line 3: a quote opens here/],
  [',a\nx,"1,250"', /^line 2, column 2: .*decimal comma or a thousands separator/],
  ['p,a\np,b\nq,a,b', /^line 3: expected an object and an attribute/],
  ['B\n\n2\n1\n\nx\na\nX\n.', /^line 3: 2 objects and 1 attribute need 5 lines/],
  ['B\n\n1\n2\n\nx\na\nb\nX!', /^line 9, column 2: expected a row of X and dots/],
  ['B\n\n1\n2\n\nx\na\nb\nX?', /^line 9, column 2: .*missing value/],
  ['B\n\n1\n2\n\nx\na\nb\nX', /^line 9: the row has 1 cell/],
  ['{"objects": ["x"],\n "attributes": [a]}', /^line 2, column 17: not valid JSON/],
  ['{"rows": [], "rows": []}', /"rows" stands twice/],
  ['{"objects":["x"],"attributes":["a"],"relation":[[0,1]]}', /^relation\[0\]: expected an index/],
  ['{"objects":["x"],"attributes":["a"],"incidence":[["y","a"]]}', /one of the objects, found "y"/],
  ['{"format":"gradus/2","rows":[]}', /newer Gradus/],
  [
    PETS_FILES.ConExp.replace('AttributeIdentifier="3"', 'AttributeIdentifier="4"'),
    /identifier "4"/,
  ],
  ['<?xml version="1.0"?>\n<a><b></a>', /^line 2, column \d+: not valid XML/],
  ['{a} => {b}', /expected a table, but the file holds rules/],
  [' \n', /the file is empty/],
  ['hello', /expected a table, found only "hello"/],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /old or encrypted Excel/],
  [undefined, /expected text or bytes/],
])('%j is refused with its cause and place', (file, message) => {
  expect(faultOf(() => readTable(file)).message).toMatch(message);
});

test.each([
  ['a,b\n1,0\noops,1', 'oops'],
  ['p,q\n0.5,oops', 'oops'],
  ['pet,a\ndog,oops', 'oops'],
  ['a,b\n1,0\n0,1\n7,1', '7'],
  ['a,b\n2,1', '2'],
  ['name,a\nx,1\ny,oops', 'oops'],
  ['pet,a\ndog,oops\ncat,1', 'oops'],
  ['pet,a,b\ndog,oops,huh\ncat,1,0', 'oops'],
  [',a\np,X\nq,Q\nr,', 'Q'],
  [',a\np,0.5\nq,-', '-'],
])('the bad cell in %j stays, for the computation to name', (file, cell) => {
  const { table, needsScaling } = readTable(file);
  expect(table.rows.flat().find((text) => !/^[01]?$|^0\./.test(text))).toBe(cell);
  expect(needsScaling).toBe(true);
});

test('a many-valued table keeps its values', () => {
  const file = 'town;area;axis;coast\np;1.200,5;x;yes\nq;NA;y;no\nr;80;z;no';
  expect(readTable(file)).toMatchObject({
    table: tableOf('area axis coast', 'p 1200.5 x 1', 'q NA y 0', 'r 80 z 0'),
    needsScaling: true,
  });
});

test('a cross is the top degree, whatever the logic calls it', () => {
  const logic = {
    degrees: ['0', '1', '2'],
    multiplication: ['000', '011', '012'].map((row) => [...row]),
  };
  for (const file of [PETS_FILES.Burmeister, PETS_FILES['a cross table']]) {
    const { table } = readTable(file, { logic });
    expect(table.rows[1]).toEqual(['2', '0', '0']);
    expect(writeTable(table, 'cxt', { semantics: { logic } })).toBe(PETS_FILES.Burmeister);
  }
});

describe('a workbook', () => {
  const data = [
    ['Survey'],
    [],
    ['', 'R&D', 'b', 'c'],
    ['p', { style: 1, value: 0.25 }, { value: '0.55000000000000004' }, true],
    [],
    ['q', 1, '', false],
  ];
  const file = workbook({
    Notes: [['Read me']],
    Data: data,
    Other: [
      ['', 'z'],
      ['r', 1],
    ],
  });

  test('gives its first sheet with a table', () => {
    expect(readTable(file)).toMatchObject({
      table: tableOf('R&D b c', 'p 0.25 0.55 1', 'q 1 _ 0'),
      understood: { format: 'xlsx', sheet: 'Data', headerRow: 3 },
      sheets: ['Notes', 'Data', 'Other'],
      lines: [4, 6],
    });
  });
  test('gives any other by name or number', () => {
    for (const sheet of ['Other', 3, '3'])
      expect(readTable(file, { sheet }).table).toEqual(tableOf('z', 'r 1'));
    expect(faultOf(() => readTable(file, { sheet: 'x' })).message).toMatch(/"Notes", "Data"/);
  });
  test('shows the date that a typed 1/2 became', () => {
    const dated = workbook({
      S: [
        ['', 'a'],
        ['p', { style: 2, value: 45293 }],
      ],
    });
    expect(readTable(dated).table.rows).toEqual([['2024-01-02']]);
  });
  test('may have inline texts, prefixes and no addresses', () => {
    const text = (runs) => `<x:c t="inlineStr"><x:is>${runs}</x:is></x:c>`;
    const xml = `<x:row><x:c/>${text('<x:r><x:t>a</x:t></x:r><x:r><x:t>b</x:t></x:r>')}</x:row><x:row>${text('<x:t>p</x:t>')}<x:c><x:v>1</x:v></x:c></x:row>`;
    expect(readTable(workbook({ S: xml })).table).toEqual(tableOf('ab', 'p 1'));
  });
  test('is refused when cut short, or when a formula has no result', () => {
    expect(faultOf(() => readTable(file.subarray(0, file.length / 2))).message).toMatch(/damaged/);
    const formula = workbook({ S: '<row><c r="B1"><f>1/2</f></c></row>' });
    expect(faultOf(() => readTable(formula)).message).toMatch(/"B1" has no saved result/);
  });
});

test('the line that is not UTF-8 is told, not the first with an accent', () => {
  const bytes = Buffer.concat([Buffer.from(',crème\np,1\n'), Buffer.from('Zoë,0\n', 'latin1')]);
  expect(readTable(bytes).notices[0]).toMatch(/^Line 3 is not UTF-8/);
});
