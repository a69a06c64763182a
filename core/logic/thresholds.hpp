// Graded sets as ordinary sets. A threshold says "attribute y has at least degree j", for a
// join-irreducible j, and a graded set is the bit set of the thresholds that it reaches. Inclusion
// and intersection are then the ordinary ones on every lattice, and so is union on a distributive
// one. Two-valued tables get one bit an attribute, and no lattice needs code of its own.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/logic/logic.hpp"
#include "core/support/bits.hpp"

namespace gradus {

class Thresholds {
 public:
  // Numbered attribute by attribute, each from its highest degree down. The lattice must outlive
  // this.
  Thresholds(const Lattice& lattice, std::size_t attributes);

  // The same thresholds with those of low `frequency` first; ties keep their order.
  Thresholds rareFirst(const std::vector<std::size_t>& frequency) const;

  std::size_t size() const { return thresholds_.size(); }
  std::size_t attributes() const { return attributes_; }
  std::size_t attribute(std::size_t threshold) const { return thresholds_[threshold].attribute; }
  Degree degree(std::size_t threshold) const { return thresholds_[threshold].degree; }
  // The threshold of an attribute at a join-irreducible degree.
  std::size_t at(std::size_t attribute, Degree degree) const {
    return indexes_[attribute * perAttribute_ + slots_[degree]];
  }
  BitSet none() const { return BitSet(wordsFor(size())); }
  BitSet all() const;

  // Adds the thresholds that `degree` reaches at an attribute.
  void raise(Bits set, std::size_t attribute, Degree degree) const {
    if (masks_.size() != 0) return unite(set, masks_[attribute * lattice_->size() + degree]);
    const std::uint32_t* indexes = &indexes_[attribute * perAttribute_];
    for (const Degree slot : slotsBelow_[degree]) insert(set, indexes[slot]);
  }
  // Adds a threshold and those that it implies.
  void insertDownward(Bits set, std::size_t threshold) const {
    raise(set, attribute(threshold), degree(threshold));
  }
  // Adds a threshold and those that imply it.
  void insertUpward(Bits set, std::size_t threshold) const {
    const std::uint32_t* indexes = &indexes_[attribute(threshold) * perAttribute_];
    for (const Degree slot : slotsAbove_[degree(threshold)]) insert(set, indexes[slot]);
  }

  void encode(GradedView set, Bits bits) const;
  BitSet encode(GradedView set) const;
  // Encodes c ⊗ A.
  void encodeMultiple(Degree c, GradedView set, Bits bits) const;
  // The least graded set that reaches all these thresholds.
  GradedSet decode(ConstBits bits) const;
  // One attribute of `decode`, where the lattice is a chain.
  Degree degreeOnChain(ConstBits bits, std::size_t attribute) const {
    if (bits.size() <= 2 * kLaneWords && masks_.size() != 0) {
      const ConstBits all = masks_[attribute * lattice_->size() + perAttribute_];
      return static_cast<Degree>(perAttribute_ - countOutside(all, bits));
    }
    const std::uint32_t* indexes = &indexes_[attribute * perAttribute_];
    std::size_t reached = 0;
    for (std::size_t step = std::bit_floor(perAttribute_); step != 0; step /= 2) {
      const std::size_t probe = std::min(reached + step, perAttribute_);
      reached = has(bits, indexes[probe - 1]) ? probe : reached;
    }
    return static_cast<Degree>(reached);
  }
  // The least thresholds that an encoded set does not reach: any set not within it has one.
  void exits(ConstBits set, Bits result) const;

  // Whether the union of two encoded sets always encodes their join.
  bool isDistributive() const { return isDistributive_; }
  // Makes such a union encode the join. Returns whether that added anything.
  bool completeJoins(Bits set) const;

 private:
  struct Threshold {
    std::uint32_t attribute;
    Degree degree;
  };

  void index();

  const Lattice* lattice_;
  std::size_t attributes_;
  std::size_t perAttribute_;
  bool isDistributive_ = true;
  std::vector<Threshold> thresholds_;
  // A slot is a position among the lattice's irreducibles. These three go by degree.
  std::vector<Degree> slots_;
  std::vector<std::vector<Degree>> slotsBelow_;
  std::vector<std::vector<Degree>> slotsAbove_;
  std::vector<std::uint32_t> indexes_;
  // What `raise` adds, by attribute and degree, where uniting beats inserting bit by bit.
  BitMatrix masks_{0, 0};
};

}  // namespace gradus
