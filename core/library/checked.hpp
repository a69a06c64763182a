// The public header's values as the core's own. The core trusts its input, so everything that it
// relies on is checked here, and refused with an Error that says where the fault is.
#pragma once

#include "core/context/context.hpp"
#include "core/include/gradus/gradus.hpp"

namespace gradus::checked {

std::size_t latticeSize(std::int64_t degrees);
Lattice lattice(const std::vector<Degrees>& multiplication,
                const std::vector<std::pair<int, int>>& order);
Logic hedged(const Lattice& lattice, const Degrees& kept);

// What graded sets are checked against.
class Space {
 public:
  Space(const Logic& logic, std::size_t attributes);

  GradedSet set(const Degrees& degrees) const;
  Implication rule(const Rule& rule) const;
  Theory theory(const std::vector<Rule>& rules) const;
  Context context(const std::vector<Degrees>& rows) const;

 private:
  std::size_t degrees_;
  std::size_t attributes_;
};

}  // namespace gradus::checked
