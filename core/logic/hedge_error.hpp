#pragma once

#include "core/logic/lattice.hpp"

namespace gradus {

// The lattice is sound, but the degrees that were to be kept are no hedge on it.
struct HedgeError : AxiomError {
  using AxiomError::AxiomError;
};

}  // namespace gradus
