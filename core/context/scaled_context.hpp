// The two-valued context on thresholds that has the same intents as a graded one. Dropping rows,
// and the arrows, are as in Ganter and Wille, Formal Concept Analysis (1999), section 1.2.
//
// The intents of a table are the intersections of its shifted rows c → row, for the multipliers c
// of the hedge. Only the rows that are no intersection of others are kept, in an order of their
// own. So what is computed from here depends on the intents alone, and repeated, reordered or
// derived objects change neither the result nor the work.
#pragma once

#include "core/context/context.hpp"
#include "core/logic/thresholds.hpp"
#include "core/support/meter.hpp"

namespace gradus {

class ScaledContext {
 public:
  // The logic must outlive this.
  ScaledContext(const Logic& logic, const Context& context, Meter& meter);

  const Logic& logic() const { return logic_; }
  // Those in few rows come first, and a threshold comes before those that it implies.
  const Thresholds& thresholds() const { return thresholds_; }
  const BitMatrix& rows() const { return rows_; }
  // For each threshold, the rows that reach it.
  const BitMatrix& columns() const { return columns_; }
  // For each row, the thresholds that it misses and every larger intent has.
  const BitMatrix& arrows() const { return arrows_; }

  BitSet noRows() const { return BitSet(columns_.words()); }
  // The rows that include a set.
  void extentOf(ConstBits set, Bits extent) const;
  // The intersection of some rows.
  void intentOf(ConstBits extent, Bits intent) const;

 private:
  const Logic& logic_;
  Thresholds thresholds_;
  BitMatrix rows_;
  BitMatrix columns_;
  BitMatrix arrows_;
};

}  // namespace gradus
