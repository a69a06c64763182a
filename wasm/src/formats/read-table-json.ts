// Tables in JSON: rows, records and baskets, pandas' frames, and the contexts of other tools.

import { textOf } from '../degrees/numeral.ts';
import type { CellReader } from '../input/cell-kinds.ts';
import { checkSize, inputError } from '../input/faults.ts';
import {
  isObject,
  type JsonObject,
  keysOf,
  listAt,
  objectAt,
  textAt,
  textsAt,
} from '../input/json.ts';
import { quoted } from '../model/wording.ts';
import { RowCollector } from './csv.ts';
import { couldBeBaskets } from './tables/baskets.ts';
import { isShape, longTest, readGrid } from './tables/grid.ts';
import { allDistinct, SAMPLE_ROWS } from './tables/guesses.ts';
import { NAMES_HEADING } from './tables/headings.ts';
import { type ItemList, readItemLists } from './tables/item-lists.ts';
import { doubt, noting } from './tables/notes.ts';
import { readJsonContext } from './tools/json-contexts.ts';
import type { Found, TableOptions } from './types.ts';

type Cells = readonly unknown[];

const isScalar = (value: unknown): boolean => value === null || textOf(value) !== undefined;
const isList = (value: unknown): value is Cells => Array.isArray(value) && value.every(isScalar);
const itemsOf = (list: Cells): string[] => list.map((item) => textOf(item)?.trim() ?? 'null');

/** With `headed`, the first row has the names. A list in a cell is written as a survey's choices are. */
function readRows(
  list: Iterable<Cells>,
  headed: boolean,
  options: TableOptions,
  reader: CellReader,
): Found {
  const collector = new RowCollector(undefined, longTest(options, reader));
  const typed = new Set<string>();
  let line = 0;
  for (const row of list) {
    const entry = `entry ${++line - (headed ? 1 : 0)}`;
    const cells = row.map((value) => {
      if (typeof value === 'number') typed.add(`${value}`);
      if (isList(value)) return itemsOf(value).join(';');
      return value === null ? 'null' : textAt(value ?? '', entry);
    });
    collector.add(cells, line);
  }
  const known = { typed, headed, isJson: true };
  const { table, notices } = readGrid(collector.rows, options, reader, known);
  return { table, notices };
}

/** The keys of all records, in the order in which they first occur. */
function keysIn(records: readonly JsonObject[]): string[] {
  const keys = new Set<string>();
  for (const record of records) {
    for (const key of keysOf(record)) checkSize(0, keys.add(key).size - 1);
  }
  checkSize(keys.size > 5 ? records.length : 0, keys.size - 1);
  return [...keys];
}

const fieldOf = (record: JsonObject, key: string): unknown =>
  Object.hasOwn(record, key) ? record[key] : '';

function readRecords(
  records: readonly JsonObject[],
  options: TableOptions,
  reader: CellReader,
): Found {
  const keys = keysIn(records);
  const listed = keys.find((key) => records.every((record) => isList(record[key])));
  const [name, ...others] = keys.filter((key) => key !== listed);
  if (listed !== undefined && others.length === 0) {
    const lists = records.map(
      (record, i): ItemList => ({
        object: name === undefined ? undefined : textAt(record[name], `entry ${i + 1}`),
        items: itemsOf(record[listed] as Cells),
      }),
    );
    return readItemLists(lists, options, reader);
  }
  const rows = records.map((record) => keys.map((key) => fieldOf(record, key)));
  return readRows([keys, ...rows], true, options, reader);
}

function readList(list: Cells, options: TableOptions, reader: CellReader): Found {
  if (list.length > 0 && list.every(isObject)) return readRecords(list, options, reader);
  const rows = list.map((row, i) => listAt(row, `entry ${i + 1}`));
  // No program writes the rows of a table with different lengths.
  const isUneven = rows.some(({ length }) => length !== rows[0]?.length);
  const sample = rows.slice(0, SAMPLE_ROWS).map((row) => ({ cells: itemsOf(row), line: 0 }));
  const { format, ragged, headerRow, objectColumn } = options;
  const isGuessed = !isShape(format) && isUneven && couldBeBaskets(sample, reader.kindOf);
  const isPlain = (ragged ?? headerRow ?? objectColumn) === undefined && rows.every(isList);
  if (!isPlain || !(isGuessed || format === 'baskets'))
    return readRows(rows, false, options, reader);
  return readItemLists(
    rows.map((row) => ({ items: itemsOf(row) })),
    options,
    reader,
  );
}

