// Demands: finitely many non-models such that valid saturated rules are complete exactly when
// each demand breaks one of them. docs/minimal.md has the proof.
//
// A level is an idempotent multiplier e. Its sets are those Q with e → Q = Q whose other shifts
// are models. Every non-model has such a shift, and on these sets a graded rule acts like an
// ordinary one. So each level is a two-valued problem, and its demands are the pseudo-intents of
// that problem. They come from any base by closing each antecedent under the other rules.
#pragma once

#include <cstdint>
#include <vector>

#include "core/theory/closure.hpp"

namespace gradus {

// The idempotent multipliers, none before a lower one.
std::vector<Degree> levelsOf(const Logic& logic);

// What a rule A ⇒ [A] must do to meet some demands.
struct Requirement {
  GradedSet ceiling;  // A lies within it
  GradedSet goal;     // [A] includes it
  // A rule of the base that meets them all, or kNoOrigin.
  std::uint32_t origin;
};
constexpr std::uint32_t kNoOrigin = UINT32_MAX;

class Demands {
 public:
  // The demands of one level are numbered from `first` to before `end`. No rule meets two of them.
  struct Level {
    Degree degree;
    std::uint32_t first;
    std::uint32_t end;
  };

  // The base must be saturated and not empty. It must outlive this, as must the logic and
  // the meter. Sets that break the background need no rule.
  Demands(const Logic& logic, const Theory& base, Meter& meter, Theory background = {});

  // Finds and counts the demands of the next of `levelsOf(logic)`.
  std::size_t addLevel(Degree level);

  std::uint32_t size() const { return static_cast<std::uint32_t>(demands_.size()); }
  const Requirement& operator[](std::uint32_t demand) const { return demands_[demand]; }
  // Those that have demands.
  const std::vector<Level>& levels() const { return levels_; }
  // The highest level below both, or the bottom.
  Degree commonLevel(const Level& a, const Level& b) const {
    return logic_.lattice().multiply(a.degree, b.degree);
  }
  // A key for each rule of the base. If one rule meets two demands, then their origins have the
  // same key at their common level.
  std::vector<std::uint64_t> keysAt(Degree level) const;

  void require(Requirement& requirement, std::uint32_t demand) const;
  // Whether one rule can meet a requirement, which some rule does meet, and a demand besides.
  bool admits(const Requirement& requirement, std::uint32_t demand);
  // Whether one rule can meet all of some demands.
  bool isGroup(const std::vector<std::uint32_t>& demands);
  // A saturated rule that meets a group: a rule of the base, if that will do.
  Implication ruleFor(const std::vector<std::uint32_t>& group);

 private:
  Requirement requirementOf(const std::vector<std::uint32_t>& demands) const;
  bool generates(GradedView antecedent, GradedView goal);
  // Appends the base's multiples that say something, and returns the rules that they come from.
  std::vector<std::uint32_t> appendMultiples(Degree multiplier, Theory& theory) const;

  const Logic& logic_;
  const Theory& base_;
  Theory background_;
  Meter& meter_;
  std::size_t attributes_;
  Closure closure_;
  std::vector<Level> levels_;
  std::vector<Requirement> demands_;
  GradedSet antecedent_;
  GradedSet goal_;
  // The last closure that missed its goal. The next antecedent often lies within it too.
  GradedSet obstacle_;
};

}  // namespace gradus
