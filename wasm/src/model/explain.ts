import type { Limits, StopReason } from './results.ts';
import type { Semantics } from './values.ts';

/** What is asked of one column. The value is spelled as in the column's cells. */
export type ColumnCondition = { readonly column: string } & (
  | { readonly atLeast: string }
  | { readonly atMost: string }
  | { readonly equals: string }
);

export interface ExplainOptions extends Limits, Pick<Semantics, 'logic'> {
  /** A column for all its outcomes, or one outcome. As text: `age`, `town=north` or `age>=30`. */
  readonly target: string | ColumnCondition;
  /** Columns that no rule may name. */
  readonly ignore?: readonly string[];
  /** An interval counts as two. Default: 3. */
  readonly maxConditions?: number;
  /** The length of the list. Default: 20. */
  readonly top?: number;
  /** The fewest objects that must meet an if-part: a number, or a share such as `'5%'`. */
  readonly minSupport?: number | string;
  /** The least `hold / meet`, such as `0.8` or `'80%'`. */
  readonly minConfidence?: number | string;
}

/** Of `meet` objects, `hold` have the outcome. */
export interface TestedShare {
  readonly meet: number;
  readonly hold: number;
  /** From Fisher's exact test, one-sided. */
  readonly log10P: number;
  /** Corrected for the size of the search, at 5% for the whole list. */
  readonly significant: boolean;
}

/** A rule with exceptions. It is `significant` only if each of its witnesses is too. */
export interface Explanation extends TestedShare {
  readonly if: readonly ColumnCondition[];
  readonly then: ColumnCondition;
  /** The objects with no missing cell in the rule's columns. All other counts are among these. */
  readonly known: number;
  /** Those that meet the then-part. */
  readonly baseline: number;
  /** For each condition, the objects that meet the other conditions, and its test among them. */
  readonly witnesses: readonly TestedShare[];
  /** The indexes of the objects that meet the if-part and not the then-part. */
  readonly exceptions: readonly number[];
}

export interface Explanations {
  /** Significant ones first; within each group, the least `log10P` first. */
  readonly rules: readonly Explanation[];
  /** False when the search was cut short: the rules are then the best of those tried. */
  readonly complete: boolean;
  readonly stoppedBy?: StopReason;
  /** How many rules the search stands for. */
  readonly possibleRules: number;
  readonly notices: readonly string[];
  /** @internal Conditions that only a column's least or greatest value meets, to be said as "is". */
  readonly ends: readonly ColumnCondition[];
}
