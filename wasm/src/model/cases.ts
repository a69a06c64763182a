import type { Limits, StopReason, Support } from './results.ts';
import type { Degree, GradedSet, Semantics, Vocabulary } from './values.ts';

export interface ApplyOptions extends Semantics, Limits {
  /** How many of the best-matching objects to give for each case. Default: 10. */
  readonly matches?: number;
}

export interface CaseMatch {
  /** An index into the table's objects. */
  readonly object: number;
  /** The degree to which the object has all that is given. */
  readonly degree: Degree;
}

export interface AppliedCase {
  readonly name: string;
  /** A */
  readonly given: GradedSet;
  /** A↓↑. Where `support.full` is 0, no object is like the case, and this is no finding. */
  readonly follows: GradedSet;
  readonly support: Support;
  /** The best first. Those past `support.full + support.partial` are ignored by the hedge. */
  readonly matches: readonly CaseMatch[];
}

export interface AppliedCases extends Vocabulary {
  /** In the order given. */
  readonly cases: readonly AppliedCase[];
  /** False when the work was cut short, and the later cases are left out. */
  readonly complete: boolean;
  readonly stoppedBy?: StopReason;
}
