// Formal proofs in the Armstrong-style system for graded implications.
//
// A chain of inferences from A to a set that includes B is turned round. The proof starts from the
// axiom that this last set gives B, and each cut trades what one rule concluded for what that rule
// needed, until only A is left. That takes at most three lines a link and one more. Following the
// chain forwards would take two cuts and an axiom for each link.
#pragma once

#include "core/theory/entailment.hpp"

namespace gradus {

enum class Justification : std::uint8_t {
  kGiven,           // a rule of the theory
  kAxiom,           // A ∪ B ⇒ A
  kCut,             // from A ⇒ B and B ∪ C ⇒ D, in this order: A ∪ C ⇒ D
  kMultiplication,  // from A ⇒ B: c* ⊗ A ⇒ c* ⊗ B
};

struct ProofLine {
  Implication rule;
  Justification by;
  // Earlier lines.
  std::vector<std::size_t> from;
  // The c of a multiplication.
  Degree degree = 0;
  // The position of a given rule in the theory.
  std::size_t source = 0;
};

using Proof = std::vector<ProofLine>;

// Ends in A ⇒ degree ⊗ B, and needs every line. `found` is the entailment of this A ⇒ B.
Proof proofOf(const Logic& logic, const Theory& theory, const Implication& rule,
              const Entailment& found);

}  // namespace gradus
