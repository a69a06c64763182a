// The witnessed base of a table: a complete theory with saturated consequents, made non-redundant
// and then irreducible (the paper's Corollary 2). Its antecedents are a system of pseudo-intents.
#pragma once

#include "core/context/context.hpp"
#include "core/support/meter.hpp"
#include "core/theory/transformation.hpp"

namespace gradus {

enum class Route : std::uint8_t { kAutomatic, kEnumeration, kGapSearch };

struct BaseOptions {
  Route route = Route::kAutomatic;
  // Without it the base is what the transformation makes of the ordinary pseudo-intents, so the
  // route is enumeration.
  bool lower = true;
  std::size_t ruleLimit = 250'000;
};

// Lighter antecedents come first. The result depends on the table's intents alone.
Outcome baseOf(const Logic& logic, const Context& context, const BaseOptions& options,
               Meter& meter);

// The order of a base.
void sortRules(const Logic& logic, Theory& rules);

}  // namespace gradus
