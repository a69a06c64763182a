#include "core/context/guided_rules.hpp"

#include <cassert>
#include <utility>

#include "core/support/widths.hpp"

namespace gradus {
namespace {

// What a closure costs before any rule is looked at, in the meter's units.
constexpr std::uint64_t kClosureWork = 16;

template <class Visit>
inline void forEachRow(Lane rows, std::size_t word, Visit visit) {
  for (std::size_t half = 0; half < kLaneWords; ++half) {
    for (Word rest = half == 0 ? rows[0] : rows[1]; rest != 0; rest &= rest - 1) {
      visit((word + half) * kWordBits + std::countr_zero(rest));
    }
  }
}

inline std::size_t lastRow(Lane rows, std::size_t word) {
  return rows[1] != 0 ? (word + 2) * kWordBits - 1 - std::countl_zero(rows[1])
                      : (word + 1) * kWordBits - 1 - std::countl_zero(rows[0]);
}

}  // namespace

GuidedRules::GuidedRules(const ScaledContext& context, Meter& meter)
    : context_(context),
      meter_(meter),
      trie_(context.thresholds(), 0, meter),
      settled_(context.thresholds().none()),
      all_(context.thresholds().all()),
      intent_(settled_),
      critical_(settled_),
      without_(context.thresholds().size(), context.thresholds().size()),
      before_(settled_),
      fresh_(settled_),
      spare_(settled_) {
  for (std::size_t t = 0; t < without_.size(); ++t) assign(without_[t], all_);
  BitSet rows = context.noRows();
  assignBelow(rows, context.rows().size());
  // The last rows are the smallest, which narrow an intersection soonest.
  std::vector<Block> blocks;
  for (std::size_t w = rows.size(); w != 0; w -= kLaneWords) {
    blocks.push_back({laneOf(rows, w - kLaneWords), Lane{}, w - kLaneWords});
  }
  frames_.push_back({settled_, blocks, blocks.size()});
}

void GuidedRules::add(const Implication& rule, Degree leastNewMultiplier) {
  const Logic& logic = context_.logic();
  context_.thresholds().encode(rule.antecedent, before_);
  for (const Degree c : logic.multipliers()) {
    if (c != leastNewMultiplier && logic.lattice().leq(c, leastNewMultiplier)) continue;
    context_.thresholds().encodeMultiple(c, rule.antecedent, fresh_);
    if (c != logic.top() && isSubset(before_, fresh_)) continue;
    context_.thresholds().encodeMultiple(c, rule.consequent, spare_);
    if (!isSubset(spare_, fresh_)) add(fresh_, spare_);
  }
}

const GuidedRules::Frame& GuidedRules::frameFor(ConstBits set) {
  while (!isSubset(frames_[depth_].set, set)) --depth_;
  if (isSubset(set, frames_[depth_].set)) return frames_[depth_];
  if (++depth_ == frames_.size()) frames_.push_back(Frame(frames_.front()));
  const Frame& from = frames_[depth_ - 1];
  Frame& to = frames_[depth_];
  const Block* blocks = from.blocks.data();
  Block* const kept = to.blocks.data();
  std::size_t size = from.size;
  assignDifference(to.set, set, from.set);
  forEachBit(to.set, [&](std::size_t threshold) {
    const ConstBits column = context_.columns()[threshold];
    const std::size_t given = std::exchange(size, 0);
    for (std::size_t b = 0; b < given; ++b) {
      const Block block = blocks[b];
      const Lane reaching = laneOf(column, block.word);
      const Lane including = block.including & reaching;
      const Lane near = (block.near & reaching) | (block.including & ~reaching);
      kept[size] = {including, near, block.word};
      size += any(including | near) ? 1 : 0;
    }
    blocks = kept;
  });
  assign(to.set, set);
  to.size = size;
  meter_.spend(from.size);
  return to;
}

// One call of `extend`.
template <std::size_t Words>
class GuidedRules::Extension {
 public:
  Extension(GuidedRules& rules, Bits set)
      : rules_(rules),
        width_(set.size()),
        set_(set),
        rows_(rules.context_.rows().size() == 0 ? nullptr : rules.context_.rows()[0].data()),
        intent_(rules.intent_.data()) {}

  bool run(ConstBits forbidden, bool fromScratch) {
    const Thresholds& thresholds = rules_.context_.thresholds();
    Word* const set = set_.data();
    Word* const before = rules_.before_.data();
    if (width_.meet(set, forbidden.data())) return false;
    findIntent(rules_.frameFor(set_));
    width_.addCommon(set, intent_, rules_.settled_.data());
    for (;;) {
      if (!thresholds.isDistributive()) thresholds.completeJoins(set_);
      assert(width_.within(set, intent_));
      if (width_.meet(set, forbidden.data())) return false;
      if (width_.within(intent_, set)) return true;
      const bool hasGrown = width_.narrow(rules_.fresh_.data(), set, set, before);
      if (!hasGrown && !fromScratch) return true;
      findCritical(rules_.frameFor(set_));
      if (rules_.areSubsetsSettled_ && addIntentsOfSubsets()) continue;
      width_.copy(before, set);
      const ConstBits fresh = std::exchange(fromScratch, false) ? ConstBits{} : rules_.fresh_;
      const RuleTrie::Knowledge known{rules_.intent_, fresh, rules_.critical_, &rules_.without_};
      if (!rules_.trie_.walk(set_, forbidden, known)) return false;
    }
  }

