// The search is a branching on rows, as in the listing of minimal hitting sets (Murakami and Uno,
// Discrete Applied Mathematics 170, 2014), with the rules found so far pruning it as learnt clauses
// do in a SAT solver.
//
// Take the rows {a, b} and {b, c} over a, b, c and t, and the target t, which both miss. The empty
// model lies within both. To leave {a, b} a model needs c, so try c: only {b, c} includes that. To
// leave it a model needs a, and {a, c} lies within no row. That is a gap, and it gives the rule
// {a, c} ⇒ {a, b, c, t}. Had a rule already led from {a, c} to t, the branch would have ended
// there. A way that has been tried is forbidden to its later siblings, so no model is reached
// twice.
#include "core/context/gap_search.hpp"

#include <algorithm>
#include <cassert>
#include <memory>
#include <optional>

#include "core/context/guided_rules.hpp"
#include "core/context/lowering.hpp"
#include "core/theory/rule_store.hpp"

namespace gradus {
namespace {

using RowList = std::vector<std::uint32_t>;

// Each translate starts a search that looks at every row.
constexpr std::size_t kMaxTranslates = 256;

struct Node {
  explicit Node(const Thresholds& thresholds)
      : model(thresholds.none()), forbidden(model), ways(model) {}

  BitSet model;
  BitSet forbidden;
  BitSet ways;
  // The maximal rows that miss the target and include the model.
  RowList rows;
  std::unique_ptr<Node> child;
};

// Gödel multiples are never new to the search, so there watches always win.
std::unique_ptr<RuleStore> storeFor(const ScaledContext& context, Meter& meter) {
  const Logic& logic = context.logic();
  const Formula formula = logic.lattice().formula();
  const bool scans = formula != Formula::kNone && formula != Formula::kGodel &&
                     context.thresholds().attributes() + 12 <= 3 * logic.multipliers().size();
  return (scans ? scannedRules : watchedRules)(logic, context.thresholds(), meter);
}

// Where a new rule has multiples that are new as well, the stores differ in how soon they notice
// them, and so a little in the rules found. There the store changes late, so that it does not touch
// the bases of ordinary tables.
std::size_t leastRulesToGuide(const Logic& logic) {
  return logic.isGlobalization() || logic.lattice().formula() == Formula::kGodel ? 2048 : 8192;
}

class GapSearch {
 public:
  GapSearch(const ScaledContext& context, FoundRules found, Meter& meter)
      : context_(context),
        logic_(context.logic()),
        thresholds_(context.thresholds()),
        found_(found),
        meter_(meter),
        rules_(storeFor(context, meter)),
        gauge_(context, leastRulesToGuide(logic_), meter),
        settled_(thresholds_.none()),
        lowering_(context, meter),
        exits_(context.rows().size(), thresholds_.size()),
        root_(thresholds_),
        missingTarget_(context.noRows()),
        extent_(context.noRows()),
        antecedent_(thresholds_.none()),
        consequent_(thresholds_.none()) {
    for (std::size_t r = 0; r < exits_.size(); ++r) {
      thresholds_.exits(context.rows()[r], exits_[r]);
      meter.spend(thresholds_.attributes());
    }
    for (const Implication& rule : found.rules) learn(rule, {{}, logic_.top()});
  }

  // In Łukasiewicz logic the multiples of a rule for a high degree settle most lower targets.
  // Elsewhere low targets come first, and then no multiple by a lower degree is new.
  void run() {
    const bool downward = logic_.hasTranslations();
    std::vector<Degree> degrees = logic_.lattice().irreducibles();
    if (downward) std::reverse(degrees.begin(), degrees.end());
    for (const Degree degree : degrees) {
      if (!downward) leastNewMultiplier_ = degree;
      for (std::size_t y = 0; y < thresholds_.attributes(); ++y) {
        const std::size_t target = thresholds_.at(y, degree);
        if (aimAt(target) && !(downward && searchBelowTranslates(y, degree))) {
          search(root_.forbidden);
        }
        if (downward) continue;
        insert(settled_, target);
        if (guided_) guided_->settle(settled_);
      }
    }
  }

 private:
  void learn(const Implication& rule, const SearchHint& hint) {
    if (guided_) return guided_->add(rule, hint.leastNewMultiplier);
    rules_->add(rule, hint);
    leastMultipliers_.push_back(hint.leastNewMultiplier);
  }

  bool extend(ConstBits closed, Bits set, ConstBits forbidden) {
    if (!guided_ && gauge_.isDue(found_.rules.size())) {
      rules_.reset();
      guided_.emplace(context_, meter_).settle(settled_);
      for (std::size_t i = 0; i < found_.rules.size(); ++i) {
        guided_->add(found_.rules[i], leastMultipliers_[i]);
      }
    }
    if (guided_) return guided_->extend(closed, set, forbidden);
    return closed.empty() ? rules_->close(set, forbidden) : rules_->extend(closed, set, forbidden);
  }

