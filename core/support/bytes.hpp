// Sixteen degrees at a time.
#pragma once

#include "core/support/bits.hpp"

#if !defined(__wasm_simd128__) && defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace gradus {

constexpr std::size_t kLaneBytes = 16;
using ByteLane = std::uint8_t __attribute__((vector_size(kLaneBytes), aligned(1), may_alias));

inline ByteLane splat(std::uint8_t value) { return ByteLane{} + value; }
inline ByteLane greater(ByteLane a, ByteLane b) { return a > b ? a : b; }
inline ByteLane lesser(ByteLane a, ByteLane b) { return a < b ? a : b; }
// All ones where a ≤ b.
inline ByteLane atMost(ByteLane a, ByteLane b) { return reinterpret_cast<ByteLane>(a <= b); }

// For processors without instructions of their own. Every build compiles and tests them.
namespace plain {

inline ByteLane excess(ByteLane a, ByteLane b) { return greater(a, b) - b; }

inline std::uint32_t bitsOf(ByteLane mask) {
  std::uint32_t bits = 0;
  for (std::size_t i = 0; i < kLaneBytes; ++i) bits |= (mask[i] & 1U) << i;
  return bits;
}

}  // namespace plain

// max(0, a − b)
inline ByteLane excess(ByteLane a, ByteLane b) {
#ifdef __wasm_simd128__
  return reinterpret_cast<ByteLane>(
      wasm_u8x16_sub_sat(reinterpret_cast<v128_t>(a), reinterpret_cast<v128_t>(b)));
#elif defined(__SSE2__)
  return reinterpret_cast<ByteLane>(
      _mm_subs_epu8(reinterpret_cast<__m128i>(a), reinterpret_cast<__m128i>(b)));
#else
  return plain::excess(a, b);
#endif
}

// A bit for each byte of a comparison's result.
inline std::uint32_t bitsOf(ByteLane mask) {
#ifdef __wasm_simd128__
  return wasm_i8x16_bitmask(reinterpret_cast<v128_t>(mask));
#elif defined(__SSE2__)
  return _mm_movemask_epi8(reinterpret_cast<__m128i>(mask));
#else
  return plain::bitsOf(mask);
#endif
}

}  // namespace gradus
