// The hedges that a lattice admits. Each is the set of degrees that it keeps, and those are the
// sets with 0 and 1 that are closed under ∨ and ⊗: a closure system, walked by Close-by-One.
#pragma once

#include <optional>
#include <string>

#include "core/logic/lattice.hpp"
#include "core/support/meter.hpp"

namespace gradus {

// In lectic order, from globalization to the identity; each ascends by index.
std::vector<std::vector<Degree>> listHedges(const Lattice& lattice, std::uint64_t offset,
                                            std::size_t limit, Meter& meter);

// In decimal digits. Nothing if that takes more than a moment's counted work.
std::optional<std::string> countHedges(const Lattice& lattice);

// The pairs (lower, higher) with no degree between them.
Order coversOf(const Lattice& lattice);

}  // namespace gradus
