#include <algorithm>
#include <numeric>

#include "core/explain/counter.hpp"

namespace gradus::explaining {
namespace {

std::vector<std::size_t> classStartsOf(const BinnedColumn& target) {
  std::vector<std::size_t> starts(target.bins() + 1);
  for (const std::uint16_t slot : target.slots) ++starts[slot];
  for (std::size_t& size : starts) size = (size + kWordBits - 1) / kWordBits;
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  return starts;
}

void keepRange(Bits kept, ConstBits before, const BitMatrix& below, BinRange range) {
  const ConstBits from = below[range.from];
  const ConstBits to = below[range.to];
  forEachLane(kept.size(), [&](std::size_t w) {
    laneAt(kept, w) = laneOf(before, w) & laneOf(to, w) & ~laneOf(from, w);
  });
}

}  // namespace

BitCounter::BitCounter(const SearchSpace& space, Meter& meter)
    : space_(space),
      meter_(meter),
      classStarts_(classStartsOf(space.target)),
      kept_(space.maxConditions() + 1, classStarts_.back() * kWordBits),
      everyone_(kept_.words()),
      scratch_(kept_.words()),
      tallies_(kept_.size() * classStarts_.size()) {
  std::vector<std::size_t> placed(classStarts_.size());
  std::vector<std::size_t> places;
  for (const std::uint16_t slot : space.target.slots) {
    places.push_back(classStarts_[slot - 1] * kWordBits + placed[slot]++);
    insert(everyone_, places.back());
  }
  for (const BinnedColumn& column : space.columns) {
    BitMatrix& below = below_.emplace_back(column.bins() + 1, classStarts_.back() * kWordBits);
    for (std::size_t x = 0; x < places.size(); ++x) insert(below[column.slots[x]], places[x]);
    clear(below[0]);
    for (std::size_t bin = 1; bin < column.bins(); ++bin) unite(below[bin + 1], below[bin]);
  }
}

double BitCounter::cost(ColumnSet columns) const {
  auto passes = static_cast<double>(columns.back()->bins() + 1);
  for (const BinnedColumn* column : columns.first(columns.size() - 1)) {
    passes *= static_cast<double>(column->choices(false).size());
  }
  return passes * static_cast<double>(kept_.words() + 2 * classStarts_.size());
}

void BitCounter::tallyBoth(ConstBits a, ConstBits b, std::uint32_t* tally) {
  std::uint32_t total = 0;
  std::size_t w = 0;
  for (const std::size_t end : classStarts_) {
    for (; w < end; ++w) total += std::popcount(a[w] & b[w]);
    *tally++ = total;
  }
  meter_.spend(w);
}

Tally BitCounter::tallyKept(std::size_t depth) {
  std::uint32_t* tally = &tallies_[depth * classStarts_.size()];
  tallyBoth(kept_[depth], kept_[depth], tally);
  return {tally, classStarts_.size()};
}

Tally BitCounter::open(ColumnSet columns) {
  columns_ = columns;
  assign(kept_[0], everyone_);
  for (const BinnedColumn* column : columns) intersect(kept_[0], below(column)[column->bins()]);
  return tallyKept(0);
}

Tally BitCounter::narrow(std::size_t depth, BinRange range) {
  keepRange(kept_[depth + 1], kept_[depth], below(columns_[depth]), range);
  return tallyKept(depth + 1);
}

Tally BitCounter::splitByLast() {
  const std::size_t depth = columns_.size() - 1;
  const std::size_t width = classStarts_.size();
  const std::size_t bins = columns_.back()->bins();
  split_.resize((bins + 1) * width);
  for (std::size_t bin = 1; bin < bins; ++bin) {
    tallyBoth(kept_[depth], below(columns_.back())[bin], &split_[bin * width]);
  }
  std::copy_n(&tallies_[depth * width], width, &split_[bins * width]);
  return split_;
}

Share BitCounter::countIn(ColumnSet columns, std::span<const BinRange> ranges, BinRange classes) {
  assign(scratch_, everyone_);
  for (std::size_t i = 0; i < columns.size(); ++i) {
    keepRange(scratch_, scratch_, below(columns[i]), ranges[i]);
  }
  meter_.spend(scratch_.size());
  const auto countWords = [&](std::size_t from, std::size_t to) {
    return static_cast<std::uint32_t>(gradus::count(ConstBits(scratch_).subspan(from, to - from)));
  };
  const std::size_t from = classStarts_[classes.from];
  const std::size_t to = classStarts_[classes.to];
  const std::uint32_t hold = countWords(from, to);
  return {countWords(0, from) + hold + countWords(to, scratch_.size()), hold};
}

}  // namespace gradus::explaining
