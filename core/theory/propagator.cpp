// The watches are those of Chaff (Moskewicz, Madigan, Zhao, Zhang and Malik, DAC 2001). A rule only
// ever works from left to right, so one watch is enough where a clause needs two.
//
// Take ab ⇒ c, watching a, and bc ⇒ d, watching c, and close {a}. Threshold a wakes the first rule,
// which finds b missing and goes to watch that. Nothing else is looked at. Now add b: the first
// rule wakes and fires, c arrives, and the second fires. To go back to {a} nothing is undone, since
// the rules watch b and c, which are missing again.
#include "core/theory/propagator.hpp"

#include <cassert>

namespace gradus {
namespace {

constexpr std::uint32_t kEnd = kNoBit;
// Growing doubles the rules' memory for a moment, and WebAssembly has 2 GB for everything.
constexpr std::uint64_t kMaxBytes = std::uint64_t{512} << 20;

// The first missing threshold is the rarest, so it is also the next best place to sleep.
inline std::size_t nextWatch(ConstBits antecedent, ConstBits set, ConstBits forbidden) {
  for (std::size_t w = 0; w < set.size(); ++w) {
    const Word missing = antecedent[w] & ~set[w];
    if (missing == 0) continue;
    const Word never = missing & forbidden[w];
    return w * kWordBits + std::countr_zero(never != 0 ? never : missing);
  }
  return kNoBit;
}

}  // namespace

Propagator::Propagator(const Thresholds& thresholds, Meter& meter)
    : thresholds_(thresholds),
      meter_(meter),
      sides_(0, thresholds.size()),
      watchers_(thresholds.size() + 1, kEnd),
      woken_(thresholds.none()),
      none_(thresholds.none()) {}

void Propagator::add(ConstBits antecedent, ConstBits consequent, std::size_t watch) {
  if (std::uint64_t{sides_.size()} * sides_.words() * sizeof(Word) > kMaxBytes) {
    throw Stopped(StopReason::kMemoryLimit);
  }
  assert(watch == kNoBit ? count(antecedent) == 0 : has(antecedent, watch));
  assign(sides_.append(), antecedent);
  assign(sides_.append(), consequent);
  Link& head = watchers_[watch == kNoBit ? thresholds_.size() : watch];
  next_.push_back(head);
  head = static_cast<Link>(next_.size() - 1);
}

// It concludes nothing, and soon moves to the rarest threshold.
void Propagator::retire(std::size_t rule) {
  assignBelow(antecedent(rule), thresholds_.size());
  clear(consequent(rule));
}

template <std::size_t Words>
inline bool Propagator::wake(std::size_t threshold, Bits set, ConstBits forbidden,
                             std::size_t& looks) {
  const std::size_t words = Words != 0 ? Words : set.size();
  const Word* const sides = sides_[0].data();
  Link* const next = next_.data();
  Link* const watchers = watchers_.data();
  Link* link = &watchers[threshold];
  for (Link rule = *link; rule != kEnd;) {
    ++looks;
    const Word* const antecedent = sides + 2 * words * rule;
    const Link following = next[rule];
    const std::size_t watch = nextWatch({antecedent, words}, set, forbidden);
    if (watch != kNoBit) {
      *link = following;
      next[rule] = watchers[watch];
      watchers[watch] = rule;
    } else {
      unite(set, {antecedent + words, words});
      if (intersects(set, forbidden)) return false;
      link = &next[rule];
    }
    rule = following;
  }
  return true;
}

// `Words` is the size of a set where it is small enough to unroll, else 0.
template <std::size_t Words>
bool Propagator::propagate(Bits whole, ConstBits forbidden, ConstBits goal, bool fromScratch) {
  const Bits set{whole.data(), Words != 0 ? Words : whole.size()};
  if (intersects(set, forbidden)) return false;
  std::size_t looks = 1;
  bool allowed = !fromScratch || wake<Words>(thresholds_.size(), set, forbidden, looks);
  while (allowed && (goal.empty() || !isSubset({goal.data(), set.size()}, set))) {
    const std::size_t threshold = firstOutside(set, woken_);
    if (threshold != kNoBit) {
      insert(woken_, threshold);
      allowed = wake<Words>(threshold, set, forbidden, looks);
    } else if (thresholds_.isDistributive() || !thresholds_.completeJoins(set)) {
      break;
    } else {
      allowed = !intersects(set, forbidden);
    }
  }
  meter_.spend(looks);
  return allowed;
}

bool Propagator::propagate(Bits set, ConstBits forbidden, ConstBits goal, bool fromScratch) {
  switch (set.size()) {
    case kLaneWords:
      return propagate<kLaneWords>(set, forbidden, goal, fromScratch);
    case 2 * kLaneWords:
      return propagate<2 * kLaneWords>(set, forbidden, goal, fromScratch);
    default:
      return propagate<0>(set, forbidden, goal, fromScratch);
  }
}

bool Propagator::close(Bits set, ConstBits forbidden) {
  clear(woken_);
  return propagate(set, forbidden, {}, true);
}

bool Propagator::extend(ConstBits closed, Bits set, ConstBits forbidden) {
  assert(isSubset(closed, set));
  assign(woken_, closed);
  return propagate(set, forbidden, {}, false);
}

bool Propagator::reaches(Bits set, ConstBits goal) {
  clear(woken_);
  propagate(set, none_, goal, true);
  return isSubset(goal, set);
}

}  // namespace gradus
