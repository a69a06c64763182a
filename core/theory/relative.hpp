// The last two stages of the paper's transformation, beside rules that are taken for granted.
// Those count among "the other rules" everywhere, and are never dropped or changed.
#pragma once

#include "core/support/meter.hpp"
#include "core/theory/implication.hpp"

namespace gradus {

// The rules, and after them the background.
Theory joined(Theory rules, const Theory& background);

void dropRedundant(const Logic& logic, Theory& theory, Meter& meter, const Theory& background);
// Needs consequents that are saturated under the theory and the background together.
void makeWitnessed(const Logic& logic, Theory& theory, Meter& meter, const Theory& background);

}  // namespace gradus
