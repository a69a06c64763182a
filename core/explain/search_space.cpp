#include "core/explain/search_space.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace gradus::explaining {
namespace {

// An ordered column gets the most bins, halving from the first number down to the second, that keep
// the if-parts within the third. So a narrow table has every value as a threshold.
constexpr std::size_t kMostBins = 256;
constexpr std::size_t kFewestBins = 16;
constexpr double kAffordableIfParts = 4e6;

// How often each value occurs, and how many do.
struct Census {
  bool isOrdered = false;
  std::vector<std::uint32_t> counts;
  std::size_t values = 0;

  std::size_t bins(std::size_t most) const { return isOrdered ? std::min(values, most) : values; }
};

Census censusOf(const DataColumn& column, const std::vector<std::uint32_t>& objects) {
  Census census{column.isOrdered, {}, 0};
  for (const std::uint32_t object : objects) {
    const std::uint32_t cell = column.cells[object];
    if (cell == kMissingCell) continue;
    if (cell >= census.counts.size()) census.counts.resize(std::size_t{cell} + 1);
    if (census.counts[cell]++ == 0) ++census.values;
  }
  return census;
}

// The number of if-parts with each number of conditions, as far as there are any.
std::vector<double> countIfParts(const std::vector<Census>& columns, std::size_t mostBins,
                                 std::size_t maxConditions) {
  constexpr double kFinite = 1e280;
  std::vector<double> counts(std::min(maxConditions, 2 * columns.size()) + 1);
  counts[0] = 1;
  for (const Census& column : columns) {
    const auto bins = static_cast<double>(column.bins(mostBins));
    const double singles = column.isOrdered ? 2 * (bins - 1) : bins;
    const double intervals = column.isOrdered ? (bins - 1) * (bins - 2) / 2 : 0;
    for (std::size_t k = counts.size() - 1; k > 0; --k) {
      const double added = counts[k - 1] * singles + (k > 1 ? counts[k - 2] * intervals : 0);
      counts[k] = std::min(counts[k] + added, kFinite);
    }
  }
  while (counts.back() == 0) counts.pop_back();
  counts[0] = 0;
  return counts;
}

// Bins of about equal size. A common value fills one alone, and the rest are shared out afresh.
BinnedColumn binned(const DataColumn& column, std::size_t source, const Census& census,
                    const std::vector<std::uint32_t>& objects, std::size_t mostBins) {
  std::size_t binsLeft = census.bins(mostBins);
  if (binsLeft >= std::numeric_limits<std::uint16_t>::max()) {
    throw std::length_error("a column has too many different words");
  }
  BinnedColumn result;
  result.source = source;
  result.isOrdered = column.isOrdered;
  result.isCoarsened = binsLeft < census.values;
  std::vector<std::uint16_t> slotOf(census.counts.size());
  std::uint64_t objectsLeft =
      std::accumulate(census.counts.begin(), census.counts.end(), std::uint64_t{0});
  std::size_t valuesLeft = census.values;
  std::uint64_t filled = 0;
  for (std::uint32_t value = 0; value < census.counts.size(); ++value) {
    const std::uint32_t count = census.counts[value];
    if (count == 0) continue;
    const bool isFull = (2 * filled + count) * binsLeft > 2 * objectsLeft || valuesLeft < binsLeft;
    if (filled > 0 && (isFull || !result.isCoarsened)) {
      objectsLeft -= filled;
      filled = 0;
      --binsLeft;
    }
    if (filled == 0) {
      result.least.push_back(value);
      result.greatest.push_back(value);
    }
    result.greatest.back() = value;
    slotOf[value] = static_cast<std::uint16_t>(result.bins());
    filled += count;
    --valuesLeft;
  }
  for (const std::uint32_t object : objects) {
    const std::uint32_t cell = column.cells[object];
    result.slots.push_back(cell == kMissingCell ? 0 : slotOf[cell]);
    if (cell == kMissingCell) ++result.missing;
  }
  return result;
}

void listRanges(BinnedColumn& column, bool withIntervals) {
  const std::uint32_t bins = column.bins();
  if (!column.isOrdered) {
    for (std::uint32_t bin = 0; bin < bins; ++bin) column.ranges.push_back({bin, bin + 1});
    return;
  }
  for (std::uint32_t cut = 1; cut < bins; ++cut) column.ranges.push_back({cut, bins});
  for (std::uint32_t cut = 1; cut < bins; ++cut) column.ranges.push_back({0, cut});
  for (std::uint32_t from = 1; withIntervals && from < bins; ++from) {
    for (std::uint32_t to = from + 1; to < bins; ++to) column.ranges.push_back({from, to});
  }
}

// Two classes: without the outcome, and with it.
DataColumn splitBy(const Condition& outcome, DataColumn column) {
  for (std::uint32_t& cell : column.cells) {
    if (cell != kMissingCell) cell = outcome.isMetBy(cell) ? 1 : 0;
  }
  return column;
}

std::vector<Outcome> outcomesOf(const BinnedColumn& target, const ExplainOptions& options) {
  if (target.bins() < 2) return {};
  if (options.isOneOutcome) return {{options.target, {1, 2}, 0}};
  std::vector<Outcome> outcomes;
  for (const BinRange range : target.ranges) {
    const bool isLow = target.isOrdered && range.from == 0;
    const std::size_t group = target.isOrdered ? static_cast<std::size_t>(isLow) : range.from;
    outcomes.push_back({isLow ? target.upperEnd(range) : target.lowerEnd(range), range, group});
  }
  return outcomes;
}

}  // namespace

SearchSpace::SearchSpace(const std::vector<DataColumn>& data, const ExplainOptions& options) {
  const std::size_t aim = options.target.column;
  const DataColumn classes =
      options.isOneOutcome ? splitBy(options.target, data.at(aim)) : data.at(aim);
  std::vector<std::uint32_t> kept;
  for (std::uint32_t object = 0; object < classes.cells.size(); ++object) {
    if (classes.cells[object] != kMissingCell) kept.push_back(object);
  }
  target = binned(classes, aim, censusOf(classes, kept), kept, kFewestBins);
  listRanges(target, false);
  outcomes = outcomesOf(target, options);

  std::vector<std::size_t> sources;
  std::vector<Census> censuses;
  for (std::size_t source = 0; source < data.size(); ++source) {
    if (data[source].cells.size() != classes.cells.size()) {
      throw std::invalid_argument("each column has one cell for each object");
    }
    Census census = censusOf(data[source], kept);
    if (source == aim || census.values < 2) continue;
    sources.push_back(source);
    censuses.push_back(std::move(census));
  }

  std::size_t mostBins = 2 * kMostBins;
  do {
    mostBins /= 2;
    possibleRules = countIfParts(censuses, mostBins, options.maxConditions);
  } while (mostBins > kFewestBins &&
           std::accumulate(possibleRules.begin(), possibleRules.end(), 0.0) > kAffordableIfParts);
  for (double& count : possibleRules) count *= static_cast<double>(outcomes.size());

  for (std::size_t i = 0; i < sources.size(); ++i) {
    columns.push_back(binned(data[sources[i]], sources[i], censuses[i], kept, mostBins));
    listRanges(columns.back(), maxConditions() > 1);
  }
}

}  // namespace gradus::explaining
