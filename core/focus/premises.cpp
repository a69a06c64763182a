#include "core/focus/premises.hpp"

#include <memory>

#include "core/theory/closure.hpp"

namespace gradus {
namespace {

struct Node {
  Node(const ScaledContext& context, std::size_t objectCount, std::size_t length)
      : size(length),
        objects(wordsFor(objectCount)),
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
  PremiseWalk(const Context& table, const ScaledContext& context, const Bounds& bounds,
              const Theory& background, FoundRules found, Meter& meter)
      : context_(context),
        thresholds_(context.thresholds()),
        bounds_(bounds),
        found_(found),
        meter_(meter),
        known_(context.logic(), table.attributes(), background, meter),
        objectCount_(table.objects()),
        objects_(thresholds_.size(), objectCount_),
        justBelow_(thresholds_.size(), context.rows().size()),
        uses_(table.attributes()),
        open_(thresholds_.none()),
        proper_(open_),
        shared_(open_),
        rows_(context.noRows()) {
    for (std::size_t x = 0; x < objectCount_; ++x) {
      thresholds_.encode(table.row(x), shared_);
      forEachBit(shared_, [&](std::size_t t) { insert(objects_[t], x); });
      meter.spend(table.attributes());
    }
    for (std::size_t t = 0; t < thresholds_.size(); ++t) {
      clear(shared_);
      thresholds_.insertDownward(shared_, t);
      exclude(shared_, t);
      context.extentOf(shared_, rows_);
      assignDifference(justBelow_[t], rows_, context.columns()[t]);
    }
  }

  void run() {
    if (objectCount_ < bounds_.minSupport) return;
    Node root(context_, objectCount_, 0);
    assignBelow(root.objects, objectCount_);
    assignBelow(root.rows, context_.rows().size());
    offer(root.rows);
    context_.intentOf(root.rows, shared_);

    // Each frequent threshold that the empty set does not imply is a way on, and a target.
    Node start(context_, 0, 0);
    BitSet targets = thresholds_.none();
    for (std::uint32_t t = 0; t < thresholds_.size(); ++t) {
      if (has(shared_, t) || count(objects_[t]) < bounds_.minSupport) continue;
      start.ways.push_back(t);
      insert(targets, t);
    }
    // Short premises make most long ones redundant, so each of the first lengths has its own pass.
    constexpr std::size_t kSinglePasses = 3;
    for (isCutOff_ = true; isCutOff_;) {
      shortest_ = longest_ + 1;
      longest_ = shortest_ <= kSinglePasses ? shortest_ : thresholds_.size();
      isCutOff_ = false;
      visit(root, start, 0, targets);
    }
  }

 private:
  // The ways on from a node are among its parent's, from `first` on.
  void visit(Node& node, const Node& parent, std::size_t first, ConstBits targets) {
    node.ways.clear();
    const bool isFull = node.conditions == bounds_.maxConditions;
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
    if (node.size + 1 == longest_) {
      isCutOff_ = true;
      return;
    }
    if (!node.child) node.child = std::make_unique<Node>(context_, objectCount_, node.size + 1);
    // Last first, so that a set comes after its subsets.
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
    assignIntersection(child.objects, node.objects, objects_[way]);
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
    if (!intersects(node.rows, justBelow_[way]) || !isFrequent(node, way)) return false;
    const ConstBits column = context_.columns()[way];
    assign(proper_, open_);
    const bool impliesSome = keepShared(proper_, node.rows, column);
    // On a chain a second threshold of an attribute only replaces the first.
    const bool isLast =
        conditionsWith(node, way) == bounds_.maxConditions && context_.logic().lattice().isChain();
    if (isLast || node.size + 1 == longest_) {
      if (!impliesSome) return !isLast;
      assign(open_, proper_);
    }
    // A target stays only if each threshold of the set shuts out a row that misses it.
    dropShared(open_, node.rows, justBelow_[way]);
    for (std::size_t i = 0; i < node.size; ++i) dropShared(open_, node.critical[i], column);
    if (node.size + 1 >= shortest_ && intersects(open_, proper_)) {
      assignIntersection(rows_, node.rows, column);
      path_.push_back(way);
      offer(rows_);
      path_.pop_back();
    }
    assignDifference(open_, open_, proper_);
    return !isLast && (node.size + 1 == longest_ || intersects(open_, open_));
  }

  bool isFrequent(const Node& node, std::size_t way) {
    const ConstBits column = objects_[way];
    std::size_t support = 0;
    std::size_t w = 0;
    for (; w < column.size() && support < bounds_.minSupport; ++w) {
      support += std::popcount(node.objects[w] & column[w]);
    }
    meter_.spend(1 + w / kLaneWords);
    return support >= bounds_.minSupport;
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
  Bounds bounds_;
  FoundRules found_;
  Meter& meter_;
  Closure known_;
  std::size_t objectCount_;
  // For each threshold, the objects that reach it, and the rows that miss it by one step.
  BitMatrix objects_;
  BitMatrix justBelow_;
  std::vector<std::size_t> path_;
  // For each attribute, how many of its thresholds are on the path.
  std::vector<std::size_t> uses_;
  // The lengths that this pass offers, and whether it left longer sets unvisited.
  std::size_t shortest_ = 0;
  std::size_t longest_ = 0;
  bool isCutOff_ = false;
  BitSet open_;
  BitSet proper_;
  BitSet shared_;
  BitSet rows_;
};

}  // namespace

void findPremises(const Context& table, const ScaledContext& scaled, const Bounds& bounds,
                  const Theory& background, FoundRules found, Meter& meter) {
  PremiseWalk(table, scaled, bounds, background, found, meter).run();
}

}  // namespace gradus
