// A lower bound on a set cover from prices on its elements (Lagrangian relaxation).
//
// For any prices that are not negative, a cover has at least as many sets as the prices add up to,
// less what each set's elements cost beyond 1. Subgradient steps look for good prices, but the
// bound holds whatever they find, and it is summed in integers.
#pragma once

#include "core/minimal/set_cover.hpp"

namespace gradus {

struct Prices {
  std::size_t bound = 0;
  // For each set, the price of its elements. The dearest are the likeliest to be in a least cover.
  std::vector<std::int64_t> ofSets;
};

// Stops early when the bound reaches `enough`.
Prices pricesOf(const SetCover& problem, std::size_t enough, Meter& meter);

}  // namespace gradus
