#include "core/context/support.hpp"

#include <algorithm>
#include <cassert>

#include "core/logic/thresholds.hpp"

namespace gradus {
namespace {

// A rule fires at all exactly when one of the least multipliers c has c⊗A within the row.
std::vector<Degree> leastMultipliers(const Logic& logic) {
  const std::vector<Degree>& all = logic.multipliers();
  std::vector<Degree> least;
  for (const Degree c : all) {
    const auto isLower = [&](Degree d) { return d != c && logic.lattice().leq(d, c); };
    if (std::none_of(all.begin(), all.end(), isLower)) least.push_back(c);
  }
  return least;
}

}  // namespace

std::vector<Support> supportOf(const Logic& logic, const Context& context, const Theory& theory,
                               Meter& meter) {
  const Thresholds thresholds(logic.lattice(), context.attributes());
  BitSet set = thresholds.none();
  BitMatrix columns(thresholds.size(), context.objects());
  for (std::size_t x = 0; x < context.objects(); ++x) {
    thresholds.encode(context.row(x), set);
    forEachBit(set, [&](std::size_t t) { insert(columns[t], x); });
  }
  BitSet extent(columns.words());
  const auto findExtent = [&](Degree c, GradedView antecedent) {
    thresholds.encodeMultiple(c, antecedent, set);
    assignBelow(extent, context.objects());
    forEachBit(set, [&](std::size_t t) { intersect(extent, columns[t]); });
    meter.spend(context.attributes() + extent.size());
  };

  const std::vector<Degree> least = leastMultipliers(logic);
  BitSet firing(columns.words());
  std::vector<Support> supports;
  for (const Implication& rule : theory) {
    findExtent(logic.top(), rule.antecedent);
    const std::size_t full = count(extent);
    clear(firing);
    for (const Degree c : least) {
      findExtent(c, rule.antecedent);
      unite(firing, extent);
    }
    assert(count(firing) >= full);
    supports.push_back({full, count(firing) - full});
  }
  return supports;
}

}  // namespace gradus
