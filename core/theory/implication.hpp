// Graded attribute implications and their truth in a graded set.
#pragma once

#include <vector>

#include "core/logic/logic.hpp"

namespace gradus {

struct Implication {
  GradedSet antecedent;
  GradedSet consequent;
  bool operator==(const Implication&) const = default;
};

// All its sets have the same number of attributes.
using Theory = std::vector<Implication>;

// How A ⇒ B fares in M.
struct Evaluation {
  Degree antecedent;  // S(A,M)
  Degree firing;      // S(A,M)*
  Degree consequent;  // S(B,M)
  Degree truth;       // S(A,M)* → S(B,M)
};

inline Evaluation evaluate(const Logic& logic, const Implication& rule, GradedView set) {
  const Degree antecedent = logic.subsethood(rule.antecedent, set);
  const Degree firing = logic.hedge(antecedent);
  const Degree consequent = logic.subsethood(rule.consequent, set);
  return {antecedent, firing, consequent, logic.lattice().residuum(firing, consequent)};
}

// ||A ⇒ B|| in M
inline Degree truth(const Logic& logic, const Implication& rule, GradedView set) {
  return evaluate(logic, rule, set).truth;
}

// The infimum over a theory's rules: the top exactly when the set is a model.
inline Degree truth(const Logic& logic, const Theory& theory, GradedView set) {
  Degree degree = logic.top();
  for (const Implication& rule : theory) {
    degree = logic.lattice().meet(degree, truth(logic, rule, set));
  }
  return degree;
}

}  // namespace gradus
