// Seeded random tables. The standard library's distributions differ between platforms, so these are
// written out: SplitMix64, and only the arithmetic that IEEE 754 fixes to the last bit.
#pragma once

#include "core/context/context.hpp"

namespace gradus {

enum class Generator : std::uint8_t {
  // Degree k has a probability proportional to r^k, for the r that gives the density. So tables of
  // one density are equally likely, and at one half all tables are.
  kUniform,
  // The degree is the number of successes in as many trials as the chain has steps.
  kBinomial,
};

struct RandomTables {
  std::size_t objects;
  std::size_t attributes;
  std::size_t degrees;
  std::uint32_t seed;
  Generator generator;
  // Each table draws its expected density, from 0 to 1, evenly from this range.
  double leastDensity;
  double greatestDensity;
};

// Depends on the settings and the index alone.
Context randomTable(const RandomTables& series, std::uint32_t index);

}  // namespace gradus
