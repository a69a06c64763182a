// A theory as one number, for the tests that pin a result.
#pragma once

#include "core/theory/implication.hpp"

namespace gradus::checker {

// FNV-1a
inline std::uint32_t fingerprint(const Theory& theory) {
  std::uint32_t hash = 2166136261;
  for (const Implication& rule : theory) {
    for (const Degree degree : rule.antecedent) hash = (hash ^ degree) * 16777619;
    for (const Degree degree : rule.consequent) hash = (hash ^ degree) * 16777619;
  }
  return hash;
}

}  // namespace gradus::checker
