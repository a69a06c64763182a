// Workbooks against their standards: ECMA-376 and OpenDocument.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../../wasm/src/formats/index.ts';
import { faultOf, tableOf, workbook } from './samples.ts';
import { odsRow, openDocument } from './written-as.ts';

const zipped = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));

describe('in an .xlsx file', () => {
  const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const sheet = (cell, settings = '') =>
    `<row><c/>${text('a')}</row><row ${settings}>${text('p')}${cell}</row>`;
  const read = (cell, extra?) =>
    readTable(workbook({ S: sheet(cell) }, extra), { raw: true }).table.rows[0][0];

  test('hidden rows and columns are read, with a notice', () => {
    const cols = '<cols><col min="2" max="9" hidden="1"/></cols>';
    expect(
      readTable(workbook({ S: cols + sheet('<c><v>1</v></c>', 'hidden="true"') })),
    ).toMatchObject({
      table: tableOf('a', 'p 1'),
      notices: [
        expect.stringMatching(/^Hidden rows .*: 2\./),
        expect.stringMatching(/^Hidden columns .*: B\./),
      ],
    });
  });

  test('the parts are found through their relationships', () => {
    const parts = unzipSync(
      workbook({
        S: [
          ['', 'a'],
          ['p', 1],
        ],
      }),
    );
    const part = (path) => strFromU8(parts[`xl/${path}`]);
    const link = (id, type, target) =>
      `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
    const file = zipped({
      '_rels/.rels': `<Relationships>${link('b', 'officeDocument', '/books/main/b.xml')}</Relationships>`,
      'books/main/b.xml': part('workbook.xml'),
      'books/main/_rels/b.xml.rels': `<Relationships>${link('s0', 'worksheet', '../../data/./my%20sheet.xml')}${link('t', 'sharedStrings', '../t.xml')}</Relationships>`,
      'data/my sheet.xml': part('worksheets/0.xml'),
      'books/t.xml': part('sharedStrings.xml'),
    });
    expect(readTable(file).table).toEqual(tableOf('a', 'p 1'));
  });

  test.each([
    ['false', 'FALSE'],
    ['0', 'FALSE'],
    ['true', 'TRUE'],
    ['1', 'TRUE'],
  ])('the boolean %s is %s', (value, shown) => {
    expect(read(`<c t="b"><v>${value}</v></c>`)).toBe(shown);
  });

  const styled = (format) => {
    const custom =
      typeof format === 'string'
        ? `<numFmts><numFmt numFmtId="164" formatCode='${format}'/></numFmts>`
        : '';
    const styles = `<styleSheet>${custom}<cellXfs><xf numFmtId="${custom ? 164 : format}"/></cellXfs></styleSheet>`;
    return read('<c s="0"><v>0.5</v></c>', { 'xl/styles.xml': strToU8(styles) });
  };
  test.each([
    20,
    27,
    32,
    36,
    45,
    46,
    47,
    50,
    58,
    'mm:ss',
    '[h]:mm',
    '[s]',
    'h AM/PM',
    'mm:ss.00',
    'h"時"mm"分"',
  ])('the format %s shows a time, which is no degree', (format) => {
    expect(styled(format)).toBe('12:00:00');
  });
  test.each([0, 2, 9, 37, 44, 48, 49, 'General', '0.0" hours"', '[Red]0.00', '# ?/?', '0.0\\m'])(
    'the format %s shows a number',
    (format) => {
      expect(styled(format)).toBe('0.5');
    },
  );

  test.each(['#SPILL!', '#CALC!', '#DIV/0!', '#SOMETHING_NEW!'])(
    '%s is a missing value',
    (error) => {
      const file = workbook({ S: sheet(`<c t="e"><v>${error}</v></c>`) });
      expect(faultOf(() => readTable(file)).place).toMatchObject({ line: 2, option: 'missing' });
      expect(readTable(file, { missing: 'zero' }).table.rows).toEqual([['']]);
    },
  );
});

describe('in an .ods file', () => {
  const table = (rows, settings = 'table:name="S"') =>
    `<table:table ${settings}>${rows}</table:table>`;
  const cell = (settings, content = '') =>
    `<table:table-cell ${settings}>${content}</table:table-cell>`;
  const withCell = (one) => openDocument(table(odsRow(['', 'a']) + odsRow(['p', one])));

  test.each([
    ['office:value-type="percentage" office:value="0.25"', '<text:p>25 %</text:p>', '0.25'],
    ['office:value-type="float" office:value="1.125"', '<text:p>1,13</text:p>', '1.125'],
    [
      'office:value-type="boolean" office:boolean-value="false"',
      '<text:p>FALSCH</text:p>',
      'FALSE',
    ],
    [
      'office:value-type="date" office:date-value="2024-01-02"',
      '<text:p>1/2</text:p>',
      '2024-01-02',
    ],
    [
      'office:value-type="time" office:time-value="PT12H00M00S"',
      '<text:p>12:00</text:p>',
      '12:00:00',
    ],
    [
      'table:formula="of:=1/0" office:value-type="float" office:value="0"',
      '<text:p>#DIV/0!</text:p>',
      '#DIV/0!',
    ],
    [
      'office:value-type="string" office:string-value="" calcext:value-type="error"',
      '<text:p>#WERT!</text:p>',
      '#N/A',
    ],
    [
      '',
      '<office:annotation><text:p>why?</text:p></office:annotation><text:p>b<text:s text:c="2"/><text:span>c</text:span></text:p><text:p>d</text:p>',
      'b  c\nd',
    ],
  ])('the cell %s %s is %j', (settings, content, expected) => {
    expect(readTable(withCell(cell(settings, content)), { raw: true }).table.rows).toEqual([
      [expected],
    ]);
  });

  test('repeated, merged and hidden cells stand where they are shown', () => {
    const rest = cell('table:number-columns-repeated="16000"');
    const rows = [
      '<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>',
      odsRow([rest], 'table:number-rows-repeated="2"'),
      odsRow(['', 'a', 'b', rest]),
      odsRow(
        ['p', cell('table:number-columns-repeated="2" office:value-type="float" office:value="1"')],
        'table:number-rows-repeated="2"',
      ),
      odsRow(
        [
          'q',
          cell('table:number-columns-spanned="2"', '<text:p>0.5</text:p>'),
          '<table:covered-table-cell/>',
        ],
        'table:visibility="filter"',
      ),
      odsRow([rest], 'table:number-rows-repeated="1048000"'),
    ];
    expect(readTable(openDocument(table(rows.join(''))))).toMatchObject({
      table: tableOf('a b', 'p 1 1', 'p 1 1', 'q 0.5 0.5'),
      lines: [4, 5, 6],
      notices: [/B6:C6/, /^Hidden rows.*: 6\./, /^Hidden columns.*: C\./].map((notice) =>
        expect.stringMatching(notice),
      ),
    });
  });

  test('a hidden sheet is passed over, unless it is asked for', () => {
    const rows = (name) => odsRow(['', name]) + odsRow(['p', 1]);
    const file = openDocument(
      table(rows('a'), 'table:name="Old" table:style-name="t"') + table(rows('b')),
      '<style:style style:name="t"><style:table-properties table:display="false"/></style:style>',
    );
    expect(readTable(file)).toMatchObject({
      table: tableOf('b', 'p 1'),
      sheets: ['Old', 'S'],
      understood: { format: 'ods' },
    });
    expect(readTable(file, { sheet: 'Old' }).table).toEqual(tableOf('a', 'p 1'));
  });

  test('the flat form reads the same', () => {
    const flat = strFromU8(unzipSync(withCell(1))['content.xml']).replaceAll(
      'document-content',
      'document',
    );
    expect(readTable(flat).table).toEqual(tableOf('a', 'p 1'));
  });

  test.each([
    [odsRow(['p', 1, 1], 'table:number-rows-repeated="999999999"'), /200,000 objects/],
    [
      odsRow([cell('table:number-columns-repeated="999999999"', '<text:p>x</text:p>')]),
      /5,000 attributes/,
    ],
    [
      odsRow(
        [cell('table:number-columns-repeated="4000"', '<text:p>x</text:p>')],
        'table:number-rows-repeated="100000"',
      ),
      /50,000,000 cells/,
    ],
    [odsRow(['p', cell('table:formula="of:=1/2"')]), /"B1" has no saved result/],
  ])('%s is refused', (row, message) => {
    expect(faultOf(() => readTable(openDocument(table(row)))).message).toMatch(message);
  });
});

test.each([
  [{ 'word/document.xml': '<d/>' }, /a Word document/],
  [{ 'xl/workbook.bin': '' }, /\.xlsb/],
  [{ 'content.xml': '<office:text/>' }, /OpenDocument text/],
  [{ 'table.csv': 'a,b' }, /ZIP archive.*unpack it/],
])('the archive %j is refused by name', (parts, message) => {
  expect(faultOf(() => readTable(zipped(parts))).message).toMatch(message);
});
