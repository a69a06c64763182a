// The paper's remark after Corollary 3 carries its results over to these dependencies, which are
// Belohlavek and Vychodil's.
#include "core/context/pairs.hpp"

#include <cassert>
#include <string_view>
#include <unordered_set>

namespace gradus {

Context pairContext(const Lattice& lattice, const std::vector<SimilarityColumn>& columns,
                    GradedView ranks) {
  const std::size_t rows = ranks.size();
  const std::size_t pairs = rows * (rows - 1) / 2;
  std::vector<Degree> cells;
  cells.reserve(pairs * columns.size());
  for (std::size_t s = 0; s < rows; ++s) {
    for (std::size_t t = s + 1; t < rows; ++t) {
      const Degree both = lattice.multiply(ranks[s], ranks[t]);
      for (const SimilarityColumn& column : columns) {
        assert(column.values.size() == rows);
        const Degree alike = column.similarity(column.values[s], column.values[t]);
        assert(alike == column.similarity(column.values[t], column.values[s]));
        cells.push_back(lattice.residuum(both, alike));
      }
    }
  }
  return {pairs, columns.size(), std::move(cells)};
}

Context distinctRows(const Context& context) {
  std::unordered_set<std::string_view> seen;
  std::vector<Degree> cells;
  for (std::size_t x = 0; x < context.objects(); ++x) {
    const GradedView row = context.row(x);
    if (seen.insert({reinterpret_cast<const char*>(row.data()), row.size()}).second) {
      cells.insert(cells.end(), row.begin(), row.end());
    }
  }
  return {seen.size(), context.attributes(), std::move(cells)};
}

}  // namespace gradus
