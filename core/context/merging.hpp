// Making one rule do the work of two, in Gödel logic.
//
// There a witnessed base need not be the smallest (docs/minimal.md). Say that P ⇒ D is needed for
// what it concludes at a degree e, and A ⇒ B only for higher degrees, with e ⊗ B = e ⊗ D. If
// A ∩ (e → P) still generates B, it can take the place of A. The multiple by e of that stronger
// rule fires on P, so the first rule may no longer be needed. On sparse tables this saves a few
// rules in a hundred, which is most of what the search for a smallest base finds, and takes far
// less time.
#pragma once

#include "core/context/scaled_context.hpp"
#include "core/theory/implication.hpp"

namespace gradus {

// Replaces a witnessed base of the table by one that is over 1% smaller, if it finds one. Small
// bases and other logics are left alone. So is the base if the meter stops the work.
void mergeRules(const ScaledContext& context, Theory& base, Meter& meter);

}  // namespace gradus
