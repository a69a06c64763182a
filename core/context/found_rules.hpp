// Where a route from a table to a complete theory puts its rules.
#pragma once

#include "core/logic/thresholds.hpp"
#include "core/support/meter.hpp"
#include "core/theory/implication.hpp"

namespace gradus {

struct FoundRules {
  // Throws Stopped past the limit.
  const Implication& add(const Thresholds& thresholds, ConstBits antecedent, ConstBits consequent) {
    if (rules.size() >= limit) throw Stopped(StopReason::kRuleLimit);
    rules.push_back({thresholds.decode(antecedent), thresholds.decode(consequent)});
    return rules.back();
  }

  Theory& rules;
  std::size_t limit;
};

}  // namespace gradus
