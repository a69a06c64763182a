// The hedge and the operations on graded sets of the paper's Section 2.
#include "core/logic/logic.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>

#include "core/logic/hedge_error.hpp"

namespace gradus {
namespace {

void checkHedge(const Lattice& lattice, const std::vector<Degree>& kept,
                const std::vector<bool>& isKept) {
  if (!isKept[lattice.top()]) {
    throw HedgeError("the hedge axiom 1* = 1", "the hedge must keep {0}", {lattice.top()});
  }
  if (!isKept[0]) throw HedgeError("the hedge axiom a* ≤ a", "the hedge must keep {0}", {0});
  constexpr const char* kImplication = "the hedge axiom (a → b)* ≤ a* → b*";
  for (const Degree a : kept) {
    for (const Degree b : kept) {
      if (!isKept[lattice.multiply(a, b)]) {
        throw HedgeError(kImplication,
                         "a hedge that keeps {0} and {1} must also keep {0} ⊗ {1} = {2}",
                         {a, b, lattice.multiply(a, b)});
      }
      if (!isKept[lattice.join(a, b)]) {
        throw HedgeError(kImplication,
                         "a hedge that keeps {0} and {1} must also keep {0} ∨ {1} = {2}",
                         {a, b, lattice.join(a, b)});
      }
    }
  }
}

template <class Operation>
GradedSet pointwise(std::size_t size, Operation at) {
  GradedSet result(size);
  for (std::size_t y = 0; y < size; ++y) result[y] = at(y);
  return result;
}

}  // namespace

Logic::Logic(Lattice lattice, const std::vector<Degree>& kept)
    : lattice_(std::move(lattice)), hedge_(lattice_.size()) {
  std::vector<bool> isKept(lattice_.size());
  for (const Degree a : kept) isKept.at(a) = true;
  checkHedge(lattice_, kept, isKept);
  for (std::size_t index = 1; index < lattice_.size(); ++index) {
    const auto a = static_cast<Degree>(index);
    if (isKept[a]) multipliers_.push_back(a);
    for (const Degree c : kept) {
      if (lattice_.leq(c, a)) hedge_[a] = lattice_.join(hedge_[a], c);
    }
    // a* ≤ a, and a** = a* because a* is kept.
    assert(lattice_.leq(hedge_[a], a) && isKept[hedge_[a]]);
  }
  std::stable_sort(multipliers_.begin(), multipliers_.end(),
                   [&](Degree a, Degree b) { return lattice_.rank(a) > lattice_.rank(b); });
  assert(multipliers_.front() == top());
}

Logic Logic::withIdentity(Lattice lattice) {
  std::vector<Degree> all(lattice.size());
  std::iota(all.begin(), all.end(), 0);
  return {std::move(lattice), all};
}

Logic Logic::withGlobalization(Lattice lattice) {
  const std::vector<Degree> ends{0, lattice.top()};
  return {std::move(lattice), ends};
}

Degree Logic::subsethood(GradedView a, GradedView b) const {
  assert(a.size() == b.size());
  Degree degree = top();
  for (std::size_t y = 0; y < a.size() && degree != 0; ++y) {
    if (a[y] != 0) degree = lattice_.meet(degree, lattice_.residuum(a[y], b[y]));
  }
  return degree;
}

bool Logic::isSubset(GradedView a, GradedView b) const {
  assert(a.size() == b.size());
  for (std::size_t y = 0; y < a.size(); ++y) {
    if (!lattice_.leq(a[y], b[y])) return false;
  }
  return true;
}

GradedSet Logic::join(GradedView a, GradedView b) const {
  assert(a.size() == b.size());
  return pointwise(a.size(), [&](std::size_t y) { return lattice_.join(a[y], b[y]); });
}

GradedSet Logic::meet(GradedView a, GradedView b) const {
  assert(a.size() == b.size());
  return pointwise(a.size(), [&](std::size_t y) { return lattice_.meet(a[y], b[y]); });
}

GradedSet Logic::multiple(Degree c, GradedView a) const {
  assert(c <= top());
  return pointwise(a.size(), [&](std::size_t y) { return lattice_.multiply(c, a[y]); });
}

GradedSet Logic::shift(Degree c, GradedView a) const {
  assert(c <= top());
  return pointwise(a.size(), [&](std::size_t y) { return lattice_.residuum(c, a[y]); });
}

std::size_t Logic::weight(GradedView a) const {
  std::size_t total = 0;
  for (const Degree degree : a) total += lattice_.rank(degree);
  return total;
}

}  // namespace gradus
