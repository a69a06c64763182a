#include <algorithm>

#include "core/explain/counter.hpp"

namespace gradus::explaining {
namespace {

constexpr double kMostCells = 1 << 22;

// Turns counts into running totals along one axis. Missing cells lie in its first plane, and go.
void accumulate(std::vector<std::uint32_t>& cube, std::size_t planes, std::size_t stride) {
  for (std::size_t start = 0; start < cube.size(); start += planes * stride) {
    std::uint32_t* plane = &cube[start];
    std::fill_n(plane, stride, 0);
    for (std::size_t i = 2; i < planes; ++i) {
      plane += stride;
      for (std::size_t j = 0; j < stride; ++j) plane[stride + j] += plane[j];
    }
  }
}

}  // namespace

double CubeCounter::cost(ColumnSet columns) const {
  double cells = space_.target.bins() + 1;
  for (const BinnedColumn* column : columns) cells *= column->bins() + 1;
  if (cells > kMostCells) return std::numeric_limits<double>::infinity();
  const auto axes = static_cast<double>(columns.size() + 1);
  return 2 * static_cast<double>(space_.objects()) + cells * axes;
}

Tally CubeCounter::open(ColumnSet columns) {
  slices_.resize(columns.size() + 1);
  const std::size_t width = space_.target.bins() + 1;
  slices_.back().resize(width);
  places_.assign(space_.target.slots.begin(), space_.target.slots.end());
  for (std::size_t depth = columns.size(); depth-- > 0;) {
    const auto stride = static_cast<std::uint32_t>(slices_[depth + 1].size());
    const std::uint16_t* slots = columns[depth]->slots.data();
    for (std::uint32_t& place : places_) place += stride * *slots++;
    slices_[depth].resize(std::size_t{stride} * (columns[depth]->bins() + 1));
  }
  std::vector<std::uint32_t>& cube = slices_.front();
  std::fill(cube.begin(), cube.end(), 0);
  for (const std::uint32_t place : places_) ++cube[place];
  for (std::size_t start = 0; start < cube.size(); start += width) {
    std::uint32_t total = 0;
    for (std::size_t c = 1; c < width; ++c) cube[start + c] = total += cube[start + c];
  }
  for (std::size_t depth = 0; depth < columns.size(); ++depth) {
    accumulate(cube, columns[depth]->bins() + 1, slices_[depth + 1].size());
  }
  meter_.spend(places_.size() + cube.size());
  return totalOf(cube);
}

Tally CubeCounter::narrow(std::size_t depth, BinRange range) {
  std::vector<std::uint32_t>& slice = slices_[depth + 1];
  const std::uint32_t* from = &slices_[depth][range.from * slice.size()];
  const std::uint32_t* to = &slices_[depth][range.to * slice.size()];
  for (std::uint32_t& cell : slice) cell = *to++ - *from++;
  meter_.spend(slice.size() / 4);
  return totalOf(slice);
}

Share CubeCounter::count(std::span<const BinRange> ranges, BinRange classes) {
  return countFrom(0, 0, ranges, classes);
}

// Inclusion and exclusion over the corners of the box.
Share CubeCounter::countFrom(std::size_t depth, std::size_t offset,
                             std::span<const BinRange> ranges, BinRange classes) const {
  if (depth == ranges.size()) {
    return shareOf(Tally(slices_.front()).subspan(offset, slices_.back().size()), classes);
  }
  const std::size_t stride = slices_[depth + 1].size();
  const Share upTo = countFrom(depth + 1, offset + ranges[depth].to * stride, ranges, classes);
  if (ranges[depth].from == 0) return upTo;
  return upTo - countFrom(depth + 1, offset + ranges[depth].from * stride, ranges, classes);
}

}  // namespace gradus::explaining
