// Formal proofs by axiom, cut and multiplication.
import type { Degree, Rule } from './values.ts';

export interface ProofLine extends Rule {
  /**
   * - `given`: a rule of the theory.
   * - `axiom`: A ∪ B ⇒ A.
   * - `cut`: from A ⇒ B and B ∪ C ⇒ D, in this order, A ∪ C ⇒ D.
   * - `multiplication`: from A ⇒ B, c* ⊗ A ⇒ c* ⊗ B.
   */
  readonly by: 'given' | 'axiom' | 'cut' | 'multiplication';
  /** Indexes of earlier lines. */
  readonly from: readonly number[];
  /** The c of a multiplication. */
  readonly degree?: Degree;
  /** The index of a given rule in the theory. */
  readonly rule?: number;
}
