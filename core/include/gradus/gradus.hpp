// Gradus finds the if-then rules in a table of degrees. This is its only public header.
//
//   #include <gradus/gradus.hpp>
//
//   int main() {
//     // Three degrees, 0 < 0.5 < 1, which are written as their positions 0, 1 and 2.
//     const auto godel = gradus::Semantics::godel(3);
//     // Two objects, and the attributes p and q.
//     const gradus::Table table{2, {{2, 1}, {0, 2}}};
//
//     // Every rule that is true in the table follows from these, and none can be left out.
//     const gradus::Base base = gradus::base(godel, table);
//
//     // {p} ⇒ {q} follows to the degree 0.5, because the first object has p fully and q by half.
//     const gradus::Rule question{{2, 0}, {0, 2}};
//     return gradus::entails(godel, base.rules, question) == 1 ? 0 : 1;
//   }
//
// Every function checks its arguments and throws gradus::Error. None keeps any state, so threads
// may call them at once. "The paper" is V. Vychodil, Computing sets of graded attribute
// implications with witnessed non-redundancy, Information Sciences 351 (2016).
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace gradus {
// Keeps these names apart from the library's inner ones when a program is linked.
inline namespace v1 {

// An argument that cannot be used. `what()` says which one, and what was expected.
class Error : public std::invalid_argument {
 public:
  enum class Code : std::uint8_t {
    kDegree,  // A number is not the position of a degree.
    kWidth,   // A row or a side of a rule has the wrong length.
    kSize,    // There are too few or too many degrees, or too many attributes or objects.
    kAxiom,   // The tables are no residuated lattice, or the kept degrees are no hedge.
  };

  Error(Code code, const std::string& message) : std::invalid_argument(message), code_(code) {}
  Code code() const noexcept { return code_; }

 private:
  Code code_;
};

// A degree is its position in the lattice: 0 is the bottom, and the last position is the top.
// A graded set has one degree for each attribute.
using Degrees = std::vector<int>;

// A finite residuated lattice of 2 to 256 degrees with a hedge, which is the identity at first.
class Semantics {
 public:
  static Semantics lukasiewicz(int degrees);
  static Semantics godel(int degrees);
  static Semantics nilpotentMinimum(int degrees);
  // `multiplication[a][b]` is a ⊗ b. `order` has pairs (lower, higher), and is empty for a chain.
  static Semantics fromTables(const std::vector<Degrees>& multiplication,
                              const std::vector<std::pair<int, int>>& order = {});

  // A copy is cheap. There is no moving, which would leave a value without a lattice.
  Semantics(const Semantics&) = default;
  Semantics& operator=(const Semantics&) = default;

  // The same lattice, with the hedge that lowers each degree to the greatest kept one below it.
  [[nodiscard]] Semantics withHedge(const Degrees& kept) const;
  // The same lattice, with the hedge that keeps only the bottom and the top.
  [[nodiscard]] Semantics withGlobalization() const;

  int degrees() const;

 private:
  struct Inner;
  friend struct Access;
  explicit Semantics(std::shared_ptr<const Inner> inner) : inner_(std::move(inner)) {}

  std::shared_ptr<const Inner> inner_;
};

// A formal context, with one row for each object.
struct Table {
  std::size_t attributes = 0;
  std::vector<Degrees> rows{};
};

// The graded attribute implication antecedent ⇒ consequent.
struct Rule {
  Degrees antecedent;
  Degrees consequent;
  bool operator==(const Rule&) const = default;
};

struct Options {
  // Also search for the fewest rules. The search gives up after a fixed amount of work.
  bool minimal = false;
  // Called often during long work. Returning false stops the work.
  std::function<bool()> proceed{};
};

struct Base {
  std::vector<Rule> rules;
  // False if `proceed` or a limit on size cut the work short. The rules are then true, but some
  // may be missing or redundant.
  bool complete = false;
  // With Options::minimal: whether it is proved that no fewer rules would do, and a number of
  // rules that no equivalent theory goes below.
  bool minimal = false;
  std::size_t lowerBound = 0;
};

// A base of the table whose non-redundancy is witnessed (the paper's Corollary 2).
[[nodiscard]] Base base(const Semantics& semantics, const Table& table,
                        const Options& options = {});

// Equivalent rules that are saturated, non-redundant and witnessed (the paper's Theorem 1).
[[nodiscard]] Base reduce(const Semantics& semantics, const std::vector<Rule>& rules,
                          const Options& options = {});

// The degree to which `question` follows from `rules`.
[[nodiscard]] int entails(const Semantics& semantics, const std::vector<Rule>& rules,
                          const Rule& question);

// [A]: the least graded set that includes `set` and obeys all of `rules`.
[[nodiscard]] Degrees leastModel(const Semantics& semantics, const std::vector<Rule>& rules,
                                 const Degrees& set);

// The degree to which `rule` is true in the table.
[[nodiscard]] int truth(const Semantics& semantics, const Table& table, const Rule& rule);

// A↓↑: all that the objects with the attributes of `set` have in common.
[[nodiscard]] Degrees closure(const Semantics& semantics, const Table& table, const Degrees& set);

}  // namespace v1
}  // namespace gradus
