// The cells of the document's table that are 0 only because the original data lacked them.

import { computed } from '@preact/signals';
import { attempt, missingCells, type Table } from '../../../wasm/src/internal.ts';
import { scaling, table } from './document.ts';

// A project's scaling need not fit its table.
const finder = computed(() => attempt(() => scaling.value && missingCells(scaling.value)));

/** An object's attributes whose cells were missing, each with its column. Only the document's table has any. */
export function missingIn(shown: Table, object: number): ReadonlyMap<string, string> {
  return (shown === table.value && object >= 0 && finder.value?.(shown, object)) || new Map();
}
