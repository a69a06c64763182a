// This rests on a fact of finite lattices: each element is the join of the join-irreducible ones
// below it. On distributive lattices it is Birkhoff's representation theorem.
#include "core/logic/thresholds.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace gradus {
namespace {

constexpr std::size_t kMaxMaskWords = 64;

}  // namespace

Thresholds::Thresholds(const Lattice& lattice, std::size_t attributes)
    : lattice_(&lattice),
      attributes_(attributes),
      perAttribute_(lattice.irreducibles().size()),
      slots_(lattice.size()),
      slotsBelow_(lattice.size()),
      slotsAbove_(lattice.size()) {
  const std::vector<Degree>& irreducibles = lattice.irreducibles();
  for (std::size_t slot = 0; slot < perAttribute_; ++slot) {
    const Degree j = irreducibles[slot];
    slots_[j] = static_cast<Degree>(slot);
    // Distributive lattices are those where no irreducible is below a join of others without
    // being below one of them.
    Degree joinOfRest = 0;
    for (std::size_t index = 0; index < lattice.size(); ++index) {
      const auto a = static_cast<Degree>(index);
      if (lattice.leq(a, j)) slotsAbove_[a].push_back(slots_[j]);
      if (lattice.leq(j, a)) {
        slotsBelow_[a].push_back(slots_[j]);
      } else {
        joinOfRest = lattice.join(joinOfRest, a);
      }
    }
    isDistributive_ = isDistributive_ && !lattice.leq(j, joinOfRest);
  }
  for (std::uint32_t y = 0; y < attributes; ++y) {
    for (std::size_t slot = perAttribute_; slot-- > 0;) {
      thresholds_.push_back({y, irreducibles[slot]});
    }
  }
  index();
}

void Thresholds::index() {
  indexes_.resize(size());
  for (std::uint32_t t = 0; t < size(); ++t) {
    indexes_[attribute(t) * perAttribute_ + slots_[degree(t)]] = t;
  }
  masks_ = BitMatrix(0, 0);
  if (wordsFor(size()) > std::min(2 * perAttribute_, kMaxMaskWords)) return;
  BitMatrix masks(attributes_ * lattice_->size(), size());
  for (std::size_t i = 0; i < masks.size(); ++i) {
    raise(masks[i], i / lattice_->size(), static_cast<Degree>(i % lattice_->size()));
  }
  masks_ = std::move(masks);
}

Thresholds Thresholds::rareFirst(const std::vector<std::size_t>& frequency) const {
  assert(frequency.size() == size());
  std::vector<std::size_t> order(size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return frequency[a] < frequency[b]; });
  Thresholds sorted = *this;
  for (std::size_t t = 0; t < size(); ++t) sorted.thresholds_[t] = thresholds_[order[t]];
  sorted.index();
  return sorted;
}

BitSet Thresholds::all() const {
  BitSet set = none();
  assignBelow(set, size());
  return set;
}

void Thresholds::encode(GradedView set, Bits bits) const {
  encodeMultiple(lattice_->top(), set, bits);
}

BitSet Thresholds::encode(GradedView set) const {
  BitSet bits = none();
  encode(set, bits);
  return bits;
}

void Thresholds::encodeMultiple(Degree c, GradedView set, Bits bits) const {
  assert(set.size() == attributes_ && bits.size() >= wordsFor(size()));
  if (masks_.size() != 0) {
    const std::size_t degrees = lattice_->size();
    return forEachLane(bits.size(), [&](std::size_t w) {
      Lane lane{};
      for (std::size_t y = 0; y < set.size(); ++y) {
        lane |= laneOf(masks_[y * degrees + lattice_->multiply(c, set[y])], w);
      }
      laneAt(bits, w) = lane;
    });
  }
  clear(bits);
  for (std::size_t y = 0; y < attributes_; ++y) {
    if (set[y] != 0) raise(bits, y, lattice_->multiply(c, set[y]));
  }
}

GradedSet Thresholds::decode(ConstBits bits) const {
  GradedSet set(attributes_);
  if (lattice_->isChain() && count(bits) > attributes_ * std::bit_width(perAttribute_) / 4) {
    for (std::size_t y = 0; y < attributes_; ++y) set[y] = degreeOnChain(bits, y);
    return set;
  }
  forEachBit(bits, [&](std::size_t t) {
    set[attribute(t)] = lattice_->join(set[attribute(t)], degree(t));
  });
  return set;
}

void Thresholds::exits(ConstBits set, Bits result) const {
  clear(result);
  for (std::size_t y = 0; y < attributes_; ++y) {
    const std::uint32_t* indexes = &indexes_[y * perAttribute_];
    for (std::size_t slot = 0; slot < perAttribute_; ++slot) {
      if (has(set, indexes[slot])) continue;
      const std::vector<Degree>& below = slotsBelow_[degree(indexes[slot])];
      const auto isReached = [&](Degree lower) { return has(set, indexes[lower]); };
      if (std::all_of(below.begin(), below.end() - 1, isReached)) insert(result, indexes[slot]);
      if (lattice_->isChain()) break;
    }
  }
}

bool Thresholds::completeJoins(Bits set) const {
  const std::size_t before = count(set);
  encode(decode(set), set);
  return count(set) != before;
}

}  // namespace gradus
