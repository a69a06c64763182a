#include "core/focus/premises.hpp"

#include <memory>

#include "core/theory/closure.hpp"

namespace gradus {
namespace {

struct Node {
  Node(const ScaledContext& context, const ObjectIndex& index, std::size_t length)
      : size(length),
        objects(index.all()),
        rows(context.noRows()),
        critical(length, context.rows().size()),
        targets(0, context.thresholds().size()) {}

  // The set is the first `size` thresholds of the path. It names this many attributes.
  std::size_t size;
  std::size_t conditions = 0;
  // The table's objects that include the set, and the scaled context's rows that do.
  BitSet objects;
  BitSet rows;
  // For each of its thresholds, the rows that would include the set if that were one step lower.
  BitMatrix critical;
  // The thresholds that may come next, each with the targets of the longer set.
  std::vector<std::uint32_t> ways;
  BitMatrix targets;
  std::unique_ptr<Node> child;
};

class PremiseWalk {
 public:
  PremiseWalk(const ScaledContext& context, const ObjectIndex& objects, std::size_t maxConditions,
              const Theory& background, FoundRules found, Meter& meter)
      : context_(context),
        thresholds_(context.thresholds()),
        maxConditions_(maxConditions),
        found_(found),
        meter_(meter),
        known_(context.logic(), thresholds_.attributes(), background, meter),
        objects_(objects),
        justBelow_(thresholds_.size(), context.rows().size()),
        uses_(thresholds_.attributes()),
        open_(thresholds_.none()),
        proper_(open_),
        shared_(open_),
        rows_(context.noRows()) {
    for (std::size_t t = 0; t < thresholds_.size(); ++t) {
      clear(shared_);
      thresholds_.insertDownward(shared_, t);
      exclude(shared_, t);
      context.extentOf(shared_, rows_);
      assignDifference(justBelow_[t], rows_, context.columns()[t]);
    }
  }

  void run() {
    Node root(context_, objects_, 0);
    assignBelow(root.rows, context_.rows().size());
    offer(root.rows);
    context_.intentOf(root.rows, shared_);

    // Each frequent threshold that the empty set does not imply is a way on, and a target.
    Node start(context_, objects_, 0);
    BitSet targets = thresholds_.none();
    for (std::uint32_t t = 0; t < thresholds_.size(); ++t) {
      if (has(shared_, t) || !objects_.leavesEnough(root.objects, t)) continue;
      start.ways.push_back(t);
      insert(targets, t);
    }
    // Short premises make most long ones redundant, so each length has its own pass.
    for (isCutOff_ = maxConditions_ > 0; isCutOff_;) {
      ++length_;
      isCutOff_ = false;
      visit(root, start, 0, targets);
    }
  }

 private:
  // The ways on from a node are among its parent's, from `first` on.
  void visit(Node& node, const Node& parent, std::size_t first, ConstBits targets) {
    node.ways.clear();
    const bool isFull = node.conditions == maxConditions_;
    for (std::size_t i = first; i < parent.ways.size(); ++i) {
      const std::uint32_t way = parent.ways[i];
      if (isFull && uses_[thresholds_.attribute(way)] == 0) continue;
      assignIntersection(open_, targets, node.size == 0 ? targets : parent.targets[i]);
      if (!examine(node, way)) continue;
      if (node.targets.size() == node.ways.size()) node.targets.append();
      assign(node.targets[node.ways.size()], open_);
      node.ways.push_back(way);
    }
    meter_.spend(1 + parent.ways.size() - first);
    if (node.ways.size() < 2) return;
    if (node.size + 1 == length_) {
      isCutOff_ = true;
      return;
    }
    if (!node.child) node.child = std::make_unique<Node>(context_, objects_, node.size + 1);
    // Last first: common thresholds make the more general rules.
    for (std::size_t i = node.ways.size() - 1; i-- > 0;) {
      const std::uint32_t way = node.ways[i];
      descend(node, way, *node.child);
      path_.push_back(way);
      ++uses_[thresholds_.attribute(way)];
      visit(*node.child, node, i + 1, node.targets[i]);
      --uses_[thresholds_.attribute(way)];
      path_.pop_back();
    }
  }

  std::size_t conditionsWith(const Node& node, std::size_t way) const {
    return node.conditions + (uses_[thresholds_.attribute(way)] == 0 ? 1 : 0);
  }

