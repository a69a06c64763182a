#include "core/context/scaled_context.hpp"

#include <algorithm>
#include <numeric>

namespace gradus {
namespace {

BitMatrix encodedRows(const Context& context, const Thresholds& thresholds, Meter& meter) {
  BitMatrix rows(context.objects(), thresholds.size());
  for (std::size_t x = 0; x < context.objects(); ++x) {
    thresholds.encode(context.row(x), rows[x]);
    meter.spend(context.attributes());
  }
  return rows;
}

BitMatrix shiftedRows(const Logic& logic, const BitMatrix& rows, const Thresholds& thresholds,
                      Meter& meter) {
  BitMatrix shifted(rows.size() * logic.multipliers().size(), thresholds.size());
  std::size_t next = 0;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    const GradedSet row = thresholds.decode(rows[r]);
    for (const Degree c : logic.multipliers()) {
      thresholds.encode(logic.shift(c, row), shifted[next++]);
      meter.spend(row.size());
    }
  }
  return shifted;
}

// The distinct rows, none after one that it includes.
std::vector<std::uint32_t> largestFirst(const BitMatrix& rows) {
  std::vector<std::size_t> sizes(rows.size());
  for (std::size_t r = 0; r < rows.size(); ++r) sizes[r] = count(rows[r]);
  std::vector<std::uint32_t> order(rows.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    if (sizes[a] != sizes[b]) return sizes[a] > sizes[b];
    return std::lexicographical_compare(rows[a].begin(), rows[a].end(), rows[b].begin(),
                                        rows[b].end());
  });
  const auto areEqual = [&](std::size_t a, std::size_t b) {
    return sizes[a] == sizes[b] && isSubset(rows[a], rows[b]);
  };
  order.erase(std::unique(order.begin(), order.end(), areEqual), order.end());
  return order;
}

// Keeps the rows that are not the intersection of larger ones, taking them largest first.
class RowReducer {
 public:
  RowReducer(const Thresholds& thresholds, std::size_t candidates, Meter& meter)
      : rows(0, thresholds.size()),
        arrows(0, thresholds.size()),
        frequency(thresholds.size()),
        meter_(meter),
        columns_(thresholds.size(), candidates),
        all_(thresholds.all()),
        above_(all_) {}

  void offer(ConstBits row) {
    if (const std::size_t size = count(row); size != lastSize_) {
      lastSize_ = size;
      larger_ = rows.size();
    }
    if (isIntersection(row)) return;
    forEachBit(row, [&](std::size_t t) {
      insert(columns_[t], rows.size());
      ++frequency[t];
    });
    assign(rows.append(), row);
    assignDifference(arrows.append(), above_, row);
  }

  BitMatrix rows;
  BitMatrix arrows;
  std::vector<std::size_t> frequency;

 private:
  // Otherwise leaves the intersection of the larger rows that include this one in `above_`.
  bool isIntersection(ConstBits row) {
    assign(above_, all_);
    members_.clear();
    if (larger_ != 0) forEachBit(row, [&](std::size_t t) { members_.push_back(t); });
    meter_.spend(1 + members_.size() + larger_ / kWordBits);
    for (std::size_t first = 0; first < larger_; first += kWordBits) {
      Word including = larger_ - first < kWordBits ? bitOf(larger_) - 1 : ~Word{0};
      for (std::size_t i = 0; i < members_.size() && including != 0; ++i) {
        including &= columns_[members_[i]][first / kWordBits];
      }
      for (; including != 0; including &= including - 1) {
        intersect(above_, rows[first + std::countr_zero(including)]);
        if (isSubset(above_, row)) return true;
      }
    }
    return isSubset(above_, row);
  }

  Meter& meter_;
  BitMatrix columns_;
  BitSet all_;
  BitSet above_;
  std::vector<std::size_t> members_;
  std::size_t lastSize_ = kNoBit;
  std::size_t larger_ = 0;
};

RowReducer reduced(const BitMatrix& rows, const Thresholds& thresholds, Meter& meter) {
  const std::vector<std::uint32_t> order = largestFirst(rows);
  RowReducer reducer(thresholds, order.size(), meter);
  for (const std::uint32_t r : order) reducer.offer(rows[r]);
  return reducer;
}

// Shifting commutes with intersection, so only the rows that survive need to be shifted.
RowReducer reducedShifts(const Logic& logic, const Context& context, const Thresholds& thresholds,
                         Meter& meter) {
  RowReducer plain = reduced(encodedRows(context, thresholds, meter), thresholds, meter);
  if (logic.isGlobalization()) return plain;
  return reduced(shiftedRows(logic, plain.rows, thresholds, meter), thresholds, meter);
}

}  // namespace

ScaledContext::ScaledContext(const Logic& logic, const Context& context, Meter& meter)
    : logic_(logic),
      thresholds_(logic.lattice(), context.attributes()),
      rows_(0, 0),
      columns_(0, 0),
      arrows_(0, 0) {
  const Thresholds plain = thresholds_;
  const RowReducer reducer = reducedShifts(logic, context, plain, meter);

  thresholds_ = plain.rareFirst(reducer.frequency);
  std::vector<std::size_t> renumbered(plain.size());
  for (std::size_t t = 0; t < plain.size(); ++t) {
    renumbered[t] = thresholds_.at(plain.attribute(t), plain.degree(t));
  }
  const std::size_t kept = reducer.rows.size();
  rows_ = arrows_ = BitMatrix(kept, plain.size());
  columns_ = BitMatrix(plain.size(), kept);
  for (std::size_t r = 0; r < kept; ++r) {
    forEachBit(reducer.rows[r], [&](std::size_t t) {
      insert(rows_[r], renumbered[t]);
      insert(columns_[renumbered[t]], r);
    });
    forEachBit(reducer.arrows[r], [&](std::size_t t) { insert(arrows_[r], renumbered[t]); });
  }
}

void ScaledContext::extentOf(ConstBits set, Bits extent) const {
  assignBelow(extent, rows_.size());
  forEachBit(set, [&](std::size_t t) { intersect(extent, columns_[t]); });
}

void ScaledContext::intentOf(ConstBits extent, Bits intent) const {
  assignBelow(intent, thresholds_.size());
  forEachBit(extent, [&](std::size_t r) { intersect(intent, rows_[r]); });
}

}  // namespace gradus