 private:
  const Word* row(std::size_t r) const { return rows_ + r * width_.words(); }

  // Intersects a few rows. If there are many, it asks for each threshold left whether one of the
  // other rows misses it.
  void findIntent(const Frame& frame) {
    constexpr int kFewRows = 16;
    width_.copy(intent_, rules_.all_.data());
    rules_.added_.clear();
    const Block* rest = frame.blocks.data();
    const Block* const end = rest + frame.size;
    for (int rows = 0; rest != end; ++rest) {
      rows += std::popcount(rest->including[0]) + std::popcount(rest->including[1]);
      if (rows > kFewRows) break;
      forEachRow(rest->including, rest->word, [&](std::size_t r) { width_.keep(intent_, row(r)); });
    }
    if (rest == end) return;
    const Bits sure{rules_.spare_.data(), width_.words()};
    width_.copy(sure.data(), set_.data());
    while (!width_.within(intent_, sure.data())) {
      const std::size_t threshold = firstOutside({intent_, width_.words()}, sure);
      const ConstBits column = rules_.context_.columns()[threshold];
      const auto missing = [&](const Block* at) {
        return at->including & ~laneOf(column, at->word);
      };
      const Block* block = rest;
      while (block != end && !any(missing(block))) ++block;
      if (block != end) {
        width_.keep(intent_, row(lastRow(missing(block), block->word)));
      } else {
        rules_.context_.thresholds().insertDownward(sure, threshold);
        rules_.added_.push_back(column.data());
      }
    }
  }

  void findCritical(const Frame& frame) {
    const std::size_t words = width_.words();
    Word* const without = rules_.without_[0].data();
    const Bits critical{rules_.critical_.data(), words};
    forEachBit(critical,
               [&](std::size_t t) { width_.copy(without + t * words, rules_.all_.data()); });
    clear(critical);
    // A row with all that the intent adds rules out no path.
    const bool isChoosy = !rules_.added_.empty() && !rules_.areSubsetsSettled_;
    for (std::size_t b = 0; b < frame.size; ++b) {
      const Block& block = frame.blocks[b];
      Lane idle{};
      if (isChoosy) {
        idle = ~idle;
        for (const Word* column : rules_.added_) idle &= width_.of(column, block.word);
      }
      forEachRow(block.near & ~idle, block.word, [&](std::size_t r) {
        std::size_t missed = 0;
        for (std::size_t w = 0; w < words; ++w) {
          const Word word = set_[w] & ~row(r)[w];
          critical[w] |= word;
          missed += word != 0 ? w * kWordBits + std::countr_zero(word) : 0;
        }
        width_.keep(without + missed * words, row(r));
      });
    }
  }

  // The set less a critical threshold has a smaller intent, which the rules are known to give.
  // Returns whether that adds anything.
  bool addIntentsOfSubsets() {
    const std::size_t words = width_.words();
    Word* const before = rules_.spare_.data();
    const Word* const without = rules_.without_[0].data();
    width_.copy(before, set_.data());
    forEachBit({rules_.critical_.data(), words},
               [&](std::size_t t) { width_.addCommon(set_.data(), intent_, without + t * words); });
    return !width_.within(set_.data(), before);
  }

  GuidedRules& rules_;
  Width<Words> width_;
  Bits set_;
  const Word* rows_;
  Word* intent_;
};

bool GuidedRules::extend(ConstBits closed, Bits set, ConstBits forbidden) {
  if (!closed.empty()) assign(before_, closed);
  meter_.spend(kClosureWork);
  return withFixedWidth(set.size(), [&](auto words) {
    return Extension<decltype(words)::value>(*this, set).run(forbidden, closed.empty());
  });
}

// Guidance keeps a set for each threshold and a rule for each multiple, so it is not for very many
// of either. Its own cost grows with the rows.
GuidanceGauge::GuidanceGauge(const ScaledContext& context, std::size_t leastRules,
                             const Meter& meter)
    : meter_(meter),
      leastRules_(leastRules),
      dear_(64 + 2 * context.columns().words()),
      spentBefore_(meter.spent()) {
  constexpr std::size_t kMaxThresholds = 2048;
  constexpr std::size_t kMaxMultipliers = 16;
  const Logic& logic = context.logic();
  const bool hasFewMultiples =
      logic.multipliers().size() <= kMaxMultipliers || logic.lattice().formula() == Formula::kGodel;
  if (context.thresholds().size() > kMaxThresholds || !hasFewMultiples) leastRules_ = SIZE_MAX;
}

bool GuidanceGauge::endWindow(std::size_t rules) {
  closures_ = 0;
  const std::uint64_t work = meter_.spent() - std::exchange(spentBefore_, meter_.spent());
  return rules >= leastRules_ && work > dear_ * kWindow;
}

}  // namespace gradus
