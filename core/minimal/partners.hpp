// Which two demands one rule can meet, and how that splits the demands into independent parts.
#pragma once

#include "core/minimal/demands.hpp"
#include "core/minimal/set_cover.hpp"

namespace gradus {

// Levels whose product is the bottom leave each other alone, as in a direct product of lattices:
// rules for the one can be joined with rules for the other in any way. So the levels fall into
// factors, and a base needs just as many rules as the factor that needs most. Returns the factor of
// each demand, counted from 0.
Indexes factorsOf(const Demands& demands);

// The size of a set of demands of which no two can share a rule, taken from the highest level down.
// It costs far less than finding all partners, and is often the least size already.
std::size_t quickBound(Demands& demands, const Indexes& factors, Meter& meter);

// For each demand, the others of its factor that can share a rule with it.
using Partners = std::vector<Indexes>;
Partners partnersOf(Demands& demands, const Indexes& factors, Meter& meter);

bool arePartners(const Partners& partners, std::uint32_t a, std::uint32_t b, Meter& meter);

// The connected components of the demands that have partners, the smallest first. A rule serves at
// most one of them in each factor.
std::vector<Indexes> partsOf(const Partners& partners, Meter& meter);

// The size of a set of demands from one part of which no two are partners. Each needs its own rule.
std::size_t packingBound(const Partners& partners, const Indexes& part, Meter& meter);

// Where a demand stands in its part.
std::uint32_t positionIn(const Indexes& part, std::uint32_t demand);

}  // namespace gradus
