// Questions about theories, and the evidence that comes with their answers.
import type { ProofLine } from './proofs.ts';
import type { Evaluation, Limits, Step } from './results.ts';
import type { Degree, GradedSet, Rule, Semantics, Vocabulary } from './values.ts';

/** The options of a call that can take long. */
export interface Options extends Semantics, Limits {}

export interface NextSteps extends Vocabulary {
  /**
   * By `rule`, then by `using`; at most 1,000. None means that the theory is irreducible.
   * To take one, give `rule` the antecedent `after`.
   */
  readonly steps: readonly Step[];
  /** Whether more steps apply than are listed. */
  readonly more: boolean;
}

/** One link of a derivation: a set M absorbs S(C,M)* ⊗ D from the rule `using`, C ⇒ D. */
export type Inference = Omit<Step, 'rule'>;

export interface LeastModel extends Vocabulary {
  /** [M], the least model of the theory that includes the set. */
  readonly leastModel: GradedSet;
  /** From the set to its least model. No link can be left out. */
  readonly chain: readonly Inference[];
}

/** A graded set that breaks a rule, and how the rule fares in it. */
export interface Countermodel {
  readonly set: GradedSet;
  readonly evaluation: Evaluation;
}

export interface EntailmentOptions extends Options {
  /** Add a formal proof. */
  readonly proof?: boolean;
}

export interface Entailment extends Vocabulary {
  /** ||A ⇒ B|| under the theory, which is S(B,[A]). */
  readonly degree: Degree;
  /** Whether the degree is the top. */
  readonly follows: boolean;
  /** [A] */
  readonly leastModel: GradedSet;
  /** From A to a set that includes `degree` ⊗ B. No link can be left out. */
  readonly chain: readonly Inference[];
  /** Unless the rule follows: a model of the theory in which it is true only to `degree`. */
  readonly countermodel?: Countermodel;
  /** With the option `proof`: lines of which the last is A ⇒ `degree` ⊗ B, and none is idle. */
  readonly proof?: readonly ProofLine[];
}

/** A rule of one theory that does not follow from another, with a model of that other. */
export interface Difference extends Countermodel {
  /** An index into the theory that `set` breaks. */
  readonly rule: number;
}

/** Its `attributes` are those of the first theory, then the second's other ones. */
export interface Equivalence extends Vocabulary {
  readonly equivalent: boolean;
  /** A model of the second theory that breaks a rule of the first, if there is one. */
  readonly breaksFirst?: Difference;
  /** A model of the first theory that breaks a rule of the second, if there is one. */
  readonly breaksSecond?: Difference;
}

/** The older method, which closes all antecedents at once under the unchanged other rules. */
export interface SimultaneousReduction extends Vocabulary {
  /** Where both methods start: the theory saturated, without its redundant rules. */
  readonly start: readonly Rule[];
  /** What the method makes of each rule of `start`. */
  readonly rules: readonly Rule[];
  readonly equivalent: boolean;
  /** Unless equivalent: a model of `rules` that breaks a rule of `start`. */
  readonly countermodel?: Difference;
}

/** Why a check said no. Indexes are into the rules given. Each list stops at 20 entries. */
export interface Evidence {
  /** Rules that are not true in the table, each with an object that breaks it the most. */
  readonly broken: readonly {
    readonly rule: number;
    readonly object: number;
    readonly evaluation: Evaluation;
  }[];
  /** Rules true in the table that do not follow, each with a model of the given rules. */
  readonly missing: readonly { readonly rule: Rule; readonly countermodel: Countermodel }[];
  /** Rules that follow from those in `because`. Any one can go, but perhaps not all of them. */
  readonly redundant: readonly { readonly rule: number; readonly because: readonly number[] }[];
  /** Rules whose consequent is not `saturated`, the least model of their antecedent. */
  readonly unsaturated: readonly { readonly rule: number; readonly saturated: GradedSet }[];
  /** Rules whose antecedent breaks the rule `using`, as the step that would mend that. */
  readonly unwitnessed: readonly Step[];
}

/** A theory is a set, so a rule that is given twice counts once. */
export interface Check extends Vocabulary {
  /** Every rule is true in the table. */
  readonly sound: boolean;
  /** Every rule that is true in the table follows from the rules. */
  readonly everyTrueRuleFollows: boolean;
  /** Both of the above: the rules entail each rule to just its degree of truth in the table. */
  readonly complete: boolean;
  /** No rule follows from the others. */
  readonly nonRedundant: boolean;
  /** Each consequent is the least model of its antecedent, under these rules. */
  readonly saturated: boolean;
  /** Non-redundant, and each antecedent is a model of the other rules. */
  readonly witnessed: boolean;
  readonly evidence: Evidence;
}

/** The state of an attribute exploration. */
export interface Exploration extends Vocabulary {
  /** The first rule of `rules` that does not follow from those accepted. None when done. */
  readonly question?: Rule;
  readonly done: boolean;
  /** The witnessed base of the examples, which when done is that of the domain. */
  readonly rules: readonly Rule[];
  /** Indexes of the `rules` that do not follow from those accepted. */
  readonly open: readonly number[];
  /** With a background: all of its rules. `rules` are then only those that must be added to them. */
  readonly background?: readonly Rule[];
}

export interface CounterexampleCheck extends Vocabulary {
  /** It breaks the question and obeys every accepted rule. */
  readonly valid: boolean;
  readonly breaksQuestion: boolean;
  /** How the question fares in it. */
  readonly question: Evaluation;
  /** The accepted rules that it breaks. */
  readonly conflicts: readonly { readonly rule: number; readonly evaluation: Evaluation }[];
}
