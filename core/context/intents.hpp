// Every intent of a table, once, in memory that does not grow with their number.
//
// Close-by-One on the scaled context. As in FCbO and In-Close, a threshold that failed at a node
// is not tried below it while the reason stands, and one that no row has is not tried at all.
#pragma once

#include <functional>

#include "core/context/scaled_context.hpp"

namespace gradus {

// The intents come encoded as thresholds, in no useful order.
void forEachIntent(const ScaledContext& context, Meter& meter,
                   const std::function<void(ConstBits)>& visit);

std::uint64_t countConcepts(const Logic& logic, const Context& context, Meter& meter);

}  // namespace gradus
