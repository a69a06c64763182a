// Sorting rules by a key that is dear to compute.
#pragma once

#include <algorithm>
#include <utility>

#include "core/theory/implication.hpp"

namespace gradus {

// Rules with equal keys keep their order.
template <class Key>
void sortByKey(Theory& rules, Key keyOf) {
  std::vector<std::pair<decltype(keyOf(rules.front())), std::size_t>> order;
  order.reserve(rules.size());
  for (const Implication& rule : rules) order.emplace_back(keyOf(rule), order.size());
  std::sort(order.begin(), order.end());
  Theory sorted;
  sorted.reserve(rules.size());
  for (const auto& entry : order) sorted.push_back(std::move(rules[entry.second]));
  rules = std::move(sorted);
}

}  // namespace gradus
