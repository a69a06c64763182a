// Fisher's exact test, one-sided. Libraries round log and lgamma differently, which could change an
// order or a verdict, so logarithms here are integers made from the four basic operations alone.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace gradus::explaining {

// Of the `meet` objects in a group, `hold` have the outcome.
struct Share {
  std::uint32_t meet = 0;
  std::uint32_t hold = 0;

  std::uint32_t exceptions() const { return meet - hold; }
  Share operator-(Share part) const { return {meet - part.meet, hold - part.hold}; }
};

// Whether the outcome is more common in `part` than in `whole`.
inline bool raises(Share part, Share whole) {
  return std::uint64_t{part.hold} * whole.meet > std::uint64_t{whole.hold} * part.meet;
}

// −ln p in fixed point: the greater, the less likely by chance.
using Surprise = std::int64_t;

// The surprise of one chance in `odds`, for odds ≥ 1.
Surprise surpriseOfOdds(double odds);
double log10P(Surprise surprise);

class Fisher {
 public:
  // For groups of up to `objects`.
  explicit Fisher(std::size_t objects);

  // That as many objects as `part`, drawn from `whole`, have the outcome at least as often.
  // Needs raises(part, whole).
  Surprise test(Share part, Share whole) const;

  // That they have it exactly as often. It is never less than test(), and it takes no loop.
  Surprise bound(Share part, Share whole) const {
    return static_cast<Surprise>(choose(whole.meet, part.meet) - choose(whole.hold, part.hold) -
                                 choose(whole.exceptions(), part.exceptions()));
  }

 private:
  std::uint64_t choose(std::uint32_t n, std::uint32_t k) const {
    return logFactorial_[n] - logFactorial_[k] - logFactorial_[n - k];
  }

  // Modulo 2^64: the entries may wrap around, but a probability's logarithm does not.
  std::vector<std::uint64_t> logFactorial_;
};

}  // namespace gradus::explaining
