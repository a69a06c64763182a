// Values as they cross into the core: degrees are indexes, one byte each.
// wasm/bindings/convert.cpp reads and writes the same shapes.
import type { LogicName } from '../model/values.ts';

export interface PackedLogic {
  readonly kind: LogicName | 'tables';
  readonly size: number;
  /** Pairs, one after another; none for a chain. */
  readonly order?: Uint8Array | undefined;
  readonly multiplication?: Uint8Array;
  /** The degrees that the hedge keeps. */
  readonly kept: Uint8Array;
}

export interface PackedTable {
  readonly objects: number;
  readonly attributes: number;
  readonly cells: Uint8Array;
}

export interface PackedTheory {
  readonly rules: number;
  readonly attributes: number;
  /** Each rule's antecedent, then its consequent. */
  readonly cells: Uint8Array;
}

export interface PackedColumn {
  /** For each row, the position of its value. */
  readonly values: readonly number[];
  readonly size: number;
  readonly similarity: Uint8Array;
}

/** Indexes of a column, of a relation in RELATIONS, and of one of the column's values. */
export interface PackedCondition {
  readonly column: number;
  readonly relation: number;
  readonly value: number;
}

export interface PackedQuestion {
  /** Each cell is the index of its value, or 2³² − 1 where it is missing. */
  readonly columns: readonly { readonly ordered: boolean; readonly cells: Uint32Array }[];
  readonly target: PackedCondition;
  readonly oneOutcome: boolean;
  readonly maxConditions: number;
  readonly top: number;
  readonly minSupport: number;
  readonly minConfidence: number;
}
