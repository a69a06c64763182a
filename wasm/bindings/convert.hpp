// Plain JavaScript values to and from the core's. Everything is copied, so JavaScript never holds
// anything that it would have to free. wasm/src/core/packed.ts has the same shapes.
#pragma once

#include <emscripten/val.h>

#include <cstdint>
#include <vector>

#include "core/context/context.hpp"

namespace gradus::bindings {

using emscripten::val;

std::size_t toSize(const val& number);
// From a Uint8Array.
std::vector<Degree> toDegrees(const val& bytes);
Lattice toLattice(const val& packed);
Logic toLogic(const val& packed);
Context toContext(const val& packed);
Theory toTheory(const val& packed);

// To a Uint8Array.
val fromDegrees(GradedView degrees);
// To a Uint32Array.
val fromCounts(const std::vector<std::uint32_t>& counts);
val fromTheory(std::span<const Implication> theory);

}  // namespace gradus::bindings
