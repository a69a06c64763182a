#include "core/context/reduction.hpp"

#include <algorithm>
#include <map>

#include "core/support/bits.hpp"

namespace gradus {
namespace {

template <class LineAt>
Selection firstOfEquals(std::size_t lines, LineAt lineAt, Meter& meter) {
  Selection selection;
  std::map<GradedSet, std::size_t> firsts;
  for (std::size_t i = 0; i < lines; ++i) {
    const auto [entry, isNew] = firsts.emplace(lineAt(i), i);
    if (isNew) {
      selection.kept.push_back(i);
    } else {
      selection.repeated.emplace_back(i, entry->second);
    }
    meter.spend(1 + entry->first.size());
  }
  return selection;
}

// The two-valued table, by rows and by columns. The lines of an object or attribute are adjacent.
struct Incidence {
  Incidence(const Logic& logic, const Context& context, Meter& meter)
      : rows(context.objects() * logic.multipliers().size(),
             context.attributes() * logic.lattice().irreducibles().size()),
        columns(context.attributes() * logic.lattice().irreducibles().size(), rows.size()) {
    const Lattice& lattice = logic.lattice();
    const std::vector<Degree>& multipliers = logic.multipliers();
    for (std::size_t r = 0; r < rows.size(); ++r) {
      const Degree c = multipliers[r % multipliers.size()];
      std::size_t t = 0;
      for (const Degree cell : logic.shift(c, context.row(r / multipliers.size()))) {
        for (const Degree j : lattice.irreducibles()) {
          if (lattice.leq(j, cell)) {
            insert(rows[r], t);
            insert(columns[t], r);
          }
          ++t;
        }
      }
      meter.spend(1 + t);
    }
  }

  BitMatrix rows;
  BitMatrix columns;
};

// Leaves in `among` the lines that include this one. `across` is the transposed matrix.
void keepIncluding(ConstBits line, const BitMatrix& across, Bits among, Meter& meter) {
  forEachBit(line, [&](std::size_t t) { intersect(among, across[t]); });
  meter.spend(1 + across.size() * across.words() / 16);
}

bool isIntersection(ConstBits line, const BitMatrix& across, BitSet among, Meter& meter) {
  keepIncluding(line, across, among, meter);
  for (std::size_t t = 0; t < across.size(); ++t) {
    if (!has(line, t) && isSubset(among, across[t])) return false;
  }
  return true;
}

// Each member of the selection has `width` lines, of which the first `tested` decide.
void dropReducible(const BitMatrix& lines, const BitMatrix& across, std::size_t width,
                   std::size_t tested, Selection& selection, Meter& meter) {
  BitSet others(across.words());
  assignBelow(others, lines.size());
  std::vector<std::size_t> kept;
  for (std::size_t member = selection.kept.size(); member-- > 0;) {
    const std::size_t first = member * width;
    for (std::size_t i = 0; i < width; ++i) exclude(others, first + i);
    std::size_t passed = 0;
    while (passed < tested && isIntersection(lines[first + passed], across, others, meter)) {
      ++passed;
    }
    (passed == tested ? selection.reducible : kept).push_back(selection.kept[member]);
    for (std::size_t i = 0; passed != tested && i < width; ++i) insert(others, first + i);
  }
  selection.kept.assign(kept.rbegin(), kept.rend());
  std::reverse(selection.reducible.begin(), selection.reducible.end());
}

// Visits each line with what it lacks and every strictly larger line has.
template <class Visit>
void forEachArrow(const BitMatrix& lines, const BitMatrix& across, Meter& meter, Visit visit) {
  BitSet including(across.words());
  BitSet larger(across.words());
  for (std::size_t i = 0; i < lines.size(); ++i) {
    assignBelow(including, lines.size());
    keepIncluding(lines[i], across, including, meter);
    clear(larger);
    for (std::size_t t = 0; t < across.size(); ++t) {
      if (!has(lines[i], t)) unite(larger, across[t]);
    }
    intersect(larger, including);
    for (std::size_t t = 0; t < across.size(); ++t) {
      if (!has(lines[i], t) && isSubset(larger, across[t])) visit(i, t);
    }
  }
}

}  // namespace

TableSelection clarification(const Context& context, Meter& meter) {
  const auto row = [&](std::size_t x) {
    return GradedSet(context.row(x).begin(), context.row(x).end());
  };
  const auto column = [&](std::size_t y) {
    GradedSet cells(context.objects());
    for (std::size_t x = 0; x < cells.size(); ++x) cells[x] = context.row(x)[y];
    return cells;
  };
  return {firstOfEquals(context.objects(), row, meter),
          firstOfEquals(context.attributes(), column, meter)};
}

TableSelection reductionOf(const Logic& logic, const Context& context, Meter& meter) {
  TableSelection selection = clarification(context, meter);
  const Incidence table(logic, subtable(context, selection), meter);
  // The top multiplier comes first, and the shifts of an intent are intents.
  dropReducible(table.rows, table.columns, logic.multipliers().size(), 1, selection.objects, meter);
  const std::size_t thresholds = logic.lattice().irreducibles().size();
  dropReducible(table.columns, table.rows, thresholds, thresholds, selection.attributes, meter);
  return selection;
}

Context subtable(const Context& context, const TableSelection& selection) {
  const std::vector<std::size_t>& attributes = selection.attributes.kept;
  std::vector<Degree> cells;
  for (const std::size_t x : selection.objects.kept) {
    for (const std::size_t y : attributes) cells.push_back(context.row(x)[y]);
  }
  return {selection.objects.kept.size(), attributes.size(), std::move(cells)};
}

std::vector<std::uint8_t> arrowsOf(const Context& context, Meter& meter) {
  const std::size_t width = context.attributes();
  for (std::size_t x = 0; x < context.objects(); ++x) {
    const GradedView row = context.row(x);
    if (std::any_of(row.begin(), row.end(), [](Degree cell) { return cell > 1; })) {
      throw std::invalid_argument("only a two-valued table has arrow relations");
    }
  }
  const Incidence table(Logic::withIdentity(Lattice::godel(2)), context, meter);
  std::vector<std::uint8_t> arrows(context.objects() * width);
  forEachArrow(table.rows, table.columns, meter,
               [&](std::size_t x, std::size_t y) { arrows[x * width + y] |= kDownArrow; });
  forEachArrow(table.columns, table.rows, meter,
               [&](std::size_t y, std::size_t x) { arrows[x * width + y] |= kUpArrow; });
  return arrows;
}

}  // namespace gradus
