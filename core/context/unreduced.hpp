// A theory of a table that leaves work for each stage of the transformation, to teach it from.
#pragma once

#include "core/context/context.hpp"
#include "core/support/meter.hpp"

namespace gradus {

// Up to two spare rules, then those of `base` with antecedents lowered to minimal generators and
// consequents cut to what they add. A true rule stays true and only gets stronger, so a complete
// theory stays complete.
Theory unreducedTheory(const Logic& logic, const Context& context, const Theory& base,
                       Meter& meter);

}  // namespace gradus
