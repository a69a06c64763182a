// Rules that are taken for granted beside a theory. The transformation takes them as its
// background.
#pragma once

#include "core/theory/transformation.hpp"

namespace gradus {

// The rules, and after them the background.
Theory joined(Theory rules, const Theory& background);

}  // namespace gradus
