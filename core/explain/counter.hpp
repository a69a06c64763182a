// Counts objects for the rules over one set of columns, among those with no missing cell in them.
//
// Bit sets pay a pass over the objects, 64 at a time, for each if-part. A cube of running totals
// pays one pass for the whole set, and a subtraction for each if-part. Bit sets win on columns of
// two values and on long if-parts, the cube on ratings and measurements.
#pragma once

#include <span>
#include <vector>

#include "core/explain/search_space.hpp"
#include "core/support/bits.hpp"

namespace gradus::explaining {

using ColumnSet = std::span<const BinnedColumn* const>;

// Entry c is the number of objects in the classes below c, so the last entry counts them all.
using Tally = std::span<const std::uint32_t>;

inline Share shareOf(Tally tally, BinRange classes) {
  return {tally.back(), tally[classes.to] - tally[classes.from]};
}

class Counter {
 public:
  virtual ~Counter() = default;

  // Turns to a set of columns, which must outlive its use, and tallies its objects.
  virtual Tally open(ColumnSet columns) = 0;
  // Keeps, of the objects that the columns before `depth` kept, those in the range.
  virtual Tally narrow(std::size_t depth, BinRange range) = 0;
  // Of the objects that all other columns kept, tallies of those below each bin of the last column,
  // and then of all, one after another.
  virtual Tally splitByLast() = 0;
  // With one range for each column. It leaves what narrow() kept as it is.
  virtual Share count(std::span<const BinRange> ranges, BinRange classes) = 0;
};

class BitCounter final : public Counter {
 public:
  BitCounter(const SearchSpace& space, Meter& meter);

  // About how many steps all the if-parts over these columns take.
  double cost(ColumnSet columns) const;

  Tally open(ColumnSet columns) override;
  Tally narrow(std::size_t depth, BinRange range) override;
  Tally splitByLast() override;
  Share count(std::span<const BinRange> ranges, BinRange classes) override {
    return countIn(columns_, ranges, classes);
  }
  // The same for any columns, open or not.
  Share countIn(ColumnSet columns, std::span<const BinRange> ranges, BinRange classes);

 private:
  const BitMatrix& below(const BinnedColumn* column) const {
    return below_[static_cast<std::size_t>(column - space_.columns.data())];
  }
  void tallyBoth(ConstBits a, ConstBits b, std::uint32_t* tally);
  Tally tallyKept(std::size_t depth);

  const SearchSpace& space_;
  Meter& meter_;
  // Objects are sorted by class, and each class starts a word, so one pass counts all classes.
  std::vector<std::size_t> classStarts_;
  // For each column and bin, the objects below that bin; last, all whose cell is known.
  std::vector<BitMatrix> below_;
  BitMatrix kept_;
  BitSet everyone_;
  BitSet scratch_;
  ColumnSet columns_;
  std::vector<std::uint32_t> tallies_;
  std::vector<std::uint32_t> split_;
};

class CubeCounter final : public Counter {
 public:
  CubeCounter(const SearchSpace& space, Meter& meter) : space_(space), meter_(meter) {}

  // As BitCounter::cost, or infinite if the cube would be too large.
  double cost(ColumnSet columns) const;

  Tally open(ColumnSet columns) override;
  Tally narrow(std::size_t depth, BinRange range) override;
  Tally splitByLast() override { return slices_[slices_.size() - 2]; }
  Share count(std::span<const BinRange> ranges, BinRange classes) override;

 private:
  Tally totalOf(const std::vector<std::uint32_t>& slice) const {
    return Tally(slice).last(space_.target.bins() + 1);
  }
  Share countFrom(std::size_t depth, std::size_t offset, std::span<const BinRange> ranges,
                  BinRange classes) const;

  const SearchSpace& space_;
  Meter& meter_;
  // The first is the cube: an axis for each column, then one for the classes, with the number of
  // objects below each point. Each further one has lost an axis to narrow().
  std::vector<std::vector<std::uint32_t>> slices_;
  std::vector<std::uint32_t> places_;
};

}  // namespace gradus::explaining
