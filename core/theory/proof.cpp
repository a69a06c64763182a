#include "core/theory/proof.hpp"

#include <algorithm>

namespace gradus {
namespace {

// What the goal and the later links need of the set after each link.
std::vector<GradedSet> needsAfter(const Logic& logic, const Theory& theory, const Chain& chain,
                                  GradedSet need) {
  const Lattice& lattice = logic.lattice();
  std::vector<GradedSet> needs(chain.size());
  for (std::size_t i = chain.size(); i-- > 0;) {
    const Inference& link = chain[i];
    needs[i] = need;
    for (std::size_t y = 0; y < need.size(); ++y) {
      if (lattice.leq(need[y], link.absorbed[y])) {
        need[y] = 0;
      } else if (!lattice.leq(need[y], link.before[y])) {
        // Off a chain, a degree may be reached only by the join of the two.
        need[y] = link.before[y];
      }
    }
    need = logic.join(need, logic.multiple(link.firing, theory[link.source].antecedent));
  }
  return needs;
}

// The antecedent before each link, and after the last. They are the chain's sets, without the
// attributes that a link uses up and nothing later needs.
std::vector<GradedSet> antecedentsAlong(const Logic& logic, const Theory& theory,
                                        const Chain& chain, const Implication& goal) {
  const Lattice& lattice = logic.lattice();
  const std::vector<GradedSet> needs = needsAfter(logic, theory, chain, goal.consequent);
  std::vector<GradedSet> sets{goal.antecedent};
  for (std::size_t i = 0; i < chain.size(); ++i) {
    const Inference& link = chain[i];
    const GradedSet used = logic.multiple(link.firing, theory[link.source].antecedent);
    GradedSet carried = sets.back();
    for (std::size_t y = 0; y < carried.size(); ++y) {
      if (carried[y] == used[y] && lattice.leq(needs[i][y], link.absorbed[y])) carried[y] = 0;
    }
    sets.push_back(logic.join(carried, link.absorbed));
  }
  return sets;
}

Implication multiple(const Logic& logic, Degree c, const Implication& rule) {
  return {logic.multiple(c, rule.antecedent), logic.multiple(c, rule.consequent)};
}

// Adds the lines that state a multiple of a given rule, and returns the last.
std::size_t state(const Logic& logic, const Theory& theory, std::size_t source, Degree c,
                  Proof& proof) {
  std::size_t given = 0;
  while (given < proof.size() && proof[given].rule != theory[source]) ++given;
  if (given == proof.size())
    proof.push_back({theory[source], Justification::kGiven, {}, 0, source});
  Implication multiplied = multiple(logic, c, theory[source]);
  if (multiplied == theory[source]) return given;
  proof.push_back({std::move(multiplied), Justification::kMultiplication, {given}, c});
  return proof.size() - 1;
}

}  // namespace

Proof proofOf(const Logic& logic, const Theory& theory, const Implication& rule,
              const Entailment& found) {
  const Implication goal{rule.antecedent, logic.multiple(found.degree, rule.consequent)};
  Proof proof;
  if (const auto same = std::find(theory.begin(), theory.end(), goal); same != theory.end()) {
    state(logic, theory, same - theory.begin(), logic.top(), proof);
    return proof;
  }

  const Chain& chain = found.chain;
  const std::vector<GradedSet> sets = antecedentsAlong(logic, theory, chain, goal);
  const auto stateLink = [&](std::size_t i) {
    return state(logic, theory, chain[i].source, chain[i].firing, proof);
  };
  std::size_t links = chain.size();
  // The last link may say all that its cut with the axiom would.
  if (links != 0 && multiple(logic, chain.back().firing, theory[chain.back().source]) ==
                        Implication{sets[links - 1], goal.consequent}) {
    stateLink(--links);
  } else {
    proof.push_back({{sets.back(), goal.consequent}, Justification::kAxiom, {}});
  }
  while (links-- > 0) {
    const std::size_t reached = proof.size() - 1;
    const std::size_t premise = stateLink(links);
    proof.push_back({{sets[links], goal.consequent}, Justification::kCut, {premise, reached}});
  }
  return proof;
}

}  // namespace gradus
