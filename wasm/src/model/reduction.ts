// A table without the objects and attributes that its lattice does not need.
import type { Table, Vocabulary } from './values.ts';

/** What became of the objects, or of the attributes, by their indexes in the given table. */
export interface Selection {
  readonly kept: readonly number[];
  /** Those that repeat an earlier one, each with the first that it equals. */
  readonly repeated: readonly (readonly [repeat: number, first: number])[];
  /** The others that were left out. */
  readonly reducible: readonly number[];
}

/** Its `degrees` are those of the given table, which the smaller one alone may no longer suggest. */
export interface SmallerTable extends Vocabulary {
  readonly table: Table;
  readonly selection: { readonly objects: Selection; readonly attributes: Selection };
}

/**
 * In a cell where the object lacks the attribute:
 * - `down` (↙): every object with strictly more attributes has it.
 * - `up` (↗): the object has every attribute that strictly more objects have.
 */
export type Arrow = 'none' | 'down' | 'up' | 'both';

export interface Arrows extends Vocabulary {
  /** One for each cell, in the table's rows. */
  readonly arrows: readonly (readonly Arrow[])[];
}
