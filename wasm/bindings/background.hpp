// What a request takes for granted. wasm/src/api/background.ts writes these fields.
#pragma once

#include "core/context/check.hpp"
#include "wasm/bindings/convert.hpp"

namespace gradus::bindings {

struct Background {
  // The rules of the request's `background`, and after them those that its `scales` make true.
  Theory rules;
  std::vector<Breach> broken;
};

Background toBackground(const val& request, const Logic& logic, const Context& table, Meter& meter);
val fromBackground(const Background& background);
// Undefined if there is none.
val fromFirstBreach(const std::vector<Breach>& breaches);

}  // namespace gradus::bindings
