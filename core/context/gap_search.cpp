#include "core/context/gap_search.hpp"

#include <algorithm>
#include <memory>

#include "core/context/lowering.hpp"
#include "core/theory/propagator.hpp"

namespace gradus {
namespace {

struct Node {
  Node(const Thresholds& thresholds, const Node* above)
      : model(thresholds.none()), forbidden(model), ways(model), parent(above) {}

  BitSet model;
  BitSet forbidden;
  BitSet ways;
  // The maximal rows that miss the target and include the model.
  std::vector<std::uint32_t> rows;
  const Node* parent;
  std::unique_ptr<Node> child;
};

class GapSearch {
 public:
  GapSearch(const ScaledContext& context, FoundRules found, Meter& meter)
      : context_(context),
        thresholds_(context.thresholds()),
        found_(found),
        meter_(meter),
        propagator_(thresholds_, meter),
        lowering_(context, meter),
        exits_(context.rows().size(), thresholds_.size()),
        root_(thresholds_, nullptr),
        missingTarget_(context.noRows()),
        extent_(context.noRows()),
        antecedent_(thresholds_.none()),
        consequent_(thresholds_.none()) {
    for (std::size_t r = 0; r < exits_.size(); ++r) thresholds_.exits(context.rows()[r], exits_[r]);
  }

  void run() {
    std::vector<Degree> degrees = context_.logic().lattice().irreducibles();
    if (context_.logic().lattice().isLukasiewicz() && !context_.logic().isGlobalization())
      std::reverse(degrees.begin(), degrees.end());
    for (const Degree degree : degrees) {
      for (std::size_t y = 0; y < thresholds_.attributes(); ++y) search(thresholds_.at(y, degree));
    }
  }

 private:
  void search(std::size_t target) {
    clear(root_.model);
    clear(root_.forbidden);
    thresholds_.insertUpward(root_.forbidden, target);
    if (!propagator_.close(root_.model, root_.forbidden)) return;
    clear(missingTarget_);
    root_.rows.clear();
    for (std::uint32_t r = 0; r < exits_.size(); ++r) {
      if (!has(context_.arrows()[r], target)) continue;
      insert(missingTarget_, r);
      root_.rows.push_back(r);
    }
    meter_.spend(exits_.size());
    visit(root_);
  }

  void visit(Node& node) {
    if (node.rows.empty()) return closeGap(node);
    if (!node.child) node.child = std::make_unique<Node>(thresholds_, &node);
    Node& child = *node.child;
    assignDifference(node.ways, exits_[tightestRow(node)], node.forbidden);
    forEachBit(node.ways, [&](std::size_t way) {
      assign(child.model, node.model);
      thresholds_.insertDownward(child.model, way);
      if (propagator_.extend(node.model, child.model, node.forbidden)) {
        assign(child.forbidden, node.forbidden);
        child.rows.clear();
        const ConstBits column = context_.columns()[way];
        for (const std::uint32_t r : node.rows) {
          if (has(column, r)) child.rows.push_back(r);
        }
        visit(child);
      }
      thresholds_.insertUpward(node.forbidden, way);
    });
  }

  std::size_t tightestRow(const Node& node) {
    std::size_t best = 0;
    std::size_t fewest = kNoBit;
    for (const std::uint32_t r : node.rows) {
      const std::size_t ways = countOutside(exits_[r], node.forbidden);
      if (ways < fewest) {
        fewest = ways;
        best = r;
      }
    }
    meter_.spend(node.rows.size());
    return best;
  }

  void closeGap(const Node& node) {
    assign(antecedent_, node.model);
    lowering_.lowerOutside(antecedent_, missingTarget_);
    context_.extentOf(antecedent_, extent_);
    context_.intentOf(extent_, consequent_);
    const Implication& rule = found_.add(thresholds_, antecedent_, consequent_);
    for (const Degree c : context_.logic().multipliers()) {
      thresholds_.encodeMultiple(c, rule.antecedent, antecedent_);
      thresholds_.encodeMultiple(c, rule.consequent, consequent_);
      if (!isSubset(consequent_, antecedent_)) {
        propagator_.add(antecedent_, consequent_, watchFor(node));
      }
    }
  }

  // The threshold of the new antecedent that backtracking takes away first.
  std::size_t watchFor(const Node& gap) const {
    for (const Node* node = gap.parent; node != nullptr; node = node->parent) {
      const std::size_t watch = firstOutside(antecedent_, node->model);
      if (watch != kNoBit) return watch;
    }
    return firstCommon(antecedent_, antecedent_);
  }

  const ScaledContext& context_;
  const Thresholds& thresholds_;
  FoundRules found_;
  Meter& meter_;
  Propagator propagator_;
  Lowering lowering_;
  BitMatrix exits_;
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
