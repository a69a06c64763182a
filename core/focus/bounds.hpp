// The antecedents that a bounded base is complete for.
#pragma once

#include <algorithm>
#include <cstdint>

#include "core/logic/logic.hpp"

namespace gradus {

struct Bounds {
  // How many objects must meet an antecedent in full.
  std::size_t minSupport = 0;
  // How many attributes it may name.
  std::size_t maxConditions = UINT32_MAX;

  bool admitAll(std::size_t attributes) const {
    return minSupport == 0 && maxConditions >= attributes;
  }
};

inline std::size_t conditionsOf(GradedView set) {
  return set.size() - static_cast<std::size_t>(std::count(set.begin(), set.end(), 0));
}

}  // namespace gradus
