#include "core/context/merging.hpp"

#include <algorithm>
#include <tuple>

#include "core/support/allowance.hpp"
#include "core/theory/transformation.hpp"

namespace gradus {
namespace {

// One round: strengthens antecedents, each to relieve another rule at one level. A level is a
// position among the multipliers, so 0 is the top.
class Round {
 public:
  Round(const ScaledContext& context, const Theory& base, Meter& meter)
      : context_(context),
        logic_(context.logic()),
        thresholds_(context.thresholds()),
        meter_(meter),
        antecedents_(base.size(), thresholds_.size()),
        consequents_(base.size(), thresholds_.size()),
        upTo_(0, thresholds_.size()),
        triesLeft_(kTriesPerRule * base.size()),
        set_(thresholds_.none()),
        ceiling_(set_),
        extent_(context.noRows()),
        wanted_(extent_) {
    for (std::size_t i = 0; i < base.size(); ++i) {
      thresholds_.encode(base[i].antecedent, antecedents_[i]);
      thresholds_.encode(base[i].consequent, consequents_[i]);
      meter.spend(1 + thresholds_.attributes() / 8);
    }
    for (const Degree c : logic_.multipliers()) {
      thresholds_.encode(GradedSet(thresholds_.attributes(), c), upTo_.append());
    }
    upTo_.append();
    // From the top down, since a strengthened rule can still serve at a lower level.
    for (std::size_t level = 1; level < logic_.multipliers().size(); ++level) relieveAt(level);
  }

  // How many rules the strengthened ones make redundant, judged by a sample.
  std::size_t likelySaving() {
    constexpr std::size_t kSample = 64;
    const std::size_t tried = std::min(kSample, reliefs_.size());
    std::size_t saved = 0;
    for (std::size_t i = 0; i < tried; ++i) {
      saved += isSpared(reliefs_[i * reliefs_.size() / tried]) ? 1 : 0;
    }
    return tried == 0 ? 0 : saved * reliefs_.size() / tried;
  }

  void apply(Theory& base) const {
    for (const Relief& relief : reliefs_) {
      base[relief.by].antecedent = thresholds_.decode(antecedents_[relief.by]);
    }
  }

 private:
  static constexpr std::uint64_t kTriesPerRule = 16;

  struct Relief {
    std::size_t rule;
    std::size_t by;
    std::size_t level;
  };
  // A rule that is not needed below a level, with a hash of its consequent up to there.
  struct Entry {
    std::uint64_t key;
    bool isNeeded;
    std::uint32_t rule;
  };

  // A witness falls short of its consequent where the other rules do.
  bool isNeededUpTo(std::size_t level, std::size_t rule) {
    assignDifference(set_, consequents_[rule], antecedents_[rule]);
    return intersects(set_, upTo_[level]);
  }

  // Equal consequents stand together, those that could serve first.
  std::vector<Entry> entriesAt(std::size_t level) {
    std::vector<Entry> entries;
    for (std::uint32_t rule = 0; rule < antecedents_.size(); ++rule) {
      if (isNeededUpTo(level + 1, rule)) continue;
      std::uint64_t key = 0;
      assignIntersection(set_, consequents_[rule], upTo_[level]);
      for (const Word word : set_) key = (std::rotl(key, 29) + word) * 0x9E3779B97F4A7C15;
      entries.push_back({key, isNeededUpTo(level, rule), rule});
    }
    meter_.spend(antecedents_.size());
    std::sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) {
      return std::tie(a.key, a.isNeeded, a.rule) < std::tie(b.key, b.isNeeded, b.rule);
    });
    return entries;
  }

  void relieveAt(std::size_t level) {
    const std::vector<Entry> entries = entriesAt(level);
    const Entry* group = entries.data();
    for (const Entry& low : entries) {
      if (low.key != group->key) group = &low;
      if (!low.isNeeded || group->isNeeded) continue;
      const GradedSet witness = thresholds_.decode(antecedents_[low.rule]);
      thresholds_.encode(logic_.shift(logic_.multipliers()[level], witness), ceiling_);
      for (const Entry* high = group; !high->isNeeded && triesLeft_ != 0; ++high) {
        --triesLeft_;
        if (isNeededUpTo(level, high->rule) || !lowerToCeiling(high->rule)) continue;
        reliefs_.push_back({low.rule, high->rule, level});
        break;
      }
    }
  }

  // Unless that would make the rule false.
  bool lowerToCeiling(std::size_t rule) {
    assignIntersection(set_, antecedents_[rule], ceiling_);
    context_.extentOf(set_, extent_);
    context_.extentOf(consequents_[rule], wanted_);
    meter_.spend(thresholds_.attributes() * extent_.size() / 2);
    if (extent_ != wanted_) return false;
    assign(antecedents_[rule], set_);
    return true;
  }

  // Whether the other rules give the rest of a relieved rule's consequent, above its level.
  bool isSpared(const Relief& relief) {
    const ConstBits goal = consequents_[relief.rule];
    BitSet reached = thresholds_.none();
    assignIntersection(reached, goal, upTo_[relief.level]);
    unite(reached, antecedents_[relief.rule]);
    for (std::size_t before = 0; !isSubset(goal, reached) && before != count(reached);) {
      before = count(reached);
      for (std::size_t rule = 0; rule < antecedents_.size(); ++rule) {
        for (std::size_t level = relief.level; rule != relief.rule && level-- > 0;) {
          assignIntersection(set_, antecedents_[rule], upTo_[level]);
          if (!isSubset(set_, reached)) break;
          assignIntersection(set_, consequents_[rule], upTo_[level]);
          unite(reached, set_);
        }
      }
      meter_.spend(antecedents_.size());
    }
    return isSubset(goal, reached);
  }

  const ScaledContext& context_;
  const Logic& logic_;
  const Thresholds& thresholds_;
  Meter& meter_;
  BitMatrix antecedents_;
  BitMatrix consequents_;
  // For each level the thresholds up to its degree, and then none.
  BitMatrix upTo_;
  std::uint64_t triesLeft_;
  std::vector<Relief> reliefs_;
  BitSet set_;
  BitSet ceiling_;
  BitSet extent_;
  BitSet wanted_;
};

}  // namespace

void mergeRules(const ScaledContext& context, Theory& base, Meter& meter) {
  constexpr std::size_t kLeastRules = 300;
  constexpr int kRounds = 3;
  const Logic& logic = context.logic();
  if (logic.lattice().formula() != Formula::kGodel || logic.isGlobalization()) return;
  if (base.size() < kLeastRules) return;

  Allowance unseen(meter, UINT64_MAX);
  Theory merged;
  const auto isWorthTaking = [&] { return 100 * (base.size() - merged.size()) > merged.size(); };
  for (int done = 0; done < kRounds; ++done) {
    Round round(context, done == 0 ? base : merged, unseen.meter);
    // A round costs a transformation. The first finds about three quarters of what there is to
    // save, and once the base will change anyway, one rule in a thousand does not matter.
    const std::size_t perThousand = done == 0 ? 6 : isWorthTaking() ? 1 : 0;
    if (1000 * round.likelySaving() <= perThousand * base.size()) break;
    if (done == 0) merged = base;
    // The number of rounds is not known beforehand.
    meter.progress.fraction = -1;
    round.apply(merged);
    makeWitnessed(logic, merged, unseen.meter);
  }
  if (merged.empty() || !isWorthTaking()) return;
  base = std::move(merged);
  ++meter.progress.revision;
}

}  // namespace gradus
