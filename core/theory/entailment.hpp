// Semantic entailment with its evidence. ||A ⇒ B|| under a theory is S(B,[A]), and [A] is itself a
// model in which the rule is true to just that degree.
#pragma once

#include "core/theory/steps.hpp"

namespace gradus {

struct Entailment {
  Degree degree;
  GradedSet leastModel;
  // From A to degree ⊗ B.
  Chain chain;
};

Entailment entailment(const Logic& logic, const Theory& theory, const Implication& rule,
                      Meter& meter);

struct LeastModel {
  GradedSet set;
  Chain chain;
};

LeastModel leastModel(const Logic& logic, const Theory& theory, const GradedSet& set, Meter& meter);

// A rule that does not follow from a theory, and a model of the theory that breaks it.
struct Difference {
  std::size_t rule;
  GradedSet countermodel;
};

// The first of `rules` that do not follow from the theory.
std::vector<Difference> notEntailed(const Logic& logic, const Theory& theory, const Theory& rules,
                                    std::size_t limit, Meter& meter);

}  // namespace gradus
