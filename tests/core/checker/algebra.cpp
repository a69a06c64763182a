#include "tests/core/checker/algebra.hpp"

#include <algorithm>
#include <numeric>

namespace gradus::checker {
namespace {

Algebra::Table tabulate(std::size_t size, const Algebra::Operation& operation) {
  Algebra::Table table(size, std::vector<Degree>(size));
  for (std::size_t a = 0; a < size; ++a) {
    for (std::size_t b = 0; b < size; ++b) table[a][b] = static_cast<Degree>(operation(a, b));
  }
  return table;
}

// The greatest degree with a property that the bottom has.
template <class Property>
std::size_t greatest(const Algebra::Table& leq, Property holds) {
  std::size_t best = 0;
  for (std::size_t c = 0; c < leq.size(); ++c) {
    if (holds(c) && leq[best][c] != 0) best = c;
  }
  return best;
}

Algebra chain(const std::string& name, std::size_t size, Lattice (*builtIn)(std::size_t),
              const Algebra::Operation& product) {
  Algebra algebra(name + " " + std::to_string(size), size, std::less_equal<>(), product);
  algebra.builtIn = builtIn;
  return algebra;
}

// Degrees 1 to 3 lie between 0 and 4, below the top 5; all products but the top's vanish.
Algebra drastic(const std::string& name, bool isFirstBelowSecond) {
  const auto isBelow = [=](std::size_t a, std::size_t b) {
    return a == b || a == 0 || (b >= 4 && a < b) || (isFirstBelowSecond && a == 1 && b == 2);
  };
  const auto product = [](std::size_t a, std::size_t b) { return a == 5 ? b : b == 5 ? a : 0; };
  return {name, 6, isBelow, product};
}

bool isHedge(const Algebra& algebra, const Hedge& star) {
  for (std::size_t a = 0; a < algebra.size; ++a) {
    if (star[star[a]] != star[a]) return false;
    for (std::size_t b = 0; b < algebra.size; ++b) {
      const Degree stressed = star[algebra.residuum[a][b]];
      if (algebra.leq[stressed][algebra.residuum[star[a]][star[b]]] == 0) return false;
    }
  }
  return true;
}

void extendHedge(const Algebra& algebra, Hedge& star, std::size_t a, std::vector<Hedge>& found) {
  if (a == algebra.top()) {
    if (isHedge(algebra, star)) found.push_back(star);
    return;
  }
  for (std::size_t value = 0; value < algebra.size; ++value) {
    star[a] = static_cast<Degree>(value);
    if (algebra.leq[value][a] != 0) extendHedge(algebra, star, a + 1, found);
  }
}

}  // namespace

Algebra::Algebra(std::string title, std::size_t degrees, const Operation& isBelow,
                 const Operation& product)
    : name(std::move(title)),
      size(degrees),
      leq(tabulate(size, isBelow)),
      times(tabulate(size, product)) {
  meet = tabulate(size, [&](std::size_t a, std::size_t b) {
    return greatest(leq, [&](std::size_t c) { return leq[c][a] != 0 && leq[c][b] != 0; });
  });
  join = tabulate(size, [&](std::size_t a, std::size_t b) {
    Degree least = top();
    for (std::size_t c = 0; c < size; ++c) {
      if (leq[a][c] != 0 && leq[b][c] != 0) least = meet[least][c];
    }
    return least;
  });
  residuum = tabulate(size, [&](std::size_t a, std::size_t b) {
    return greatest(leq, [&](std::size_t c) { return leq[times[a][c]][b] != 0; });
  });
}

Hedge Algebra::identity() const {
  Hedge star(size);
  std::iota(star.begin(), star.end(), 0);
  return star;
}

Hedge Algebra::globalization() const {
  Hedge star(size - 1);
  star.push_back(top());
  return star;
}

std::vector<Hedge> Algebra::hedges() const {
  std::vector<Hedge> found;
  Hedge star = globalization();
  extendHedge(*this, star, 0, found);
  return found;
}

Algebra lukasiewicz(std::size_t size) {
  return chain("Lukasiewicz", size, Lattice::lukasiewicz, [=](std::size_t a, std::size_t b) {
    return std::max(a + b, size - 1) - (size - 1);
  });
}

Algebra godel(std::size_t size) {
  return chain("Godel", size, Lattice::godel,
               [](std::size_t a, std::size_t b) { return std::min(a, b); });
}

Algebra nilpotentMinimum(std::size_t size) {
  return chain("nilpotent minimum", size, Lattice::nilpotentMinimum,
               [=](std::size_t a, std::size_t b) { return a + b < size ? 0 : std::min(a, b); });
}

Algebra directProduct(const Algebra& left, const Algebra& right) {
  const std::size_t n = right.size;
  return {left.name + " x " + right.name, left.size * n,
          [&](std::size_t a, std::size_t b) {
            return left.leq[a / n][b / n] != 0 && right.leq[a % n][b % n] != 0;
          },
          [&](std::size_t a, std::size_t b) {
            return left.times[a / n][b / n] * n + right.times[a % n][b % n];
          }};
}

Algebra diamond() { return drastic("diamond", false); }
Algebra pentagon() { return drastic("pentagon", true); }

Algebra lifted(const Algebra& algebra) {
  return {"lifted " + algebra.name, algebra.size + 1,
          [&](std::size_t a, std::size_t b) {
            return a == 0 || (b != 0 && algebra.leq[a - 1][b - 1] != 0);
          },
          [&](std::size_t a, std::size_t b) {
            return a == 0 || b == 0 ? 0 : algebra.times[a - 1][b - 1] + 1;
          }};
}

Algebra scrambled(const Algebra& algebra) {
  const std::size_t top = algebra.top();
  const auto swapped = [=](std::size_t a) { return a == 0 || a == top ? a : top - a; };
  return {
      "scrambled " + algebra.name, algebra.size,
      [&](std::size_t a, std::size_t b) { return algebra.leq[swapped(a)][swapped(b)]; },
      [&](std::size_t a, std::size_t b) { return swapped(algebra.times[swapped(a)][swapped(b)]); }};
}

const std::vector<Algebra>& specimens() {
  static const std::vector<Algebra> all{lukasiewicz(2),
                                        lukasiewicz(3),
                                        lukasiewicz(5),
                                        lukasiewicz(6),
                                        godel(3),
                                        godel(5),
                                        nilpotentMinimum(4),
                                        nilpotentMinimum(5),
                                        directProduct(godel(2), godel(2)),
                                        directProduct(lukasiewicz(3), godel(2)),
                                        diamond(),
                                        pentagon(),
                                        lifted(diamond()),
                                        scrambled(lukasiewicz(5)),
                                        scrambled(directProduct(godel(3), godel(2))),
                                        scrambled(pentagon())};
  return all;
}

Lattice latticeOf(const Algebra& algebra) {
  if (algebra.builtIn != nullptr) return algebra.builtIn(algebra.size);
  Order order;
  DegreeTable multiplication(algebra.size);
  for (std::size_t a = 0; a < algebra.size; ++a) {
    for (std::size_t b = 0; b < algebra.size; ++b) {
      if (algebra.leq[a][b] != 0) order.emplace_back(a, b);
      multiplication.set(a, b, algebra.times[a][b]);
    }
  }
  return Lattice::fromTables(order, multiplication);
}

std::vector<Degree> keptBy(const Hedge& hedge) {
  std::vector<Degree> kept;
  for (std::size_t a = 0; a < hedge.size(); ++a) {
    if (hedge[a] == a) kept.push_back(hedge[a]);
  }
  return kept;
}

}  // namespace gradus::checker
