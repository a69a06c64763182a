// Attribute exploration, for any hedge.
//
// The intents of the examples are among those of the domain, which are among the models of the
// accepted rules. A counterexample adds an intent and an accepted rule removes a model, so the two
// ends meet after finitely many answers: just when the examples' base follows from what is
// accepted.
#pragma once

#include "core/context/context.hpp"
#include "core/theory/steps.hpp"

namespace gradus {

struct Exploration {
  Theory base;
  // The rules of the base that do not follow from those accepted. The first is the next question.
  RuleIndexes open;
};

// The examples must obey the accepted rules and the background. The base is relative to the
// background, so nothing is asked that follows from it.
Exploration explore(const Logic& logic, const Context& examples, const Theory& accepted,
                    Meter& meter, const Theory& background = {});

}  // namespace gradus
