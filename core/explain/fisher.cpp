#include "core/explain/fisher.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numeric>
#include <stdexcept>

namespace gradus::explaining {
namespace {

constexpr double kUnit = static_cast<double>(std::uint64_t{1} << 38);
// No surprise exceeds objects · ln 2, which must fit in 63 bits.
constexpr std::size_t kMostObjects = 40'000'000;
constexpr double kLn2 = 0.6931471805599453;
constexpr double kLn10 = 2.302585092994046;

// ln x = 2 artanh((x − 1) / (x + 1)), after taking out the powers of two, which is exact.
double naturalLog(double x) {
  int exponent = 0;
  const double mantissa = 2 * std::frexp(x, &exponent);
  const double z = (mantissa - 1) / (mantissa + 1);
  double series = 0;
  for (int odd = 37; odd > 0; odd -= 2) series = series * z * z + 1.0 / odd;
  return (exponent - 1) * kLn2 + 2 * z * series;
}

}  // namespace

Surprise surpriseOfOdds(double odds) { return std::llround(naturalLog(odds) * kUnit); }

double log10P(Surprise surprise) { return static_cast<double>(-surprise) / kUnit / kLn10; }

// Only primes are rounded, so what cancels in a fraction cancels here, and equal fractions tie.
Fisher::Fisher(std::size_t objects) {
  if (objects > kMostObjects) throw std::length_error("too many objects for Fisher's test");
  std::vector<std::uint64_t>& logs = logFactorial_;
  logs.resize(objects + 1);
  for (std::size_t n = 2; n <= objects; ++n) {
    if (logs[n] != 0) continue;
    const auto logOfPrime = static_cast<std::uint64_t>(surpriseOfOdds(static_cast<double>(n)));
    for (std::uint64_t power = n; power <= objects; power *= n) {
      for (std::uint64_t multiple = power; multiple <= objects; multiple += power) {
        logs[multiple] += logOfPrime;
      }
    }
  }
  std::partial_sum(logs.begin(), logs.end(), logs.begin());
}

Surprise Fisher::test(Share part, Share whole) const {
  assert(raises(part, whole));
  // The four cells of the table. Each more extreme table moves one object from b and c to a and d.
  double a = part.hold;
  double b = part.exceptions();
  double c = whole.hold - part.hold;
  double d = whole.exceptions() - part.exceptions();
  double tail = 1;
  double term = 1;
  while (term > 1e-17) {
    term *= b-- * c-- / (++a * ++d);
    tail += term;
  }
  return std::max<Surprise>(0, bound(part, whole) - surpriseOfOdds(tail));
}

}  // namespace gradus::explaining
