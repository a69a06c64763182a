import type { Table } from '../../../wasm/src/internal.ts';

/** The row of attribute names, and the column of object names. */
export const NAMES = -1;

export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** Typing goes to `active`; the selection reaches from there to `far`. */
export interface Selection {
  readonly active: Cell;
  readonly far: Cell;
}

/** Inclusive. */
export interface Range {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export const only = (cell: Cell): Selection => ({ active: cell, far: cell });

export const sameCell = (a: Cell, b: Cell): boolean => a.row === b.row && a.column === b.column;

export const isName = ({ row, column }: Cell): boolean => row === NAMES || column === NAMES;

export function within(table: Table, { row, column }: Cell): Cell {
  return {
    row: Math.max(NAMES, Math.min(row, table.objects.length - 1)),
    column: Math.max(NAMES, Math.min(column, table.attributes.length - 1)),
  };
}

/** A selected name stands for its whole row or column, and the corner for the whole table. */
export function rangeOf({ active, far }: Selection, table: Table): Range {
  const span = (from: number, to: number, count: number): [number, number] =>
    from === NAMES ? [NAMES, count - 1] : [Math.min(from, to), Math.max(from, to)];
  const [top, bottom] = span(active.row, far.row, table.objects.length);
  const [left, right] = span(active.column, far.column, table.attributes.length);
  return { top, bottom, left, right };
}

/** The degrees in a range, without the names. */
export function bodyOf(range: Range): Range {
  return { ...range, top: Math.max(0, range.top), left: Math.max(0, range.left) };
}

export function holds(range: Range, { row, column }: Cell): boolean {
  return range.top <= row && row <= range.bottom && range.left <= column && column <= range.right;
}

/** Where a key leads from a cell, if it is a key that moves. */
export function destination(event: KeyboardEvent, from: Cell, page: number): Cell | undefined {
  const { row, column } = from;
  const leap = event.ctrlKey || event.metaKey;
  const back = (at: number): number => (leap && at > 0 ? 0 : at - 1);
  const on = (at: number): number => (leap ? Infinity : at + 1);
  const moves: Record<string, Cell> = {
    ArrowUp: { row: back(row), column },
    ArrowDown: { row: on(row), column },
    ArrowLeft: { row, column: back(column) },
    ArrowRight: { row, column: on(column) },
    Home: { row: leap ? 0 : row, column: 0 },
    End: { row: leap ? Infinity : row, column: Infinity },
    PageUp: { row: Math.max(0, row - page), column },
    PageDown: { row: row + page, column },
  };
  return moves[event.key];
}

/** The next or previous cell in reading order, names included, or undefined past either end. */
export function neighbour(table: Table, { row, column }: Cell, step: 1 | -1): Cell | undefined {
  const last = table.attributes.length - 1;
  const stays = step > 0 ? column < last : column > (row === NAMES ? 0 : NAMES);
  const next = stays
    ? { row, column: column + step }
    : { row: row + step, column: step > 0 ? NAMES : last };
  return sameCell(within(table, next), next) ? next : undefined;
}
