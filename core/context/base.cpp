#include "core/context/base.hpp"

#include <algorithm>

#include "core/context/enumeration.hpp"
#include "core/context/gap_search.hpp"
#include "core/context/lowering.hpp"
#include "core/context/merging.hpp"

namespace gradus {
namespace {

using Side = GradedSet(Implication::*);

// By the weight of one side; among equals, rules on early attributes first.
void sortBy(const Logic& logic, Theory& rules, Side side) {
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

// Enumeration pays for intents, the gap search for rules. Enumeration goes first, and hands over
// when a rule has come to cost it more than this. The formula is a fit to both routes' times on
// random tables of 6 to 60 attributes; on wider ones it would never hand over.
std::uint64_t enumerationWorkPerRule(const ScaledContext& context) {
  const std::uint64_t attributes = std::min<std::size_t>(context.thresholds().attributes(), 64);
  const Lattice& lattice = context.logic().lattice();
  const std::uint64_t hedged =
      lattice.isLukasiewicz() || lattice.formula() == Formula::kGodel ? 1 : 2;
  const std::uint64_t quarters = context.logic().isGlobalization() ? 24 : hedged;
  const std::uint64_t steps = lattice.irreducibles().size();
  return quarters * attributes * attributes * attributes / (4 * steps);
}

void findBase(const ScaledContext& context, const BaseOptions& options, Theory& rules,
              Meter& meter) {
  const Logic& logic = context.logic();
  const FoundRules found{rules, options.ruleLimit};
  const Route route = options.lower ? options.route : Route::kEnumeration;
  std::optional<std::uint64_t> budget;
  if (route == Route::kAutomatic) budget = enumerationWorkPerRule(context);

  const bool isComplete =
      route != Route::kGapSearch && enumeratePseudoIntents(context, found, budget, meter);
  if (isComplete && logic.isGlobalization()) return;
  if (!isComplete && logic.hasTranslations()) {
    // Most are multiples of rules that the gap search finds first, and would only slow it down.
    rules.clear();
    ++meter.progress.revision;
  }
  if (options.lower && !rules.empty()) {
    ++meter.progress.revision;
    Lowering lowering(context, meter);
    for (Implication& rule : rules) rule.antecedent = lowering.minimalGenerator(rule.antecedent);
  }
  if (!isComplete) closeGaps(context, found, meter);

  meter.progress.phase = Phase::kReducing;
  ++meter.progress.revision;
  sortBy(logic, rules, &Implication::consequent);
  makeWitnessed(logic, rules, meter);
  if (options.lower) mergeRules(context, rules, meter);
}

}  // namespace

void sortRules(const Logic& logic, Theory& rules) {
  sortBy(logic, rules, &Implication::antecedent);
}

Outcome baseOf(const Logic& logic, const Context& context, const BaseOptions& options,
               Meter& meter) {
  Outcome outcome;
  meter.progress.phase = Phase::kSearching;
  meter.progress.fraction = -1;
  meter.progress.rules = &outcome.rules;
  outcome.stoppedBy = runUntilStopped(meter, [&] {
    findBase(ScaledContext(logic, context, meter), options, outcome.rules, meter);
    sortRules(logic, outcome.rules);
  });
  return outcome;
}

}  // namespace gradus
