#include "core/context/enumeration.hpp"

#include <cassert>
#include <memory>

#include "core/context/guided_rules.hpp"
#include "core/theory/propagator.hpp"

namespace gradus {
namespace {

// 64 rows of an extent. Extents keep only their non-empty blocks, which deep in the walk are few.
struct Block {
  std::size_t index;
  Word rows;
};

struct Node {
  explicit Node(const ScaledContext& context)
      : intent(context.thresholds().none()),
        candidates(intent),
        earlier(intent),
        extent(context.columns().words()) {}

  BitSet intent;
  // The thresholds that a child may add.
  BitSet candidates;
  // What the child being tried must not reach: it would then be another node's child.
  BitSet earlier;
  std::vector<Block> extent;
  std::size_t blocks = 0;
  std::unique_ptr<Node> child;
};

// Guidance changes the counted work, and so the moment of handing over. Only under globalization
// is the base the same whenever that comes.
std::size_t leastRulesToGuide(const Logic& logic) {
  return logic.isGlobalization() ? 4096 : SIZE_MAX;
}

class Enumeration {
 public:
  Enumeration(const ScaledContext& context, FoundRules found,
              std::optional<std::uint64_t> workPerRule, Meter& meter)
      : context_(context),
        thresholds_(context.thresholds()),
        found_(found),
        workPerRule_(workPerRule),
        spentBefore_(meter.spent()),
        meter_(meter),
        propagator_(std::make_unique<Propagator>(thresholds_, meter)),
        gauge_(context, leastRulesToGuide(context.logic()), meter),
        blockers_(thresholds_.size(), kNoBit),
        all_(thresholds_.all()),
        model_(thresholds_.none()) {}

  bool run() {
    Node root(context_);
    BitSet rows = context_.noRows();
    context_.extentOf(root.intent, rows);
    for (std::size_t w = 0; w < rows.size(); ++w) root.extent[root.blocks++] = {w, rows[w]};
    context_.intentOf(rows, root.intent);
    // Every set of the walk includes the least intent, so this rule never has to fire.
    if (count(root.intent) != 0) found_.add(thresholds_, model_, root.intent);
    assignDifference(root.candidates, all_, root.intent);
    return visit(root);
  }

 private:
  bool isOverBudget() const {
    constexpr std::uint64_t kRulesInAdvance = 32;
    return workPerRule_ &&
           meter_.spent() - spentBefore_ > *workPerRule_ * (found_.rules.size() + kRulesInAdvance);
  }

  // Returns false to give up.
  bool visit(Node& node) {
    if (isOverBudget()) return false;
    if (!node.child) node.child = std::make_unique<Node>(context_);
    Node& child = *node.child;
    const std::size_t trailStart = trail_.size();
    assignDifference(node.earlier, all_, node.intent);
    for (std::size_t w = node.candidates.size(); w-- > 0;) {
      const Word absent = node.earlier[w];
      for (Word rest = node.candidates[w]; rest != 0;) {
        const std::size_t bit = kWordBits - 1 - std::countl_zero(rest);
        rest ^= bitOf(bit);
        const std::size_t threshold = w * kWordBits + bit;
        const std::size_t blocker = blockers_[threshold];
        if (blocker != kNoBit && !has(node.intent, blocker)) continue;
        node.earlier[w] = absent & (bitOf(bit) - 1);
        if (!makeChild(node, threshold, child)) {
          trail_.emplace_back(threshold, blocker);
          blockers_[threshold] = firstCommon(child.intent, node.earlier);
          continue;
        }
        assignDifference(child.candidates, node.candidates, node.earlier);
        assignDifference(child.candidates, child.candidates, child.intent);
        if (intersects(child.candidates, all_) && !visit(child)) return false;
      }
      node.earlier[w] = 0;
    }
    for (; trail_.size() > trailStart; trail_.pop_back()) {
      blockers_[trail_.back().first] = trail_.back().second;
    }
    return true;
  }

  // Returns false if the child's intent has an earlier threshold; `child.intent` then shows one.
  bool makeChild(const Node& node, std::size_t threshold, Node& child) {
    assign(child.intent, node.intent);
    thresholds_.insertDownward(child.intent, threshold);
    if (!guided_ && gauge_.isDue(found_.rules.size())) startGuidance();
    if (guided_) return closeGuided(node, child);
    if (!propagator_->extend(node.intent, child.intent, node.earlier)) return false;

    const ConstBits column = context_.columns()[threshold];
    std::size_t blocks = 0;
    for (std::size_t b = 0; b < node.blocks; ++b) {
      const Block block = node.extent[b];
      const Word rows = block.rows & column[block.index];
      child.extent[blocks] = {block.index, rows};
      blocks += rows != 0 ? 1 : 0;
    }
    child.blocks = blocks;
    meter_.spend(node.blocks);

    assign(model_, child.intent);
    if (closeInTable(child)) return true;
    assert(isSubset(model_, child.intent));
    found_.add(thresholds_, model_, child.intent);
    propagator_->add(model_, child.intent, threshold);
    return propagator_->extend(model_, child.intent, node.earlier);
  }

  void startGuidance() {
    guided_ = std::make_unique<GuidedRules>(context_, meter_);
    guided_->settleSubsets();
    for (std::size_t rule = 0; rule < propagator_->size(); ++rule) {
      guided_->add(propagator_->antecedent(rule), propagator_->consequent(rule));
    }
    propagator_.reset();
  }

  // The rest of `makeChild`, where the guide keeps the extents.
  bool closeGuided(const Node& node, Node& child) {
    if (!guided_->extend(node.intent, child.intent, node.earlier)) return false;
    const ConstBits intent = guided_->intent();
    if (isSubset(intent, child.intent)) return true;
    found_.add(thresholds_, child.intent, intent);
    guided_->add(child.intent, intent);
    assign(child.intent, intent);
    return !intersects(intent, node.earlier);
  }

  // Intersects the rows of the extent; returns whether that is just `model_`.
  bool closeInTable(Node& node) const {
    const Bits intent = node.intent;
    assign(intent, all_);
    for (std::size_t b = 0; b < node.blocks; ++b) {
      const std::size_t first = node.extent[b].index * kWordBits;
      for (Word rest = node.extent[b].rows; rest != 0; rest &= rest - 1) {
        intersect(intent, context_.rows()[first + std::countr_zero(rest)]);
      }
      if (isSubset(intent, model_)) return true;
    }
    return isSubset(intent, model_);
  }

  const ScaledContext& context_;
  const Thresholds& thresholds_;
  FoundRules found_;
  std::optional<std::uint64_t> workPerRule_;
  std::uint64_t spentBefore_;
  Meter& meter_;
  // The second takes over from the first when the gauge says so.
  std::unique_ptr<Propagator> propagator_;
  std::unique_ptr<GuidedRules> guided_;
  GuidanceGauge gauge_;
  // For each threshold, an earlier one that it led to at an ancestor. While that one is absent,
  // adding the threshold fails again.
  std::vector<std::size_t> blockers_;
  std::vector<std::pair<std::size_t, std::size_t>> trail_;
  BitSet all_;
  // The least model of the rules so far for the child being made.
  BitSet model_;
};

}  // namespace

bool enumeratePseudoIntents(const ScaledContext& context, FoundRules found,
                            std::optional<std::uint64_t> workPerRule, Meter& meter) {
  return Enumeration(context, found, workPerRule, meter).run();
}

}  // namespace gradus
