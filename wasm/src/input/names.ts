// Lists of objects' and attributes' names.

import { quoted } from '../model/wording.ts';
import { inputError } from './faults.ts';

export function numbered(count: number, prefix = ''): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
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