  void descend(const Node& node, std::size_t way, Node& child) const {
    const ConstBits column = context_.columns()[way];
    child.conditions = conditionsWith(node, way);
    assignIntersection(child.objects, node.objects, objects_.reaching(way));
    assignIntersection(child.rows, node.rows, column);
    for (std::size_t i = 0; i < node.size; ++i) {
      assignIntersection(child.critical[i], node.critical[i], column);
    }
    assignIntersection(child.critical[node.size], node.rows, justBelow_[way]);
  }

  // Offers the set with one more threshold if that is a proper premise of a target in `open_`.
  // Returns whether it is worth extending, and then leaves its own targets in `open_`.
  bool examine(const Node& node, std::size_t way) {
    exclude(open_, way);
    if (!intersects(node.rows, justBelow_[way]) || !objects_.leavesEnough(node.objects, way))
      return false;
    const ConstBits column = context_.columns()[way];
    assign(proper_, open_);
    const bool impliesSome = keepShared(proper_, node.rows, column);
    // On a chain a second threshold of an attribute only replaces the first.
    const bool isLast =
        conditionsWith(node, way) == maxConditions_ && context_.logic().lattice().isChain();
    if (isLast || node.size + 1 == length_) {
      if (!impliesSome) return !isLast;
      assign(open_, proper_);
    }
    // A target stays only if each threshold of the set shuts out a row that misses it.
    dropShared(open_, node.rows, justBelow_[way]);
    for (std::size_t i = 0; i < node.size; ++i) dropShared(open_, node.critical[i], column);
    if (node.size + 1 == length_ && intersects(open_, proper_)) {
      assignIntersection(rows_, node.rows, column);
      path_.push_back(way);
      offer(rows_);
      path_.pop_back();
    }
    assignDifference(open_, open_, proper_);
    return !isLast && (node.size + 1 == length_ || intersects(open_, open_));
  }

  // Keeps of `set` what all rows in both `a` and `b` reach, and returns whether that is anything.
  // The smallest rows stand last, and empty it soonest.
  bool keepShared(Bits set, ConstBits a, ConstBits b) {
    const BitMatrix& rows = context_.rows();
    std::size_t looks = 0;
    bool isLeft = intersects(set, set);
    for (std::size_t w = a.size(); isLeft && w-- > 0;) {
      for (Word rest = a[w] & b[w]; rest != 0; rest &= rest - 1, ++looks) {
        intersect(set, rows[w * kWordBits + std::countr_zero(rest)]);
      }
      isLeft = intersects(set, set);
    }
    meter_.spend(looks);
    return isLeft;
  }

  void dropShared(Bits set, ConstBits a, ConstBits b) {
    assign(shared_, set);
    if (keepShared(shared_, a, b)) assignDifference(set, set, shared_);
  }

  // Adds the rule of the path, which these rows include, unless it follows already.
  void offer(ConstBits rows) {
    BitSet premise = thresholds_.none();
    for (const std::size_t t : path_) thresholds_.insertDownward(premise, t);
    context_.intentOf(rows, shared_);
    meter_.spend(count(rows) + thresholds_.attributes());
    const GradedSet model = known_.leastModel(thresholds_.decode(premise));
    if (isSubset(shared_, thresholds_.encode(model))) return;
    known_.add(found_.add(thresholds_, premise, shared_));
  }

  const ScaledContext& context_;
  const Thresholds& thresholds_;
  std::size_t maxConditions_;
  FoundRules found_;
  Meter& meter_;
  Closure known_;
  const ObjectIndex& objects_;
  // For each threshold, the rows that miss it by one step.
  BitMatrix justBelow_;
  std::vector<std::size_t> path_;
  // For each attribute, how many of its thresholds are on the path.
  std::vector<std::size_t> uses_;
  // How many thresholds the sets of this pass have, and whether it left longer sets unvisited.
  std::size_t length_ = 0;
  bool isCutOff_ = false;
  BitSet open_;
  BitSet proper_;
  BitSet shared_;
  BitSet rows_;
};

}  // namespace

void findPremises(const ScaledContext& context, const ObjectIndex& objects,
                  std::size_t maxConditions, const Theory& background, FoundRules found,
                  Meter& meter) {
  PremiseWalk(context, objects, maxConditions, background, found, meter).run();
}

}  // namespace gradus
