// Each edit makes a new table that shares the untouched rows, so that undo costs little.

import type { Degree, Table } from '../../../wasm/src/internal.ts';
import { type Cell, holds, NAMES, type Range } from './selection.ts';

export type Axis = 'object' | 'attribute';

export const namesOf = (table: Table, axis: Axis): readonly string[] =>
  axis === 'object' ? table.objects : table.attributes;

export function textAt(table: Table, { row, column }: Cell): string {
  if (row === NAMES) return table.attributes[column] ?? '';
  return (column === NAMES ? table.objects[row] : table.rows[row]?.[column]) ?? '';
}

/** Rewrites a range, names included. If nothing changes, it returns the same table. */
export function write(table: Table, range: Range, text: (cell: Cell) => string): Table {
  const rewrite = <Item>(items: readonly Item[], next: (item: Item, at: number) => Item) => {
    const changed = items.map(next);
    return changed.some((item, at) => item !== items[at]) ? changed : items;
  };
  const name = (old: string, cell: Cell): string =>
    (holds(range, cell) && text(cell).trim()) || old;
  const objects = rewrite(table.objects, (old, row) => name(old, { row, column: NAMES }));
  const attributes = rewrite(table.attributes, (old, column) => name(old, { row: NAMES, column }));
  const rows = rewrite(table.rows, (cells, row) =>
    row < range.top || row > range.bottom
      ? cells
      : rewrite(cells, (old, column) =>
          column < range.left || column > range.right ? old : text({ row, column }).trim(),
        ),
  );
  const same = objects === table.objects && attributes === table.attributes && rows === table.rows;
  return same ? table : { objects, attributes, rows };
}

function freshNames(
  taken: readonly string[],
  axis: Axis,
  count: number,
  first = taken.length + 1,
): string[] {
  const used = new Set(taken);
  const names: string[] = [];
  for (let number = first; names.length < count; number++) {
    if (!used.has(`${axis} ${number}`)) names.push(`${axis} ${number}`);
  }
  return names;
}

const spliced = <Item>(items: readonly Item[], at: number, gone: number, come: readonly Item[]) =>
  items.slice(0, at).concat(come, items.slice(at + gone));

export function insert(table: Table, axis: Axis, at: number, count: number, fill: Degree): Table {
  if (count <= 0) return table;
  const fresh = freshNames(namesOf(table, axis), axis, count);
  const names = spliced(namesOf(table, axis), at, 0, fresh);
  if (axis === 'object') {
    const blank = fresh.map(() => table.attributes.map(() => fill));
    return { ...table, objects: names, rows: spliced(table.rows, at, 0, blank) };
  }
  const blank = fresh.map(() => fill);
  return { ...table, attributes: names, rows: table.rows.map((row) => spliced(row, at, 0, blank)) };
}

/** What stands for the name of a spare row or column. */
const SPARE = 'new…';

export function withSpare(table: Table, axis: Axis, fill: Degree): Table {
  const names = namesOf(table, axis);
  return { ...insert(table, axis, names.length, 1, fill), [`${axis}s`]: [...names, SPARE] };
}

/** A spare line that was filled in but not named gets a name like any added one. */
export function spareNamed(table: Table): Table {
  const named = (names: readonly string[], axis: Axis): readonly string[] =>
    names.flatMap((name, at) => (name === SPARE ? freshNames(names, axis, 1, at + 1) : name));
  return {
    ...table,
    objects: named(table.objects, 'object'),
    attributes: named(table.attributes, 'attribute'),
  };
}

function rearranged(
  table: Table,
  axis: Axis,
  change: <Item>(items: readonly Item[]) => readonly Item[],
): Table {
  return axis === 'object'
    ? { ...table, objects: change(table.objects), rows: change(table.rows) }
    : { ...table, attributes: change(table.attributes), rows: table.rows.map(change) };
}

export function remove(table: Table, axis: Axis, at: number, count: number): Table {
  return rearranged(table, axis, (items) => spliced(items, at, count, []));
}

/** Exchanges the row or column at `at` with the next. */
export function swap(table: Table, axis: Axis, at: number): Table {
  return rearranged(table, axis, (items) =>
    spliced(items, at, 2, items.slice(at, at + 2).reverse()),
  );
}

/** Lays a block of cells over a range, repeating it if need be. The table grows to fit. */
export function lay(
  table: Table,
  range: Range,
  block: readonly (readonly string[])[],
  fill: Degree,
): Table {
  const [height, width] = [table.objects.length, table.attributes.length];
  const taller = insert(table, 'object', height, range.bottom + 1 - height, fill);
  const wider = insert(taller, 'attribute', width, range.right + 1 - width, fill);
  const period = widthOf(block);
  return write(
    wider,
    range,
    ({ row, column }) =>
      block[(row - range.top) % block.length]?.[(column - range.left) % period] ?? '',
  );
}

export const widthOf = (block: readonly (readonly string[])[]): number =>
  block.reduce((most, cells) => Math.max(most, cells.length), 1);

export function blockAt(table: Table, { top, bottom, left, right }: Range): string[][] {
  return Array.from({ length: bottom - top + 1 }, (_, down) =>
    Array.from({ length: right - left + 1 }, (_, across) =>
      textAt(table, { row: top + down, column: left + across }),
    ),
  );
}
