// From a witnessed base to one of the least size, with a proven lower bound all along.
// docs/minimal.md has the method.
#pragma once

#include "core/theory/transformation.hpp"

namespace gradus {

// The counted work after which a search without a time limit gives up.
constexpr std::uint64_t kMinimizingWork = 500'000'000;
constexpr std::uint64_t kUnlimitedWork = UINT64_MAX;

// Replaces the rules of `base`, as `baseOf` or `reduce` gives it, by the smallest saturated and
// witnessed equivalent found, and returns a size that no equivalent theory goes below. Rules that
// are minimal already, or that were cut short, stay as they are. When the work runs out or the
// meter stops the search, both results still hold. With a background, all this is said of the
// rules that must be added to it.
std::size_t minimize(const Logic& logic, Outcome& base, std::uint64_t work, Meter& meter,
                     const Theory& background = {});

}  // namespace gradus
