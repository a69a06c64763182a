// Closure under ordinary rules on thresholds, by watches as in a SAT solver.
//
// Each rule watches one threshold of its antecedent that the current set lacks, and is looked at
// only when that threshold arrives; then it fires, or moves to another. Backtracking costs nothing,
// as a watch on a missing threshold stays good when the set shrinks. A rule prefers a forbidden
// threshold, where it sleeps through the whole subtree of a search. Counters (LinClosure, by Beeri
// and Bernstein, ACM TODS 4, 1979) and bitmaps over the rules both pay for every rule at every
// step.
#pragma once

#include <cstdint>
#include <vector>

#include "core/logic/thresholds.hpp"
#include "core/support/bits.hpp"
#include "core/support/meter.hpp"

namespace gradus {

class Propagator {
 public:
  // The thresholds and the meter must outlive this.
  Propagator(const Thresholds& thresholds, Meter& meter);

  std::size_t size() const { return next_.size(); }

  // Adds a rule that watches a threshold of its antecedent, or kNoBit if that is empty. During a
  // search the watch should be one that the current set lacks, else the last to have arrived.
  void add(ConstBits antecedent, ConstBits consequent, std::size_t watch);
  // An antecedent may grow between searches.
  Bits antecedent(std::size_t rule) { return sides_[2 * rule]; }
  Bits consequent(std::size_t rule) { return sides_[2 * rule + 1]; }
  // Takes a rule out for good.
  void retire(std::size_t rule);

  // Closes `set` from scratch, which starts a search. Gives up, returning false, as soon as it
  // meets a forbidden threshold.
  bool close(Bits set, ConstBits forbidden);
  // The same for a superset of `closed`, which must be the current set of the search or one of its
  // ancestors.
  bool extend(ConstBits closed, Bits set, ConstBits forbidden);
  // Closes `set` from scratch, but stops as soon as it includes `goal`; returns whether it does.
  bool reaches(Bits set, ConstBits goal);

 private:
  using Link = std::uint32_t;

  template <std::size_t Words>
  bool wake(std::size_t threshold, Bits set, ConstBits forbidden, std::size_t& looks);
  template <std::size_t Words>
  bool propagate(Bits set, ConstBits forbidden, ConstBits goal, bool fromScratch);
  bool propagate(Bits set, ConstBits forbidden, ConstBits goal, bool fromScratch);

  const Thresholds& thresholds_;
  Meter& meter_;
  BitMatrix sides_;
  // The watchers of each threshold, linked through `next_`. One more list holds the rules with an
  // empty antecedent.
  std::vector<Link> watchers_;
  std::vector<Link> next_;
  BitSet woken_;
  BitSet none_;
};

}  // namespace gradus
