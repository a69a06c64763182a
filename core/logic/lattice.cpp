// The structures of degrees of the paper's Section 2. The residuum is never given: by adjointness,
// a → b is the greatest c with a ⊗ c ≤ b.
#include "core/logic/lattice.hpp"

#include <algorithm>
#include <cassert>

#include "core/logic/axioms.hpp"

namespace gradus {
namespace {

std::size_t checkedSize(std::size_t size) {
  if (size < 2 || size > kMaxDegrees) throw std::invalid_argument("a lattice has 2 to 256 degrees");
  return size;
}

std::size_t product(Formula formula, std::size_t a, std::size_t b, std::size_t top) {
  if (formula == Formula::kGodel) return std::min(a, b);
  if (a + b <= top) return 0;
  return formula == Formula::kLukasiewicz ? a + b - top : std::min(a, b);
}

}  // namespace

Lattice::Lattice(std::size_t size)
    : meet_(checkedSize(size)), join_(size), multiplication_(size), residuum_(size) {}

Lattice Lattice::chain(std::size_t size, Formula formula) {
  Lattice lattice(size);
  const std::size_t top = size - 1;
  for (std::size_t a = 0; a < size; ++a) {
    std::size_t greatest = 0;
    for (std::size_t b = 0; b < size; ++b) {
      lattice.meet_.set(a, b, std::min(a, b));
      lattice.join_.set(a, b, std::max(a, b));
      lattice.multiplication_.set(a, b, product(formula, a, b, top));
      while (greatest < top && product(formula, a, greatest + 1, top) <= b) ++greatest;
      lattice.residuum_.set(a, b, greatest);
    }
  }
  lattice.describeOrder();
  return lattice;
}

Lattice Lattice::lukasiewicz(std::size_t size) { return chain(size, Formula::kLukasiewicz); }

Lattice Lattice::godel(std::size_t size) { return chain(size, Formula::kGodel); }

Lattice Lattice::nilpotentMinimum(std::size_t size) {
  return chain(size, Formula::kNilpotentMinimum);
}

Order Lattice::chainOrder(std::size_t size) {
  Order order;
  for (std::size_t a = 1; a < size; ++a) order.emplace_back(a - 1, a);
  return order;
}

Lattice Lattice::fromTables(const Order& order, const DegreeTable& multiplication) {
  const std::size_t size = multiplication.size();
  Lattice lattice(size);
  const DegreeTable leq = boundedOrder(size, order);
  lattice.join_ = joinsOf(leq);
  lattice.meet_ = meetsOf(leq);
  checkMultiplication(multiplication, lattice.join_);
  lattice.multiplication_ = multiplication;
  for (std::size_t a = 0; a < size; ++a) {
    for (std::size_t b = 0; b < size; ++b) {
      Degree greatest = 0;
      for (std::size_t c = 0; c < size; ++c) {
        if (leq(multiplication(a, c), b) != 0) greatest = lattice.join_(greatest, c);
      }
      // ⊗ distributes over joins, so the join of all such c is one of them.
      assert(leq(multiplication(a, greatest), b) != 0);
      lattice.residuum_.set(a, b, greatest);
    }
  }
  lattice.describeOrder();
  return lattice;
}

bool Lattice::follows(Formula formula) const {
  for (std::size_t a = 0; a < size(); ++a) {
    for (std::size_t b = 0; b <= a; ++b) {
      if (multiplication_(a, b) != product(formula, a, b, top())) return false;
    }
  }
  return true;
}

void Lattice::describeOrder() {
  ranks_.assign(size(), 0);
  for (std::size_t a = 0; a < size(); ++a) {
    Degree joinOfLower = 0;
    for (std::size_t b = 0; b < size(); ++b) {
      isChain_ = isChain_ && meet_(a, b) == std::min(a, b);
      assert((residuum_(a, b) == top()) == (meet_(a, b) == a));
      if (b == a || meet_(a, b) != b) continue;
      joinOfLower = join_(joinOfLower, b);
      ++ranks_[a];
    }
    if (joinOfLower != a) irreducibles_.push_back(static_cast<Degree>(a));
  }
  // Short chains follow several formulas; one lattice must get one, however it was given.
  for (const Formula formula :
       {Formula::kNilpotentMinimum, Formula::kGodel, Formula::kLukasiewicz}) {
    if (isChain_ && follows(formula)) formula_ = formula;
  }
  std::stable_sort(irreducibles_.begin(), irreducibles_.end(),
                   [&](Degree a, Degree b) { return ranks_[a] < ranks_[b]; });
}

}  // namespace gradus
