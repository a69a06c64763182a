// A table as each shape and each other tool would write it, for the tests and the benchmark.

import { strToU8, zipSync } from 'fflate';
import type { Table } from '../../../wasm/src/model/values.ts';

type Writer = (table: Table) => string | Uint8Array;

const { stringify } = JSON;
const text = (lines: readonly string[]): string => `${lines.join('\n')}\n`;
const indexesIn = (row: readonly string[]): number[] =>
  [...row.keys()].filter((i) => row[i] === '1');
const itemsIn = ({ attributes, rows }: Table): string[][] =>
  rows.map((row) => indexesIn(row).map((i) => attributes[i] as string));
const pairsIn = (table: Table): string[][] =>
  itemsIn(table).flatMap((items, i) => items.map((item) => [table.objects[i] as string, item]));
const indexPairs = ({ rows }: Table): number[][] =>
  rows.flatMap((row, i) => indexesIn(row).map((j) => [i, j]));
const named = (table: Table, line: (object: string, items: string[]) => string): string[] =>
  itemsIn(table).map((items, i) => line(table.objects[i] as string, items));
const cellsIn = ({ objects, attributes, rows }: Table): string[][] =>
  rows.flatMap((row, i) =>
    row.map((cell, j) => [objects[i] as string, attributes[j] as string, cell]),
  );
const set = (members: readonly string[]): string => `#{${members.join(' ')}}`;
const names = (all: readonly string[]): string => set(all.map((name) => stringify(name)));
const pair = (both: readonly string[]): string => `[${stringify(both[0])} ${stringify(both[1])}]`;
const tagged = (tag: string, all: readonly string[]): string[] =>
  all.map((name) => `<${tag}>${name}</${tag}>`);

/** An .ods file from the XML of its sheets. */
export function openDocument(tables: string, styles = ''): Uint8Array {
  const content = `<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0">${styles}<office:body><office:spreadsheet>${tables}</office:spreadsheet></office:body></office:document-content>`;
  return zipSync({ 'content.xml': strToU8(content) }, { level: 1, mtime: new Date(2020, 0, 1) });
}

export function odsRow(cells: readonly (string | number)[], settings = ''): string {
  const cell = (value: string | number): string =>
    typeof value === 'number'
      ? `<table:table-cell office:value-type="float" office:value="${value}"/>`
      : value[0] === '<'
        ? value
        : `<table:table-cell><text:p>${value}</text:p></table:table-cell>`;
  return `<table:table-row ${settings}>${cells.map(cell).join('')}</table:table-row>`;
}

/** These hold any degrees. */
export const GRADED_WRITERS: Record<string, Writer> = {
  CSV: ({ objects, attributes, rows }) =>
    text([`,${attributes}`, ...rows.map((row, i) => `${objects[i]},${row}`)]),
  'a long table': (table) => text(['object,attribute,degree', ...cellsIn(table).map(String)]),
  'a long table without zeros': (table) =>
    text([
      'user\titem\tscore',
      ...cellsIn(table)
        .filter((cell) => cell[2] !== '0')
        .map((cell) => cell.join('\t')),
    ]),
  'notes above the header': (table) =>
    `Tasting,,\nchecked,,twice\n\n${String(GRADED_WRITERS.CSV?.(table)).replace(',', 'fruit,')}`,
  Qualtrics: ({ objects, attributes, rows }) =>
    text([
      `ResponseId,${attributes}`,
      `Response ID,${attributes.map((name) => `How ${name} is it?`)}`,
      ['_recordId', ...attributes].map((_, i) => `"{""ImportId"":""QID${i}""}"`).join(),
      ...rows.map((row, i) => `${objects[i]},${row}`),
    ]),
  ARFF: ({ objects, attributes, rows }) =>
    text([
      '@relation r',
      '@attribute name string',
      ...attributes.map((name) => `@attribute '${name}' numeric`),
      '@data',
      ...rows.map((row, i) => `'${objects[i]}',${row}`),
    ]),
  'sparse ARFF': ({ objects, attributes, rows }) =>
    text([
      '@RELATION r',
      '@ATTRIBUTE id STRING',
      ...attributes.map((name) => `@ATTRIBUTE "${name}" REAL`),
      '@DATA',
      ...rows.map(
        (row, i) =>
          `{0 "${objects[i]}"${row.map((cell, j) => (cell === '0' ? '' : `, ${j + 1} ${cell}`)).join('')}}`,
      ),
    ]),
  ODS: ({ objects, attributes, rows }) =>
    openDocument(
      `<table:table table:name="S">${odsRow(['', ...attributes])}${rows.map((row, i) => odsRow([objects[i] as string, ...row.map(Number)])).join('')}</table:table>`,
    ),
  "pandas' columns": ({ objects, attributes, rows }) =>
    stringify(
      Object.fromEntries(
        attributes.map((name, j) => [
          name,
          Object.fromEntries(objects.map((object, i) => [object, Number(rows[i]?.[j])])),
        ]),
      ),
    ),
  "pandas' split": ({ objects, attributes, rows }) =>
    stringify({ columns: attributes, index: objects, data: rows.map((row) => row.map(Number)) }),
  'JSON Lines': ({ objects, attributes, rows }) =>
    text(
      rows.map((row, i) =>
        stringify({
          name: objects[i],
          ...Object.fromEntries(attributes.map((name, j) => [name, Number(row[j])])),
        }),
      ),
    ),
  "conexp-clj's many-valued": (table) =>
    `conexp-clj simple\n{:many-valued-context [${names(table.objects)} ${names(table.attributes)} {${cellsIn(
      table,
    )
      .map((cell) => `${pair(cell)} ${cell[2]}`)
      .join(', ')}}]}\n`,
  "conexp-clj's many-valued JSON": (table) =>
    stringify({
      objects: table.objects,
      attributes: table.attributes,
      incidence: Object.fromEntries(cellsIn(table).map((cell) => [pair(cell), cell[2]])),
    }),
};

