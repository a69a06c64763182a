#include "core/context/exploration.hpp"

#include "core/context/base.hpp"
#include "core/theory/entailment.hpp"

namespace gradus {

Exploration explore(const Logic& logic, const Context& examples, const Theory& accepted,
                    Meter& meter) {
  Outcome base = baseOf(logic, examples, {}, meter);
  if (base.stoppedBy) throw Stopped(*base.stoppedBy);
  RuleIndexes open;
  for (const Difference& gap : notEntailed(logic, accepted, base.rules, base.rules.size(), meter)) {
    open.push_back(gap.rule);
  }
  return {std::move(base.rules), std::move(open)};
}

}  // namespace gradus
