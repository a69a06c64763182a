// The paper's transformation of a theory into an equivalent one that is saturated and witnessed
// (Theorem 1). by_definition.hpp has the same without any short cut.
//
// Each stage is one pass over the rules in their order. For the last that is enough, because a
// step only weakens a rule: a model of the other rules stays one. Closing an antecedent under the
// other rules at once ends where its elementary steps would. The steps keep the theory equivalent
// (Lemma 4), saturated (Lemma 5) and non-redundant (Lemma 6), and when none is left, each
// antecedent is its rule's witness (Lemma 7).
//
// Every stage leaves an equivalent theory behind, also when the meter stops it, and tells the meter
// what fraction of the rules it has passed. The rules of a background count among "the other rules"
// everywhere, and are never dropped or changed.
#pragma once

#include <optional>

#include "core/support/meter.hpp"
#include "core/theory/implication.hpp"

namespace gradus {

// Replaces each A ⇒ B by A ⇒ [A].
void saturate(const Logic& logic, Theory& theory, Meter& meter);

// Drops each rule that follows from the others still there. Of equal rules the last stays.
void dropRedundant(const Logic& logic, Theory& theory, Meter& meter, const Theory& background = {});

// Drops redundant rules likewise, then reduces the rest until irreducible. Needs consequents
// that are saturated under the theory and the background together.
void makeWitnessed(const Logic& logic, Theory& theory, Meter& meter, const Theory& background = {});

struct Outcome {
  Theory rules;
  // Set when the work was cut short. The rules are then valid, and no more is promised.
  std::optional<StopReason> stoppedBy;
};

// Runs `work` and turns a stop, or a lack of memory, into a reason.
template <class Work>
std::optional<StopReason> runUntilStopped(Meter& meter, Work work) {
  std::optional<StopReason> reason;
  try {
    work();
  } catch (const Stopped& stopped) {
    reason = stopped.reason;
  } catch (const std::bad_alloc&) {
    reason = StopReason::kMemoryLimit;
  }
  meter.progress.rules = nullptr;
  return reason;
}

// All three stages.
Outcome reduce(const Logic& logic, Theory theory, Meter& meter);

}  // namespace gradus
