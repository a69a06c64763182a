#include "core/theory/steps.hpp"

#include <algorithm>
#include <numeric>

#include "core/theory/closure.hpp"

namespace gradus {
namespace {

// In the order of first use.
RuleIndexes sourcesOf(const Chain& chain) {
  RuleIndexes sources;
  for (const Inference& link : chain) {
    if (std::find(sources.begin(), sources.end(), link.source) == sources.end()) {
      sources.push_back(link.source);
    }
  }
  return sources;
}

// The chain's rules applied once each as before, but for the link at `gap`.
Chain replayWithout(const Logic& logic, const Theory& theory, const Chain& chain, std::size_t gap) {
  Chain replay(chain.begin(), chain.begin() + static_cast<std::ptrdiff_t>(gap));
  GradedSet set = chain[gap].before;
  for (std::size_t i = gap + 1; i < chain.size(); ++i) {
    if (auto link = infer(logic, theory, chain[i].source, set)) {
      set = link->after;
      replay.push_back(std::move(*link));
    }
  }
  return replay;
}

}  // namespace

RuleIndexes allRulesOf(const Theory& theory) {
  RuleIndexes rules(theory.size());
  std::iota(rules.begin(), rules.end(), 0);
  return rules;
}

RuleIndexes without(RuleIndexes rules, std::size_t rule) {
  rules.erase(std::remove(rules.begin(), rules.end(), rule), rules.end());
  return rules;
}

std::optional<Inference> infer(const Logic& logic, const Theory& theory, std::size_t source,
                               const GradedSet& set) {
  const Degree subsethood = logic.subsethood(theory[source].antecedent, set);
  const Degree firing = logic.hedge(subsethood);
  if (firing == 0) return std::nullopt;
  const GradedSet& consequent = theory[source].consequent;
  if (logic.lattice().leq(firing, logic.subsethood(consequent, set))) return std::nullopt;
  GradedSet absorbed = logic.multiple(firing, consequent);
  GradedSet after = logic.join(set, absorbed);
  return Inference{source, subsethood, firing, std::move(absorbed), set, std::move(after)};
}

std::vector<Step> applicableSteps(const Logic& logic, const Theory& theory, std::size_t limit,
                                  Meter& meter) {
  std::vector<Step> steps;
  if (theory.empty()) return steps;
  Closure closure(logic, theory.front().antecedent.size(), theory, meter);
  GradedSet witness;
  for (std::size_t rule = 0; rule < theory.size(); ++rule) {
    const GradedSet& antecedent = theory[rule].antecedent;
    if (closure.findWitness(rule, witness) && witness == antecedent) continue;
    meter.spend(theory.size());
    for (std::size_t source = 0; source < theory.size(); ++source) {
      if (steps.size() == limit) return steps;
      if (theory[source] == theory[rule]) continue;
      if (auto inference = infer(logic, theory, source, antecedent)) {
        steps.push_back({rule, std::move(*inference)});
      }
    }
  }
  return steps;
}

Chain chainTowards(const Logic& logic, const Theory& theory, const RuleIndexes& sources,
                   GradedSet set, GradedView goal, Meter& meter) {
  Chain chain;
  if (logic.isSubset(goal, set)) return chain;
  for (std::size_t next = 0, obeyed = 0; obeyed < sources.size();) {
    meter.spend(1 + set.size() / 8);
    if (auto link = infer(logic, theory, sources[next], set)) {
      set = link->after;
      chain.push_back(std::move(*link));
      if (logic.isSubset(goal, set)) break;
      obeyed = 0;
    } else {
      ++obeyed;
      next = (next + 1) % sources.size();
    }
  }
  return chain;
}

Chain derive(const Logic& logic, const Theory& theory, const RuleIndexes& sources,
             const GradedSet& set, GradedView goal, Meter& meter) {
  Chain chain = chainTowards(logic, theory, sources, set, goal, meter);
  const auto adoptIfEnough = [&](Chain shorter) {
    if (!shorter.empty() && logic.isSubset(goal, shorter.back().after)) chain = std::move(shorter);
  };
  const RuleIndexes used = sourcesOf(chain);
  for (std::size_t i = used.size(); i-- > 0;) {
    const RuleIndexes left = sourcesOf(chain);
    const RuleIndexes fewer = without(left, used[i]);
    if (fewer.size() == left.size()) continue;
    adoptIfEnough(chainTowards(logic, theory, fewer, set, goal, meter));
  }
  if (sourcesOf(chain).size() == chain.size()) return chain;
  for (std::size_t gap = chain.size(); gap-- > 0;) {
    meter.spend(chain.size() * (1 + set.size() / 8));
    adoptIfEnough(replayWithout(logic, theory, chain, gap));
  }
  return chain;
}

RuleIndexes premisesOf(const Logic& logic, const Theory& theory, std::size_t rule,
                       const RuleIndexes& others, Meter& meter) {
  const Implication& redundant = theory[rule];
  RuleIndexes premises =
      sourcesOf(derive(logic, theory, others, redundant.antecedent, redundant.consequent, meter));
  std::sort(premises.begin(), premises.end());
  return premises;
}

}  // namespace gradus
