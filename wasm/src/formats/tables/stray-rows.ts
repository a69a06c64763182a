// Rows that are no objects, or may be none: notes, headings, units and totals. Read as an object,
// such a row changes the base, so each is either left out or named in a notice.

import { type CellReader, markOf } from '../../input/cell-kinds.ts';
import { quoted } from '../../model/wording.ts';
import type { Row } from '../csv.ts';
import { extentOf } from './guesses.ts';

const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt|celkem|mean|average):?$/i;
/** As in "Source: a survey", "* estimated" and "x = yes". */
const NOTE = /^[*#†]|: | = /;

const textIn = ({ cells }: Row): string => quoted(cells.find((cell) => cell !== ''));

export function leftOut(rows: readonly Row[], what: string): string[] {
  const [first] = rows;
  if (!first) return [];
  const lines =
    rows.length === 1 ? `Line ${first.line}` : `Lines ${first.line} to ${rows.at(-1)?.line}`;
  return [`${lines} (${textIn(first)}) ${rows.length === 1 ? 'was' : 'were'} left out as ${what}.`];
}

export function headingsNotice(headings: readonly Row[]): string[] {
  const [first, ...rest] = headings;
  if (!first || rest.length === 0) return leftOut(headings, 'a heading');
  return [
    `Line ${first.line} (${textIn(first)}) and ${rest.length} more were left out as headings.`,
  ];
}

/** Notes below a table: lone texts after a blank line, which cannot be objects without crosses. */
export function footerCount(rows: readonly Row[], { kindOf }: CellReader): number {
  const lone = (row: Row): boolean => extentOf(row) === 1 && kindOf(row.cells[0] ?? '') === 'word';
  const end = rows.findLastIndex((row) => !lone(row));
  const [last, note] = [rows[end], rows[end + 1]];
  if (end < 1 || !last || !note || note.line === last.line + 1) return 0;
  const hasZeros = rows.some(({ cells }) => cells.includes('0', 1));
  const readsAsNote = ({ cells: [text = ''] }: Row): boolean => NOTE.test(text);
  const unlikeRow =
    note.cells.length < last.cells.length ||
    (hasZeros && /\s/.test(note.cells[0] ?? '')) ||
    (readsAsNote(note) && !rows.slice(1, end + 1).some(readsAsNote));
  return unlikeRow ? rows.length - end - 1 : 0;
}

/** Rows that were read as objects, but may not be what their author meant. */
export function doubtfulRows(
  header: Row | undefined,
  body: readonly Row[],
  { nameColumn, width }: { readonly nameColumn: number; readonly width: number },
): string[] {
  const last = body.at(-1);
  if (!last) return ['The table has a header but no objects.'];
  const doubt = (row: Row | undefined, text: string): string[] =>
    row ? [`Line ${row.line} (${textIn(row)}) was read as an object${text}, delete it.`] : [];
  const total = doubt(
    TOTAL.test(last.cells[0] ?? '') ? last : undefined,
    '. If it sums up the others',
  );
  const afterGaps = body.filter((row, i) => row.line > (body[i - 1] ?? header ?? row).line + 1);
  const hasBlank = ({ cells }: Row): boolean => cells.slice(0, width).includes('');

  if (nameColumn >= 0) {
    const isLone = ({ cells }: Row): boolean => cells.every((cell, i) => i === nameColumn || !cell);
    const writesAbsence =
      body.every((row) => isLone(row) || !hasBlank(row)) &&
      body.some(({ cells }) =>
        cells.some((cell) => cell === '0' || markOf(cell)?.present === false),
      );
    const lone = (writesAbsence ? body : afterGaps).find(isLone);
    const nameless = body.filter(({ cells }) => !cells[nameColumn]);
    return [
      ...total,
      ...doubt(lone, ' without attributes. If it is a heading or a note'),
      ...doubt(
        nameless.length <= body.length / 2 ? nameless[0] : undefined,
        ' without a name. If it holds units or totals',
      ),
    ];
  }
  // Where absence is written out, an object without attributes would not be an empty row.
  const mayBeObject =
    body.some(hasBlank) ||
    body.every(({ cells }) => cells.slice(0, width).every((cell) => markOf(cell)?.present));
  if (!afterGaps[0] || !mayBeObject) return total;
  return [
    ...total,
    `The empty row above line ${afterGaps[0].line} was left out. If it is an object without attributes, write a 0 in it.`,
  ];
}
