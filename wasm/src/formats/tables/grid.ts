// Rows of cells, from delimited text, a sheet or JSON: what stands around the table, and its shape.

import { optionError } from '../../degrees/option-error.ts';
import type { CellReader } from '../../input/cell-kinds.ts';
import { inputError } from '../../input/faults.ts';
import { quoted } from '../../model/wording.ts';
import type { LongTest, Row } from '../csv.ts';
import type { Found, Note, TableOptions } from '../types.ts';
import { basketsFit, readBaskets } from './baskets.ts';
import { type Typed, tidyCells } from './cells.ts';
import {
  extentOf,
  filledCount,
  hasIndex,
  headsValues,
  isDoubtfulHeader,
  isHeader,
  repeatsItsColumns,
  SAMPLE_ROWS,
  titleCount,
  usualWidth,
} from './guesses.ts';
import { longFit, readLong } from './long.ts';
import { doubt, noting } from './notes.ts';
import { type Fit, pairsFit, readPairs } from './pairs.ts';
import { footerCount, headingsNotice, leftOut } from './stray-rows.ts';
import { labelRowCount, withParts } from './surveys.ts';
import { readWide } from './wide.ts';

const SHAPES = {
  pairs: ['A list of pairs', 'an object and one of its attributes'],
  long: ['A long table', 'an object, an attribute and its value'],
  baskets: ['Baskets', "the list of one object's attributes"],
} as const;
type Shape = keyof typeof SHAPES;

export const isShape = (format: unknown): boolean =>
  format === 'csv' || Object.hasOwn(SHAPES, String(format));

export function otherShape(read: string, shape: Shape): Note {
  const [label, line] = SHAPES[shape];
  return doubt(`${read} If it is ${line}, set the format to ${shape}.`, [label, { format: shape }]);
}

/** The options say how much evidence a shape needs. */
function isTaken(shape: Shape, fit: Fit, options: TableOptions): boolean {
  const { format, raw, headerRow, objectColumn, attributeColumn, valueColumn } = options;
  if (isShape(format)) return format === shape;
  if (attributeColumn || valueColumn) return shape === (valueColumn ? 'long' : 'pairs');
  if (objectColumn !== undefined || headerRow === 0) return false;
  return fit === 'sure' || (fit === 'usual' && !raw && headerRow === undefined);
}

/** Lets a table that takes a line for each cell have more lines than there may be objects. */
export function longTest(options: TableOptions, { kindOf }: CellReader): LongTest {
  return (rows) => {
    const table = rows.slice(titleCount(rows, kindOf));
    return isTaken('long', longFit(table, kindOf), options) || isTaken('pairs', 'none', options);
  };
}

function withoutMargin(rows: readonly Row[]): { rows: readonly Row[]; margin: number } {
  let margin = 0;
  while (rows.length > 1 && rows.every(({ cells }) => cells[margin] === '')) margin++;
  if (margin === 0) return { rows, margin };
  return { rows: rows.map(({ cells, line }) => ({ cells: cells.slice(margin), line })), margin };
}

/** R and pandas put row numbers before the two columns of a list of pairs. */
function withoutIndex(rows: readonly Row[]): Row[] | undefined {
  if (usualWidth(rows) !== 3 || !hasIndex(rows)) return undefined;
  return rows.map(({ cells, line }) => ({ cells: cells.slice(1), line }));
}

/** What the file's format says about its cells. */
export interface Known {
  readonly typed?: Typed;
  /** The first row is the header. */
  readonly headed?: boolean;
  /** Its rows have no lines for an error to name. */
  readonly isJson?: boolean;
}

