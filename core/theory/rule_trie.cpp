#include "core/theory/rule_trie.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "core/support/widths.hpp"

namespace gradus {
namespace {

// A leaf is read in one sweep, and each step down the trie is a likely cache miss.
constexpr std::size_t kLeafRules = 48;
constexpr std::size_t kMaxDepth = 64;
// Growing doubles the rules' memory for a moment, and WebAssembly has 2 GB for everything.
constexpr std::uint64_t kMaxBytes = std::uint64_t{512} << 20;

std::size_t countBelow(ConstBits set, std::size_t end) {
  std::size_t total = std::popcount(set[end / kWordBits] & (bitOf(end) - 1));
  for (std::size_t w = 0; w < end / kWordBits; ++w) total += std::popcount(set[w]);
  return total;
}

std::size_t afterLast(ConstBits set) {
  for (std::size_t w = set.size(); w-- > 0;) {
    if (set[w] != 0) return (w + 1) * kWordBits - std::countl_zero(set[w]);
  }
  return 0;
}

std::size_t maxRules(const Thresholds& thresholds) {
  return kMaxBytes / (2 * wordsFor(thresholds.size()) * sizeof(Word));
}

}  // namespace

RuleTrie::RuleTrie(const Thresholds& thresholds, std::size_t expected, Meter& meter)
    : thresholds_(thresholds),
      meter_(meter),
      sides_(2 * std::min(expected, maxRules(thresholds) / 4), thresholds.size()),
      path_(thresholds.none()),
      wanted_(kMaxDepth + 1, thresholds.size()),
      before_(path_),
      fresh_(path_),
      none_(path_) {}

void RuleTrie::keep(ConstBits antecedent, ConstBits consequent, bool isUnderstudy) {
  if (size() >= maxRules(thresholds_)) throw Stopped(StopReason::kMemoryLimit);
  while (sides_.size() < 2 * size() + 2) sides_.append();
  assign(sides_[2 * size()], antecedent);
  assign(sides_[2 * size() + 1], consequent);
  states_.push_back({isUnderstudy, false, false});
}

void RuleTrie::add(ConstBits antecedent, ConstBits consequent) {
  const auto rule = static_cast<std::uint32_t>(size());
  keep(antecedent, consequent, false);
  clear(path_);
  Node* node = &root_;
  std::size_t depth = 0;
  for (; !isSubset(antecedent, path_); ++depth) {
    if (node->children.empty()) {
      if (node->rules.size() < kLeafRules || depth == kMaxDepth) break;
      burst(*node);
    }
    const std::size_t next = firstOutside(antecedent, path_);
    thresholds_.insertDownward(path_, next);
    node = &descend(*node, next, rule);
  }
  const Width<0> width(path_.size());
  const Lane left = width.folded(antecedent.data());
  const Lane right = width.foldedOutside(consequent.data(), antecedent.data());
  node->rules.push_back({{left[0], left[1]}, {right[0], right[1]}, rule});
  meter_.spend(4 * (1 + depth));
}

void RuleTrie::addUnderstudy(ConstBits antecedent, ConstBits consequent) {
  assert(isSubset(this->antecedent(size() - 1), antecedent));
  assert(isSubset(consequent, this->consequent(size() - 1)));
  keep(antecedent, consequent, true);
}

void RuleTrie::weaken(std::size_t rule, ConstBits antecedent) {
  assert(isSubset(this->antecedent(rule), antecedent));
  assign(sides_[2 * rule], antecedent);
  states_[rule].isWeakened = true;
}

// The child at a threshold, with its summary told that the rule goes below it.
RuleTrie::Node& RuleTrie::descend(Node& node, std::size_t threshold, std::size_t rule) {
  const std::size_t words = path_.size();
  if (node.summaries.empty()) node.summaries.resize(words);
  const Bits branches{node.summaries.data(), words};
  const std::size_t place = countBelow(branches, threshold);
  const std::size_t at = (1 + place) * words;
  if (!has(branches, threshold)) {
    insert(branches, threshold);
    node.summaries.insert(node.summaries.begin() + static_cast<std::ptrdiff_t>(at), words, 0);
    node.children.emplace(node.children.begin() + static_cast<std::ptrdiff_t>(place));
  }
  const Bits concluded{node.summaries.data() + at, words};
  forEachLane(words, [&](std::size_t w) {
    laneAt(concluded, w) |= laneOf(consequent(rule), w) & ~laneOf(antecedent(rule), w);
  });
  return node.children[place];
}

// Hands the rules of the leaf at the end of `path_` down to children, where their paths go on.
void RuleTrie::burst(Node& leaf) {
  for (const Sketch& sketch : std::exchange(leaf.rules, {})) {
    const std::size_t next = firstOutside(antecedent(sketch.rule), path_);
    const bool stays = next == kNoBit || states_[sketch.rule].isWeakened;
    (stays ? leaf : descend(leaf, next, sketch.rule)).rules.push_back(sketch);
  }
}

template <std::size_t Words>
class RuleTrie::Walk {
 public:
  Walk(RuleTrie& trie, Bits set, ConstBits forbidden, const Knowledge& known)
      : trie_(trie),
        width_(set.size()),
        set_(set.data()),
        forbidden_(forbidden.data()),
        fresh_(known.fresh.empty() ? trie.none_.data() : known.fresh.data()),
        critical_(known.without == nullptr ? trie.none_.data() : known.critical.data()),
        without_(known.without == nullptr ? trie.none_.data() : (*known.without)[0].data()) {}

