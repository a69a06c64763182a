// Tests the properties that the paper's Theorem 1 and Corollary 2 promise. Non-redundant rules are
// witnessed when no elementary step applies (Lemma 7), so such a step is the evidence against it.
#include "core/context/check.hpp"

#include <algorithm>
#include <cassert>
#include <tuple>

#include "core/context/base.hpp"
#include "core/context/scaled_context.hpp"
#include "core/theory/closure.hpp"
#include "core/theory/entailment.hpp"

namespace gradus {
namespace {

RuleIndexes firstOccurrences(const Theory& theory) {
  RuleIndexes rules = allRulesOf(theory);
  std::stable_sort(rules.begin(), rules.end(), [&](std::size_t a, std::size_t b) {
    return std::tie(theory[a].antecedent, theory[a].consequent) <
           std::tie(theory[b].antecedent, theory[b].consequent);
  });
  const auto areEqual = [&](std::size_t a, std::size_t b) { return theory[a] == theory[b]; };
  rules.erase(std::unique(rules.begin(), rules.end(), areEqual), rules.end());
  std::sort(rules.begin(), rules.end());
  return rules;
}

std::size_t worstObject(const Logic& logic, const Context& context, const Implication& rule) {
  // Every rule is true in a table without objects.
  assert(context.objects() != 0);
  std::vector<std::size_t> ranks(context.objects());
  for (std::size_t x = 0; x < ranks.size(); ++x) {
    ranks[x] = logic.lattice().rank(truth(logic, rule, context.row(x)));
  }
  return std::min_element(ranks.begin(), ranks.end()) - ranks.begin();
}

// Every true rule follows when those of a base do. A few rules for a table with a huge base fail
// on the first part of it, so the base is taken in growing parts.
std::vector<Omission> omissionsOf(const Logic& logic, const Context& context, const Theory& theory,
                                  Meter& meter) {
  constexpr std::size_t kFirstPart = 2000;
  constexpr std::size_t kGrowth = 8;
  const std::size_t mostRules = std::max(BaseOptions{}.ruleLimit, kGrowth * theory.size());
  BaseOptions options;
  options.ruleLimit = std::max(kFirstPart, kGrowth * theory.size());
  for (;; options.ruleLimit = std::min(mostRules, kGrowth * options.ruleLimit)) {
    const Outcome base = baseOf(logic, context, options, meter);
    if (base.stoppedBy == StopReason::kMonitor) throw Stopped(StopReason::kMonitor);
    std::vector<Omission> missing;
    for (Difference& gap : notEntailed(logic, theory, base.rules, kMaxEvidence, meter)) {
      missing.push_back({base.rules[gap.rule], std::move(gap.countermodel)});
    }
    if (!missing.empty() || !base.stoppedBy) return missing;
    if (base.stoppedBy == StopReason::kMemoryLimit || options.ruleLimit == mostRules) {
      throw Stopped(StopReason::kMemoryLimit);
    }
  }
}

// The faults that a theory has whatever the table.
void checkForm(const Logic& logic, std::size_t attributes, const Theory& theory,
               const RuleIndexes& distinct, Check& found, Meter& meter) {
  Closure closure(logic, attributes, theory, meter);
  for (std::size_t rule = 0; rule < theory.size(); ++rule) {
    if (!std::binary_search(distinct.begin(), distinct.end(), rule)) closure.drop(rule);
  }
  GradedSet witness;
  for (const std::size_t rule : distinct) {
    const GradedSet& antecedent = theory[rule].antecedent;
    if (found.unsaturated.size() < kMaxEvidence) {
      GradedSet model = closure.leastModel(antecedent);
      if (model != theory[rule].consequent) found.unsaturated.push_back({rule, std::move(model)});
    }
    const bool isNeeded = closure.findWitness(rule, witness);
    if (isNeeded && witness == antecedent) continue;
    if (!isNeeded && found.redundant.size() < kMaxEvidence) {
      found.redundant.push_back(
          {rule, premisesOf(logic, theory, rule, without(distinct, rule), meter)});
    }
    if (found.unwitnessed.size() == kMaxEvidence) continue;
    meter.spend(distinct.size());
    for (const std::size_t source : without(distinct, rule)) {
      if (auto inference = infer(logic, theory, source, antecedent)) {
        found.unwitnessed.push_back({rule, std::move(*inference)});
        break;
      }
    }
  }
}

}  // namespace

std::vector<Breach> breachesOf(const Logic& logic, const Context& context, const Theory& theory,
                               Meter& meter) {
  const ScaledContext scaled(logic, context, meter);
  BitSet extent = scaled.noRows();
  BitSet intent = scaled.thresholds().none();
  std::vector<Breach> breaches;
  for (const std::size_t rule : firstOccurrences(theory)) {
    scaled.extentOf(scaled.thresholds().encode(theory[rule].antecedent), extent);
    scaled.intentOf(extent, intent);
    meter.spend(context.attributes() + extent.size());
    if (isSubset(scaled.thresholds().encode(theory[rule].consequent), intent)) continue;
    breaches.push_back({rule, worstObject(logic, context, theory[rule])});
    if (breaches.size() == kMaxEvidence) break;
  }
  return breaches;
}

Check check(const Logic& logic, const Context& context, const Theory& theory, Meter& meter) {
  Check found;
  found.broken = breachesOf(logic, context, theory, meter);
  found.missing = omissionsOf(logic, context, theory, meter);
  checkForm(logic, context.attributes(), theory, firstOccurrences(theory), found, meter);
  return found;
}

}  // namespace gradus
