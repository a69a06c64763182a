// Most sets of thresholds fit one to three lanes. Hot loops are compiled once for each of those
// widths, which unrolls them, and once more for any width.
#pragma once

#include <type_traits>

#include "core/support/bits.hpp"

namespace gradus {

// Calls `work` with the number of words as a constant, or with the constant 0 for a wider set.
template <class Work>
inline auto withFixedWidth(std::size_t words, Work work) {
  switch (words) {
    case kLaneWords:
      return work(std::integral_constant<std::size_t, kLaneWords>{});
    case 2 * kLaneWords:
      return work(std::integral_constant<std::size_t, 2 * kLaneWords>{});
    case 3 * kLaneWords:
      return work(std::integral_constant<std::size_t, 3 * kLaneWords>{});
    default:
      return work(std::integral_constant<std::size_t, 0>{});
  }
}

// The operations of bits.hpp on bare words, all of one width.
template <std::size_t Words>
class Width {
 public:
  explicit Width(std::size_t words) : words_(words) {}

  std::size_t words() const { return Words != 0 ? Words : words_; }

  void copy(Word* set, const Word* other) const {
    each([&](std::size_t w) { at(set, w) = of(other, w); });
  }
  void add(Word* set, const Word* other) const {
    each([&](std::size_t w) { at(set, w) |= of(other, w); });
  }
  void keep(Word* set, const Word* other) const {
    each([&](std::size_t w) { at(set, w) &= of(other, w); });
  }
  // Adds what `a` and `b` share.
  void addCommon(Word* set, const Word* a, const Word* b) const {
    each([&](std::size_t w) { at(set, w) |= of(a, w) & of(b, w); });
  }
  // Makes `set` what `a` and `b` share and `c` lacks; returns whether that is anything.
  bool narrow(Word* set, const Word* a, const Word* b, const Word* c) const {
    Lane left{};
    each([&](std::size_t w) { left |= at(set, w) = of(a, w) & of(b, w) & ~of(c, w); });
    return any(left);
  }

  // The union of a set's lanes.
  Lane folded(const Word* set) const {
    Lane lane{};
    each([&](std::size_t w) { lane |= of(set, w); });
    return lane;
  }
  Lane foldedOutside(const Word* a, const Word* b) const {
    Lane lane{};
    each([&](std::size_t w) { lane |= of(a, w) & ~of(b, w); });
    return lane;
  }
  bool within(const Word* a, const Word* b) const { return !any(foldedOutside(a, b)); }
  bool meet(const Word* a, const Word* b) const {
    Lane lane{};
    each([&](std::size_t w) { lane |= of(a, w) & of(b, w); });
    return any(lane);
  }

  static Lane of(const Word* set, std::size_t w) { return *reinterpret_cast<const Lane*>(set + w); }

 private:
  static Lane& at(Word* set, std::size_t w) { return *reinterpret_cast<Lane*>(set + w); }

  template <class Visit>
  void each(Visit visit) const {
    if constexpr (Words == 0) {
      forEachLane(words_, visit);
    } else {
      visit(0);
      if constexpr (Words > kLaneWords) visit(kLaneWords);
      if constexpr (Words > 2 * kLaneWords) visit(2 * kLaneWords);
    }
  }

  std::size_t words_;
};

}  // namespace gradus
