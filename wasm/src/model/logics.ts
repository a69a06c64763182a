// Logics and hedges as objects of study.
import type { Options } from './reasoning.ts';
import type { Degree, Vocabulary } from './values.ts';

/** Tables are indexed as `degrees`, by the left operand first. */
export interface LogicDescription extends Vocabulary {
  /** a ⊗ b */
  readonly multiplication: readonly (readonly Degree[])[];
  /** a → b */
  readonly residuum: readonly (readonly Degree[])[];
  /** a* */
  readonly hedge: readonly Degree[];
  /** The degrees with a* = a. */
  readonly kept: readonly Degree[];
  /** a ≤ b */
  readonly leq: readonly (readonly boolean[])[];
  /** The covering relation as pairs (lower, higher); it can serve as a logic's `order`. */
  readonly covers: readonly (readonly [Degree, Degree])[];
  /** Whether every two degrees are comparable. */
  readonly linear: boolean;
}

/** The `hedge` among them is ignored. */
export interface HedgesOptions extends Options {
  /** How many hedges to skip. Default: 0. */
  readonly offset?: number;
  /** How many to give at most, up to 10,000. Default: 50. */
  readonly limit?: number;
}

export interface Hedges extends Vocabulary {
  /** Each as the degrees that it keeps. Globalization is the first of all, the identity the last. */
  readonly hedges: readonly (readonly Degree[])[];
  /** Whether another page follows. */
  readonly more: boolean;
  /** How many there are in all, in decimal digits (it can be 2^254); absent if too slow to find. */
  readonly count?: string;
}
