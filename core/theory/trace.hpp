// The transformation with everything that it does on record, and the older method beside it.
#pragma once

#include "core/theory/steps.hpp"
#include "core/theory/transformation.hpp"

namespace gradus {

struct Removal {
  std::size_t rule;
  RuleIndexes because;
};

struct Trace {
  Theory saturated;
  // Positions in `saturated`.
  std::vector<Removal> removals;
  // Positions in the outcome.
  std::vector<Step> steps;
  Outcome outcome;
};

// Follows the proof of Theorem 1, and ends where `reduce` does. Each rule in turn takes all its
// steps, in the order of `chainTowards`.
Trace traceReduction(const Logic& logic, Theory theory, Meter& meter);

// Closes every antecedent under the unchanged other rules. Needs a non-redundant theory. Unless the
// hedge is globalization, the result can be weaker: two rules may each rely on the other.
Theory reduceSimultaneously(const Logic& logic, Theory theory, Meter& meter);

}  // namespace gradus
