#include "core/logic/axioms.hpp"

#include <initializer_list>

namespace gradus {
namespace {

[[noreturn]] void refuse(const char* axiom, const char* pattern,
                         std::initializer_list<std::size_t> degrees) {
  throw AxiomError(axiom, pattern, std::vector<Degree>(degrees.begin(), degrees.end()));
}

// For each pair, the least of its upper bounds under `leq`.
template <class Leq>
DegreeTable leastBounds(std::size_t size, Leq leq, const char* axiom, const char* pattern) {
  DegreeTable bounds(size);
  for (std::size_t a = 0; a < size; ++a) {
    for (std::size_t b = a; b < size; ++b) {
      const auto isBound = [&](std::size_t c) { return leq(a, c) && leq(b, c); };
      std::size_t least = size;
      for (std::size_t c = 0; c < size; ++c) {
        if (isBound(c) && (least == size || leq(c, least))) least = c;
      }
      for (std::size_t c = 0; c < size; ++c) {
        if (isBound(c) && !leq(least, c)) refuse(axiom, pattern, {a, b, least, c});
      }
      bounds.set(a, b, least);
      bounds.set(b, a, least);
    }
  }
  return bounds;
}

void checkPairs(const DegreeTable& times) {
  const std::size_t top = times.size() - 1;
  for (std::size_t a = 0; a <= top; ++a) {
    for (std::size_t b = 0; b <= top; ++b) {
      if (times(a, b) >= times.size()) throw std::invalid_argument("a product is not a degree");
      if (times(a, b) != times(b, a)) {
        refuse("commutativity", "{0} ⊗ {1} = {2}, but {1} ⊗ {0} = {3}",
               {a, b, times(a, b), times(b, a)});
      }
    }
  }
  for (std::size_t a = 0; a <= top; ++a) {
    if (times(a, top) != a) {
      refuse("neutrality of the top (the unit)", "{0} ⊗ {1} = {2}, but it must be {0}",
             {a, top, times(a, top)});
    }
    if (times(a, 0) != 0) {
      refuse("adjointness", "{0} ⊗ {1} = {2}, but it must be {1}, or {0} → {1} does not exist",
             {a, 0, times(a, 0)});
    }
  }
}

void checkTriple(const DegreeTable& times, const DegreeTable& join, std::size_t a, std::size_t b,
                 std::size_t c) {
  const Degree ab = times(a, b);
  const Degree ac = times(a, c);
  if (join(b, c) == c && join(ab, ac) != ac) {
    refuse("adjointness (monotonicity of ⊗)",
           "{1} ≤ {2}, but {0} ⊗ {1} = {3} is not below {0} ⊗ {2} = {4}", {a, b, c, ab, ac});
  }
  if (times(a, join(b, c)) != join(ab, ac)) {
    refuse("adjointness (distributivity of ⊗ over ∨)",
           "{0} ⊗ ({1} ∨ {2}) = {3}, but ({0} ⊗ {1}) ∨ ({0} ⊗ {2}) = {4}",
           {a, b, c, times(a, join(b, c)), join(ab, ac)});
  }
  if (times(ab, c) != times(a, times(b, c))) {
    refuse("associativity", "({0} ⊗ {1}) ⊗ {2} = {3}, but {0} ⊗ ({1} ⊗ {2}) = {4}",
           {a, b, c, times(ab, c), times(a, times(b, c))});
  }
}

}  // namespace

DegreeTable boundedOrder(std::size_t size, const Order& order) {
  DegreeTable leq(size);
  for (std::size_t a = 0; a < size; ++a) leq.set(a, a, 1);
  for (const auto& [lower, higher] : order) {
    if (lower >= size || higher >= size) throw std::invalid_argument("the order names no degree");
    leq.set(lower, higher, 1);
  }
  for (std::size_t via = 0; via < size; ++via) {
    for (std::size_t a = 0; a < size; ++a) {
      if (leq(a, via) == 0) continue;
      for (std::size_t b = 0; b < size; ++b) leq.set(a, b, leq(a, b) | leq(via, b));
    }
  }
  for (std::size_t a = 0; a < size; ++a) {
    for (std::size_t b = a + 1; b < size; ++b) {
      if (leq(a, b) != 0 && leq(b, a) != 0) {
        refuse("antisymmetry of the order", "{0} ≤ {1} and {1} ≤ {0}", {a, b});
      }
    }
    if (leq(0, a) == 0) {
      refuse("boundedness", "the first degree, {0}, must be the bottom, but is not below {1}",
             {0, a});
    }
    if (leq(a, size - 1) == 0) {
      refuse("boundedness", "the last degree, {0}, must be the top, but is not above {1}",
             {size - 1, a});
    }
  }
  return leq;
}

DegreeTable joinsOf(const DegreeTable& leq) {
  return leastBounds(
      leq.size(), [&](std::size_t a, std::size_t b) { return leq(a, b) != 0; },
      "existence of joins in a lattice",
      "{0} and {1} have no least upper bound: {2} and {3} are both above them, and incomparable");
}

DegreeTable meetsOf(const DegreeTable& leq) {
  return leastBounds(
      leq.size(), [&](std::size_t a, std::size_t b) { return leq(b, a) != 0; },
      "existence of meets in a lattice",
      "{0} and {1} have no greatest lower bound: {2} and {3} are both below them, and "
      "incomparable");
}

void checkMultiplication(const DegreeTable& times, const DegreeTable& join) {
  checkPairs(times);
  for (std::size_t a = 0; a < times.size(); ++a) {
    for (std::size_t b = 0; b < times.size(); ++b) {
      for (std::size_t c = 0; c < times.size(); ++c) checkTriple(times, join, a, b, c);
    }
  }
}

}  // namespace gradus
