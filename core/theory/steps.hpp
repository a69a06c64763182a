// The paper's elementary step, which keeps a theory's models (Lemma 4), and chains of such steps as
// explanations.
//
// These follow the definitions rule by rule, because their purpose is to be shown. `Closure` gives
// the same sets much faster and cannot say how.
#pragma once

#include <optional>
#include <vector>

#include "core/support/meter.hpp"
#include "core/theory/implication.hpp"

namespace gradus {

// Positions in a theory.
using RuleIndexes = std::vector<std::size_t>;

RuleIndexes allRulesOf(const Theory& theory);
RuleIndexes without(RuleIndexes rules, std::size_t rule);

// A set A absorbs what the rule C ⇒ D at `source` concludes from it.
struct Inference {
  std::size_t source;
  Degree subsethood;   // S(C,A)
  Degree firing;       // S(C,A)*
  GradedSet absorbed;  // S(C,A)* ⊗ D
  GradedSet before;
  GradedSet after;
};

using Chain = std::vector<Inference>;

// An inference on the antecedent of another rule.
struct Step {
  std::size_t rule;
  Inference inference;
};

// Nothing if the set obeys the rule.
std::optional<Inference> infer(const Logic& logic, const Theory& theory, std::size_t source,
                               const GradedSet& set);

// The first steps that apply to the theory, by rule and then by source.
std::vector<Step> applicableSteps(const Logic& logic, const Theory& theory, std::size_t limit,
                                  Meter& meter);

// Takes the sources in order, each for as long as it adds something, and goes round until the set
// includes `goal` or is a model of them.
Chain chainTowards(const Logic& logic, const Theory& theory, const RuleIndexes& sources,
                   GradedSet set, GradedView goal, Meter& meter);

// A chain from the set to a goal that the sources reach. It can spare no rule and no link.
Chain derive(const Logic& logic, const Theory& theory, const RuleIndexes& sources,
             const GradedSet& set, GradedView goal, Meter& meter);

// Some of `others`, ascending, from which a rule follows and none of which can be left out.
RuleIndexes premisesOf(const Logic& logic, const Theory& theory, std::size_t rule,
                       const RuleIndexes& others, Meter& meter);

}  // namespace gradus