function headerNotes(rows: readonly Row[], headed: boolean, { kindOf }: CellReader): Note[] {
  const { line } = rows[0] as Row;
  if (!headed) {
    if (!repeatsItsColumns(rows[0] as Row, rows.slice(1, SAMPLE_ROWS), kindOf)) return [];
    const notice = `Line ${line} repeats values of its own columns, so it was read as an object. If it is the header, set the header row to ${line}.`;
    return [doubt(notice, ['It is the header', { headerRow: line }])];
  }
  if (isDoubtfulHeader(rows[0] as Row, kindOf)) {
    const notice = `Line ${line} was read as the header, though it holds degrees. If it is an object, set the header row to 0.`;
    return [doubt(notice, ['There is no header', { headerRow: 0 }])];
  }
  const later = rows
    .slice(0, 6)
    .find((row, i) => i > 0 && extentOf(row) > 2 && headsValues(rows, i, kindOf));
  if (!later) return [];
  const notice = `Line ${later.line} has words above columns without any, and was read as an object. If it is the header, set the header row to ${later.line}; if it holds units, set the data row to ${later.line + 1}.`;
  return [
    doubt(
      notice,
      ['It is the header', { headerRow: later.line }],
      ['It holds units', { dataRow: later.line + 1 }],
    ),
  ];
}

/** Leaves out the rows between the header and the first object. */
function withoutLabels(
  rows: readonly Row[],
  { dataRow, headerRow }: TableOptions,
  { kindOf }: CellReader,
): { rows: readonly Row[]; notices: Note[]; dataRow?: number } {
  const [header, second] = rows;
  if (!header || !second) return { rows, notices: [] };
  if (dataRow) {
    if (dataRow > (rows.at(-1) as Row).line)
      throw optionError('dataRow', `data row: line ${dataRow} is past the end`);
    const keepsHeader = (i: number): boolean => i === 0 && headerRow !== 0;
    return {
      rows: rows.filter(({ line }, i) => keepsHeader(i) || line >= dataRow),
      notices: [],
      dataRow,
    };
  }
  const count = headerRow === 0 ? 0 : labelRowCount(rows, kindOf);
  if (count === 0) return { rows, notices: [] };
  const [said] = leftOut(rows.slice(1, 1 + count), 'more of the header');
  const notice = `${said} To name the attributes as line ${second.line} does, set the header row to ${second.line}; to read it as an object, set the data row to ${second.line}.`;
  const others = [
    ['Take the names from there', { headerRow: second.line }],
    ['It is an object', { dataRow: second.line }],
  ] as const;
  const isCode = second.cells.some((cell) => cell.includes('ImportId'));
  return {
    rows: [withParts(header, second), ...rows.slice(1 + count)],
    notices: [isCode ? (said as string) : doubt(notice, ...others)],
    dataRow: rows[1 + count]?.line,
  };
}

/** The index of the row where the table starts. */
function startOf(all: readonly Row[], { headerRow }: TableOptions, { kindOf }: CellReader): number {
  if (!headerRow) {
    const { rows } = withoutMargin(all);
    const count = titleCount(rows, kindOf);
    // The second of a survey's two rows of headings can look like the better header.
    const [first, second] = rows;
    if (count !== 1 || !first || !second || labelRowCount(rows, kindOf) === 0) return count;
    return filledCount(first) >= filledCount(second) || second.cells.includes('Response') ? 0 : 1;
  }
  const start = all.findIndex((row) => row.line === headerRow);
  if (start >= 0) return start;
  throw optionError('headerRow', `header row: line ${headerRow} is empty or past the end`);
}

/** Short baskets look like titles, so only a comment or a line that stands apart is one here. */
function basketsIn(all: readonly Row[], options: TableOptions, reader: CellReader): Found | Fit {
  const isTitle = (row: Row, i: number): boolean =>
    /^#/.test(row.cells[0] ?? '') ||
    (i === 0 &&
      extentOf(row) === 1 &&
      all[1]?.line !== row.line + 1 &&
      all[2]?.line === (all[1]?.line ?? 0) + 1 &&
      / /.test(row.cells[0] ?? ''));
  const start = options.headerRow
    ? startOf(all, options, reader)
    : Math.max(
        0,
        all.findIndex((row, i) => !isTitle(row, i)),
      );
  const { rows } = withoutMargin(all.slice(start));
  const fit = options.ragged === 'pad' ? 'none' : basketsFit(rows, reader.kindOf);
  if (!isTaken('baskets', fit, options)) return fit;
  const titles = options.headerRow ? [] : leftOut(all.slice(0, start), 'a title');
  return noting(readBaskets(rows, options, reader), {}, titles);
}

