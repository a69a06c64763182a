// The cells of the document's table that are 0 only because the original data lacked them.

import { computed } from '@preact/signals';
import {
  GradusError,
  type MissingIn,
  missingCells,
  type Table,
} from '../../../wasm/src/internal.ts';
import { scaling, table } from './document.ts';

const finder = computed((): MissingIn | undefined => {
  try {
    return scaling.value && missingCells(scaling.value);
  } catch (error) {
    // A project's scaling need not fit its table.
    if (error instanceof GradusError) return undefined;
    throw error;
  }
});

/** For an object by its place: the attributes whose cells were missing, each with its column. */
export const missingOf = computed(() => {
  const [find, current] = [finder.value, table.value];
  return (object: number): ReadonlyMap<string, string> => find?.(current, object) ?? new Map();
});

/** The same for a table that is being shown, which has none unless it is the document's. */
export function missingIn(shown: Table, object: number): ReadonlyMap<string, string> {
  return shown === table.value && object >= 0 ? missingOf.value(object) : new Map();
}
