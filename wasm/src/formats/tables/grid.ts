// Rows of cells, from delimited text or a sheet, become a table.

import { optionError } from '../../degrees/option-error.ts';
import type { CellReader } from '../../input/cell-kinds.ts';
import { checkSize, inputError } from '../../input/faults.ts';
import { numbered } from '../../input/names.ts';
import { counted, listed, quoted } from '../../model/wording.ts';
import { type Row, unguarded } from '../csv.ts';
import type { Found, TableOptions } from '../types.ts';
import {
  extentOf,
  firstColumnNamesObjects,
  isDoubtfulHeader,
  isHeader,
  isPairHeading,
  isPairList,
  lacksCorner,
  mayLackCorner,
  namesObjectsLast,
  titleCount,
} from './guesses.ts';
import { readPairs } from './pairs.ts';
import { doubtfulRows, footerCount, headingsNotice, leftOut } from './stray-rows.ts';

export interface FoundGrid extends Found {
  /** The column in the file, from 1, of each attribute. */
  readonly columns?: readonly number[];
}

interface Parts {
  readonly header?: Row;
  readonly body: readonly Row[];
}

function withoutMargin(rows: readonly Row[]): { rows: readonly Row[]; margin: number } {
  let margin = 0;
  while (rows.length > 1 && rows.every(({ cells }) => cells[margin] === '')) margin++;
  if (margin === 0) return { rows, margin };
  return { rows: rows.map(({ cells, line }) => ({ cells: cells.slice(margin), line })), margin };
}

function checkWidths({ header, body }: Parts, options: TableOptions, margin: number): number {
  const model = header ?? body[0];
  if (!model) return 0;
  const reach = body.reduce((most, row) => Math.max(most, extentOf(row)), extentOf(model));
  const pad = options.ragged === 'pad';
  const width = pad && !header ? reach : Math.min(reach, model.cells.length);
  const source = header ? `the header on line ${header.line}` : `line ${model.line}`;
  for (const row of body) {
    const long = extentOf(row) > width;
    if (!long && (pad || row.cells.length >= width)) continue;
    const found = counted((long ? extentOf(row) : row.cells.length) + margin, 'cell');
    const advice = long
      ? 'a name or decimal comma that holds the delimiter needs quotes'
      : 'complete the row, or choose to pad ragged rows';
    const problem = `the row has ${found}, but ${source} has ${width + margin}; ${advice}`;
    throw inputError(problem, { line: row.line, ...(long ? {} : { option: 'ragged' }) });
  }
  return width;
}

/** From 0, or negative for none. */
function findNameColumn(
  { header, body }: Parts,
  { objectColumn }: TableOptions,
  kindOf: CellReader['kindOf'],
  { width, margin }: { readonly width: number; readonly margin: number },
  notices: string[],
): number {
  if (objectColumn !== undefined) {
    if (objectColumn <= width + margin) return objectColumn - 1 - margin;
    const problem = `the table has only ${counted(width + margin, 'column')}`;
    throw optionError('objectColumn', `object column: ${problem}`);
  }
  const verdict = firstColumnNamesObjects(header?.cells[0], body, kindOf);
  if (verdict === 'yes') return 0;
  if (verdict === 'no' && !namesObjectsLast(body, width - 1, kindOf)) return -1;
  const [index, which] = verdict === 'no' ? [width - 1, 'last'] : [0, 'first'];
  const heading = header?.cells[index] ? ` (${quoted(header.cells[index])})` : '';
  notices.push(
    `The ${which} column${heading} was read as the objects' names. If it is an attribute, set the object column to 0.`,
  );
  return index;
}

