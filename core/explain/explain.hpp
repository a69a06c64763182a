// Rules with exceptions: what leads to an outcome in ordinary data. docs/explain.md has the method,
// which follows Webb's layered critical values and Hämäläinen's Kingfisher.
#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "core/explain/fisher.hpp"
#include "core/support/meter.hpp"

namespace gradus::explaining {

constexpr std::uint32_t kMissingCell = std::numeric_limits<std::uint32_t>::max();

// Each object's value as an index from 0, or kMissingCell. An ordered column's indexes ascend.
struct DataColumn {
  bool isOrdered = false;
  std::vector<std::uint32_t> cells;
};

enum class Relation : std::uint8_t { kAtLeast, kAtMost, kEquals };

struct Condition {
  std::size_t column = 0;
  Relation relation = Relation::kEquals;
  std::uint32_t value = 0;

  bool isMetBy(std::uint32_t cell) const {
    if (cell == kMissingCell) return false;
    if (relation == Relation::kEquals) return cell == value;
    return relation == Relation::kAtLeast ? cell >= value : cell <= value;
  }
};

struct ExplainOptions {
  // The target's column. Unless `isOneOutcome`, its relation and value are ignored.
  Condition target;
  bool isOneOutcome = false;
  std::size_t maxConditions = 3;
  std::size_t top = 20;
  // Of objects that meet the if-part.
  std::size_t minSupport = 1;
  double minConfidence = 0;
};

// A condition, and its witness: the rule's known objects that meet the other conditions.
struct NeededCondition {
  Condition condition;
  Share without;
  Surprise surprise = 0;
  bool isSignificant = false;
};

struct Explanation {
  // By column, "at least" before "at most".
  std::vector<NeededCondition> conditions;
  Condition outcome;
  // The objects with no missing cell in the rule's columns, and those of them in the if-part.
  Share known;
  Share share;
  Surprise surprise = 0;
  bool isSignificant = false;
};

struct Explanations {
  // Significant rules first, then the most surprising. There is at most one for each set of columns
  // and outcome, where all "at least" outcomes count as one, and so do all "at most" outcomes.
  std::vector<Explanation> rules;
  // How many rules the search stands for, which the test is corrected for.
  double possibleRules = 0;
  // The columns that had too many values to try each as a threshold.
  std::vector<std::size_t> coarsened;
  // If set, `rules` are the best of those tried. Rules of fewer columns are tried first.
  std::optional<StopReason> stopped;
};

Explanations explain(const std::vector<DataColumn>& data, const ExplainOptions& options,
                     Meter& meter);

// The objects that meet the rule's if-part and are known not to have its outcome, ascending.
std::vector<std::uint32_t> exceptionsTo(const Explanation& rule,
                                        const std::vector<DataColumn>& data);

}  // namespace gradus::explaining
