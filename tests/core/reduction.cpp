#include "core/context/reduction.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

#include "tests/core/checker/cases.hpp"

using namespace gradus;
using namespace gradus::checker;

namespace {

using Indexes = std::vector<std::size_t>;

Family intentsOf(const Case& given, const Context& table) {
  Hedge hedge;
  for (std::size_t a = 0; a < given.algebra.size; ++a) {
    hedge.push_back(given.checker.star(static_cast<Degree>(a)));
  }
  return Checker(given.algebra, hedge, table.attributes()).intents(table);
}

GradedSet restricted(GradedView set, const Indexes& attributes) {
  GradedSet part;
  for (const std::size_t y : attributes) part.push_back(set[y]);
  return part;
}

// Random rows, and others that are made from them.
Context withNeedlessRows(Case& given) {
  std::vector<GradedSet> rows;
  for (std::size_t left = given.randomBelow(7); left > 0; --left) {
    GradedSet row = given.randomSet(25);
    if (!rows.empty() && given.randomBelow(2) == 0) {
      const auto c = static_cast<Degree>(given.randomBelow(given.algebra.size));
      row = given.logic.shift(c, rows[given.randomBelow(rows.size())]);
      row = given.logic.meet(row, rows[given.randomBelow(rows.size())]);
    }
    rows.insert(rows.begin() + static_cast<std::ptrdiff_t>(given.randomBelow(rows.size() + 1)),
                row);
  }
  return tableOf(rows, given.checker.attributes());
}

}  // namespace

TEST_CASE("a reduced table has the same lattice, and nothing more can go", "[reduction]") {
  std::size_t objects = 0;
  std::size_t attributes = 0;
  forEveryLogic(4, 250, [&](Case& given) {
    INFO(given.name);
    const Context table = withNeedlessRows(given);
    const TableSelection selection = reductionOf(given.logic, table, given.meter);
    const Family whole = intentsOf(given, table);
    // Restriction keeps intersections, so it is an isomorphism if it is one to one.
    Family parts;
    for (const GradedSet& intent : whole)
      parts.insert(restricted(intent, selection.attributes.kept));
    CHECK(parts.size() == whole.size());
    CHECK(parts == intentsOf(given, subtable(table, selection)));

    for (const auto side : {&TableSelection::objects, &TableSelection::attributes}) {
      for (const std::size_t member : (selection.*side).kept) {
        TableSelection less = selection;
        Indexes& kept = (less.*side).kept;
        kept.erase(std::find(kept.begin(), kept.end(), member));
        CHECK(intentsOf(given, subtable(table, less)).size() < whole.size());
      }
    }
    objects += selection.objects.reducible.size();
    attributes += selection.attributes.reducible.size();
  });
  CHECK(objects > 50);
  CHECK(attributes > 50);
}

TEST_CASE("clarifying keeps the first of equal rows and columns", "[reduction]") {
  Case given(godel(3), godel(3).identity(), 3);
  const Context table = given.table("{p, 0.5/q, r}; {q}; {p, 0.5/q, r}; {0.5/q}");
  const TableSelection selection = clarification(table, given.meter);
  CHECK(selection.objects.kept == Indexes{0, 1, 3});
  CHECK(selection.objects.repeated == decltype(Selection::repeated){{2, 0}});
  CHECK(selection.attributes.kept == Indexes{0, 1});
  CHECK(selection.attributes.repeated == decltype(Selection::repeated){{2, 0}});
  CHECK(reductionOf(given.logic, table, given.meter).objects.reducible == Indexes{3});
}

TEST_CASE("the arrow relations are as defined", "[reduction]") {
  Case given(godel(2), godel(2).identity(), 5);
  for (int round = 0; round < 60; ++round) {
    const Context table = given.randomTable(round == 0 ? 140 : given.randomBelow(8), 0);
    std::vector<GradedSet> rows;
    std::vector<GradedSet> columns(table.attributes());
    for (std::size_t x = 0; x < table.objects(); ++x) {
      rows.emplace_back(table.row(x).begin(), table.row(x).end());
      for (std::size_t y = 0; y < columns.size(); ++y) columns[y].push_back(rows[x][y]);
    }
    const auto hasArrow = [](const std::vector<GradedSet>& lines, std::size_t i, std::size_t t) {
      return lines[i][t] == 0 && std::all_of(lines.begin(), lines.end(), [&](const GradedSet& l) {
               const bool includes =
                   std::equal(l.begin(), l.end(), lines[i].begin(), std::greater_equal<>());
               return !includes || l == lines[i] || l[t] == 1;
             });
    };
    std::vector<std::uint8_t> expected;
    for (std::size_t x = 0; x < rows.size(); ++x) {
      for (std::size_t y = 0; y < columns.size(); ++y) {
        expected.push_back((hasArrow(rows, x, y) ? kDownArrow : 0) +
                           (hasArrow(columns, y, x) ? kUpArrow : 0));
      }
    }
    CHECK(arrowsOf(table, given.meter) == expected);
  }
  CHECK_THROWS_AS(arrowsOf(Context(1, 1, {2}), given.meter), std::invalid_argument);
}
