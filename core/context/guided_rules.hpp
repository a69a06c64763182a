// Closure under many rules that hold in a table, with the table as a guide.
//
// Both routes close one set after another, each a little above the last. The rules are true, so a
// closure lies within the set's intent, and a set that is an intent needs no rule at all. For the
// rest, the rows that miss just one threshold of the set say which rules can add anything.
//
// Take the set {a, b, c} with the intent {a, b, c, x}, and the row {b, c}. That row obeys every
// rule, so a rule that adds x must have a in its antecedent, and the walk of the trie can leave out
// all paths without a. (These rows are the "critical edges" of Murakami and Uno's MMCS, Discrete
// Applied Mathematics 170, 2014.) A search meets sets in which nearly every threshold has such a
// row, and so few paths are left.
#pragma once

#include <vector>

#include "core/context/scaled_context.hpp"
#include "core/theory/implication.hpp"
#include "core/theory/rule_trie.hpp"

namespace gradus {

class GuidedRules {
 public:
  // Both must outlive this.
  GuidedRules(const ScaledContext& context, Meter& meter);

  void add(ConstBits antecedent, ConstBits consequent) { trie_.add(antecedent, consequent); }
  // Adds a graded rule's multiples, but for those by degrees below `leastNewMultiplier`.
  void add(const Implication& rule, Degree leastNewMultiplier);

  // Promises that the rules give these thresholds to every set whose intent has them.
  void settle(ConstBits thresholds) { assign(settled_, thresholds); }
  // Promises that, if a closure meets nothing forbidden, every model strictly within it is an
  // intent. That holds where each set is visited after its subsets.
  void settleSubsets() { areSubsetsSettled_ = true; }

  // As in Propagator, but `closed` may be any model within the set, or empty to start from scratch.
  bool extend(ConstBits closed, Bits set, ConstBits forbidden);
  // The intent of the set that `extend` has just closed.
  ConstBits intent() const { return intent_; }

 private:
  // 128 rows: those that include a set, and those that miss one of its thresholds.
  struct Block {
    Lane including;
    Lane near;
    std::size_t word;
  };
  // A set with its first `size` blocks, none of them empty.
  struct Frame {
    BitSet set;
    std::vector<Block> blocks;
    std::size_t size;
  };
  template <std::size_t Words>
  class Extension;

  const Frame& frameFor(ConstBits set);

  const ScaledContext& context_;
  Meter& meter_;
  RuleTrie trie_;
  // Growing sets, up to `depth_`, from which the next one is likely to go on.
  std::vector<Frame> frames_;
  std::size_t depth_ = 0;
  BitSet settled_;
  bool areSubsetsSettled_ = false;
  BitSet all_;
  BitSet intent_;
  // The columns of what the intent adds to the set, where those were looked at.
  std::vector<const Word*> added_;
  // For each threshold of `critical_`, the intersection of the rows that miss only that one. For
  // any other, all thresholds.
  BitSet critical_;
  BitMatrix without_;
  BitSet before_;
  BitSet fresh_;
  BitSet spare_;
};

// Tells a route when its closures have become dear enough for guidance to pay.
class GuidanceGauge {
 public:
  // Never before there are `leastRules`.
  GuidanceGauge(const ScaledContext& context, std::size_t leastRules, const Meter& meter);

  // To be asked before each closure.
  bool isDue(std::size_t rules) { return ++closures_ == kWindow && endWindow(rules); }

 private:
  static constexpr std::uint64_t kWindow = 4096;

  bool endWindow(std::size_t rules);

  const Meter& meter_;
  std::size_t leastRules_;
  std::uint64_t dear_;
  std::uint64_t closures_ = 0;
  std::uint64_t spentBefore_;
};

}  // namespace gradus
