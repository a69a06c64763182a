// From a table to a complete theory without listing intents.
//
// A theory is complete when each model that misses a threshold lies within a row that misses it.
// For each threshold in turn, the target, this searches for a model that does not: a gap. At each
// node it takes the including row with the fewest ways out and tries each. A gap, lowered, gives a
// rule that closes it, and the search goes on. It wins where intents are many and rows are few.
#pragma once

#include "core/context/found_rules.hpp"
#include "core/context/scaled_context.hpp"

namespace gradus {

// Completes the rules found so far with rules A ⇒ A↓↑ whose antecedents are minimal generators.
void closeGaps(const ScaledContext& context, FoundRules found, Meter& meter);

}  // namespace gradus
