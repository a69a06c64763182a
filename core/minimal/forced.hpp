// Forced rules. If one rule can meet a demand together with all of its partners, then it does all
// that any rule for that demand could do, so some least base has it. Taking it leaves other demands
// with fewer partners, and on real tables this alone settles nearly all of them.
#pragma once

#include "core/minimal/partners.hpp"

namespace gradus {

// Returns the groups of such rules. Their demands are left without partners, and are nobody's.
std::vector<Indexes> takeForcedGroups(Demands& demands, Partners& partners, Meter& meter);

}  // namespace gradus
