// Luxenburger's base of the rules with exceptions: one rule for each pair of neighbouring intents
// under globalization. The confidence of any other rule is a product along a path of these.
//
// The walk goes down the lattice from its top, the best-supported intent first, and never looks
// below an intent that too few objects have. So its work grows with the frequent concepts only.
#pragma once

#include <optional>

#include "core/context/context.hpp"
#include "core/support/meter.hpp"

namespace gradus {

// From an intent to the whole of the next larger one.
struct Association {
  Implication rule;
  std::size_t meet;  // objects that have the antecedent in full
  std::size_t hold;  // those of them that have the consequent in full
};

struct AssociationBounds {
  // Of `hold`; at least 1.
  std::size_t support = 1;
  // Of hold / meet.
  double confidence = 0;
  std::size_t rules = 250'000;
};

struct Associations {
  // The most confident first, and among equals the best-supported.
  std::vector<Association> rules;
  // Then the rules are those of the best-supported antecedents.
  std::optional<StopReason> stoppedBy;
};

Associations associationsOf(const Lattice& lattice, const Context& context,
                            AssociationBounds bounds, Meter& meter);

}  // namespace gradus