function assemble(
  given: Parts,
  options: TableOptions,
  { kindOf }: CellReader,
  margin: number,
): FoundGrid {
  const notices: string[] = [];
  const { body } = given;
  let { header } = given;
  if (header && options.objectColumn !== 0 && lacksCorner(header, body, kindOf)) {
    header = { ...header, cells: ['', ...header.cells] };
    notices.push(
      'The header is one cell short, as R writes it: the first column names the objects.',
    );
  } else if (header && options.objectColumn === undefined && mayLackCorner(header, body, kindOf)) {
    notices.push(
      `Each row has an empty cell more than the header, and ${quoted(header.cells[0])} was read as the heading of the objects' names. If it is an attribute, put a delimiter before it.`,
    );
  }
  const width = checkWidths({ header, body }, options, margin);

  const nameColumn = findNameColumn({ header, body }, options, kindOf, { width, margin }, notices);

  const isUsed = (i: number): boolean => !!header?.cells[i] || body.some(({ cells }) => cells[i]);
  const kept = [...Array(width).keys()].filter((i) => i !== nameColumn && isUsed(i));
  checkSize(body.length, kept.length);
  const attributes = header
    ? kept.map((i) => unguarded(header.cells[i] ?? ''))
    : numbered(kept.length, 'a');
  if (!header)
    notices.push(`No header was read, so the attributes are called ${listed(attributes, 4)}.`);
  const objects =
    nameColumn < 0
      ? numbered(body.length)
      : body.map(({ cells }) => unguarded(cells[nameColumn] ?? ''));
  const rows = body.map(({ cells }) => kept.map((i) => unguarded(cells[i] ?? '')));

  notices.push(...doubtfulRows(header, body, { nameColumn, width }));
  return {
    table: { objects, attributes, rows },
    notices,
    lines: body.map((row) => row.line),
    columns: kept.map((i) => i + 1 + margin),
    understood: {
      headerRow: header?.line ?? 0,
      objectColumn: nameColumn < 0 ? 0 : nameColumn + 1 + margin,
    },
  };
}

function pairsNotice([first, ...rest]: readonly Row[], headed: boolean): string {
  const notice = 'Each line was read as an object and one of its attributes.';
  const recurs = rest.some(
    ({ cells }) => cells[0] === first?.cells[0] || cells[1] === first?.cells[1],
  );
  return headed || recurs
    ? `${notice} If this is a table with one attribute, set the format to csv.`
    : `${notice} If line ${first?.line} is a header, set it as the header row, and the format to pairs or csv.`;
}

export function readGrid(
  all: readonly Row[],
  options: TableOptions,
  reader: CellReader,
): FoundGrid {
  if (all.length === 0) throw inputError('the file is empty; expected a table');
  const lone = all.length === 1 && extentOf(all[0] as Row) === 1 ? all[0] : undefined;
  if (lone && !/^(?:objects|binary CSV)$/.test(lone.cells[0] ?? '')) {
    throw inputError(`expected a table, found only ${quoted(lone.cells[0])}`, { line: lone.line });
  }
  const { kindOf } = reader;
  const { headerRow, format } = options;
  // conexp-clj announces bare rows of 0 and 1 this way.
  const bare = /^binary CSV$/i.test(all[0]?.cells[0] ?? '') && extentOf(all[0] as Row) === 1;
  let start = all.findIndex((row) => row.line === headerRow);
  if (headerRow && start < 0) {
    throw optionError('headerRow', `header row: line ${headerRow} is empty or past the end`);
  }
  if (!headerRow) start = bare ? 1 : titleCount(withoutMargin(all).rows, kindOf);
  if (start === all.length) return { table: { objects: [], attributes: [], rows: [] } };
  const end = all.length - footerCount(all.slice(start), reader);
  const inner = all.slice(start, end);
  const isHeading = (row: Row, index: number): boolean => index > 0 && row.isHeading === true;
  const { rows, margin } = withoutMargin(inner.filter((row, i) => !isHeading(row, i)));
  const notices = [
    ...(bare || headerRow ? [] : leftOut(all.slice(0, start), 'a title')),
    ...headingsNotice(inner.filter(isHeading)),
    ...leftOut(all.slice(end), 'a note'),
  ];

  const asTable =
    format === 'csv' || options.raw || (headerRow ?? options.objectColumn) !== undefined;
  if (format === 'pairs' || (!asTable && isPairList(rows, kindOf))) {
    const headed = headerRow === undefined ? isPairHeading(rows[0] as Row) : headerRow > 0;
    if (format !== 'pairs') notices.push(pairsNotice(rows, headed));
    const understood = { format: 'pairs', headerRow: headed ? rows[0]?.line : 0 } as const;
    const found = readPairs(rows.slice(headed ? 1 : 0), reader);
    return { ...found, notices: [...notices, ...(found.notices ?? [])], understood };
  }

  const headed = headerRow === undefined ? !bare && isHeader(rows, 0, kindOf) : headerRow > 0;
  const first = rows[0] as Row;
  if (headed && headerRow === undefined && isDoubtfulHeader(first, kindOf)) {
    notices.push(
      `Line ${first.line} was read as the header, though it holds degrees. If it is an object, set the header row to 0.`,
    );
  }
  const parts = headed ? { header: rows[0], body: rows.slice(1) } : { body: rows };
  const found = assemble(parts, options, reader, margin);
  return { ...found, notices: [...notices, ...(found.notices ?? [])] };
}
