// The plain values that every layer exchanges. All of them survive JSON and structured cloning.

/**
 * A truth degree, by name. Inputs may spell a chain's degree as `0.5`, `0,5`, `.5`, `1/2` or `50%`.
 * Results use an entry of their `degrees`.
 */
export type Degree = string;

/** Attribute names mapped to degrees; the bottom degree is left out. */
export type GradedSet = Readonly<Record<string, Degree>>;

/** A graded attribute implication, `antecedent ⇒ consequent`. */
export interface Rule {
  readonly antecedent: GradedSet;
  readonly consequent: GradedSet;
}

export interface Theory {
  readonly attributes: readonly string[];
  readonly rules: readonly Rule[];
}

/** One row of degrees for each object. An empty cell is the bottom degree. */
export interface Table {
  readonly objects: readonly string[];
  readonly attributes: readonly string[];
  readonly rows: readonly (readonly Degree[])[];
}

export type LogicName = 'lukasiewicz' | 'godel' | 'nilpotent-minimum';

/** A residuated lattice given by its tables. The first degree is the bottom, the last the top. */
export interface LogicTables {
  readonly degrees: readonly Degree[];
  /** Pairs (lower, higher); left out for a chain. */
  readonly order?: readonly (readonly [Degree, Degree])[];
  readonly multiplication: readonly (readonly Degree[])[];
}

/** A hedge by name, or the degrees that it keeps. */
export type Hedge = 'identity' | 'globalization' | readonly Degree[];

/** What rules mean. */
export interface Semantics {
  /** Default: `lukasiewicz`. */
  readonly logic?: LogicName | LogicTables;
  /** The size of an equidistant chain, or its degrees. Default: found from the input. */
  readonly degrees?: number | readonly Degree[];
  /** Default: `identity`. */
  readonly hedge?: Hedge;
}

/** What every result says about the terms it is written in. */
export interface Vocabulary {
  /** Bottom first, top last. Pass them as `degrees` to keep later calls on the same chain. */
  readonly degrees: readonly Degree[];
  readonly attributes: readonly string[];
  /** What was assumed about the input, in sentences for the user. */
  readonly notices: readonly string[];
}
