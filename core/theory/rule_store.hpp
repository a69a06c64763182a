// Graded rules, held so that sets close under them quickly. There are three ways, and each is many
// times faster than the others somewhere: see watched_rules.cpp, scanned_rules.cpp and
// indexed_rules.cpp.
#pragma once

#include <memory>

#include "core/logic/thresholds.hpp"
#include "core/support/meter.hpp"
#include "core/theory/implication.hpp"

namespace gradus {

// What a search knows when it adds a rule. It only affects speed.
struct SearchHint {
  // The closed set that the search goes on from.
  ConstBits closed;
  // Multiples by lower degrees follow from the rules already there.
  Degree leastNewMultiplier = 0;
};

// What is known of a theory's consequents. It only affects speed.
enum class Consequents : std::uint8_t {
  kAny,
  // Each includes its antecedent and is a model of all the rules.
  kSaturated,
};

class RuleStore {
 public:
  virtual ~RuleStore() = default;

  // Rules are numbered in the order added.
  virtual void add(const Implication& rule, const SearchHint& hint) = 0;
  virtual void drop(std::size_t rule) = 0;
  // Gives a rule an antecedent that includes its present one.
  virtual void weaken(std::size_t rule, GradedView antecedent) = 0;

  // [M], the least model that includes the set.
  virtual GradedSet leastModel(GradedView set) = 0;
  // The same for a rule's antecedent. The store may take it as that rule's consequent.
  virtual GradedSet saturate(std::size_t /*rule*/, GradedView antecedent) {
    return leastModel(antecedent);
  }
  // The least model of the other rules that includes this one's antecedent. If that includes the
  // consequent, so that the rule is redundant, returns false and leaves `witness` alone.
  virtual bool findWitness(std::size_t rule, GradedSet& witness) = 0;
  // False only if the rule has added nothing to any set so far.
  virtual bool mayHaveFired(std::size_t /*rule*/) const { return true; }

  // For searches, as in Propagator. With a threshold, all that imply it must be forbidden.
  virtual bool close(Bits set, ConstBits forbidden) = 0;
  virtual bool extend(ConstBits closed, Bits set, ConstBits forbidden) = 0;
};

// The arguments must outlive the store.
std::unique_ptr<RuleStore> watchedRules(const Logic& logic, const Thresholds& thresholds,
                                        Meter& meter);
// Makes room for `expected` rules at once.
std::unique_ptr<RuleStore> indexedRules(const Logic& logic, const Thresholds& thresholds,
                                        std::size_t expected, Consequents consequents,
                                        Meter& meter);
// Only for the three named chains.
std::unique_ptr<RuleStore> scannedRules(const Logic& logic, const Thresholds& thresholds,
                                        Meter& meter);

}  // namespace gradus
