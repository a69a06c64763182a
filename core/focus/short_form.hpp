// The short form of a theory: no degree on either side can be lowered without changing the models.
//
// A lower antecedent only makes a rule stronger, so it may be lowered as long as the rule stays
// valid. A lower consequent makes it weaker, so that may be lowered as long as the other rules make
// up the rest. Each can give the other new room, and they take turns until neither does. Where
// there is a choice, an antecedent keeps the fewest conditions that a greedy cover finds, and a
// consequent keeps what is rarest in the table, since that implies the most.
//
// Of several conditions that imply each other, one must end up with the whole conclusion, and the
// others lead to it. That one is a category (an attribute that is only ever 0 or 1) where there is
// one, so that a measurement implies the species, and the species its measurements.
#pragma once

#include "core/context/scaled_context.hpp"

namespace gradus {

// What decides whether a rule with a lowered antecedent still follows.
enum class Judge : std::uint8_t {
  // The theory is complete for its own antecedents and all lower ones, so being true is enough.
  kTable,
  kTheory,
};

// Shortens rules that are true in the table, and drops those that become redundant. When the meter
// stops it, they still have the same models together with the background. The result has the
// fewest conditions first, then the fewest categories. `context` is made from `table`.
void shorten(const Context& table, const ScaledContext& context, Theory& rules,
             const Theory& background, Judge judge, Meter& meter);

}  // namespace gradus
