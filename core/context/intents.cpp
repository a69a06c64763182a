// Close-by-One is Kuznetsov's (1993). Remembering failed tests is from FCbO (Outrata and Vychodil,
// 2012), and inheriting the parent's intent from In-Close2 (Andrews, 2011).
#include "core/context/intents.hpp"

#include <algorithm>
#include <cassert>
#include <deque>

namespace gradus {
namespace {

// The words of an extent that are not empty, each with its position.
using SparseRows = std::vector<std::pair<std::size_t, Word>>;

struct Candidate {
  std::size_t threshold;
  // An earlier threshold that adding this one brought along further up, or kNoBit.
  std::size_t blocker;
};

struct Level {
  SparseRows extent;
  BitSet intent;
  // Descending.
  std::vector<Candidate> candidates;
};

class Walk {
 public:
  Walk(const ScaledContext& context, Meter& meter, const std::function<void(ConstBits)>& visit)
      : context_(context), meter_(meter), visit_(visit), gained_(context.thresholds().none()) {}

  // Visits the intents that some row includes.
  void run() {
    Level& root = level(0);
    BitSet rows = context_.noRows();
    context_.extentOf(root.intent, rows);
    context_.intentOf(rows, root.intent);
    for (std::size_t w = 0; w < rows.size(); ++w) {
      if (rows[w] != 0) root.extent.emplace_back(w, rows[w]);
    }
    for (std::size_t t = context_.thresholds().size(); t-- > 0;) {
      if (!has(root.intent, t)) root.candidates.push_back({t, kNoBit});
    }
    if (!root.extent.empty()) descend(0);
  }

 private:
  Level& level(std::size_t depth) {
    if (depth == levels_.size()) levels_.push_back({{}, context_.thresholds().none(), {}});
    return levels_[depth];
  }

  // A child inherits the candidates that were tried before it, with what was learnt of them.
  void descend(std::size_t depth) {
    Level& node = level(depth);
    assert(!node.extent.empty());
    visit_(node.intent);
    Level& child = level(depth + 1);
    std::size_t tried = 0;
    for (Candidate candidate : node.candidates) {
      if (candidate.blocker == kNoBit || has(node.intent, candidate.blocker)) {
        if (!narrow(node.extent, candidate.threshold, child.extent)) continue;
        candidate.blocker = close(node, candidate.threshold, child);
      }
      if (candidate.blocker == kNoBit) {
        child.candidates.clear();
        for (std::size_t i = 0; i < tried; ++i) {
          const Candidate later = node.candidates[i];
          if (!has(child.intent, later.threshold)) child.candidates.push_back(later);
        }
        descend(depth + 1);
      }
      node.candidates[tried++] = candidate;
    }
  }

  // Returns whether any row is left.
  bool narrow(const SparseRows& extent, std::size_t threshold, SparseRows& result) {
    const ConstBits column = context_.columns()[threshold];
    result.clear();
    for (const auto& [w, rows] : extent) {
      if ((rows & column[w]) != 0) result.emplace_back(w, rows & column[w]);
    }
    meter_.spend(extent.size());
    return !result.empty();
  }

  // Finds the child's intent, or returns an earlier threshold in it: then it is another's child.
  // A few rows rule out most thresholds, and the columns decide on the rest.
  std::size_t close(const Level& node, std::size_t added, Level& child) {
    assignBelow(gained_, context_.thresholds().size());
    assignDifference(gained_, gained_, node.intent);
    for (const auto& [w, rows] : child.extent) {
      intersect(gained_, context_.rows()[w * kWordBits + std::countr_zero(rows)]);
      intersect(gained_, context_.rows()[(w + 1) * kWordBits - 1 - std::countl_zero(rows)]);
    }
    assign(child.intent, node.intent);
    for (std::size_t w = 0; w < gained_.size(); ++w) {
      for (Word rest = gained_[w]; rest != 0; rest &= rest - 1) {
        const std::size_t threshold = w * kWordBits + std::countr_zero(rest);
        if (threshold != added && !isCommon(child.extent, threshold)) continue;
        if (threshold < added) return threshold;
        insert(child.intent, threshold);
      }
    }
    assert(has(child.intent, added) && isSubset(node.intent, child.intent));
    return kNoBit;
  }

  bool isCommon(const SparseRows& extent, std::size_t threshold) const {
    const ConstBits column = context_.columns()[threshold];
    return std::all_of(extent.begin(), extent.end(),
                       [&](const auto& word) { return (word.second & ~column[word.first]) == 0; });
  }

  const ScaledContext& context_;
  Meter& meter_;
  const std::function<void(ConstBits)>& visit_;
  // A deque, because references to the levels above must outlast its growth.
  std::deque<Level> levels_;
  BitSet gained_;
};

}  // namespace

void forEachIntent(const ScaledContext& context, Meter& meter,
                   const std::function<void(ConstBits)>& visit) {
  Walk(context, meter, visit).run();
  // A scaled context has no full row, as that is the intersection of no rows.
  visit(context.thresholds().all());
}

std::uint64_t countConcepts(const Logic& logic, const Context& context, Meter& meter) {
  std::uint64_t concepts = 0;
  forEachIntent(ScaledContext(logic, context, meter), meter, [&](ConstBits) { ++concepts; });
  return concepts;
}

}  // namespace gradus
