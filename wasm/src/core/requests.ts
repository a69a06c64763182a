// What each operation of wasm/bindings reads from its request, beside the logic and the limits.
import type { Limits } from '../model/results.ts';
import type { PackedColumn, PackedQuestion, PackedTable, PackedTheory } from './packed.ts';

export interface OnTable {
  readonly table: PackedTable;
}

export interface OnTheory {
  readonly theory: PackedTheory;
}

/** Every row that a column's scales can give to some of a table's attributes. */
export interface PackedScale {
  readonly attributes: readonly number[];
  readonly rows: PackedTable;
}

export interface OnBackground extends OnTable {
  readonly background: PackedTheory;
  readonly scales: readonly PackedScale[];
}

export interface Limited {
  readonly limit: number;
}

/** Random tables; one of them is chosen by its `index`. */
export interface Series {
  readonly objects: number;
  readonly attributes: number;
  readonly degrees: number;
  readonly seed: number;
  readonly binomial: boolean;
  readonly leastDensity: number;
  readonly greatestDensity: number;
}

export interface Requests {
  base: OnBackground & {
    route: number;
    lower: boolean;
    ruleLimit: number;
    minimal: boolean;
    minSupport: number;
    maxConditions: number;
    short: boolean;
  };
  reduce: OnTheory & { minimal: boolean };

  truthInTable: OnTable & OnTheory;
  truthInSet: OnTheory & { set: Uint8Array };
  support: OnTable & OnTheory;

  trace: OnTheory;
  nextSteps: OnTheory & Limited;
  simultaneous: OnTheory;
  entails: OnTheory & { antecedent: Uint8Array; consequent: Uint8Array; proof: boolean };
  leastModel: OnTheory & { set: Uint8Array };
  equivalence: OnTheory & { second: PackedTheory };
  check: OnTable & OnTheory;
  unreducedTheory: OnTable & OnTheory;
  explore: OnBackground & OnTheory;

  conceptOf: OnTable & { set: Uint8Array; ofObjects: boolean };
  countConcepts: OnTable;
  concepts: OnTable & Limited & { memberLimit: number };
  diagram: OnTable & Limited;
  systems: OnTable & Limited;
  associations: OnTable & Limited & { minSupport: number; minConfidence: number };
  reduceTable: OnTable & { onlyRepeats: boolean };
  arrows: OnTable;

  explain: PackedQuestion;
  apply: OnTable & Limited & { cases: PackedTable };

  describeLogic: Record<string, never>;
  hedges: Limited & { offset: number };

  pairs: { ranks: Uint8Array; columns: readonly PackedColumn[] };
  randomTable: Series & { index: number };
  measure: Series & { index: number };
}

/** An operation's name, the request that it takes, and the limits on its work. */
export type Call<Names extends keyof Requests = keyof Requests> = {
  [Name in Names]: [name: Name, request: Requests[Name], limits?: Limits];
}[Names];
