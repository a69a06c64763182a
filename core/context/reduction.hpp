// Clarifying and reducing a table: leaving out the objects and attributes that its lattice does not
// need.
//
// Under any logic and hedge the lattice is that of a two-valued table, which has a row c → x for
// each object and multiplier, and a column for each threshold of an attribute. An object or an
// attribute can go if each of its lines there is an intersection of lines that belong to others.
// With graded tables two objects can each make the other needless, so they go one at a time.
#pragma once

#include "core/context/context.hpp"
#include "core/support/meter.hpp"

namespace gradus {

// What becomes of the objects, or of the attributes. All lists ascend.
struct Selection {
  std::vector<std::size_t> kept;
  // Those that repeat an earlier one, each before the first that it equals.
  std::vector<std::pair<std::size_t, std::size_t>> repeated;
  std::vector<std::size_t> reducible;
};

struct TableSelection {
  Selection objects;
  Selection attributes;
};

// Keeps the first of equal rows, and of equal columns.
TableSelection clarification(const Context& context, Meter& meter);

// Keeps a table from which nothing more can go. Its intents are those of the whole table on the
// attributes kept, one for one. Where there is a choice, earlier objects and attributes stay.
TableSelection reductionOf(const Logic& logic, const Context& context, Meter& meter);

Context subtable(const Context& context, const TableSelection& selection);

// x ↙ y: x lacks y, and every object with strictly more attributes has it.
constexpr std::uint8_t kDownArrow = 1;
// x ↗ y: x lacks y, and has every attribute that strictly more objects have.
constexpr std::uint8_t kUpArrow = 2;

// The sum of each cell's arrows, row by row, in a table of the degrees 0 and 1.
std::vector<std::uint8_t> arrowsOf(const Context& context, Meter& meter);

}  // namespace gradus
