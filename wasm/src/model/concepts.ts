// Formal concepts and systems of pseudo-intents.
import type { Options } from './reasoning.ts';
import type { StopReason, Support } from './results.ts';
import type { GradedSet, Vocabulary } from './values.ts';

/** A pair with extent↑ = intent and intent↓ = extent. */
export interface Concept {
  /** Objects by name, with their degrees. */
  readonly extent: GradedSet;
  readonly intent: GradedSet;
  /** The support that a rule with the intent as its antecedent has. */
  readonly support: Support;
}

export interface ConceptVocabulary extends Vocabulary {
  /** The objects' names in extents. A name that repeats is numbered: `Ann`, `Ann (2)`. */
  readonly objects: readonly string[];
}

/** A graded set of attributes B gives (B↓, B↓↑); one of objects A gives (A↑↓, A↑). */
export type ConceptSeed = { readonly attributes: GradedSet } | { readonly objects: GradedSet };

export interface GeneratedConcept extends ConceptVocabulary, Concept {}

export interface ConceptCount extends Vocabulary {
  readonly count: number;
}

export interface Concepts extends ConceptVocabulary, ConceptCount {
  /** The best-supported first, so no concept comes before a more general one. */
  readonly concepts: readonly Concept[];
}

export interface LatticeOptions extends Options {
  /** How many concepts to give at most, up to 10,000. Default: 200. */
  readonly limit?: number;
}

export interface LabelledConcept extends Concept {
  /** The attributes that first have these degrees here. The intent joins the labels above it. */
  readonly attributeLabels: GradedSet;
  /** The objects that last have these degrees here. The hedged extent joins the labels below it. */
  readonly objectLabels: GradedSet;
}

export interface ConceptLattice extends ConceptVocabulary {
  /** The best-supported ones, in the order of `Concepts`: with each, all the more general ones. */
  readonly concepts: readonly LabelledConcept[];
  /** The covering relation as pairs of indexes (lower, upper); the upper is the more general. */
  readonly covers: readonly (readonly [number, number])[];
  /** Whether these are all the concepts. */
  readonly complete: boolean;
}

export interface SystemsOptions extends Options {
  /** Stop after this many systems. Default: 100,000. */
  readonly limit?: number;
}

export interface Systems extends Vocabulary {
  /** Smaller systems first. The system behind a base is the list of its antecedents. */
  readonly systems: readonly (readonly GradedSet[])[];
  /** False when there may be more. */
  readonly complete: boolean;
  readonly stoppedBy?: StopReason | 'system-limit';
}
