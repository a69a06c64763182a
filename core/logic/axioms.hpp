// The axioms of a residuated lattice. Each function throws AxiomError at the first that fails.
#pragma once

#include "core/logic/lattice.hpp"

namespace gradus {

// The relation ≤ that the pairs generate, with the first degree least and the last greatest.
DegreeTable boundedOrder(std::size_t size, const Order& order);

DegreeTable joinsOf(const DegreeTable& leq);
DegreeTable meetsOf(const DegreeTable& leq);

// A commutative monoid that distributes over joins, which is when a residuum exists.
void checkMultiplication(const DegreeTable& times, const DegreeTable& join);

}  // namespace gradus
