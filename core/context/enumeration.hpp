// From a table to a complete theory by walking all intents and ordinary pseudo-intents.
//
// This is Close-by-One (Kuznetsov, 1993) with the children taken last first, so that every set
// comes after its subsets, as in LinCbO (Janostik, Konecny and Krajča, arXiv 2011.04928); watches
// take the place of its counters. The cost follows the number of intents, and the memory the number
// of rules.
#pragma once

#include <optional>

#include "core/context/found_rules.hpp"
#include "core/context/scaled_context.hpp"

namespace gradus {

// Finds P ⇒ P↓↑ for each pseudo-intent P of the scaled context. Under globalization that is the
// witnessed base itself. Gives up, returning false, once it has spent more than `workPerRule` on
// each rule found and on a few more in advance.
bool enumeratePseudoIntents(const ScaledContext& context, FoundRules found,
                            std::optional<std::uint64_t> workPerRule, Meter& meter);

}  // namespace gradus
