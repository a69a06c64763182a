#include "core/minimal/partners.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace gradus {
namespace {

// About 256 MB, with the slack of growing lists.
constexpr std::size_t kMaxPairs = 16'000'000;

// The demands of a level by their keys at another, so that most pairs are never looked at.
class KeyIndex {
 public:
  KeyIndex(const Demands& demands, const Demands::Level& level, Degree keyedAt)
      : demands_(demands), keys_(demands.keysAt(keyedAt)) {
    for (std::uint32_t demand = level.first; demand < level.end; ++demand) {
      entries_.emplace_back(keys_[demands[demand].origin], demand);
    }
    std::sort(entries_.begin(), entries_.end());
  }

  // Visits those with the key of a demand, in ascending order.
  template <class Visit>
  void forEachMatch(std::uint32_t demand, Visit visit) const {
    const Entry least{keys_[demands_[demand].origin], 0};
    auto match = std::lower_bound(entries_.begin(), entries_.end(), least);
    for (; match != entries_.end() && match->first == least.first; ++match) visit(match->second);
  }

 private:
  using Entry = std::pair<std::uint64_t, std::uint32_t>;

  const Demands& demands_;
  std::vector<std::uint64_t> keys_;
  std::vector<Entry> entries_;
};

}  // namespace

Indexes factorsOf(const Demands& demands) {
  const std::vector<Demands::Level>& levels = demands.levels();
  constexpr std::uint32_t kUnseen = UINT32_MAX;
  Indexes factors(demands.size(), kUnseen);
  std::vector<Demands::Level> waiting;
  std::uint32_t factor = 0;
  const auto reach = [&](const Demands::Level& level) {
    if (factors[level.first] != kUnseen) return;
    for (std::uint32_t demand = level.first; demand < level.end; ++demand) factors[demand] = factor;
    waiting.push_back(level);
  };
  for (const Demands::Level& start : levels) {
    if (factors[start.first] != kUnseen) continue;
    for (reach(start); !waiting.empty();) {
      const Demands::Level level = waiting.back();
      waiting.pop_back();
      for (const Demands::Level& other : levels) {
        if (demands.commonLevel(level, other) != 0) reach(other);
      }
    }
    ++factor;
  }
  return factors;
}

std::size_t quickBound(Demands& demands, const Indexes& factors, Meter& meter) {
  const std::vector<Demands::Level>& levels = demands.levels();
  std::vector<Indexes> packed(levels.size());
  std::vector<bool> isOut(demands.size());
  // For each factor, the origins of its packed demands.
  std::map<std::uint32_t, std::set<std::uint32_t>> origins;
  std::size_t bound = 0;
  for (std::size_t low = levels.size(); low-- > 0;) {
    const Demands::Level& level = levels[low];
    std::set<std::uint32_t>& taken = origins[factors[level.first]];
    for (std::uint32_t demand = level.first; demand < level.end; ++demand) {
      isOut[demand] = taken.count(demands[demand].origin) != 0;
    }
    std::map<Degree, KeyIndex> indexes;
    for (std::size_t high = low + 1; high < levels.size(); ++high) {
      if (factors[level.first] != factors[levels[high].first]) continue;
      const Degree common = demands.commonLevel(level, levels[high]);
      const KeyIndex& index = indexes.try_emplace(common, demands, level, common).first->second;
      for (const std::uint32_t demand : packed[high]) {
        index.forEachMatch(demand, [&](std::uint32_t other) {
          meter.spend(1);
          isOut[other] = isOut[other] || demands.admits(demands[demand], other);
        });
      }
    }
    for (std::uint32_t demand = level.first; demand < level.end; ++demand) {
      if (isOut[demand]) continue;
      packed[low].push_back(demand);
      taken.insert(demands[demand].origin);
    }
    bound = std::max(bound, taken.size());
  }
  return bound;
}

Partners partnersOf(Demands& demands, const Indexes& factors, Meter& meter) {
  Partners partners(demands.size());
  std::size_t pairs = 0;
  // In this order each list comes out ascending.
  const std::vector<Demands::Level>& levels = demands.levels();
  for (auto low = levels.begin(); low != levels.end(); ++low) {
    std::map<Degree, KeyIndex> indexes;
    for (auto high = low + 1; high != levels.end(); ++high) {
      if (factors[low->first] != factors[high->first]) continue;
      const Degree common = demands.commonLevel(*low, *high);
      const KeyIndex& index = indexes.try_emplace(common, demands, *low, common).first->second;
      for (std::uint32_t demand = high->first; demand < high->end; ++demand) {
        meter.spend(4);
        index.forEachMatch(demand, [&](std::uint32_t other) {
          if (!demands.admits(demands[demand], other)) return;
          if (++pairs > kMaxPairs) throw Stopped(StopReason::kMemoryLimit);
          partners[demand].push_back(other);
          partners[other].push_back(demand);
        });
      }
    }
  }
  return partners;
}

bool arePartners(const Partners& partners, std::uint32_t a, std::uint32_t b, Meter& meter) {
  meter.spend(2);
  return std::binary_search(partners[a].begin(), partners[a].end(), b);
}

std::vector<Indexes> partsOf(const Partners& partners, Meter& meter) {
  std::vector<Indexes> parts;
  std::vector<bool> isSeen(partners.size());
  for (std::uint32_t start = 0; start < partners.size(); ++start) {
    if (isSeen[start] || partners[start].empty()) continue;
    isSeen[start] = true;
    Indexes part{start};
    for (std::size_t i = 0; i < part.size(); ++i) {
      meter.spend(1 + partners[part[i]].size());
      for (const std::uint32_t other : partners[part[i]]) {
        if (!isSeen[other]) part.push_back(other);
        isSeen[other] = true;
      }
    }
    std::sort(part.begin(), part.end());
    parts.push_back(std::move(part));
  }
  std::stable_sort(parts.begin(), parts.end(),
                   [](const Indexes& a, const Indexes& b) { return a.size() < b.size(); });
  return parts;
}

// Always takes a demand with the fewest partners left.
std::size_t packingBound(const Partners& partners, const Indexes& part, Meter& meter) {
  constexpr std::size_t kGone = SIZE_MAX;
  std::vector<std::size_t> left(part.size());
  for (std::size_t i = 0; i < part.size(); ++i) left[i] = partners[part[i]].size();
  for (std::size_t packed = 0;; ++packed) {
    meter.spend(1 + part.size() / 4);
    const auto loneliest = std::min_element(left.begin(), left.end());
    if (*loneliest == kGone) return packed;
    *loneliest = kGone;
    for (const std::uint32_t partner : partners[part[loneliest - left.begin()]]) {
      if (std::exchange(left[positionIn(part, partner)], kGone) == kGone) continue;
      meter.spend(2 * partners[partner].size());
      for (const std::uint32_t other : partners[partner]) {
        std::size_t& count = left[positionIn(part, other)];
        if (count != kGone) --count;
      }
    }
  }
}

std::uint32_t positionIn(const Indexes& part, std::uint32_t demand) {
  return static_cast<std::uint32_t>(std::lower_bound(part.begin(), part.end(), demand) -
                                    part.begin());
}

}  // namespace gradus
