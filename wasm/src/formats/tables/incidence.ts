import { quoted } from '../../degrees/wording.ts';
import type { Table } from '../../model/values.ts';
import { checkSize, inputError } from '../faults.ts';
import type { CellReader } from './cell-kinds.ts';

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

/** Indexes names that others refer to, and that must therefore differ. */
export function indexOfNames(names: readonly string[], list: string): Map<string, number> {
  const indexes = new Map<string, number>();
  for (const name of names) {
    if (indexes.has(name)) throw inputError(`${list}: ${quoted(name)} is listed twice`);
    indexes.set(name, indexes.size);
  }
  return indexes;
}

export function numbered(count: number, prefix = ''): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
}
