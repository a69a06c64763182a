// Similarity-based functional dependencies in an ordinary data table.
import type { Base, BaseOptions, Support } from './results.ts';
import type { Degree, Semantics, Table, Vocabulary } from './values.ts';

/** A table whose cells are any texts. Its `attributes` are the columns. */
export interface DataTable {
  readonly objects: readonly string[];
  readonly attributes: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** How alike two cells of a column are. An empty cell is like another empty one only. */
export type Similarity =
  /** The top for the same text, else the bottom. */
  | { readonly kind: 'equality' }
  /** 1 − |a − b| / range, at least 0, worked out exactly and rounded down to a degree. */
  | { readonly kind: 'closeness'; readonly range: string | number }
  /** A reflexive and symmetric matrix of degrees, with a row and a column for each of `values`. */
  | {
      readonly kind: 'matrix';
      readonly values: readonly string[];
      readonly matrix: readonly (readonly Degree[])[];
    }
  /** Leaves the column out. */
  | { readonly kind: 'ignore' };

/** Without `degrees`, the chain holds the matrices' and ranks' values, and for closeness quarters. */
export interface PairOptions extends Semantics {
  /** By column name. Default for each: equality. */
  readonly similarities?: Readonly<Record<string, Similarity>>;
  /** The column that holds each row's rank, a degree. It is not an attribute of the result. */
  readonly rank?: string;
}

export interface DependencyOptions extends PairOptions, BaseOptions {}

/** One object for each two different rows s, t, with (rank s ⊗ rank t) → (s ≈ t) in each column. */
export interface PairTable extends Table, Vocabulary {
  /** For each object, the indexes of its two rows. */
  readonly pairs: readonly (readonly [number, number])[];
}

export interface Dependencies extends Base {
  /** For each rule, how many pairs of rows meet its antecedent. */
  readonly support: readonly Support[];
  /** How many pairs there are. */
  readonly pairCount: number;
}
