#include "core/experiment/random_table.hpp"

#include <cassert>

namespace gradus {
namespace {

// SplitMix64: Steele, Lea and Flood, Fast splittable pseudorandom number generators (2014).
class Random {
 public:
  // Scrambled once, so that neighbouring keys start far apart.
  explicit Random(std::uint64_t key) : state_(key) { state_ = next(); }

  // From 0 up to but without 1.
  double fraction() { return static_cast<double>(next() >> 11) * 0x1p-53; }

 private:
  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
  }

  std::uint64_t state_;
};

// Degrees 0…top with weights 1, r, r², …
struct Geometric {
  Geometric(std::size_t top, double r) : ratio(r) {
    double weight = 1;
    for (std::size_t k = 0; k <= top; ++k, weight *= ratio) {
      total += weight;
      moment += static_cast<double>(k) * weight;
    }
  }

  // By bisection, for a density of at most one half.
  static Geometric withDensity(std::size_t top, double density) {
    double low = 0;
    for (int bit = 1; bit <= 40; ++bit) {
      const Geometric higher(top, low + 1 / static_cast<double>(std::uint64_t{1} << bit));
      if (higher.moment <= density * static_cast<double>(top) * higher.total) low = higher.ratio;
    }
    return {top, low};
  }

  std::size_t draw(std::size_t top, Random& random) const {
    double rest = random.fraction() * total;
    std::size_t k = 0;
    for (double weight = 1; k < top && rest >= weight; ++k) {
      rest -= weight;
      weight *= ratio;
    }
    return k;
  }

  double ratio;
  double total = 0;
  double moment = 0;
};

}  // namespace

Context randomTable(const RandomTables& series, std::uint32_t index) {
  assert(series.degrees >= 2 && series.degrees <= kMaxDegrees);
  assert(series.leastDensity >= 0 && series.greatestDensity <= 1);
  Random random(std::uint64_t{series.seed} << 32 | index);
  const double density =
      series.leastDensity + random.fraction() * (series.greatestDensity - series.leastDensity);
  const std::size_t top = series.degrees - 1;
  std::vector<Degree> cells(series.objects * series.attributes);
  if (series.generator == Generator::kBinomial) {
    for (Degree& cell : cells) {
      for (std::size_t trial = 0; trial < top; ++trial) cell += random.fraction() < density ? 1 : 0;
    }
  } else {
    const bool isMirrored = density > 0.5;
    const Geometric degrees = Geometric::withDensity(top, isMirrored ? 1 - density : density);
    for (Degree& cell : cells) {
      const std::size_t k = degrees.draw(top, random);
      cell = static_cast<Degree>(isMirrored ? top - k : k);
    }
  }
  return {series.objects, series.attributes, std::move(cells)};
}

}  // namespace gradus
