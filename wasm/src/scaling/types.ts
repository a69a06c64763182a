import type { Table } from '../model/values.ts';

export const SCALE_KINDS = [
  'as-is',
  'range',
  'rating',
  'fuzzy',
  'thresholds',
  'nominal',
  'ordinal',
  'interordinal',
  'skip',
  'cuts',
  'choices',
  'opposite',
  'names',
] as const;

export type ScaleKind = (typeof SCALE_KINDS)[number];

/**
 * How one column becomes attributes. What `values` are depends on the kind; left out, they are
 * taken from the column.
 *
 * - `as-is`, `skip`: none.
 * - `range`: the numbers that become 0 and 1. The larger may come first.
 * - `rating`: the levels from lowest to highest, spread evenly from 0 to 1.
 * - `fuzzy`: the ascending numbers at which low, medium and high are fully true.
 * - `thresholds`: numbers t, each giving an attribute "≥ t".
 * - `nominal`: the values, each giving an attribute "= v".
 * - `ordinal`, `interordinal`: the levels from lowest to highest, giving "≥ v", and also "≤ v".
 * - `cuts`: ascending numbers. At each, "high" gains a step and "low" loses one.
 * - `choices`: what a cell may list, each giving an attribute.
 * - `opposite`: none. It adds "not y" for each attribute y of the column's other scales.
 * - `names`: none. The column's cells become the objects' names.
 */
export interface ColumnScale {
  readonly column: string;
  readonly kind: ScaleKind;
  readonly values?: readonly string[];
}

export const MISSING_CHOICES = ['zero', 'skip', 'refuse'] as const;

/** A plain JSON value. */
export interface Scaling {
  /** The size of the equidistant chain that ranges, ratings and fuzzy sets are put on. */
  readonly degrees: number;
  /** A column that is not listed gets the proposed scale; one listed twice gets both. */
  readonly columns: readonly ColumnScale[];
  /** Missing cells: give them degree 0 (default), leave their objects out, or refuse the table. */
  readonly missing?: (typeof MISSING_CHOICES)[number];
}

export interface Scaled {
  readonly table: Table;
  /** What was applied, with every column and value filled in. */
  readonly scaling: Scaling;
  /** For each attribute of `table`, the index of the column that it comes from. */
  readonly sources: readonly number[];
  readonly notices: readonly string[];
}

export interface Rounded {
  readonly table: Table;
  /** How many cells changed their value. */
  readonly changed: number;
  readonly notices: readonly string[];
}
