// The benchmark's yardstick: textbook NextClosure on graded sets, with the naive closure under a
// list of rules and the concept-forming operators as the paper writes them. For chains only.
#pragma once

#include "core/context/context.hpp"
#include "core/theory/transformation.hpp"

namespace gradus::bench {

Outcome baselineBase(const Logic& logic, const Context& context, Meter& meter);

}  // namespace gradus::bench
