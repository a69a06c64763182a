// The rules that can be stated about some data. A column's values fall into bins, and whatever a
// rule asks of one column is a run of its bins.
#pragma once

#include <span>
#include <vector>

#include "core/explain/explain.hpp"

namespace gradus::explaining {

// The bins from `from` up to, but not including, `to`.
struct BinRange {
  std::uint32_t from = 0;
  std::uint32_t to = 0;
};

struct BinnedColumn {
  std::size_t source = 0;
  bool isOrdered = false;
  bool isCoarsened = false;
  // Each bin's least and greatest value.
  std::vector<std::uint32_t> least;
  std::vector<std::uint32_t> greatest;
  // For each object of the space, 0 if its cell is missing, or else its bin + 1.
  std::vector<std::uint16_t> slots;
  std::uint32_t missing = 0;
  // Those of one condition, then the intervals, which take two.
  std::vector<BinRange> ranges;

  std::uint32_t bins() const { return static_cast<std::uint32_t>(least.size()); }
  BinRange whole() const { return {0, bins()}; }
  bool isInterval(BinRange range) const { return isOrdered && range.from > 0 && range.to < bins(); }
  std::span<const BinRange> choices(bool withIntervals) const {
    return {ranges.data(), isOrdered && !withIntervals ? 2 * (least.size() - 1) : ranges.size()};
  }
  Condition lowerEnd(BinRange range) const {
    return {source, isOrdered ? Relation::kAtLeast : Relation::kEquals, least[range.from]};
  }
  Condition upperEnd(BinRange range) const {
    return {source, Relation::kAtMost, greatest[range.to - 1]};
  }
};

struct Outcome {
  Condition condition;
  // Bins of the target, which are called classes.
  BinRange classes;
  // Outcomes of one group compete for one place for each set of columns.
  std::size_t group = 0;
};

// Its objects are those whose target is known.
struct SearchSpace {
  SearchSpace(const std::vector<DataColumn>& data, const ExplainOptions& options);

  std::size_t objects() const { return target.slots.size(); }
  std::size_t maxConditions() const { return possibleRules.size() - 1; }

  BinnedColumn target;
  std::vector<Outcome> outcomes;
  // Without the target and the constant columns.
  std::vector<BinnedColumn> columns;
  // By number of conditions; the entry for none is 0.
  std::vector<double> possibleRules;
};

}  // namespace gradus::explaining
