// Finite residuated lattices, held as tables of their operations.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace gradus {

// An index into a lattice: 0 is the bottom and the last is the top. Chains ascend.
using Degree = std::uint8_t;
constexpr std::size_t kMaxDegrees = 256;

// The core knows no names, so `what()` has `{0}`, `{1}`, … where `degrees` belong.
struct AxiomError : std::invalid_argument {
  AxiomError(std::string name, const std::string& pattern, std::vector<Degree> culprits)
      : std::invalid_argument(pattern), axiom(std::move(name)), degrees(std::move(culprits)) {}
  std::string axiom;
  std::vector<Degree> degrees;
};

// A binary operation or relation on degrees.
class DegreeTable {
 public:
  explicit DegreeTable(std::size_t size) : size_(size), cells_(size * size) {}
  std::size_t size() const { return size_; }
  Degree operator()(std::size_t a, std::size_t b) const { return cells_[a * size_ + b]; }
  void set(std::size_t a, std::size_t b, std::size_t value) {
    cells_[a * size_ + b] = static_cast<Degree>(value);
  }
  bool operator==(const DegreeTable&) const = default;

 private:
  std::size_t size_;
  std::vector<Degree> cells_;
};

// Pairs (lower, higher), of which the order is the reflexive and transitive closure.
using Order = std::vector<std::pair<Degree, Degree>>;

// The formula of a chain's multiplication, where it has a known one.
enum class Formula : std::uint8_t { kLukasiewicz, kGodel, kNilpotentMinimum, kNone };

class Lattice {
 public:
  static Lattice lukasiewicz(std::size_t size);
  static Lattice godel(std::size_t size);
  static Lattice nilpotentMinimum(std::size_t size);
  // Derives the residuum. Throws AxiomError unless this is a residuated lattice.
  static Lattice fromTables(const Order& order, const DegreeTable& multiplication);
  static Order chainOrder(std::size_t size);

  std::size_t size() const { return meet_.size(); }
  Degree top() const { return static_cast<Degree>(size() - 1); }
  bool leq(Degree a, Degree b) const { return meet_(a, b) == a; }
  Degree meet(Degree a, Degree b) const { return meet_(a, b); }
  Degree join(Degree a, Degree b) const { return join_(a, b); }
  Degree multiply(Degree a, Degree b) const { return multiplication_(a, b); }
  Degree residuum(Degree a, Degree b) const { return residuum_(a, b); }

  // Whether the order is that of the indexes.
  bool isChain() const { return isChain_; }
  Formula formula() const { return formula_; }
  bool isLukasiewicz() const { return formula_ == Formula::kLukasiewicz; }
  // The degrees that are not a join of lower ones, none before a lower one.
  const std::vector<Degree>& irreducibles() const { return irreducibles_; }
  // How many degrees lie strictly below `a`; it grows with the order.
  std::size_t rank(Degree a) const { return ranks_[a]; }

 private:
  explicit Lattice(std::size_t size);
  static Lattice chain(std::size_t size, Formula formula);
  void describeOrder();
  bool follows(Formula formula) const;

  DegreeTable meet_;
  DegreeTable join_;
  DegreeTable multiplication_;
  DegreeTable residuum_;
  bool isChain_ = true;
  Formula formula_ = Formula::kNone;
  std::vector<Degree> irreducibles_;
  std::vector<Degree> ranks_;
};

}  // namespace gradus
