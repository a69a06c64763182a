// Groups: sets of demands that one rule can meet. A base is a cover of the demands by groups.
//
// Partners in pairs need not make a group, so each step asks for a closure. The listing is Bron and
// Kerbosch's for cliques, with a whole group as the pivot: fill the group greedily, and branch only
// on the candidates that were left out, since any group not within the filled one has one of them.
#pragma once

#include "core/minimal/partners.hpp"

namespace gradus {

struct Groups {
  std::vector<Indexes> list;
  // Whether every group of the part lies within one of the list.
  bool isExhaustive = true;
};

// Lists groups of one part: at most `quota` with each demand as their last.
Groups groupsOf(Demands& demands, const Partners& partners, const Indexes& part, std::size_t quota,
                Meter& meter);

}  // namespace gradus
