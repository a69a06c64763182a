// Rules with exceptions between neighbouring concepts.
import type { Options } from './reasoning.ts';
import type { StopReason } from './results.ts';
import type { Rule, Vocabulary } from './values.ts';

/** The hedge is not used: an object counts if it has a set in full. */
export interface AssociationOptions extends Options {
  /** The least `hold`: a number of objects, or a share such as `'10%'`, rounded up. Default: 1. */
  readonly minSupport?: number | string;
  /** The least `hold / meet`, such as `0.8`, `'80%'` or `'2/3'`. Default: 0. */
  readonly minConfidence?: number | string;
  /** Stop after this many rules. Default: what fits the stated memory limit. */
  readonly ruleLimit?: number;
}

/** From an intent under globalization to the whole of a next larger one. */
export interface Association extends Rule {
  /** The objects that have the antecedent in full. */
  readonly meet: number;
  /** Those of them that have the consequent in full. */
  readonly hold: number;
}

export interface Associations extends Vocabulary {
  /** The most confident first, and among equals the best-supported. */
  readonly rules: readonly Association[];
  /** The bounds that were used, the support as a number of objects. */
  readonly bounds: { readonly minSupport: number; readonly minConfidence: number };
  /** False when the work was cut short: the rules are those of the best-supported antecedents. */
  readonly complete: boolean;
  readonly stoppedBy?: StopReason;
}
