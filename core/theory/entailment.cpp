#include "core/theory/entailment.hpp"

#include "core/theory/closure.hpp"

namespace gradus {

Entailment entailment(const Logic& logic, const Theory& theory, const Implication& rule,
                      Meter& meter) {
  const GradedSet& start = rule.antecedent;
  GradedSet model = Closure(logic, start.size(), theory, meter).leastModel(start);
  const Degree degree = logic.subsethood(rule.consequent, model);
  const GradedSet goal = logic.multiple(degree, rule.consequent);
  return {degree, std::move(model), derive(logic, theory, allRulesOf(theory), start, goal, meter)};
}

LeastModel leastModel(const Logic& logic, const Theory& theory, const GradedSet& set,
                      Meter& meter) {
  const GradedSet model = Closure(logic, set.size(), theory, meter).leastModel(set);
  return {model, derive(logic, theory, allRulesOf(theory), set, model, meter)};
}

std::vector<Difference> notEntailed(const Logic& logic, const Theory& theory, const Theory& rules,
                                    std::size_t limit, Meter& meter) {
  std::vector<Difference> differences;
  if (rules.empty()) return differences;
  Closure closure(logic, rules.front().antecedent.size(), theory, meter);
  for (std::size_t rule = 0; rule < rules.size() && differences.size() < limit; ++rule) {
    GradedSet model = closure.leastModel(rules[rule].antecedent);
    if (!logic.isSubset(rules[rule].consequent, model)) {
      differences.push_back({rule, std::move(model)});
    }
  }
  return differences;
}

}  // namespace gradus