  bool run(const Knowledge& known) {
    Word* const wanted = trie_.wanted_[0].data();
    const std::size_t end = known.fresh.empty() ? kNoBit : afterLast(known.fresh);
    const bool allowed = !width_.narrow(wanted, known.bound.data(), known.bound.data(), set_) ||
                         visit(trie_.root_, wanted, 0, end);
    trie_.meter_.spend(looks_);
    return allowed;
  }

 private:
  bool visit(const Node& node, Word* wanted, std::size_t first, std::size_t end) {
    return (node.rules.empty() || fire(node, wanted)) &&
           (node.children.empty() || branch(node, wanted, first, end));
  }

  bool fire(const Node& node, const Word* wanted) {
    Lane missing = ~width_.folded(set_);
    Lane sought = width_.foldedOutside(wanted, set_);
    looks_ += 2 + node.rules.size() / 4;
    for (const Sketch& sketch : node.rules) {
      if (any(width_.of(sketch.antecedent, 0) & missing)) continue;
      if (!any(width_.of(sketch.conclusion, 0) & sought)) continue;
      looks_ += 2;
      const Word* const antecedent = trie_.antecedent(sketch.rule).data();
      const Word* const consequent = antecedent + width_.words();
      if (width_.within(consequent, set_)) continue;
      if (!width_.within(antecedent, set_)) {
        if (trie_.states_[sketch.rule].isWeakened) trie_.waiting_.push_back(sketch.rule);
        continue;
      }
      trie_.states_[sketch.rule].hasFired = true;
      width_.add(set_, consequent);
      if (width_.meet(set_, forbidden_)) return false;
      missing = ~width_.folded(set_);
      sought = width_.foldedOutside(wanted, set_);
      if (!any(sought)) break;
    }
    return true;
  }

  // Goes on with the thresholds from `first` to before `end`. Until the path has a fresh threshold,
  // `end` lies just past the last of them.
  bool branch(const Node& node, Word* wanted, std::size_t first, std::size_t end) {
    const std::size_t words = width_.words();
    const Word* const branches = node.summaries.data();
    std::size_t passed = 0;
    for (std::size_t w = 0; w < words; passed += std::popcount(branches[w++])) {
      if (w < first / kWordBits) continue;
      Word rest = (branches[w] & set_[w]) | critical_[w];
      if (w == first / kWordBits) rest &= ~(bitOf(first) - 1);
      for (; rest != 0; rest &= rest - 1) {
        const std::size_t threshold = w * kWordBits + std::countr_zero(rest);
        if (threshold >= end) return true;
        const Word bit = bitOf(threshold);
        if ((branches[w] & bit) != 0) {
          ++looks_;
          const std::size_t place = passed + std::popcount(branches[w] & (bit - 1));
          if (width_.narrow(wanted + words, wanted, branches + (1 + place) * words, set_) &&
              !visit(node.children[place], wanted + words, threshold + 1,
                     (fresh_[w] & bit) != 0 ? kNoBit : end)) {
            return false;
          }
        }
        // The rules of the later children do without this threshold.
        if ((critical_[w] & bit) != 0 &&
            !width_.narrow(wanted, wanted, without_ + threshold * words, set_)) {
          return true;
        }
      }
    }
    return true;
  }

  RuleTrie& trie_;
  Width<Words> width_;
  Word* set_;
  const Word* forbidden_;
  const Word* fresh_;
  const Word* critical_;
  const Word* without_;
  std::size_t looks_ = 1;
};

bool RuleTrie::walk(Bits set, ConstBits forbidden, const Knowledge& known) {
  return withFixedWidth(set.size(), [&](auto words) {
    return Walk<decltype(words)::value>(*this, set, forbidden, known).run(known);
  });
}

void RuleTrie::fireWaiting(Bits set) {
  for (std::size_t rule : waiting_) {
    do {
      if (isSubset(antecedent(rule), set) && !isSubset(consequent(rule), set)) {
        states_[rule].hasFired = true;
        unite(set, consequent(rule));
      }
    } while (++rule < size() && states_[rule].isUnderstudy);
  }
  meter_.spend(waiting_.size());
}

bool RuleTrie::close(Bits set, ConstBits forbidden, ConstBits goal, Knowledge known) {
  waiting_.clear();
  while (!intersects(set, forbidden)) {
    if (isSubset(goal, set)) return true;
    assign(before_, set);
    if (!walk(set, forbidden, known)) return false;
    fireWaiting(set);
    if (!thresholds_.isDistributive()) thresholds_.completeJoins(set);
    assert(isSubset(set, known.bound));
    if (isSubset(set, before_)) return true;
    assignDifference(fresh_, set, before_);
    known = {known.bound, fresh_};
  }
  return false;
}

}  // namespace gradus
