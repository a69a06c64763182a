#include "core/minimal/prices.hpp"

#include <algorithm>

namespace gradus {
namespace {

// The price 1.
constexpr std::int64_t kOne = 1 << 20;
constexpr std::size_t kMaxSteps = 400;
// The step is halved after so many without a better value.
constexpr std::size_t kPatience = 10;

// Prices at which no set costs more than 1.
std::vector<std::int64_t> evenShares(const SetCover& problem) {
  std::vector<std::int64_t> prices(problem.elements, kOne);
  for (const Indexes& set : problem.sets) {
    for (const std::uint32_t element : set) {
      prices[element] = std::min(prices[element], kOne / static_cast<std::int64_t>(set.size()));
    }
  }
  return prices;
}

}  // namespace

Prices pricesOf(const SetCover& problem, std::size_t enough, Meter& meter) {
  std::vector<std::int64_t> prices = evenShares(problem);
  std::vector<std::int64_t> ofSets(problem.sets.size());
  std::vector<std::int64_t> slopes(problem.elements);
  Prices best;
  std::int64_t bestValue = -1;
  // How far above the best value a step aims.
  std::int64_t reach = kOne * (1 + problem.elements / 16);
  for (std::size_t step = 0, idle = 0; step < kMaxSteps && reach > kOne / 128; ++step) {
    std::int64_t value = 0;
    for (const std::int64_t price : prices) value += price;
    std::fill(slopes.begin(), slopes.end(), 1);
    std::size_t looks = prices.size();
    for (std::size_t set = 0; set < ofSets.size(); ++set) {
      ofSets[set] = 0;
      for (const std::uint32_t element : problem.sets[set]) ofSets[set] += prices[element];
      looks += 1 + problem.sets[set].size() / 4;
      if (ofSets[set] <= kOne) continue;
      value -= ofSets[set] - kOne;
      for (const std::uint32_t element : problem.sets[set]) --slopes[element];
    }
    meter.spend(looks);
    if (value > bestValue) {
      bestValue = value;
      best = {static_cast<std::size_t>((value + kOne - 1) / kOne), ofSets};
      if (best.bound >= enough) break;
      idle = 0;
    } else if (++idle % kPatience == 0) {
      reach /= 2;
    }
    std::int64_t norm = 0;
    for (std::size_t element = 0; element < prices.size(); ++element) {
      if (prices[element] > 0 || slopes[element] > 0) norm += slopes[element] * slopes[element];
    }
    if (norm == 0) break;
    const std::int64_t length =
        std::clamp<std::int64_t>((bestValue + reach - value) / norm, 1, kOne);
    for (std::size_t element = 0; element < prices.size(); ++element) {
      prices[element] =
          std::clamp<std::int64_t>(prices[element] + length * slopes[element], 0, kOne);
    }
  }
  return best;
}

}  // namespace gradus
