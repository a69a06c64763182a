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

#include "core/theory/implication.hpp"
#include "core/theory/propagator.hpp"

namespace gradus {

// The idempotent multipliers, none before a lower one.
std::vector<Degree> levelsOf(const Logic& logic);

// What a rule A ⇒ [A] must do to meet some demands: A lies within `ceiling`, and [A] includes
// `goal`. Both are encoded.
struct Requirement {
  BitSet ceiling;
  BitSet goal;
};

class Demands {
 public:
  // The demands of one level are numbered from `first` to before `end`. No rule meets two of them.
  struct Level {
    Degree degree;
    std::uint32_t first;
    std::uint32_t end;
  };

  // The base must be saturated and not empty. All three must outlive this.
  Demands(const Logic& logic, const Theory& base, Meter& meter);
  Demands(const Demands&) = delete;
  Demands& operator=(const Demands&) = delete;

  // Finds and counts the demands of the next of `levelsOf(logic)`. The rest needs all levels.
  std::size_t addLevel(Degree level);

  std::uint32_t size() const { return static_cast<std::uint32_t>(origins_.size()); }
  // Those that have demands.
  const std::vector<Level>& levels() const { return levels_; }
  // The index of a rule of the base that meets a demand.
  std::uint32_t origin(std::uint32_t demand) const { return origins_[demand]; }
  // Demands that one rule meets have the same key under any multiplier below both their levels.
  std::uint64_t key(std::uint32_t demand, Degree multiplier) const;
  Degree commonLevel(const Level& a, const Level& b) const {
    return logic_.lattice().multiply(a.degree, b.degree);
  }

  Requirement requirement(std::uint32_t demand) const;
  void require(Requirement& requirement, std::uint32_t demand) const;
  // Whether one rule can meet a requirement, which some rule does meet, and a demand besides.
  bool admits(const Requirement& requirement, std::uint32_t demand);
  // A saturated rule that meets all of some demands, if any does.
  Implication ruleFor(const std::vector<std::uint32_t>& group);

 private:
  // Returns the rules of the base whose multiples are not trivial, and so were added.
  std::vector<std::uint32_t> addMultiples(Degree multiplier);

  const Logic& logic_;
  const Theory& base_;
  Meter& meter_;
  Thresholds thresholds_;
  // The multiples of the base by the multipliers up to the levels so far.
  Propagator propagator_;
  std::vector<bool> isAdded_;
  std::vector<Level> levels_;
  std::vector<std::uint32_t> origins_;
  BitMatrix ceilings_;
  BitMatrix goals_;
  BitSet set_;
  BitSet goal_;
};

}  // namespace gradus
