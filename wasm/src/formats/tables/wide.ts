// The usual shape of a table: one object a row, and one attribute a column.

import { optionError } from '../../degrees/option-error.ts';
import type { CellReader } from '../../input/cell-kinds.ts';
import { checkSize, inputError } from '../../input/faults.ts';
import { numbered } from '../../input/names.ts';
import { counted, listed, quoted } from '../../model/wording.ts';
import { type Row, unguarded } from '../csv.ts';
import type { Found, Note, TableOptions } from '../types.ts';
import { couldBeBaskets } from './baskets.ts';
import {
  extentOf,
  firstColumnNamesObjects,
  lacksCorner,
  mayLackCorner,
  namesObjectsLast,
} from './guesses.ts';
import { NAMES_HEADING } from './headings.ts';
import { doubt } from './notes.ts';
import { doubtfulRows } from './stray-rows.ts';

export interface Parts {
  readonly header?: Row;
  readonly body: readonly Row[];
}

function checkWidths(
  { header, body }: Parts,
  options: TableOptions,
  kindOf: CellReader['kindOf'],
  margin: number,
): number {
  const model = header ?? body[0];
  if (!model) return 0;
  const reach = body.reduce((most, row) => Math.max(most, extentOf(row)), extentOf(model));
  const pad = options.ragged === 'pad';
  const width = pad && !header ? reach : Math.min(reach, model.cells.length);
  const source = header ? `the header on line ${header.line}` : `line ${model.line}`;
  // Padding does not help while some row is too long, so that one is named first.
  const long = body.find((row) => extentOf(row) > width);
  const row = long ?? body.find(({ cells }) => !pad && cells.length < width);
  if (!row) return width;
  const found = counted((long ? extentOf(row) : row.cells.length) + margin, 'cell');
  const advice = long
    ? 'a name or decimal comma that holds the delimiter needs quotes'
    : 'complete the row, or choose to pad ragged rows';
  const problem = `the row has ${found}, but ${source} has ${width + margin}; ${advice}`;
  const isUneven = body.filter(({ cells }) => cells.length !== width).length >= body.length / 3;
  const hasNames = header && (header.cells[0] === '' || NAMES_HEADING.test(header.cells[0] ?? ''));
  if ((long || (isUneven && !hasNames)) && couldBeBaskets([model, ...body], kindOf)) {
    const other = "If each line lists one object's attributes, set the format to baskets";
    throw inputError(`${problem}. ${other}`, { line: row.line, option: 'format' });
  }
  throw inputError(problem, { line: row.line, ...(long ? {} : { option: 'ragged' }) });
}

/** From 0, or negative for none. */
function findNameColumn(
  { header, body }: Parts,
  { objectColumn }: TableOptions,
  kindOf: CellReader['kindOf'],
  { width, margin }: { readonly width: number; readonly margin: number },
  notices: Note[],
): number {
  if (objectColumn !== undefined) {
    if (objectColumn <= width + margin) return objectColumn - 1 - margin;
    const problem = `the table has only ${counted(width + margin, 'column')}`;
    throw optionError('objectColumn', `object column: ${problem}`);
  }
  const verdict = firstColumnNamesObjects(header?.cells[0], body, kindOf);
  if (verdict === 'yes') return 0;
  const headingOf = (i: number): string =>
    header?.cells[i] ? ` (${quoted(header.cells[i])})` : '';
  if (verdict === 'classes') {
    const notice = `The first column${headingOf(0)} repeats a few values, so it was read as an attribute. If it names the objects, set the object column to ${margin + 1}.`;
    notices.push(doubt(notice, ['It names the objects', { objectColumn: margin + 1 }]));
    return -1;
  }
  if (verdict === 'no' && !namesObjectsLast(body, width - 1, kindOf)) return -1;
  const [index, which] = verdict === 'no' ? [width - 1, 'last'] : [0, 'first'];
  const notice = `The ${which} column${headingOf(index)} was read as the objects' names. If it is an attribute, set the object column to 0.`;
  notices.push(doubt(notice, ['It is an attribute', { objectColumn: 0 }]));
  return index;
}

/** `margin` is the number of empty columns that were cut off at the left. */
export function readWide(
  given: Parts,
  options: TableOptions,
  { kindOf }: CellReader,
  margin = 0,
): Found {
  const notices: Note[] = [];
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
  const width = checkWidths({ header, body }, options, kindOf, margin);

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
