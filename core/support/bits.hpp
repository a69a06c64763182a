// Bit sets as runs of 128-bit lanes. The compiler's vector type becomes WebAssembly SIMD in the
// browser and SSE or NEON natively, so there is one source for both.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

namespace gradus {

using Word = std::uint64_t;
using Lane = Word __attribute__((vector_size(16), aligned(8), may_alias));

// Views of a bit set. They always hold a whole number of lanes, at least one.
using Bits = std::span<Word>;
using ConstBits = std::span<const Word>;

constexpr std::size_t kWordBits = 64;
constexpr std::size_t kLaneWords = 2;
constexpr std::size_t kNoBit = std::numeric_limits<std::uint32_t>::max();

constexpr std::size_t wordsFor(std::size_t bits) {
  constexpr std::size_t kLaneBits = kLaneWords * kWordBits;
  return bits == 0 ? kLaneWords : (bits + kLaneBits - 1) / kLaneBits * kLaneWords;
}

inline Lane& laneAt(Bits set, std::size_t word) { return *reinterpret_cast<Lane*>(&set[word]); }
inline Lane laneOf(ConstBits set, std::size_t word) {
  return *reinterpret_cast<const Lane*>(&set[word]);
}

inline bool any(Lane lane) {
#ifdef __wasm_simd128__
  return wasm_v128_any_true(reinterpret_cast<v128_t>(lane));
#else
  return (lane[0] | lane[1]) != 0;
#endif
}

// The first lane needs no test, which is all the loop costs for up to 128 bits.
template <class Visit>
inline void forEachLane(std::size_t words, Visit visit) {
  visit(std::size_t{0});
#pragma GCC unroll 1
  for (std::size_t w = kLaneWords; w < words; w += kLaneWords) visit(w);
}

constexpr Word bitOf(std::size_t index) { return Word{1} << (index % kWordBits); }
inline bool has(ConstBits set, std::size_t index) {
  return (set[index / kWordBits] & bitOf(index)) != 0;
}
inline void insert(Bits set, std::size_t index) { set[index / kWordBits] |= bitOf(index); }
inline void exclude(Bits set, std::size_t index) { set[index / kWordBits] &= ~bitOf(index); }

inline void clear(Bits set) {
  forEachLane(set.size(), [&](std::size_t w) { laneAt(set, w) = Lane{}; });
}
inline void assign(Bits set, ConstBits other) {
  forEachLane(set.size(), [&](std::size_t w) { laneAt(set, w) = laneOf(other, w); });
}
inline void unite(Bits set, ConstBits other) {
  forEachLane(set.size(), [&](std::size_t w) { laneAt(set, w) |= laneOf(other, w); });
}
inline void intersect(Bits set, ConstBits other) {
  forEachLane(set.size(), [&](std::size_t w) { laneAt(set, w) &= laneOf(other, w); });
}
inline void assignIntersection(Bits set, ConstBits a, ConstBits b) {
  forEachLane(set.size(), [&](std::size_t w) { laneAt(set, w) = laneOf(a, w) & laneOf(b, w); });
}
inline void assignDifference(Bits set, ConstBits a, ConstBits b) {
  forEachLane(set.size(), [&](std::size_t w) { laneAt(set, w) = laneOf(a, w) & ~laneOf(b, w); });
}

// Makes `set` the indexes below `end`.
inline void assignBelow(Bits set, std::size_t end) {
  const std::size_t last = end / kWordBits;
  for (std::size_t w = 0; w < set.size(); ++w) {
    set[w] = w < last ? ~Word{0} : w == last ? bitOf(end) - 1 : 0;
  }
}

inline bool intersects(ConstBits a, ConstBits b) {
  Lane common{};
  forEachLane(a.size(), [&](std::size_t w) { common |= laneOf(a, w) & laneOf(b, w); });
  return any(common);
}
inline bool isSubset(ConstBits a, ConstBits b) {
  Lane outside{};
  forEachLane(a.size(), [&](std::size_t w) { outside |= laneOf(a, w) & ~laneOf(b, w); });
  return !any(outside);
}

inline std::size_t count(ConstBits set) {
  std::size_t total = 0;
  for (const Word word : set) total += std::popcount(word);
  return total;
}
inline std::size_t countOutside(ConstBits a, ConstBits b) {
  std::size_t total = 0;
  forEachLane(a.size(), [&](std::size_t w) {
    total += std::popcount(a[w] & ~b[w]) + std::popcount(a[w + 1] & ~b[w + 1]);
  });
  return total;
}

// The least index in both sets, or kNoBit.
inline std::size_t firstCommon(ConstBits a, ConstBits b) {
  for (std::size_t w = 0; w < a.size(); ++w) {
    if (const Word word = a[w] & b[w]) return w * kWordBits + std::countr_zero(word);
  }
  return kNoBit;
}
// The least index in `a` and not in `b`, or kNoBit.
inline std::size_t firstOutside(ConstBits a, ConstBits b) {
  for (std::size_t w = 0; w < a.size(); ++w) {
    if (const Word word = a[w] & ~b[w]) return w * kWordBits + std::countr_zero(word);
  }
  return kNoBit;
}

// Visits indexes in ascending order.
template <class Visit>
inline void forEachBit(ConstBits set, Visit visit) {
  for (std::size_t w = 0; w < set.size(); ++w) {
    for (Word rest = set[w]; rest != 0; rest &= rest - 1) {
      visit(w * kWordBits + std::countr_zero(rest));
    }
  }
}

// A bit set that owns its words; it converts to the views.
using BitSet = std::vector<Word>;

// Bit sets of one size, side by side. Appending invalidates views.
class BitMatrix {
 public:
  BitMatrix(std::size_t rows, std::size_t bits)
      : rows_(rows), words_(wordsFor(bits)), data_(cells(rows, words_)) {}

  std::size_t size() const { return rows_; }
  std::size_t words() const { return words_; }
  Bits operator[](std::size_t row) { return {data_.data() + row * words_, words_}; }
  ConstBits operator[](std::size_t row) const { return {data_.data() + row * words_, words_}; }

  // Adds an empty row.
  Bits append() {
    if (cells(++rows_, words_) > data_.size()) data_.resize(cells(rows_ + rows_ / 2, words_));
    return (*this)[rows_ - 1];
  }

 private:
  // The product can wrap around in WebAssembly's 32 bits.
  static std::size_t cells(std::size_t rows, std::size_t words) {
    const std::uint64_t total = std::uint64_t{rows} * words;
    if (total > std::numeric_limits<std::ptrdiff_t>::max() / sizeof(Word)) throw std::bad_alloc();
    return static_cast<std::size_t>(total);
  }

  std::size_t rows_;
  std::size_t words_;
  std::vector<Word> data_;
};

}  // namespace gradus