/** These hold crosses. Some lose the objects' names, or the attributes' names or order. */
export const CROSS_WRITERS: Record<string, Writer> = {
  'pairs under a header': (table) => text(['customer,product', ...pairsIn(table).map(String)]),
  'ragged baskets': (table) => text(itemsIn(table).map(String)),
  'padded baskets': (table) =>
    text(itemsIn(table).map((items) => table.attributes.map((_, i) => items[i] ?? '').join(';'))),
  'baskets with spaces': (table) =>
    text(itemsIn(table).map((items) => items.map((item) => item.replace(' ', '_')).join(' '))),
  'baskets in one cell': (table) =>
    text(['receipt,items', ...named(table, (object, items) => `${object},"${items}"`)]),
  'baskets in JSON': (table) => stringify(itemsIn(table)),
  Colibri: (table) =>
    text(
      named(
        table,
        (object, items) => `${object}:\t${items.map((item) => item.replace(' ', '_')).join('\t')};`,
      ),
    ),
  'an object-attribute list': (table) =>
    text(named(table, (object, items) => `${object}:${items.join(';')}`)),
  "conexp-clj's own": (table) =>
    `conexp-clj simple\n{:context [${names(table.objects)} ${names(table.attributes)} ${set(pairsIn(table).map(pair))}]}\n`,
  'a printed context': ({ objects, attributes, rows }) =>
    text([
      `${' '.repeat(15)} |${attributes.join(' ')} `,
      `${'-'.repeat(16)}+---`,
      ...rows.map(
        (row, i) =>
          `${objects[i]?.padEnd(15)} |${attributes.map((name, j) => (row[j] === '1' ? 'x' : '.').padEnd(name.length + 1)).join('')}`,
      ),
    ]),
  'anonymous Burmeister': ({ attributes, rows }) =>
    text([
      'A',
      `${rows.length}`,
      `${attributes.length}`,
      ...rows.map((row) => row.map((cell) => (cell === '1' ? 'X' : '.')).join('')),
    ]),
  Galicia: (table) =>
    text([
      '<Galicia_Document><BinaryContext>',
      ...tagged('Object', table.objects),
      ...tagged('Attribute', table.attributes),
      ...indexPairs(table).map(([i, j]) => `<BinRel idxO="${i}" idxA="${j}"/>`),
      '</BinaryContext></Galicia_Document>',
    ]),
  SLF: ({ objects, attributes, rows }) =>
    text([
      '[Lattice]',
      `${objects.length}`,
      `${attributes.length}`,
      '[Objects]',
      ...objects,
      '[Attributes]',
      ...attributes,
      '[relation]',
      ...rows.map((row) => `${row.join(' ')} `),
    ]),
  RCFT: ({ objects, attributes, rows }) =>
    text([
      'FormalContext c',
      `||${attributes.join('|')}|`,
      ...rows.map(
        (row, i) => `|${objects[i]}|${row.map((cell) => (cell === '1' ? 'x|' : '|')).join('')}`,
      ),
    ]),
  "fca4j's JSON": (table) =>
    stringify({
      FormalContexts: [
        {
          name: 'c',
          objects: table.objects,
          attributes: table.attributes,
          adjList: indexPairs(table),
        },
      ],
      RelationalContexts: [],
    }),
  concepts: ({ objects, attributes, rows }) =>
    stringify({ objects, properties: attributes, context: rows.map(indexesIn) }),
  FCApy: ({ objects, attributes, rows }) =>
    stringify([
      { ObjNames: objects, Params: { AttrNames: attributes } },
      { Data: rows.map((row) => ({ Inds: indexesIn(row) })) },
    ]),
};
