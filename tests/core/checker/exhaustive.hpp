// The fewest rules that will do, by trying them all.
#pragma once

#include <algorithm>
#include <bitset>

#include "tests/core/checker/checker.hpp"

namespace gradus::checker {

constexpr std::size_t kMostSets = 256;

// The least size of a theory with given models, from the definitions: each other graded set must
// break a rule or the background, and the strongest valid rule with antecedent A is A ⇒ [A].
class Exhaustive {
 public:
  Exhaustive(const Checker& checker, const Family& models, const Theory& background = {}) {
    const std::vector<GradedSet>& sets = checker.allSets();
    for (std::size_t i = 0; i < sets.size(); ++i) {
      if (models.count(sets[i]) != 0) continue;
      nonModels_[i] = checker.isModel(sets[i], background);
      rules.push_back({sets[i], checker.leastModel(models, sets[i])});
      Sets& broken = broken_.emplace_back();
      for (std::size_t j = 0; j < sets.size(); ++j)
        broken[j] = !checker.obeys(sets[j], rules.back());
    }
  }

  bool hasTheoryOf(std::size_t size) const { return canBreak(nonModels_, size); }

  // Every valid saturated rule that says something.
  Theory rules;

 private:
  using Sets = std::bitset<kMostSets>;

  // What each rule does to the sets, leaving out the rules that another outdoes.
  std::vector<Sets> strongestOn(const Sets& sets) const {
    std::vector<Sets> strongest;
    for (const Sets& broken : broken_) {
      const Sets own = broken & sets;
      const auto outdoes = [&](const Sets& other) { return (own & ~other).none(); };
      if (std::any_of(strongest.begin(), strongest.end(), outdoes)) continue;
      std::erase_if(strongest, [&](const Sets& other) { return (other & ~own).none(); });
      strongest.push_back(own);
    }
    return strongest;
  }

  bool canBreak(const Sets& sets, std::size_t size) const {
    if (sets.none() || size == 0) return sets.none();
    const std::vector<Sets> strongest = strongestOn(sets);
    std::vector<Sets> fewest = strongest;
    for (std::size_t i = 0; i < kMostSets; ++i) {
      if (!sets[i]) continue;
      std::vector<Sets> choices;
      std::copy_if(strongest.begin(), strongest.end(), std::back_inserter(choices),
                   [&](const Sets& broken) { return broken[i]; });
      if (choices.size() < fewest.size()) fewest = std::move(choices);
    }
    return std::any_of(fewest.begin(), fewest.end(),
                       [&](const Sets& broken) { return canBreak(sets & ~broken, size - 1); });
  }

  Sets nonModels_;
  std::vector<Sets> broken_;
};

}  // namespace gradus::checker
