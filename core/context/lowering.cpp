#include "core/context/lowering.hpp"

#include <cassert>
#include <utility>

namespace gradus {

Lowering::Lowering(const ScaledContext& context, Meter& meter)
    : context_(context),
      meter_(meter),
      includingLast_(1, context.rows().size()),
      includingKept_(context.noRows()),
      set_(context.thresholds().none()),
      outside_(context.noRows()) {}

void Lowering::lowerOutside(Bits set, ConstBits rows) {
  const BitMatrix& columns = context_.columns();
  members_.clear();
  forEachBit(set, [&](std::size_t t) { members_.push_back(t); });
  const std::size_t size = members_.size();
  while (includingLast_.size() <= size) includingLast_.append();
  assign(includingLast_[0], rows);
  for (std::size_t i = 0; i < size; ++i) {
    assignIntersection(includingLast_[i + 1], includingLast_[i], columns[members_[size - 1 - i]]);
  }
  assert(!intersects(includingLast_[size], rows));
  assign(includingKept_, rows);
  clear(set);
  for (std::size_t i = 0; i < size; ++i) {
    if (!intersects(includingKept_, includingLast_[size - 1 - i])) continue;
    intersect(includingKept_, columns[members_[i]]);
    context_.thresholds().insertDownward(set, members_[i]);
  }
  meter_.spend(size * columns.words());
  if (!context_.thresholds().isDistributive()) lowerJoins(set, rows);
}

// Without distributivity, two thresholds that are both needed may join above a third that would do
// alone. So each lower degree is tried as well.
void Lowering::lowerJoins(Bits set, ConstBits rows) {
  const Thresholds& thresholds = context_.thresholds();
  const Lattice& lattice = context_.logic().lattice();
  GradedSet lowered = thresholds.decode(set);
  for (Degree& degree : lowered) {
    for (Degree lower = 0; lower < lattice.top(); ++lower) {
      if (lower == degree || !lattice.leq(lower, degree)) continue;
      const Degree before = std::exchange(degree, lower);
      thresholds.encode(lowered, set);
      context_.extentOf(set, includingKept_);
      if (intersects(includingKept_, rows)) degree = before;
      meter_.spend(lowered.size() * context_.columns().words());
    }
  }
  thresholds.encode(lowered, set);
}

GradedSet Lowering::minimalGenerator(GradedView set) {
  context_.thresholds().encode(set, set_);
  context_.extentOf(set_, includingKept_);
  assignBelow(outside_, context_.rows().size());
  assignDifference(outside_, outside_, includingKept_);
  lowerOutside(set_, outside_);
  return context_.thresholds().decode(set_);
}

}  // namespace gradus
