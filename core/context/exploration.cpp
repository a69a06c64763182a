#include "core/context/exploration.hpp"

#include "core/context/base.hpp"
#include "core/theory/entailment.hpp"
#include "core/theory/relative.hpp"

namespace gradus {

Exploration explore(const Logic& logic, const Context& examples, const Theory& accepted,
                    Meter& meter, const Theory& background) {
  Outcome base = baseOf(logic, examples, {}, meter);
  if (base.stoppedBy) throw Stopped(*base.stoppedBy);
  if (!background.empty()) {
    makeWitnessed(logic, base.rules, meter, background);
    sortRules(logic, base.rules);
  }
  const Theory known = joined(accepted, background);
  RuleIndexes open;
  for (const Difference& gap : notEntailed(logic, known, base.rules, base.rules.size(), meter)) {
    open.push_back(gap.rule);
  }
  return {std::move(base.rules), std::move(open)};
}

}  // namespace gradus
