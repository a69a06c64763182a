// From a table to a theory that is complete for a few conditions, by walking the proper premises.
//
// A set is a proper premise of a threshold when its closure reaches the threshold and that of no
// lower set does (Ganter and Wille, Formal Concept Analysis, 1999). A lower set has more support
// and no more conditions, so the proper premises within the bounds say all that any antecedent
// within them does. The walk adds one threshold at a time, and keeps for each set the targets of
// which it can still become a proper premise. A set without targets, or beyond the bounds, is not
// extended. Close-by-One could stop at a least support too, but a closed set does not show how few
// conditions generate it.
#pragma once

#include "core/context/found_rules.hpp"
#include "core/context/scaled_context.hpp"
#include "core/focus/object_index.hpp"

namespace gradus {

// Finds A ⇒ A↓↑ for each proper premise A within the bounds, unless that follows from the
// background and the rules found before. Those with fewer thresholds come first.
// The background must be true in the table, and the table must have the least support.
void findPremises(const ScaledContext& context, const ObjectIndex& objects,
                  std::size_t maxConditions, const Theory& background, FoundRules found,
                  Meter& meter);

}  // namespace gradus