export function readGrid(
  all: readonly Row[],
  options: TableOptions,
  reader: CellReader,
  known: Known = {},
): Found {
  if (all.length === 0) throw inputError('the file is empty; expected a table');
  const lone = all.length === 1 && extentOf(all[0] as Row) === 1 ? all[0] : undefined;
  if (
    lone &&
    !/^(?:objects|binary CSV)$/.test(lone.cells[0] ?? '') &&
    options.format !== 'baskets'
  ) {
    throw inputError(`expected a table, found only ${quoted(lone.cells[0])}`, { line: lone.line });
  }
  const baskets =
    known.headed && options.format !== 'baskets' ? 'none' : basketsIn(all, options, reader);
  if (typeof baskets === 'object') return baskets;

  const { kindOf } = reader;
  const { headerRow } = options;
  // conexp-clj announces bare rows of 0 and 1 this way.
  const bare =
    !headerRow && /^binary CSV$/i.test(all[0]?.cells[0] ?? '') && extentOf(all[0] as Row) === 1;
  const start = bare ? 1 : known.headed ? 0 : startOf(all, options, reader);
  if (start === all.length) return { table: { objects: [], attributes: [], rows: [] } };
  const end = all.length - footerCount(all.slice(start), reader);
  const inner = all.slice(start, end);
  const isHeading = (row: Row, index: number): boolean => index > 0 && row.isHeading === true;
  const { margin, ...trimmed } = withoutMargin(inner.filter((row, i) => !isHeading(row, i)));
  const { rows, dataRow, notices: labels } = withoutLabels(trimmed.rows, options, reader);
  const notices = [
    ...(bare || headerRow ? [] : leftOut(all.slice(0, start), 'a title')),
    ...labels,
    ...headingsNotice(inner.filter(isHeading)),
    ...leftOut(all.slice(end), 'a note'),
  ];
  const isHeaded = known.headed || (dataRow ?? 0) > (rows[0] as Row).line;
  const settled =
    known.headed || (isHeaded && headerRow === undefined)
      ? { ...options, headerRow: rows[0]?.line }
      : options;
  const finish = (found: Found): Found => {
    const placed = known.isJson ? { ...found, lines: [], columns: [], placeOf: undefined } : found;
    return tidyCells(
      noting(placed, dataRow ? { dataRow } : {}, notices),
      options,
      reader,
      known.typed,
    );
  };

  const unnumbered = options.objectColumn === undefined ? withoutIndex(rows) : undefined;
  const fits = { pairs: pairsFit(rows, kindOf), long: longFit(rows, kindOf), baskets };
  if (!unnumbered && isTaken('pairs', fits.pairs, isHeaded ? settled : options))
    return noting(readPairs(rows, settled, reader, margin), {}, notices);
  if (unnumbered && isTaken('pairs', pairsFit(unnumbered, kindOf), { ...options, raw: true })) {
    return noting(readPairs(unnumbered, settled, reader, margin + 1), {}, notices);
  }
  if (isTaken('long', fits.long, options)) return finish(readLong(rows, settled, reader, margin));

  const headed =
    settled.headerRow === undefined ? !bare && isHeader(rows, 0, kindOf) : settled.headerRow > 0;
  if (settled.headerRow === undefined) notices.push(...headerNotes(rows, headed, reader));
  const other = (Object.keys(fits) as Shape[]).find((shape) => fits[shape] === 'possible');
  if (other && !isShape(options.format))
    notices.push(otherShape('Each line was read as one object.', other));
  const parts = headed ? { header: rows[0], body: rows.slice(1) } : { body: rows };
  return finish(readWide(parts, options, reader, margin));
}
