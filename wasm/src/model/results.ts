import type { Degree, GradedSet, Rule, Semantics, Vocabulary } from './values.ts';

export interface Progress {
  readonly phase: 'searching' | 'reducing' | 'minimizing';
  /** Rules found so far; while minimizing, the size of the best base. */
  readonly rules: number;
  /** While minimizing: no base has fewer rules. */
  readonly lowerBound?: number;
  /** How far the work is, from 0 to 1: while reducing, and in `explain` and `apply`. */
  readonly fraction?: number;
  readonly seconds: number;
  /**
   * The valid rules found so far: the first `keep` of those taken before, then `rules`. A worker
   * cannot hear a message while it computes, so it sends these ahead in case it is terminated.
   * Only valid during the callback.
   * @internal
   */
  takeRules(): { readonly keep: number; readonly rules: readonly Rule[] };
}

export interface Limits {
  /** Seconds. Default: none. */
  readonly timeLimit?: number;
  /** Called about ten times a second during long work. Return `'stop'` to cancel. */
  readonly onProgress?: (progress: Progress) => unknown;
}

export interface BaseOptions extends Semantics, Limits {
  /** Search for a base of the least size, with a proven lower bound. */
  readonly minimal?: boolean;
  /** Lower antecedents, which makes Gödel bases smaller. Default: true. */
  readonly lower?: boolean;
  /** Stop after finding this many rules. Default: what fits the stated memory limit. */
  readonly ruleLimit?: number;
  /** Only rules whose antecedent this many objects meet in full; a share such as `'5%'` is rounded up. */
  readonly minSupport?: number | string;
  /** Only rules whose antecedent names at most this many attributes. */
  readonly maxConditions?: number;
  /** Lower both sides of each rule as far as the models stay the same. Each gets a `witness`. */
  readonly short?: boolean;
  /** Put the best-supported rules first. Each gets its `support`. */
  readonly sort?: 'support';
  /** @internal Gives each rule its `support`, in whatever order. */
  readonly withSupport?: boolean;
  /** @internal Called before the search, once the table and the logic are known to be good. */
  readonly onRead?: (vocabulary: Vocabulary) => void;
  /** @internal For tests and the benchmark. */
  readonly route?: 'automatic' | 'enumeration' | 'gap-search';
}

export type StopReason = 'cancelled' | 'time-limit' | 'rule-limit' | 'memory-limit';

/** The bounds that were set, as numbers. */
export interface Bounds {
  readonly minSupport?: number;
  readonly maxConditions?: number;
}

export interface BaseRule extends Rule {
  /** With `short`: a set that breaks this rule, and obeys the background and every other rule. */
  readonly witness?: GradedSet;
  /** With `short`: the antecedent and all that follows from it, also through other rules. */
  readonly closure?: GradedSet;
  /** With `sort: 'support'`. */
  readonly support?: Support;
}

export interface Base extends Vocabulary {
  readonly rules: readonly BaseRule[];
  /** With `minSupport` or `maxConditions`: the antecedents that the rules are complete for. */
  readonly bounds?: Bounds;
  /** With `background` or `scales`: the rules taken for granted, the caller's own first. */
  readonly background?: readonly Rule[];
  /** False when the work was cut short: the rules are then valid, but not a witnessed base. */
  readonly complete: boolean;
  readonly stoppedBy?: StopReason;
  /** With the `minimal` option: true only when proved. */
  readonly minimal?: boolean;
  /** With the `minimal` option: no equivalent theory has fewer rules. */
  readonly lowerBound?: number;
  /** Time in the core, from the parsed input to the finished rules. */
  readonly seconds: number;
}

export interface ReduceOptions extends Semantics, Limits {
  readonly minimal?: boolean;
  /** Record every stage and elementary step. */
  readonly trace?: boolean;
}

/** An elementary step: the antecedent A of `rule` absorbs S(C,A)* ⊗ D from `using`, C ⇒ D. */
export interface Step {
  /** Indexes into the theory being reduced, from 0. */
  readonly rule: number;
  readonly using: number;
  /** S(C,A) */
  readonly subsethood: Degree;
  /** S(C,A)* */
  readonly firing: Degree;
  /** S(C,A)* ⊗ D */
  readonly absorbed: GradedSet;
  readonly before: GradedSet;
  readonly after: GradedSet;
}

/** A rule dropped as redundant, with the rules it follows from; indexes into `saturated`. */
export interface Removal {
  readonly rule: number;
  readonly because: readonly number[];
}

export interface Reduction extends Base {
  /** With `trace`: the given rules, in order, with saturated consequents. */
  readonly saturated?: readonly Rule[];
  /** With `trace`: the redundant ones among them, in the order dropped. */
  readonly removals?: readonly Removal[];
  /** With `trace`: the steps on the remaining rules, which are numbered as in `rules`. */
  readonly steps?: readonly Step[];
}

/** How a rule A ⇒ B fares in a graded set M. */
export interface Evaluation {
  /** S(A,M) */
  readonly antecedent: Degree;
  /** S(A,M)* */
  readonly firing: Degree;
  /** S(B,M) */
  readonly consequent: Degree;
  /** S(A,M)* → S(B,M) */
  readonly truth: Degree;
}

export interface Truth extends Vocabulary {
  /** The infimum of the evaluations' truths. */
  readonly degree: Degree;
  /** One for each object of a table, or for each rule of a theory, in order. */
  readonly evaluations: readonly Evaluation[];
}

/** How many objects meet a rule's antecedent. */
export interface Support {
  /** Objects that have all of it. */
  readonly full: number;
  /** Other objects on which the rule still fires, to a degree above the bottom. */
  readonly partial: number;
}
