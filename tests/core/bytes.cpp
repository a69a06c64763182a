#include "core/support/bytes.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

namespace gradus {
namespace {

TEST_CASE("the excess of any byte over another is right, with and without SIMD") {
  const auto excessOf = GENERATE(&excess, &plain::excess);
  std::size_t wrong = 0;
  for (int a = 0; a < 256; ++a) {
    for (int first = 0; first < 256; ++first) {
      ByteLane b{};
      for (std::size_t i = 0; i < kLaneBytes; ++i) b[i] = static_cast<std::uint8_t>(first + 17 * i);
      const ByteLane found = excessOf(splat(static_cast<std::uint8_t>(a)), b);
      for (std::size_t i = 0; i < kLaneBytes; ++i) wrong += found[i] != std::max(0, a - b[i]);
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("any comparison of sixteen bytes gives its bits, with and without SIMD") {
  const auto bitsIn = GENERATE(&bitsOf, &plain::bitsOf);
  std::size_t wrong = 0;
  for (std::uint32_t bits = 0; bits < 1U << kLaneBytes; ++bits) {
    ByteLane bytes{};
    for (std::size_t i = 0; i < kLaneBytes; ++i) bytes[i] = (bits >> i & 1U) != 0 ? 200 : 100;
    wrong += bitsIn(atMost(splat(128), bytes)) != bits;
  }
  CHECK(wrong == 0);
}

}  // namespace
}  // namespace gradus
