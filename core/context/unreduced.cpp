#include "core/context/unreduced.hpp"

#include <algorithm>

#include "core/context/lowering.hpp"

namespace gradus {
namespace {

constexpr std::size_t kSpareRules = 2;

Implication withoutWhatIsGiven(GradedSet antecedent, GradedSet consequent) {
  for (std::size_t y = 0; y < consequent.size(); ++y) {
    if (consequent[y] == antecedent[y]) consequent[y] = 0;
  }
  return {std::move(antecedent), std::move(consequent)};
}

// What follows from single attributes that are no antecedent in `rules`.
Theory spareRules(const Logic& logic, const Context& context, const Theory& rules, Meter& meter) {
  Theory spare;
  for (std::size_t y = 0; y < context.attributes() && spare.size() < kSpareRules; ++y) {
    GradedSet single(context.attributes());
    single[y] = logic.top();
    meter.spend(context.objects() * context.attributes() + rules.size());
    const auto startsThere = [&](const Implication& rule) { return rule.antecedent == single; };
    if (std::any_of(rules.begin(), rules.end(), startsThere)) continue;
    const GradedSet closure = closureOf(logic, context, single);
    if (closure != single) spare.push_back(withoutWhatIsGiven(single, closure));
  }
  return spare;
}

}  // namespace

Theory unreducedTheory(const Logic& logic, const Context& context, const Theory& base,
                       Meter& meter) {
  const ScaledContext scaled(logic, context, meter);
  Lowering lowering(scaled, meter);
  Theory lowered;
  for (const Implication& rule : base) {
    lowered.push_back(
        withoutWhatIsGiven(lowering.minimalGenerator(rule.antecedent), rule.consequent));
  }
  Theory theory = spareRules(logic, context, lowered, meter);
  theory.insert(theory.end(), lowered.begin(), lowered.end());
  return theory;
}

}  // namespace gradus
