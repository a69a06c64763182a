// The table's real objects, with their repeats, by the thresholds that they reach. Support is
// counted here, as the scaled context keeps only the rows that intents need.
#pragma once

#include "core/context/context.hpp"
#include "core/logic/thresholds.hpp"
#include "core/support/meter.hpp"

namespace gradus {

class ObjectIndex {
 public:
  // The meter must outlive this.
  ObjectIndex(const Context& table, const Thresholds& thresholds, std::size_t minSupport,
              Meter& meter)
      : objects_(table.objects()),
        minSupport_(minSupport),
        meter_(meter),
        reaching_(thresholds.size(), objects_) {
    BitSet row = thresholds.none();
    for (std::size_t x = 0; x < objects_; ++x) {
      thresholds.encode(table.row(x), row);
      forEachBit(row, [&](std::size_t t) { insert(reaching_[t], x); });
      meter.spend(table.attributes());
    }
  }

  BitSet all() const {
    BitSet objects(reaching_.words());
    assignBelow(objects, objects_);
    return objects;
  }
  ConstBits reaching(std::size_t threshold) const { return reaching_[threshold]; }

  // Whether the least support is left when some objects must reach a threshold too.
  bool leavesEnough(ConstBits objects, std::size_t threshold) const {
    const ConstBits column = reaching_[threshold];
    std::size_t support = 0;
    std::size_t w = 0;
    for (; w < column.size() && support < minSupport_; ++w) {
      support += std::popcount(objects[w] & column[w]);
    }
    meter_.spend(1 + w / kLaneWords);
    return support >= minSupport_;
  }

 private:
  std::size_t objects_;
  std::size_t minSupport_;
  Meter& meter_;
  BitMatrix reaching_;
};

}  // namespace gradus
