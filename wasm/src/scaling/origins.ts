// The way back from a scaled table's cells to the original data.

import type { Table } from '../model/values.ts';
import { scaleInDetail } from './apply.ts';
import type { Scaling } from './types.ts';

export interface Origins {
  /** For each object of the scaled table, its row in the source. */
  readonly rows: readonly number[];
  /** For each attribute, its column in the source. */
  readonly columns: readonly number[];
}

/** Undefined if the table has been edited since it came from this scaling. */
export function originsOf(
  table: Table,
  { source, ...scaling }: Scaling & { readonly source: Table },
): Origins | undefined {
  const made = scaleInDetail(source, scaling);
  const textOf = ({ objects, attributes, rows }: Table): string =>
    JSON.stringify([objects, attributes, rows]);
  return textOf(made.table) === textOf(table)
    ? { rows: made.kept, columns: made.sources }
    : undefined;
}
