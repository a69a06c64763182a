#include "tests/bench/baseline.hpp"

#include <algorithm>

namespace gradus::bench {
namespace {

GradedSet closeUnder(const Logic& logic, const Theory& rules, GradedSet set, Meter& meter) {
  for (bool changed = true; changed;) {
    changed = false;
    for (const Implication& rule : rules) {
      if (logic.isSubset(rule.antecedent, set) && !logic.isSubset(rule.consequent, set)) {
        set = logic.join(set, rule.consequent);
        changed = true;
      }
    }
    meter.spend(1 + rules.size());
  }
  return set;
}

// Moves to the next set in lectic order that is closed under the rules, if there is one.
bool advance(const Logic& logic, const Theory& rules, GradedSet& set, Meter& meter) {
  for (std::size_t y = set.size(); y-- > 0; set[y] = 0) {
    if (set[y] == logic.top()) continue;
    ++set[y];
    const GradedSet next = closeUnder(logic, rules, set, meter);
    if (std::equal(set.data(), set.data() + y, next.data())) {
      set = next;
      return true;
    }
  }
  return false;
}

}  // namespace

Outcome baselineBase(const Logic& logic, const Context& context, Meter& meter) {
  Outcome outcome;
  outcome.stoppedBy = runUntilStopped(meter, [&] {
    GradedSet set(context.attributes());
    do {
      const GradedSet intent = closureOf(logic, context, set);
      if (intent != set) outcome.rules.push_back({set, intent});
    } while (advance(logic, outcome.rules, set, meter));
    if (!logic.isGlobalization()) makeWitnessed(logic, outcome.rules, meter);
  });
  return outcome;
}

}  // namespace gradus::bench
