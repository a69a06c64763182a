// Every binding takes one request object and returns one reply. A C++ exception would reach
// JavaScript without its message, so it comes back as a reply with `failure` instead.
#pragma once

#include <emscripten/bind.h>

#include "wasm/bindings/convert.hpp"

namespace gradus::bindings {

using Binding = val (*)(const val& request);

val guard(Binding binding, const val& request);

template <Binding binding>
void expose(const char* name) {
  const Binding guarded = [](const val& request) { return guard(binding, request); };
  emscripten::function(name, guarded);
}

}  // namespace gradus::bindings
