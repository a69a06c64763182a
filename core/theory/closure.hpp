// Least models of a theory whose rules can be dropped and weakened as the work goes on.
#pragma once

#include "core/theory/rule_store.hpp"

namespace gradus {

// Owns the rule store that suits the theory; rule_store.hpp describes the operations.
class Closure {
 public:
  // The logic and the meter must outlive this. Rules are numbered as in `theory`.
  Closure(const Logic& logic, std::size_t attributes, const Theory& theory, Meter& meter,
          Consequents consequents = Consequents::kAny);
  Closure(const Closure&) = delete;
  Closure& operator=(const Closure&) = delete;

  void add(const Implication& rule) { store_->add(rule, {}); }
  void drop(std::size_t rule) { store_->drop(rule); }
  void weaken(std::size_t rule, GradedView antecedent) { store_->weaken(rule, antecedent); }
  GradedSet leastModel(GradedView set) { return store_->leastModel(set); }
  GradedSet saturate(std::size_t rule, GradedView antecedent) {
    return store_->saturate(rule, antecedent);
  }
  bool findWitness(std::size_t rule, GradedSet& witness) {
    return store_->findWitness(rule, witness);
  }
  bool mayHaveFired(std::size_t rule) const { return store_->mayHaveFired(rule); }

 private:
  Thresholds thresholds_;
  std::unique_ptr<RuleStore> store_;
};

}  // namespace gradus
