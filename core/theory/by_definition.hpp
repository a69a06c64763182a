// The paper's transformation as its definitions read, with no index and no short cut. It takes time
// in the square of the rules at least. `reduce` and the trace must give exactly its result, and the
// tests hold them against it.
#pragma once

#include "core/theory/implication.hpp"

namespace gradus {

// Saturates each rule, drops each redundant one, then takes steps until none is left. By the
// paper's Theorem 1 the result is equivalent, and its non-redundancy is witnessed.
Theory reduceByDefinition(const Logic& logic, Theory theory);

}  // namespace gradus
