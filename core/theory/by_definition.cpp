#include "core/theory/by_definition.hpp"

#include "core/theory/steps.hpp"

namespace gradus {
namespace {

// The set absorbs what the rules conclude from it, until it is a model of them.
GradedSet closedUnder(const Logic& logic, const Theory& theory, const RuleIndexes& rules,
                      GradedSet set) {
  for (bool hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const std::size_t rule : rules) {
      if (const auto step = infer(logic, theory, rule, set)) {
        set = step->after;
        hasGrown = true;
      }
    }
  }
  return set;
}

}  // namespace

Theory reduceByDefinition(const Logic& logic, Theory theory) {
  RuleIndexes left = allRulesOf(theory);
  for (Implication& rule : theory) {
    rule.consequent = closedUnder(logic, theory, left, rule.antecedent);
  }

  const auto closedUnderOthers = [&](std::size_t rule) {
    return closedUnder(logic, theory, without(left, rule), theory[rule].antecedent);
  };
  for (const std::size_t rule : allRulesOf(theory)) {
    if (logic.isSubset(theory[rule].consequent, closedUnderOthers(rule))) {
      left = without(left, rule);
    }
  }

  Theory witnessed;
  for (const std::size_t rule : left) {
    theory[rule].antecedent = closedUnderOthers(rule);
    witnessed.push_back(theory[rule]);
  }
  return witnessed;
}

}  // namespace gradus
