#include "core/context/base.hpp"

#include <algorithm>

#include "core/context/enumeration.hpp"
#include "core/context/gap_search.hpp"
#include "core/context/lowering.hpp"

namespace gradus {
namespace {

// By the weight of one side; among equals, rules on early attributes first.
void sortBy(const Logic& logic, Theory& rules, GradedSet Implication::*side) {
  std::vector<std::pair<std::size_t, Implication*>> keys;
  keys.reserve(rules.size());
  for (Implication& rule : rules) keys.emplace_back(logic.weight(rule.*side), &rule);
  std::sort(keys.begin(), keys.end(), [](const auto& a, const auto& b) {
    return a.first != b.first ? a.first < b.first : b.second->antecedent < a.second->antecedent;
  });
  Theory sorted;
  sorted.reserve(rules.size());
  for (const auto& key : keys) sorted.push_back(std::move(*key.second));
  rules = std::move(sorted);
}

void findBase(const ScaledContext& context, const BaseOptions& options, Theory& rules,
              Meter& meter) {
  const Logic& logic = context.logic();
  const FoundRules found{rules, options.ruleLimit};
  Route route = options.lower ? options.route : Route::kEnumeration;
  if (route == Route::kAutomatic) {
    route = logic.isGlobalization() ? Route::kEnumeration : Route::kGapSearch;
  }
  if (route == Route::kGapSearch) {
    closeGaps(context, found, meter);
  } else {
    enumeratePseudoIntents(context, found, meter);
    if (logic.isGlobalization()) return;
    if (options.lower) {
      Lowering lowering(context, meter);
      for (Implication& rule : rules) rule.antecedent = lowering.minimalGenerator(rule.antecedent);
    }
  }
  meter.progress.phase = Phase::kReducing;
  ++meter.progress.revision;
  sortBy(logic, rules, &Implication::consequent);
  makeWitnessed(logic, rules, meter);
}

}  // namespace

void sortRules(const Logic& logic, Theory& rules) {
  sortBy(logic, rules, &Implication::antecedent);
}

Outcome baseOf(const Logic& logic, const Context& context, const BaseOptions& options,
               Meter& meter) {
  Outcome outcome;
  meter.progress.phase = Phase::kSearching;
  meter.progress.rules = &outcome.rules;
  outcome.stoppedBy = runUntilStopped(meter, [&] {
    findBase(ScaledContext(logic, context, meter), options, outcome.rules, meter);
    sortRules(logic, outcome.rules);
  });
  return outcome;
}

}  // namespace gradus
