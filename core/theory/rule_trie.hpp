// Closure under many ordinary rules on thresholds, by a trie of their antecedents.
//
// A rule's path is the thresholds of its antecedent, rarest first, without those that an earlier
// one implies. A walk follows only the thresholds that the set has, so a prefix that a thousand
// rules share is tested once (Rymon's set-enumeration tree, KR 1992). A path ends as soon as few
// rules are left on it, and those are tested one by one (the burst trie of Heinz, Zobel and
// Williams, ACM TOIS 20, 2002).
//
// Each node also knows all that the rules below it conclude, and the walk turns back where none of
// that is still wanted. Take ab ⇒ x, ac ⇒ x and d ⇒ y, and close {a, b, c}. The walk never looks
// below d. It finds x below a and b, and then has no reason to look below a and c.
#pragma once

#include <cstdint>
#include <vector>

#include "core/logic/thresholds.hpp"
#include "core/support/meter.hpp"

namespace gradus {

class RuleTrie {
 public:
  // What is known of a closure beforehand. It only spares work, but it must be true.
  struct Knowledge {
    // The closure lies within this.
    ConstBits bound;
    // Only a rule with one of these in its antecedent can add anything. Empty if any rule can.
    ConstBits fresh = {};
    // For each threshold t of `critical`, row t of `without` bounds what the set gives without t.
    // The set has no threshold that implies t.
    ConstBits critical = {};
    const BitMatrix* without = nullptr;
  };

  // The thresholds and the meter must outlive this. `expected` rules are given room at once.
  RuleTrie(const Thresholds& thresholds, std::size_t expected, Meter& meter);

  std::size_t size() const { return states_.size(); }
  void add(ConstBits antecedent, ConstBits consequent);
  // Adds a rule that says nothing beyond the last one until that is weakened, and that is taken out
  // together with it. It needs no place in the trie.
  void addUnderstudy(ConstBits antecedent, ConstBits consequent);

  ConstBits antecedent(std::size_t rule) const { return sides_[2 * rule]; }
  // A consequent may be emptied for a while. What is added to it is a short cut: walks may miss it.
  Bits consequent(std::size_t rule) { return sides_[2 * rule + 1]; }
  // Gives a rule an antecedent that includes its present one.
  void weaken(std::size_t rule, ConstBits antecedent);
  // Whether the rule has ever added something to a set.
  bool hasFired(std::size_t rule) const { return states_[rule].hasFired; }

  // Closes a set, but stops once it includes `goal`. Gives up, returning false, as soon as it meets
  // a forbidden threshold.
  bool close(Bits set, ConstBits forbidden, ConstBits goal, Knowledge known);
  // One round of that, which fires at least the rules whose antecedent the set includes at the
  // start. It is only for rules that have not been weakened.
  bool walk(Bits set, ConstBits forbidden, const Knowledge& known);

 private:
  // A rule with each side folded into one lane, so that a leaf is quick to read. Most rules that
  // cannot add anything fail on these.
  struct Sketch {
    Word antecedent[kLaneWords];
    Word conclusion[kLaneWords];
    std::uint32_t rule;
  };
  struct Node {
    // The rules whose path ends here.
    std::vector<Sketch> rules;
    // In the order of their thresholds.
    std::vector<Node> children;
    // Bit sets: the children's thresholds, then for each child what the rules below it conclude.
    std::vector<Word> summaries;
  };
  struct State {
    bool isUnderstudy : 1;
    bool isWeakened : 1;
    bool hasFired : 1;
  };
  template <std::size_t Words>
  class Walk;

  void keep(ConstBits antecedent, ConstBits consequent, bool isUnderstudy);
  Node& descend(Node& node, std::size_t threshold, std::size_t rule);
  void burst(Node& leaf);
  void fireWaiting(Bits set);

  const Thresholds& thresholds_;
  Meter& meter_;
  BitMatrix sides_;
  std::vector<State> states_;
  Node root_;
  // What the path of the rule being added implies so far.
  BitSet path_;
  // What a walk wants at each depth.
  BitMatrix wanted_;
  // A weakened rule keeps its place, so a walk can reach it before the set includes its antecedent.
  // It then waits here, with its understudies, until the closure ends.
  std::vector<std::uint32_t> waiting_;
  BitSet before_;
  BitSet fresh_;
  BitSet none_;
};

}  // namespace gradus
