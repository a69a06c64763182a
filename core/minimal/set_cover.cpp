#include "core/minimal/set_cover.hpp"

#include <algorithm>
#include <utility>

namespace gradus {
namespace {

// One side of the relation between sets and elements: for each line, the lines across it.
using Lines = std::vector<Indexes>;

class Reducer {
 public:
  Reducer(SetCover problem, Meter& meter)
      : meter_(meter),
        holders_(problem.holders(meter)),
        sets_(std::move(problem.sets)),
        names_(std::move(problem.names)),
        isSetChanged_(sets_.size(), true),
        isElementChanged_(holders_.size(), true) {}

  void take(std::uint32_t set) {
    kernel_.forced.push_back(names_[set]);
    for (const std::uint32_t element : Indexes(sets_[set])) dropElement(element);
  }

  Kernel run() {
    for (bool isChanged = true; isChanged;) {
      isChanged = false;
      meter_.spend((holders_.size() + sets_.size()) / 4);
      for (const Indexes& holders : holders_) {
        if (holders.size() == 1) take(holders.front());
      }
      for (std::uint32_t set = 0; set < sets_.size(); ++set) {
        if (!isSetChanged_[set]) continue;
        isSetChanged_[set] = false;
        if (including(set, sets_, holders_, 1).empty()) continue;
        dropSet(set);
        isChanged = true;
      }
      for (std::uint32_t element = 0; element < holders_.size(); ++element) {
        if (!isElementChanged_[element]) continue;
        isElementChanged_[element] = false;
        for (const std::uint32_t easier : including(element, holders_, sets_, SIZE_MAX)) {
          dropElement(easier);
          isChanged = true;
        }
      }
    }
    split();
    return std::move(kernel_);
  }

 private:
  // Up to `limit` other lines that include this one.
  Indexes including(std::uint32_t line, const Lines& lines, const Lines& across,
                    std::size_t limit) {
    const Indexes& own = lines[line];
    Indexes found;
    if (own.empty()) return found;
    const auto rarest = std::min_element(own.begin(), own.end(), [&](auto a, auto b) {
      return across[a].size() < across[b].size();
    });
    std::size_t looks = own.size();
    for (const std::uint32_t other : across[*rarest]) {
      const Indexes& theirs = lines[other];
      looks += 1 + own.size() / 4;
      if (other == line || theirs.size() < own.size()) continue;
      if (std::includes(theirs.begin(), theirs.end(), own.begin(), own.end())) {
        found.push_back(other);
        if (found.size() == limit) break;
      }
    }
    meter_.spend(looks);
    return found;
  }

  void drop(std::uint32_t line, Lines& lines, Lines& across, std::vector<bool>& isChanged) {
    for (const std::uint32_t other : lines[line]) {
      Indexes& theirs = across[other];
      meter_.spend(1 + theirs.size() / 64);
      theirs.erase(std::lower_bound(theirs.begin(), theirs.end(), line));
      isChanged[other] = true;
    }
    lines[line].clear();
  }
  void dropSet(std::uint32_t set) { drop(set, sets_, holders_, isElementChanged_); }
  void dropElement(std::uint32_t element) { drop(element, holders_, sets_, isSetChanged_); }

  void split() {
    constexpr std::uint32_t kUnseen = UINT32_MAX;
    Indexes renumbered(holders_.size(), kUnseen);
    for (std::uint32_t start = 0; start < holders_.size(); ++start) {
      if (holders_[start].empty() || renumbered[start] != kUnseen) continue;
      SetCover& part = kernel_.parts.emplace_back();
      Indexes reached{start};
      renumbered[start] = part.elements++;
      for (std::size_t i = 0; i < reached.size(); ++i) {
        for (const std::uint32_t set : holders_[reached[i]]) {
          if (sets_[set].empty()) continue;
          Indexes members = std::exchange(sets_[set], {});
          meter_.spend(members.size());
          for (std::uint32_t& element : members) {
            if (renumbered[element] == kUnseen) {
              renumbered[element] = part.elements++;
              reached.push_back(element);
            }
            element = renumbered[element];
          }
          std::sort(members.begin(), members.end());
          part.sets.push_back(std::move(members));
          part.names.push_back(names_[set]);
        }
      }
    }
    std::stable_sort(kernel_.parts.begin(), kernel_.parts.end(),
                     [](const SetCover& a, const SetCover& b) { return a.elements < b.elements; });
  }

  Meter& meter_;
  Lines holders_;
  Lines sets_;
  Indexes names_;
  // Only a line that has shrunk can have come to lie within another.
  std::vector<bool> isSetChanged_;
  std::vector<bool> isElementChanged_;
  Kernel kernel_;
};

}  // namespace

std::vector<Indexes> SetCover::holders(Meter& meter) const {
  std::vector<Indexes> result(elements);
  for (std::uint32_t set = 0; set < sets.size(); ++set) {
    for (const std::uint32_t element : sets[set]) result[element].push_back(set);
    meter.spend(1 + sets[set].size());
  }
  return result;
}

Kernel kernelOf(SetCover problem, Meter& meter, std::size_t taken) {
  Reducer reducer(std::move(problem), meter);
  if (taken != SIZE_MAX) reducer.take(static_cast<std::uint32_t>(taken));
  return reducer.run();
}

}  // namespace gradus
