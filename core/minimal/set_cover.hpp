// Set cover: choose few of the sets so that each element is in one.
#pragma once

#include <cstdint>
#include <vector>

#include "core/support/meter.hpp"

namespace gradus {

// Ascending, unless it is a choice of sets.
using Indexes = std::vector<std::uint32_t>;

struct SetCover {
  std::uint32_t elements = 0;
  std::vector<Indexes> sets;
  // What each set is called in a choice. Parts of a problem keep the names of the whole.
  Indexes names;

  // For each element, the sets that have it.
  std::vector<Indexes> holders(Meter& meter) const;
};

// What is left of a problem when all is done that takes no search.
struct Kernel {
  // With a least cover of each part, these make a least cover.
  Indexes forced;
  // They share no element. The smallest come first.
  std::vector<SetCover> parts;
};

// Takes each set that is alone in having an element, and drops each set that lies within another
// and each element that is covered whenever some other is, until none of that applies. Every
// element must be in a set. The set at `taken`, if there is one, is forced from the start.
Kernel kernelOf(SetCover problem, Meter& meter, std::size_t taken = SIZE_MAX);

}  // namespace gradus
