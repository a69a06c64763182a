#include "core/minimal/forced.hpp"

#include <algorithm>

namespace gradus {

std::vector<Indexes> takeForcedGroups(Demands& demands, Partners& partners, Meter& meter) {
  std::vector<Indexes> forced;
  std::vector<bool> isMet(partners.size());
  std::vector<bool> isWorthTrying(partners.size(), true);
  // Far cheaper than a closure, and it rules out two demands of one level.
  const auto areStrangers = [&](std::uint32_t a, std::uint32_t b) {
    return !arePartners(partners, a, b, meter);
  };
  for (bool isChanged = true; isChanged;) {
    isChanged = false;
    meter.spend(partners.size() / 8);
    for (std::uint32_t demand = demands.size(); demand-- > 0;) {
      if (isMet[demand] || !isWorthTrying[demand]) continue;
      isWorthTrying[demand] = false;
      Indexes& own = partners[demand];
      meter.spend(1 + own.size() / 2);
      std::erase_if(own, [&](std::uint32_t other) { return isMet[other]; });
      if (std::adjacent_find(own.begin(), own.end(), areStrangers) != own.end()) continue;
      Indexes group = own;
      group.insert(std::lower_bound(group.begin(), group.end(), demand), demand);
      if (!demands.isGroup(group)) continue;
      for (const std::uint32_t member : group) {
        isMet[member] = true;
        meter.spend(partners[member].size() / 2);
        for (const std::uint32_t other : partners[member]) isWorthTrying[other] = true;
        partners[member] = Indexes();
      }
      forced.push_back(std::move(group));
      isChanged = true;
    }
  }
  return forced;
}

}  // namespace gradus
