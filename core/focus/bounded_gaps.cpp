#include "core/focus/bounded_gaps.hpp"

#include <algorithm>
#include <deque>

#include "core/context/lowering.hpp"
#include "core/theory/rule_store.hpp"

namespace gradus {
namespace {

struct Level {
  // The ways taken so far, how many attributes they name, and all thresholds of those.
  BitSet premise;
  std::size_t conditions;
  BitSet named;
  // The premise under the known rules, and what it must never reach.
  BitSet model;
  BitSet forbidden;
  // What the premise must not take, though the model may reach it.
  BitSet barred;
  // Those that include the premise and reach the target.
  BitSet objects;
  // The maximal rows that include the premise and miss the target.
  BitSet rows;
  BitSet ways;
};

class BoundedGaps {
 public:
  BoundedGaps(const ScaledContext& context, const ObjectIndex& objects, std::size_t maxConditions,
              const Theory& background, FoundRules found, Meter& meter)
      : context_(context),
        thresholds_(context.thresholds()),
        objects_(objects),
        maxConditions_(maxConditions),
        isLimited_(maxConditions < thresholds_.attributes()),
        found_(found),
        meter_(meter),
        known_(watchedRules(context.logic(), thresholds_, meter)),
        lowering_(context, meter),
        exits_(context.rows()),
        all_(thresholds_.all()),
        levels_(1) {
    for (std::size_t r = 0; r < exits_.size(); ++r) thresholds_.exits(context.rows()[r], exits_[r]);
    for (const Implication& rule : background) known_->add(rule, {});
    for (const Implication& rule : found.rules) known_->add(rule, {});
  }

  void settle(std::size_t target) {
    target_ = target;
    const BitSet none = thresholds_.none();
    Level& root = levels_.front();
    root = {none, 0, none, none, none, none, objects_.all(), context_.noRows(), none};
    if (!objects_.leavesEnough(root.objects, target)) return;
    intersect(root.objects, objects_.reaching(target));
    // A model that is no intent falls short by a first threshold, and reaches all below that. Under
    // a limit, saying so would take a condition that the premise may not have to spare.
    if (!isLimited_) thresholds_.insertDownward(root.premise, target);
    exclude(root.premise, target);
    root.model = root.premise;
    thresholds_.insertUpward(root.forbidden, target);
    if (!known_->close(root.model, root.forbidden)) return;
    context_.extentOf(root.premise, root.rows);
    forEachBit(root.rows, [&](std::size_t r) {
      if (!has(context_.arrows()[r], target)) exclude(root.rows, r);
    });
    meter_.spend(exits_.size());
    descend(0);
  }

 private:
  void descend(std::size_t depth) {
    Level& level = levels_[depth];
    if (!intersects(level.rows, level.rows)) {
      // The model leaves more choice in lowering, but may name too many attributes.
      return addRule(isLimited_ ? level.premise : level.model,
                     levels_[depth == 0 ? 0 : depth - 1].model);
    }
    applyBounds(level);
    assignDifference(level.ways, exits_[tightestRow(level)], level.barred);
    if (levels_.size() == depth + 1) levels_.push_back(level);
    forEachBit(level.ways, [&](std::size_t way) {
      if (take(level, way, levels_[depth + 1])) descend(depth + 1);
      // All premises with this way are settled. One that only implies it might have had no room.
      thresholds_.insertUpward(isLimited_ ? level.barred : level.forbidden, way);
    });
  }

  // Returns false if the known rules leave no gap that way.
  bool take(const Level& level, std::size_t way, Level& next) {
    assign(next.model, level.model);
    thresholds_.insertDownward(next.model, way);
    if (!known_->extend(level.model, next.model, level.forbidden)) return false;
    assign(next.premise, level.premise);
    thresholds_.insertDownward(next.premise, way);
    next.conditions = level.conditions + (has(level.named, way) ? 0 : 1);
    assign(next.named, level.named);
    thresholds_.raise(next.named, thresholds_.attribute(way), context_.logic().top());
    assign(next.forbidden, level.forbidden);
    assign(next.barred, level.barred);
    assignIntersection(next.objects, level.objects, objects_.reaching(way));
    assignIntersection(next.rows, level.rows, context_.columns()[way]);
    return true;
  }

  void applyBounds(Level& level) const {
    const Bits open = level.ways;
    assignDifference(open, level.conditions == maxConditions_ ? level.named : all_, level.barred);
    assignDifference(open, open, level.forbidden);
    assignDifference(open, open, level.model);
    forEachBit(open, [&](std::size_t t) {
      if (objects_.leavesEnough(level.objects, t)) return;
      insert(level.forbidden, t);
      exclude(open, t);
    });
    assignDifference(level.barred, all_, open);
  }

  std::size_t tightestRow(const Level& level) {
    std::size_t fewest = kNoBit;
    std::size_t tightest = 0;
    std::size_t looks = 1;
    for (std::size_t w = 0; w < level.rows.size() && fewest != 0; ++w) {
      for (Word rest = level.rows[w]; rest != 0 && fewest != 0; rest &= rest - 1, ++looks) {
        const std::size_t r = w * kWordBits + std::countr_zero(rest);
        const std::size_t ways = countOutside(exits_[r], level.barred);
        tightest = ways < fewest ? r : tightest;
        fewest = std::min(ways, fewest);
      }
    }
    meter_.spend(looks);
    return tightest;
  }

  void addRule(BitSet antecedent, ConstBits parent) {
    BitSet rows = context_.noRows();
    assignBelow(rows, exits_.size());
    assignDifference(rows, rows, context_.columns()[target_]);
    lowering_.lowerOutside(antecedent, rows);
    context_.extentOf(antecedent, rows);
    BitSet consequent = all_;
    context_.intentOf(rows, consequent);
    known_->add(found_.add(thresholds_, antecedent, consequent), {parent});
  }

  const ScaledContext& context_;
  const Thresholds& thresholds_;
  const ObjectIndex& objects_;
  std::size_t maxConditions_;
  bool isLimited_;
  FoundRules found_;
  Meter& meter_;
  std::unique_ptr<RuleStore> known_;
  Lowering lowering_;
  // For each row, the least thresholds that it misses.
  BitMatrix exits_;
  BitSet all_;
  std::size_t target_ = 0;
  // A level stays in place while deeper ones are added.
  std::deque<Level> levels_;
};

}  // namespace

void closeBoundedGaps(const ScaledContext& context, const ObjectIndex& objects,
                      std::size_t maxConditions, const Theory& background, FoundRules found,
                      Meter& meter) {
  const Thresholds& thresholds = context.thresholds();
  std::vector<Degree> degrees = context.logic().lattice().irreducibles();
  // There the multiples of a rule for a high degree settle most lower targets.
  if (context.logic().hasTranslations()) std::reverse(degrees.begin(), degrees.end());
  BoundedGaps search(context, objects, maxConditions, background, found, meter);
  for (const Degree degree : degrees) {
    for (std::size_t y = 0; y < thresholds.attributes(); ++y)
      search.settle(thresholds.at(y, degree));
  }
}

}  // namespace gradus
