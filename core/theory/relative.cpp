#include "core/theory/relative.hpp"

#include "core/theory/closure.hpp"
#include "core/theory/transformation.hpp"

namespace gradus {

Theory joined(Theory rules, const Theory& background) {
  rules.insert(rules.end(), background.begin(), background.end());
  return rules;
}

void dropRedundant(const Logic& logic, Theory& theory, Meter& meter, const Theory& background) {
  if (background.empty()) return dropRedundant(logic, theory, meter);
  Closure all(logic, background.front().antecedent.size(), joined(theory, background), meter);
  Theory needed;
  GradedSet witness;
  for (std::size_t i = 0; i < theory.size(); ++i) {
    if (all.findWitness(i, witness)) {
      needed.push_back(theory[i]);
    } else {
      all.drop(i);
    }
  }
  theory = std::move(needed);
}

void makeWitnessed(const Logic& logic, Theory& theory, Meter& meter, const Theory& background) {
  if (background.empty()) return makeWitnessed(logic, theory, meter);
  dropRedundant(logic, theory, meter, background);
  Closure all(logic, background.front().antecedent.size(), joined(theory, background), meter);
  for (std::size_t i = 0; i < theory.size(); ++i) {
    all.findWitness(i, theory[i].antecedent);
    all.weaken(i, theory[i].antecedent);
  }
}

}  // namespace gradus
