// Similarity-based functional dependencies of a data table are the rules of its table of pairs:
// I((s,t), y) = (D(s) ⊗ D(t)) → (s[y] ≈ t[y]), where D gives each row its rank.
#pragma once

#include "core/context/context.hpp"

namespace gradus {

struct SimilarityColumn {
  // For each row, which of the column's values it has.
  std::vector<std::uint32_t> values;
  // Between those values; reflexive and symmetric.
  DegreeTable similarity;
};

// The pairs s < t, by s and then t. The others say nothing more: (t,s) is the same, (s,s) all 1.
Context pairContext(const Lattice& lattice, const std::vector<SimilarityColumn>& columns,
                    GradedView ranks);

// Each row once, in the order of first appearance.
Context distinctRows(const Context& context);

}  // namespace gradus
