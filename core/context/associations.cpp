#include "core/context/associations.hpp"

#include <algorithm>
#include <functional>
#include <set>

#include "core/logic/thresholds.hpp"

namespace gradus {
namespace {

// An intent as thresholds, after the number of objects that have it.
using Counted = std::pair<std::size_t, BitSet>;

// Finds the next larger intents of an intent, on the table's real rows with their repeats.
class Neighbours {
 public:
  Neighbours(const Thresholds& thresholds, const Context& context, Meter& meter)
      : meter_(meter),
        objects_(context.objects()),
        top_(thresholds.all()),
        columns_(thresholds.size(), objects_),
        narrowed_(thresholds.size(), objects_),
        extent_(columns_.words()) {
    BitSet row = thresholds.none();
    for (std::size_t x = 0; x < objects_; ++x) {
      thresholds.encode(context.row(x), row);
      intersect(top_, row);
      forEachBit(row, [&](std::size_t t) { insert(columns_[t], x); });
      meter_.spend(context.attributes());
    }
  }

  Counted top() const { return {objects_, top_}; }

  // Each further threshold narrows the extent. The neighbours have the maximal ones of those
  // extents, and gain just the thresholds that narrow it to theirs.
  std::vector<Counted> of(const BitSet& intent, std::size_t leastSupport) {
    std::vector<Counted> neighbours;
    std::vector<std::size_t> generators;
    for (const Candidate candidate : candidates(intent, leastSupport)) {
      std::size_t at = 0;
      while (at < generators.size() && !isWithin(candidate.threshold, generators[at])) ++at;
      meter_.spend(1 + at);
      if (at == generators.size()) {
        generators.push_back(candidate.threshold);
        neighbours.emplace_back(candidate.support, intent);
      }
      if (neighbours[at].first == candidate.support) {
        insert(neighbours[at].second, candidate.threshold);
      }
    }
    return neighbours;
  }

 private:
  struct Candidate {
    std::size_t support;
    std::size_t threshold;
  };

  // The thresholds that keep the intent frequent, the best-supported first.
  std::vector<Candidate> candidates(const BitSet& intent, std::size_t leastSupport) {
    assignBelow(extent_, objects_);
    forEachBit(intent, [&](std::size_t t) { intersect(extent_, columns_[t]); });
    occupied_.clear();
    for (std::size_t w = 0; w < extent_.size(); ++w) {
      if (extent_[w] != 0) occupied_.push_back(w);
    }
    std::vector<Candidate> frequent;
    for (std::size_t t = 0; t < columns_.size(); ++t) {
      if (has(intent, t)) continue;
      const ConstBits column = columns_[t];
      const Bits narrowed = narrowed_[t];
      std::size_t support = 0;
      for (std::size_t i = 0; i < occupied_.size(); ++i) {
        narrowed[i] = extent_[occupied_[i]] & column[occupied_[i]];
        support += std::popcount(narrowed[i]);
      }
      if (support >= leastSupport) frequent.push_back({support, t});
    }
    meter_.spend(columns_.size() * (1 + occupied_.size() / 4));
    std::stable_sort(frequent.begin(), frequent.end(),
                     [](Candidate a, Candidate b) { return a.support > b.support; });
    return frequent;
  }

  bool isWithin(std::size_t threshold, std::size_t other) const {
    const ConstBits a = narrowed_[threshold];
    const ConstBits b = narrowed_[other];
    for (std::size_t i = 0; i < occupied_.size(); ++i) {
      if ((a[i] & ~b[i]) != 0) return false;
    }
    return true;
  }

  Meter& meter_;
  std::size_t objects_;
  BitSet top_;
  BitMatrix columns_;
  // For each threshold, what it leaves of the extent's occupied words.
  BitMatrix narrowed_;
  BitSet extent_;
  std::vector<std::size_t> occupied_;
};

// Intents that wait their turn may take this much memory.
constexpr std::size_t kFrontierBytes = std::size_t{512} << 20;
constexpr std::size_t kBytesOfEntry = 64;

// The rules stand apart from their counts, so that the meter can show them.
struct Found {
  Theory rules;
  std::vector<std::pair<std::size_t, std::size_t>> counts;
};

void walk(const Lattice& lattice, const Context& context, AssociationBounds bounds, Meter& meter,
          Found& found) {
  const Thresholds thresholds(lattice, context.attributes());
  Neighbours neighbours(thresholds, context, meter);
  const std::size_t mostWaiting =
      kFrontierBytes / (kBytesOfEntry + wordsFor(thresholds.size()) * sizeof(Word));
  // A larger intent has less support, so none comes back once it has been taken.
  std::set<Counted, std::greater<>> frontier{neighbours.top()};
  while (!frontier.empty()) {
    if (frontier.size() > mostWaiting) throw Stopped(StopReason::kMemoryLimit);
    const Counted upper = std::move(frontier.extract(frontier.begin()).value());
    const GradedSet antecedent = thresholds.decode(upper.second);
    for (Counted& lower : neighbours.of(upper.second, bounds.support)) {
      // Division rounds correctly, so 4 of 5 reaches a bound that was typed as 0.8.
      if (static_cast<double>(lower.first) / static_cast<double>(upper.first) >=
          bounds.confidence) {
        if (found.rules.size() == bounds.rules) throw Stopped(StopReason::kRuleLimit);
        found.rules.push_back({antecedent, thresholds.decode(lower.second)});
        found.counts.emplace_back(upper.first, lower.first);
      }
      if (lower.first > bounds.support) frontier.insert(std::move(lower));
    }
  }
}

bool comesFirst(const Association& a, const Association& b) {
  const std::uint64_t left = std::uint64_t{a.hold} * b.meet;
  const std::uint64_t right = std::uint64_t{b.hold} * a.meet;
  return left != right ? left > right : a.hold > b.hold;
}

}  // namespace

Associations associationsOf(const Lattice& lattice, const Context& context,
                            AssociationBounds bounds, Meter& meter) {
  if (bounds.support == 0) throw std::invalid_argument("the least support must be at least 1");
  Associations result;
  Found found;
  meter.progress.rules = &found.rules;
  try {
    walk(lattice, context, bounds, meter, found);
  } catch (const Stopped& stop) {
    result.stoppedBy = stop.reason;
  }
  meter.progress.rules = nullptr;
  for (std::size_t i = 0; i < found.rules.size(); ++i) {
    result.rules.push_back(
        {std::move(found.rules[i]), found.counts[i].first, found.counts[i].second});
  }
  std::stable_sort(result.rules.begin(), result.rules.end(), comesFirst);
  return result;
}

}  // namespace gradus