/** pandas numbers the rows unless it was given an index, and a column may name them better. */
function readFrame(
  index: readonly string[],
  columns: Cells,
  rows: readonly Cells[],
  options: TableOptions,
  reader: CellReader,
): Found {
  const firsts = itemsOf(rows.map(([first]) => first));
  const hasNames =
    NAMES_HEADING.test(String(columns[0])) ||
    (allDistinct(firsts) && firsts.every((cell) => reader.kindOf(cell) === 'word'));
  if (index.length === 0 || (hasNames && index.every((name, i) => name === String(i)))) {
    return readRows([columns, ...rows], true, options, reader);
  }
  return readRows(
    [['', ...columns], ...rows.map((row, i) => [index[i], ...row])],
    true,
    options,
    reader,
  );
}

/** pandas writes a record for each attribute by default, and on request one for each object. */
function readNested(json: JsonObject, options: TableOptions, reader: CellReader): Found {
  const outer = keysOf(json);
  const records = outer.map((key) => json[key] as JsonObject);
  const inner = [...new Set(records.flatMap(keysOf))];
  const counts = (keys: readonly string[]): boolean => keys.every((key, i) => key === String(i));
  const isMixed = (cells: Cells): boolean =>
    new Set(cells.filter((cell) => cell !== null).map((cell) => typeof cell)).size > 1;
  const isEven = records.every((record) => Object.keys(record).length === inner.length);
  const byObject =
    !counts(inner) &&
    (counts(outer) || !isEven || records.some((record) => isMixed(Object.values(record))));
  // Transposing first gives the cells of one attribute a column, where they are tidied together.
  const [index, columns] = byObject !== !!options.transpose ? [outer, inner] : [inner, outer];
  checkSize(columns.length > 4 ? index.length : 0, columns.length);
  const rows = index.map((row, i) =>
    columns.map((column, j) =>
      index === outer ? fieldOf(records[i] ?? {}, column) : fieldOf(records[j] ?? {}, row),
    ),
  );
  const found = {
    ...readFrame(index, columns, rows, { ...options, transpose: false }, reader),
    isTransposed: options.transpose,
  };
  if (counts(inner) || counts(outer) || options.transpose !== undefined) return found;
  const [read, other] = byObject ? ['objects', 'attributes'] : ['attributes', 'objects'];
  const notice = `The outer names, such as ${quoted(outer[0])}, were read as ${read}. If they are ${other}, transpose the table.`;
  return noting(found, {}, [doubt(notice, [`The outer names are ${other}`, { transpose: true }])]);
}

/** Lists of one length are columns, unless they are sets of words that share some. */
function readNamedLists(json: JsonObject, options: TableOptions, reader: CellReader): Found {
  const keys = keysOf(json);
  const lists = keys.map((key) => itemsOf(json[key] as Cells));
  const isEven = lists.every(({ length }) => length === lists[0]?.length);
  const areSets =
    lists.every(allDistinct) &&
    !allDistinct(lists.flat()) &&
    lists.flat().every((item) => reader.kindOf(item) === 'word');
  if (options.format === 'baskets' || !isEven || (areSets && options.format !== 'csv')) {
    const found = readItemLists(
      keys.map((object, i) => ({ object, items: lists[i] ?? [] })),
      options,
      reader,
    );
    const notice =
      "Each list was read as one object's attributes. If it is a column, set the format to csv.";
    return isEven && options.format !== 'baskets'
      ? noting(found, {}, [doubt(notice, ['A plain table', { format: 'csv' }])])
      : found;
  }
  const rows = (lists[0] ?? []).map((_, i) => keys.map((key) => (json[key] as Cells)[i]));
  return readRows([keys, ...rows], true, options, reader);
}

export function readJsonTable(value: unknown, options: TableOptions, reader: CellReader): Found {
  const context = readJsonContext(value, options, reader);
  if (context) return context;
  if (Array.isArray(value)) return readList(value, options, reader);
  const json = objectAt(value, 'the file');
  const { columns, data, index = [], schema } = json;
  if (isList(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    return readFrame(textsAt(index, 'index'), columns, data, options, reader);
  }
  if (isObject(schema) && Array.isArray(data)) {
    const isNumbered = data.every((record, i) => record?.index === i);
    const records = isNumbered ? data.map(({ index: _, ...record }) => record) : data;
    return readList(records, options, reader);
  }
  const fields = Object.values(json);
  const isRecord = (field: unknown): boolean =>
    isObject(field) && Object.values(field).every(isScalar);
  if (fields.length > 0 && fields.every(isRecord)) return readNested(json, options, reader);
  if (fields.length > 1 && fields.every(isList) && !('objects' in json && 'attributes' in json))
    return readNamedLists(json, options, reader);
  const lists = fields.filter(Array.isArray);
  const [only = []] = lists;
  if (lists.length === 1 && only.length > 1 && only.every((row) => isRecord(row) || isList(row)))
    return readList(only, options, reader);
  const names = keysOf(json).slice(0, 4).map(quoted).join(', ');
  throw inputError(
    `expected a table: a list of rows or of records, or "objects" and "attributes" with "rows" or "incidence", found ${names ? `only the fields ${names}` : 'an empty object'}`,
  );
}
