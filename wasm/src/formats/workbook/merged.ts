// A sheet stores a merged range's value in its first cell alone, but shows it over all of them.

import { cellReader } from '../../input/cell-kinds.ts';
import { inputError } from '../../input/faults.ts';
import { listed } from '../../model/wording.ts';
import type { Row } from '../csv.ts';

export interface Range {
  /** Such as `B2:B4`. */
  readonly name: string;
  /** The sheet's rows, from 1, and its columns, from 0; both ends included. */
  readonly lines: readonly [number, number];
  readonly columns: readonly [number, number];
}

/**
 * Copies each range's value to its other cells. Rows and columns that hold nothing else are only
 * there to make cells larger, and a text across several columns is a heading.
 */
export function unmerged(
  given: readonly Row[],
  ranges: readonly Range[],
): { rows: readonly Row[]; notices: string[] } {
  if (ranges.length === 0) return { rows: given, notices: [] };
  const rows = given.map((row) => ({ ...row, cells: [...row.cells] }));
  const indexes = new Map(rows.map(({ line }, index) => [line, index]));
  const isUsed = rows[0]?.cells.map((_, i) => rows.some(({ cells }) => cells[i] !== '')) ?? [];
  const lone = rows.map(({ cells }) => cells.filter((cell) => cell !== '').length === 1);
  const { kindOf } = cellReader();
  const filled: string[] = [];
  let room = rows.length * isUsed.length;
  for (const { name, lines, columns } of ranges) {
    const [first, left] = [indexes.get(lines[0]) ?? -1, columns[0]];
    const [row, value] = [rows[first], given[first]?.cells[left]];
    if (!row || !value) continue;
    const covered = isUsed.slice(left, columns[1] + 1);
    let end = first + 1;
    while ((rows[end]?.line ?? Number.POSITIVE_INFINITY) <= lines[1]) end++;
    room -= Math.max(1, covered.length) * (end - first);
    if (room < 0) throw inputError(`the workbook is damaged: ${name} overlaps other merged cells`);
    const isWide = covered.includes(true, 1);
    if (isWide && ['word', 'number'].includes(kindOf(value))) {
      row.isHeading = lone[first] && left === isUsed.indexOf(true);
      continue;
    }
    if (isWide || end > first + 1) filled.push(name);
    for (const { cells } of rows.slice(first, end)) {
      covered.forEach((used, i) => {
        if (used) cells[left + i] = value;
      });
    }
  }
  const notice = `Each cell of a merged range was given its value: ${listed(filled, 4)}.`;
  return { rows, notices: filled.length > 0 ? [notice] : [] };
}
