// The paper's definitions, evaluated over all graded sets. Slow and plain on purpose: it calls
// nothing of the product, whose `Theory` and `Context` serve only as containers.
#pragma once

#include <set>

#include "core/context/context.hpp"
#include "tests/core/checker/algebra.hpp"

namespace gradus::checker {

using Family = std::set<GradedSet>;

class Checker {
 public:
  // The algebra must outlive this.
  Checker(const Algebra& algebra, Hedge hedge, std::size_t attributes)
      : algebra_(algebra), hedge_(std::move(hedge)), attributes_(attributes) {}

  const Algebra& algebra() const { return algebra_; }
  Degree star(Degree a) const { return hedge_[a]; }
  std::size_t attributes() const { return attributes_; }

  Degree subsethood(GradedView a, GradedView b) const;
  bool isSubset(GradedView a, GradedView b) const { return subsethood(a, b) == algebra_.top(); }
  Degree truth(const Implication& rule, GradedView set) const;
  Degree truth(const Implication& rule, const Context& table) const;
  bool obeys(GradedView set, const Implication& rule) const;
  bool isModel(GradedView set, const Theory& theory) const;
  // A ∪ (S(C,A)* ⊗ D)
  GradedSet absorb(GradedSet set, const Implication& rule) const;
  GradedSet down(const Context& table, GradedView attributes) const;
  GradedSet up(const Context& table, GradedView objects) const;
  GradedSet downUp(const Context& table, GradedView set) const;
  bool isSound(const Theory& theory, const Context& table) const;
  bool antecedentsObeyOtherRules(const Theory& theory) const;

  // From here on, the cost grows with the number of all graded sets.
  const std::vector<GradedSet>& allSets() const;
  Family models(const Theory& theory) const;
  Family intents(const Context& table) const;
  GradedSet leastModel(const Family& models, GradedView set) const;
  Degree entailment(const Theory& theory, const Implication& rule) const;
  bool follows(const Implication& rule, const Theory& theory) const;
  bool areEquivalent(const Theory& a, const Theory& b) const { return models(a) == models(b); }
  bool isComplete(const Theory& theory, const Context& table) const;
  // A rule that is listed twice is redundant here.
  bool isNonRedundant(const Theory& theory) const;
  bool isSaturated(const Theory& theory) const;
  bool isWitnessed(const Theory& theory) const;
  // The first property of a witnessed base that the theory lacks, in words; empty if none.
  std::string faultAsBase(const Theory& theory, const Context& table) const;
  std::string faultAsReduction(const Theory& theory, const Theory& given) const;

  // The same as `faultAsBase` for tables of any width that have few intents.
  std::string faultAsWideBase(const Theory& theory, const Context& table) const;

  // Every family that satisfies the definition, in time exponential in the number of non-intents.
  std::set<Family> systems(const Context& table) const;

 private:
  std::string faultOfForm(const Theory& theory) const;
  bool derivesClosure(const Theory& theory, const Context& table, GradedSet set) const;

  const Algebra& algebra_;
  Hedge hedge_;
  std::size_t attributes_;
  mutable std::vector<GradedSet> allSets_;
};

}  // namespace gradus::checker
