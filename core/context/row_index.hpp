// Finds the rows of a table that include a graded set, 128 rows at a time.
#pragma once

#include "core/context/context.hpp"
#include "core/support/bits.hpp"

namespace gradus {

class RowIndex {
 public:
  // The lattice must outlive this.
  RowIndex(const Lattice& lattice, const Context& context)
      : lattice_(lattice),
        rows_(context.objects()),
        reaching_(context.attributes() * lattice.top(), rows_) {
    for (std::size_t x = 0; x < rows_; ++x) {
      for (std::size_t y = 0; y < context.attributes(); ++y) {
        for (Degree a = lattice.top(); a != 0; --a) {
          if (lattice.leq(a, context.row(x)[y])) insert(reaching_[column(y, a)], x);
        }
      }
    }
  }

  BitSet noRows() const { return BitSet(reaching_.words()); }

  // The rows that include c ⊗ A, which are those with c ≤ S(A, row).
  void including(Degree c, GradedView set, Bits rows) const {
    assignBelow(rows, rows_);
    for (std::size_t y = 0; y < set.size(); ++y) {
      const Degree a = lattice_.multiply(c, set[y]);
      if (a != 0) intersect(rows, reaching_[column(y, a)]);
    }
  }

 private:
  std::size_t column(std::size_t attribute, Degree a) const {
    return attribute * lattice_.top() + a - 1;
  }

  const Lattice& lattice_;
  std::size_t rows_;
  BitMatrix reaching_;
};

}  // namespace gradus
