#include "core/explain/new_case.hpp"

#include <algorithm>

namespace gradus::explaining {

AppliedCase applyToCase(const Logic& logic, const Context& context, GradedView given,
                        std::size_t mostMatches, Meter& meter) {
  meter.spend(std::uint64_t{context.objects()} * (context.attributes() + 1));
  const GradedSet extent = extentOf(logic, context, given);
  AppliedCase applied{intentOf(logic, context, extent), {0, 0}, {}};
  std::vector<Match> matches;
  for (std::uint32_t object = 0; object < extent.size(); ++object) {
    const Degree degree = extent[object];
    if (degree != 0) matches.push_back({object, degree});
    if (degree == logic.top()) {
      ++applied.support.full;
    } else if (logic.hedge(degree) != 0) {
      ++applied.support.partial;
    }
  }
  // Objects that the hedge ignores come last, as they stand behind nothing.
  const auto keyOf = [&](const Match& match) {
    return std::pair(logic.hedge(match.degree) != 0, logic.lattice().rank(match.degree));
  };
  const auto end =
      matches.begin() + static_cast<std::ptrdiff_t>(std::min(mostMatches, matches.size()));
  std::partial_sort(matches.begin(), end, matches.end(), [&](const Match& a, const Match& b) {
    return keyOf(a) != keyOf(b) ? keyOf(a) > keyOf(b) : a.object < b.object;
  });
  applied.matches.assign(matches.begin(), end);
  return applied;
}

}  // namespace gradus::explaining
