// How many objects stand behind each rule.
#pragma once

#include <vector>

#include "core/context/context.hpp"
#include "core/support/meter.hpp"

namespace gradus {

struct Support {
  std::size_t full;     // objects with S(A,x) = 1
  std::size_t partial;  // the others with S(A,x)* > 0
};

std::vector<Support> supportOf(const Logic& logic, const Context& context, const Theory& theory,
                               Meter& meter);

}  // namespace gradus
