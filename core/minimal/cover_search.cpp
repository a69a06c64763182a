#include "core/minimal/cover_search.hpp"

#include <algorithm>
#include <optional>

#include "core/minimal/prices.hpp"

namespace gradus {
namespace {

void append(Indexes& cover, const Indexes& more) {
  cover.insert(cover.end(), more.begin(), more.end());
}

// The sets that have the rarest element, the dearest first. A cover has one of them.
Indexes branchesOf(const SetCover& problem, const Prices& prices, Meter& meter) {
  const std::vector<Indexes> holders = problem.holders(meter);
  Indexes sets =
      *std::min_element(holders.begin(), holders.end(),
                        [](const auto& a, const auto& b) { return a.size() < b.size(); });
  std::stable_sort(sets.begin(), sets.end(),
                   [&](auto a, auto b) { return prices.ofSets[a] > prices.ofSets[b]; });
  return sets;
}

// A cover of a kernel's part that takes the first branch all the way down.
Indexes dive(SetCover problem, Meter& meter) {
  Indexes cover;
  std::vector<SetCover> open;
  open.push_back(std::move(problem));
  while (!open.empty()) {
    const std::size_t set =
        branchesOf(open.back(), pricesOf(open.back(), SIZE_MAX, meter), meter).front();
    Kernel kernel = kernelOf(std::move(open.back()), meter, set);
    open.pop_back();
    append(cover, kernel.forced);
    for (SetCover& part : kernel.parts) open.push_back(std::move(part));
  }
  return cover;
}

std::optional<Indexes> coverWithin(Kernel kernel, std::size_t limit, Meter& meter);

// A cover of a kernel's part by at most `limit` sets, if there is one.
std::optional<Indexes> branch(SetCover problem, const Prices& prices, std::size_t limit,
                              Meter& meter) {
  for (const std::uint32_t set : branchesOf(problem, prices, meter)) {
    if (auto cover = coverWithin(kernelOf(problem, meter, set), limit, meter)) return cover;
    // No element is left without a set, as none is rarer than the one branched on.
    problem.sets[set].clear();
  }
  return std::nullopt;
}

// Each part but the largest gets a least cover, and the largest may use what that leaves.
std::optional<Indexes> coverWithin(Kernel kernel, std::size_t limit, Meter& meter) {
  std::size_t needed = kernel.forced.size();
  std::vector<Prices> prices;
  for (const SetCover& part : kernel.parts) {
    if (needed > limit) break;
    prices.push_back(pricesOf(part, limit - needed + 1, meter));
    needed += prices.back().bound;
  }
  if (needed > limit) return std::nullopt;
  std::size_t spare = limit - needed;
  for (std::size_t i = 0; i < kernel.parts.size(); ++i) {
    for (std::size_t extra = i + 1 == kernel.parts.size() ? spare : 0;; ++extra) {
      if (extra > spare) return std::nullopt;
      if (auto cover = branch(kernel.parts[i], prices[i], prices[i].bound + extra, meter)) {
        append(kernel.forced, *cover);
        spare -= extra;
        break;
      }
    }
  }
  return std::move(kernel.forced);
}

}  // namespace

CoverSearch::CoverSearch(SetCover problem, Meter& meter) : meter_(meter) {
  Kernel kernel = kernelOf(std::move(problem), meter);
  forced_ = std::move(kernel.forced);
  for (SetCover& part : kernel.parts) {
    Indexes cover = dive(part, meter);
    const std::size_t bound = pricesOf(part, cover.size(), meter).bound;
    pieces_.push_back({std::move(part), std::move(cover), bound});
  }
}

Indexes CoverSearch::cover() const {
  Indexes cover = forced_;
  for (const Piece& piece : pieces_) append(cover, piece.cover);
  return cover;
}

std::size_t CoverSearch::bound() const {
  std::size_t bound = forced_.size();
  for (const Piece& piece : pieces_) bound += piece.bound;
  return bound;
}

bool CoverSearch::advance() {
  for (Piece& piece : pieces_) {
    if (piece.bound == piece.cover.size()) continue;
    const Prices prices = pricesOf(piece.problem, SIZE_MAX, meter_);
    if (auto cover = branch(piece.problem, prices, piece.bound, meter_)) {
      piece.cover = std::move(*cover);
    } else {
      ++piece.bound;
    }
    return true;
  }
  return false;
}

}  // namespace gradus
