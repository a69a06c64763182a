// Lowering an antecedent. A lower antecedent makes a rule's multiples fire on more sets, so under
// a hedge other than globalization it can make other rules redundant.
#pragma once

#include <vector>

#include "core/context/scaled_context.hpp"

namespace gradus {

class Lowering {
 public:
  // Both must outlive this.
  Lowering(const ScaledContext& context, Meter& meter);

  // Lowers an encoded set as far as it stays outside each of `rows`, as it must be at the start.
  void lowerOutside(Bits set, ConstBits rows);
  // Lowers a graded set to a minimal generator of its closure.
  GradedSet minimalGenerator(GradedView set);

 private:
  void lowerJoins(Bits set, ConstBits rows);

  const ScaledContext& context_;
  Meter& meter_;
  std::vector<std::size_t> members_;
  // At i, the rows that include the members from the i-th last on.
  BitMatrix includingLast_;
  BitSet includingKept_;
  BitSet set_;
  BitSet outside_;
};

}  // namespace gradus
