#include "core/theory/closure.hpp"

namespace gradus {
namespace {

// Rules watch their first missing threshold, so those that few antecedents reach come first.
Thresholds thresholdsFor(const Logic& logic, std::size_t attributes, const Theory& theory) {
  const Lattice& lattice = logic.lattice();
  const Thresholds plain(lattice, attributes);
  std::vector<std::size_t> frequency(plain.size());
  constexpr std::size_t kSample = 64;
  for (std::size_t i = 0; i < theory.size(); i += 1 + theory.size() / kSample) {
    forEachBit(plain.encode(theory[i].antecedent), [&](std::size_t t) { ++frequency[t]; });
  }
  return plain.rareFirst(frequency);
}

}  // namespace

Closure::Closure(const Logic& logic, std::size_t attributes, const Theory& theory, Meter& meter)
    : logic_(logic),
      meter_(meter),
      thresholds_(thresholdsFor(logic, attributes, theory)),
      propagator_(thresholds_, meter),
      set_(thresholds_.none()),
      goal_(thresholds_.none()),
      muted_(logic.multipliers().size(), thresholds_.size()) {
  for (const Implication& rule : theory) add(rule);
}

void Closure::add(const Implication& rule) {
  for (const Degree c : logic_.multipliers()) {
    thresholds_.encodeMultiple(c, rule.antecedent, set_);
    thresholds_.encodeMultiple(c, rule.consequent, goal_);
    if (c != logic_.top() && isSubset(goal_, set_)) continue;
    propagator_.add(set_, goal_, firstCommon(set_, set_));
    multipliers_.push_back(c);
  }
  starts_.push_back(propagator_.size());
  meter_.spend(logic_.multipliers().size() * thresholds_.attributes());
}

void Closure::drop(std::size_t rule) {
  for (std::size_t m = starts_[rule]; m < starts_[rule + 1]; ++m) propagator_.retire(m);
}

void Closure::weaken(std::size_t rule, GradedView antecedent) {
  for (std::size_t m = starts_[rule]; m < starts_[rule + 1]; ++m) {
    thresholds_.encodeMultiple(multipliers_[m], antecedent, propagator_.antecedent(m));
  }
}

GradedSet Closure::leastModel(GradedView set) {
  thresholds_.encode(set, set_);
  assignBelow(goal_, thresholds_.size());
  propagator_.reaches(set_, goal_);
  return thresholds_.decode(set_);
}

bool Closure::findWitness(std::size_t rule, GradedSet& witness) {
  const std::size_t start = starts_[rule];
  const std::size_t end = starts_[rule + 1];
  for (std::size_t m = start; m < end; ++m) {
    assign(muted_[m - start], propagator_.consequent(m));
    clear(propagator_.consequent(m));
  }
  assign(set_, propagator_.antecedent(start));
  const bool isRedundant = propagator_.reaches(set_, muted_[0]);
  for (std::size_t m = start; m < end; ++m) assign(propagator_.consequent(m), muted_[m - start]);
  if (!isRedundant) witness = thresholds_.decode(set_);
  return !isRedundant;
}

}  // namespace gradus
