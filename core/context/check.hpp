// Whether somebody's rules are a witnessed base of a table, and if not, why.
#pragma once

#include "core/context/context.hpp"
#include "core/theory/trace.hpp"

namespace gradus {

// A rule that is not true in the table, and an object in which its truth is minimal.
struct Breach {
  std::size_t rule;
  std::size_t object;
};

// A rule that is true in the table, and a model of the theory that breaks it.
struct Omission {
  Implication rule;
  GradedSet countermodel;
};

struct Saturation {
  std::size_t rule;
  GradedSet consequent;
};

// Each list is empty exactly when there is no such fault. Of equal rules only the first counts.
struct Check {
  std::vector<Breach> broken;
  std::vector<Omission> missing;
  std::vector<Removal> redundant;
  std::vector<Saturation> unsaturated;
  std::vector<Step> unwitnessed;

  bool isSound() const { return broken.empty(); }
  bool entailsEveryTrueRule() const { return missing.empty(); }
  // The paper's sense: entailment and truth in the table agree on every rule.
  bool isComplete() const { return isSound() && entailsEveryTrueRule(); }
  bool isNonRedundant() const { return redundant.empty(); }
  bool isSaturated() const { return unsaturated.empty(); }
  bool isWitnessed() const { return isNonRedundant() && unwitnessed.empty(); }
};

constexpr std::size_t kMaxEvidence = 20;

Check check(const Logic& logic, const Context& context, const Theory& theory, Meter& meter);

// The first rules that are not true in the table.
std::vector<Breach> breachesOf(const Logic& logic, const Context& context, const Theory& theory,
                               Meter& meter);

}  // namespace gradus