  // A model that is no intent falls short by a first threshold somewhere, so it is enough to look
  // at models, and rows, that reach everything below the target.
  RowList rowsJustMissing(std::size_t target) const {
    RowList rows;
    for (std::uint32_t r = 0; r < exits_.size(); ++r) {
      if (has(context_.arrows()[r], target) && has(exits_[r], target)) rows.push_back(r);
    }
    meter_.spend(exits_.size());
    return rows;
  }

  // Returns false if the rules so far leave no model to look at.
  bool aimAt(std::size_t target) {
    clear(root_.model);
    thresholds_.insertDownward(root_.model, target);
    exclude(root_.model, target);
    clear(root_.forbidden);
    thresholds_.insertUpward(root_.forbidden, target);
    if (!extend({}, root_.model, root_.forbidden)) return false;
    assignBelow(missingTarget_, exits_.size());
    assignDifference(missingTarget_, missingTarget_, context_.columns()[target]);
    root_.rows = rowsJustMissing(target);
    return true;
  }

  // The translation symmetry of Łukasiewicz logic: a model raised by a step that the hedge allows
  // is a model, and lies within a row of the target one step up, which is settled. So a gap lies
  // within such a row lowered by that step, and most of those are rows for this target as well.
  // Returns false where that does not help.
  bool searchBelowTranslates(std::size_t attribute, Degree degree) {
    const Degree top = logic_.top();
    const Degree step = top - logic_.multipliers()[1];
    if (degree + step > top) return false;
    const RowList above = rowsJustMissing(thresholds_.at(attribute, degree + step));
    if (above.size() > kMaxTranslates) return false;
    const BitSet all = thresholds_.all();
    BitSet forbidden = all;
    for (const std::uint32_t r : above) {
      GradedSet bound = thresholds_.decode(context_.rows()[r]);
      if (*std::min_element(bound.begin(), bound.end()) < step) continue;
      for (Degree& value : bound) value = value == top ? top : value - step;
      thresholds_.encode(bound, forbidden);
      assignDifference(forbidden, all, forbidden);
      if (!intersects(root_.model, forbidden)) search(forbidden);
    }
    return true;
  }

  void search(ConstBits forbidden) {
    assign(root_.forbidden, forbidden);
    visit(root_, root_);
  }

  void visit(Node& node, const Node& parent) {
    if (node.rows.empty()) return closeGap(node, parent);
    if (!node.child) node.child = std::make_unique<Node>(thresholds_);
    Node& child = *node.child;
    assignDifference(node.ways, exits_[tightestRow(node)], node.forbidden);
    forEachBit(node.ways, [&](std::size_t way) {
      assign(child.model, node.model);
      thresholds_.insertDownward(child.model, way);
      if (extend(node.model, child.model, node.forbidden)) {
        assign(child.forbidden, node.forbidden);
        keepRowsReaching(way, node.rows, child.rows);
        visit(child, node);
      }
      thresholds_.insertUpward(node.forbidden, way);
    });
  }

  // Rows are models, so one that reaches the way out also reaches what follows from it.
  void keepRowsReaching(std::size_t threshold, const RowList& rows, RowList& kept) const {
    const ConstBits column = context_.columns()[threshold];
    kept.resize(rows.size());
    std::size_t size = 0;
    for (const std::uint32_t r : rows) {
      kept[size] = r;
      size += has(column, r) ? 1 : 0;
    }
    kept.resize(size);
  }

  std::size_t tightestRow(const Node& node) {
    std::size_t best = 0;
    std::size_t fewest = kNoBit;
    for (const std::uint32_t r : node.rows) {
      const std::size_t ways = countOutside(exits_[r], node.forbidden);
      best = ways < fewest ? r : best;
      fewest = std::min(ways, fewest);
    }
    meter_.spend(node.rows.size());
    return best;
  }

  void closeGap(const Node& gap, const Node& parent) {
    assign(antecedent_, gap.model);
    lowering_.lowerOutside(antecedent_, missingTarget_);
    context_.extentOf(antecedent_, extent_);
    context_.intentOf(extent_, consequent_);
    assert(!intersects(extent_, missingTarget_) && !isSubset(consequent_, gap.model));
    learn(found_.add(thresholds_, antecedent_, consequent_), {parent.model, leastNewMultiplier_});
  }

  const ScaledContext& context_;
  const Logic& logic_;
  const Thresholds& thresholds_;
  FoundRules found_;
  Meter& meter_;
  std::unique_ptr<RuleStore> rules_;
  // Takes over from `rules_` when the gauge says so.
  std::optional<GuidedRules> guided_;
  GuidanceGauge gauge_;
  // For each rule, the least multiplier whose multiple is new.
  std::vector<Degree> leastMultipliers_;
  // The targets that every model has if its intent does.
  BitSet settled_;
  Lowering lowering_;
  // For each row, its ways out.
  BitMatrix exits_;
  Degree leastNewMultiplier_ = 0;
  Node root_;
  BitSet missingTarget_;
  BitSet extent_;
  BitSet antecedent_;
  BitSet consequent_;
};

}  // namespace

void closeGaps(const ScaledContext& context, FoundRules found, Meter& meter) {
  GapSearch(context, found, meter).run();
}

}  // namespace gradus
