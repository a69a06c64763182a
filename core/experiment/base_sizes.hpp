// What the paper's experiments measure on one table over an equidistant chain.
#pragma once

#include "core/context/context.hpp"
#include "core/support/meter.hpp"

namespace gradus {

// All but the first are under the identity hedge.
struct BaseSizes {
  std::size_t globalization;
  std::size_t godelUnlowered;
  std::size_t godel;
  std::size_t lukasiewicz;
};

// Throws Stopped if any of the bases is cut short.
BaseSizes baseSizes(const Context& context, std::size_t degrees, Meter& meter);

}  // namespace gradus
