// Every system of pseudo-intents of a table.
//
// A system is a family of non-intents whose rules P ⇒ P↓↑ are complete while no member breaks
// another's rule. The literature looks for them among the maximal independent sets of a graph on
// all non-intents. Two facts leave far less to search:
//
// - A least model that is no intent is quasi-closed, so the rules are complete as soon as every
//   quasi-closed non-intent breaks one.
// - A member P is a model of the other rules, and so are c → P and its intersections with intents.
//   Each of these that is no intent must therefore break P's own rule. Few sets pass that test.
//
// What is left is a covering problem with conflicts, solved by backtracking with unit propagation.
#pragma once

#include <optional>

#include "core/context/context.hpp"
#include "core/support/meter.hpp"

namespace gradus {

// Every graded set is looked at once, unless the hedge is globalization.
constexpr std::size_t kMaxSetsForSystems = 2'000'000;

bool canListSystems(const Logic& logic, std::size_t attributes);

struct Systems {
  // Lighter sets first.
  std::vector<GradedSet> sets;
  // Ascending positions in `sets`; smaller systems first.
  std::vector<std::vector<std::uint32_t>> systems;
  // `kRuleLimit` stands for the limit on systems.
  std::optional<StopReason> stoppedBy;
};

// Needs `canListSystems`.
Systems systemsOf(const Logic& logic, const Context& context, std::size_t limit, Meter& meter);

}  // namespace gradus
