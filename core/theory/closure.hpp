// Least models of a theory whose rules can be dropped and weakened as the work goes on.
#pragma once

#include <vector>

#include "core/logic/thresholds.hpp"
#include "core/theory/implication.hpp"
#include "core/theory/propagator.hpp"

namespace gradus {

class Closure {
 public:
  // The logic and the meter must outlive this. Rules are numbered as in `theory`.
  Closure(const Logic& logic, std::size_t attributes, const Theory& theory, Meter& meter);
  Closure(const Closure&) = delete;
  Closure& operator=(const Closure&) = delete;

  void add(const Implication& rule);
  void drop(std::size_t rule);
  // Gives a rule an antecedent that includes its present one.
  void weaken(std::size_t rule, GradedView antecedent);

  // [M], the least model that includes the set.
  GradedSet leastModel(GradedView set);
  // The least model of the other rules that includes this one's antecedent. If that includes the
  // consequent, so that the rule is redundant, returns false and leaves `witness` alone.
  bool findWitness(std::size_t rule, GradedSet& witness);

 private:
  const Logic& logic_;
  Meter& meter_;
  Thresholds thresholds_;
  Propagator propagator_;
  // Where each rule's multiples start in the propagator, the rule itself first, then the end.
  std::vector<std::size_t> starts_{0};
  std::vector<Degree> multipliers_;
  BitSet set_;
  BitSet goal_;
  BitMatrix muted_;
};

}  // namespace gradus
