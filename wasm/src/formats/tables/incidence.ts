import type { CellReader } from '../../input/cell-kinds.ts';
import { checkSize } from '../../input/faults.ts';
import type { Table } from '../../model/values.ts';

/** A two-valued table from the indexes of each object's attributes. */
export function tableOfIntents(
  objects: readonly string[],
  attributes: readonly string[],
  intents: readonly (readonly number[])[],
  { bottom, top }: CellReader,
): Table {
  checkSize(objects.length, attributes.length);
  const rows = objects.map((_, object) => {
    const row = new Array<string>(attributes.length).fill(bottom);
    for (const attribute of intents[object] ?? []) row[attribute] = top;
    return row;
  });
  return { objects, attributes, rows };
}

/** The index of a name, which is added to the end if it is new. */
export function enlist(indexes: Map<string, number>, name: string): number {
  const index = indexes.get(name) ?? indexes.size;
  indexes.set(name, index);
  return index;
}
