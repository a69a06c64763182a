#include <catch2/catch.hpp>

#include "core/logic/hedges.hpp"
#include "tests/core/checker/cases.hpp"

using namespace gradus;
using namespace gradus::checker;

namespace {

using Rows = std::vector<std::vector<int>>;

Lattice typed(const Order& order, const Rows& products) {
  DegreeTable multiplication(products.size());
  for (std::size_t a = 0; a < products.size(); ++a) {
    for (std::size_t b = 0; b < products.size(); ++b) multiplication.set(a, b, products[a][b]);
  }
  return Lattice::fromTables(order, multiplication);
}

// The axiom, then the evidence with the degrees' indexes filled in; empty if nothing is refused.
std::string refusalOf(const std::function<void()>& make) {
  try {
    make();
  } catch (const AxiomError& error) {
    std::string text = error.what();
    for (std::size_t at = text.find('{'); at != std::string::npos; at = text.find('{')) {
      text.replace(at, 3, std::to_string(error.degrees.at(text[at + 1] - '0')));
    }
    return error.axiom + ": " + text;
  }
  return "";
}

std::string refusalOf(const Order& order, const Rows& products) {
  return refusalOf([&] { typed(order, products); });
}

// For commutative tables on a chain, straight from the definition.
bool isResiduated(const Rows& times) {
  const int size = static_cast<int>(times.size());
  for (int a = 0; a < size; ++a) {
    for (int b = 0; b < size; ++b) {
      int residuum = -1;
      for (int c = 0; c < size; ++c) residuum = times[a][c] <= b ? c : residuum;
      if (residuum < 0 || times[a][size - 1] != a) return false;
      for (int c = 0; c < size; ++c) {
        if ((times[a][c] <= b) != (c <= residuum)) return false;
        if (times[times[a][b]][c] != times[a][times[b][c]]) return false;
      }
    }
  }
  return true;
}

}  // namespace

TEST_CASE("a lattice's operations and covers are those of the definitions", "[logic]") {
  for (const Algebra& algebra : specimens()) {
    INFO(algebra.name);
    const Lattice lattice = latticeOf(algebra);
    Order covers;
    for (Degree a = 0; a <= algebra.top(); ++a) {
      for (Degree b = 0; b <= algebra.top(); ++b) {
        CHECK(lattice.leq(a, b) == (algebra.leq[a][b] != 0));
        CHECK(lattice.meet(a, b) == algebra.meet[a][b]);
        CHECK(lattice.join(a, b) == algebra.join[a][b]);
        CHECK(lattice.multiply(a, b) == algebra.times[a][b]);
        CHECK(lattice.residuum(a, b) == algebra.residuum[a][b]);
        int interval = 0;
        for (Degree c = 0; c <= algebra.top(); ++c)
          interval += algebra.leq[a][c] * algebra.leq[c][b];
        if (interval == 2) covers.emplace_back(a, b);
      }
    }
    CHECK(coversOf(lattice) == covers);
  }
}

TEST_CASE("a refusal names the axiom and the degrees that break it", "[logic][axioms]") {
  const Order three = Lattice::chainOrder(3);
  const Order four = Lattice::chainOrder(4);
  const Rows minimum{{0, 0, 0}, {0, 1, 1}, {0, 1, 2}};
  CHECK(refusalOf(three, minimum).empty());
  CHECK(refusalOf(three, {{0, 0, 0}, {0, 1, 1}, {0, 0, 2}}) ==
        "commutativity: 1 ⊗ 2 = 1, but 2 ⊗ 1 = 0");
  CHECK(refusalOf(three, {{0, 0, 0}, {0, 0, 0}, {0, 0, 2}}) ==
        "neutrality of the top (the unit): 1 ⊗ 2 = 0, but it must be 1");
  CHECK(refusalOf(three, {{0, 0, 0}, {0, 2, 1}, {0, 1, 2}}) ==
        "adjointness (monotonicity of ⊗): 1 ≤ 2, but 1 ⊗ 1 = 2 is not below 1 ⊗ 2 = 1");
  CHECK(refusalOf(four, {{0, 0, 0, 0}, {0, 0, 1, 1}, {0, 1, 1, 2}, {0, 1, 2, 3}}) ==
        "associativity: (1 ⊗ 2) ⊗ 2 = 1, but 1 ⊗ (2 ⊗ 2) = 0");
  CHECK_THAT(refusalOf({{0, 1}, {0, 2}, {1, 3}, {2, 3}},
                       {{0, 0, 0, 0}, {0, 0, 0, 1}, {0, 0, 0, 2}, {0, 1, 2, 3}}),
             Catch::Contains("distributivity") && Catch::Contains("1 ⊗ (1 ∨ 2) = 1"));
  CHECK_THAT(refusalOf({{0, 1}, {1, 2}, {2, 1}}, minimum), Catch::StartsWith("antisymmetry"));
  CHECK_THAT(refusalOf({{0, 1}, {0, 2}}, minimum), Catch::StartsWith("boundedness"));
  const Order bowTie{{0, 1}, {0, 2}, {1, 3}, {1, 4}, {2, 3}, {2, 4}, {3, 5}, {4, 5}};
  CHECK_THAT(refusalOf(bowTie, Rows(6, std::vector<int>(6))),
             Catch::Contains("1 and 2 have no least upper bound"));
}

TEST_CASE("of all multiplications on five degrees just the residuated pass", "[logic][axioms]") {
  const std::vector<std::pair<int, int>> free{{1, 1}, {1, 2}, {1, 3}, {2, 2}, {2, 3}, {3, 3}};
  Rows times{{0, 0, 0, 0, 0}, {0, 0, 0, 0, 1}, {0, 0, 0, 0, 2}, {0, 0, 0, 0, 3}, {0, 1, 2, 3, 4}};
  int accepted = 0;
  for (int number = 0; number < 1 << 12; ++number) {
    for (std::size_t i = 0; i < free.size(); ++i) {
      const auto [a, b] = free[i];
      times[a][b] = times[b][a] = number >> 2 * i & 3;
    }
    const bool passes = refusalOf(Lattice::chainOrder(5), times).empty();
    REQUIRE(passes == isResiduated(times));
    accepted += passes ? 1 : 0;
  }
  CHECK(accepted == 22);
}

TEST_CASE("the hedges are the maps that satisfy the four conditions", "[logic][hedges]") {
  for (const Algebra& algebra : specimens()) {
    INFO(algebra.name);
    const Lattice lattice = latticeOf(algebra);
    Family defined;
    for (const Hedge& hedge : algebra.hedges()) {
      defined.insert(keptBy(hedge));
      const Logic logic(lattice, keptBy(hedge));
      for (Degree a = 0; a <= algebra.top(); ++a) CHECK(logic.hedge(a) == hedge[a]);
    }
    Meter meter;
    const auto listed = listHedges(lattice, 0, 1000, meter);
    CHECK(Family(listed.begin(), listed.end()) == defined);
    CHECK(countHedges(lattice) == std::to_string(listed.size()));
    CHECK(listed.size() == algebra.hedges().size());
    CHECK(listed.front() == keptBy(algebra.globalization()));
    CHECK(listed.back() == keptBy(algebra.identity()));
    for (std::size_t i = 0; i < listed.size(); ++i) {
      CHECK(listHedges(lattice, i, 1, meter) == std::vector<GradedSet>{listed[i]});
    }

    for (std::size_t subset = 0; subset < std::size_t{1} << algebra.size; ++subset) {
      std::vector<Degree> kept;
      for (Degree a = 0; a <= algebra.top(); ++a) {
        if ((subset >> a & 1) != 0) kept.push_back(a);
      }
      const std::string refusal = refusalOf([&] { return Logic(lattice, kept); });
      CHECK(refusal.empty() == (defined.count(kept) == 1));
    }
  }
}

TEST_CASE("chains of two to seven degrees have the known numbers of hedges", "[logic][hedges]") {
  const std::vector<int> underLukasiewicz{1, 2, 3, 5, 7, 12};
  for (std::size_t size = 2; size <= 7; ++size) {
    CHECK(countHedges(Lattice::lukasiewicz(size)) == std::to_string(underLukasiewicz[size - 2]));
    CHECK(countHedges(Lattice::godel(size)) == std::to_string(1 << (size - 2)));
  }
}

TEST_CASE("a page of hedges comes at once however many there are", "[logic][hedges]") {
  Meter meter;
  CHECK(countHedges(Lattice::godel(256)) ==
        "28948022309329048855892746252171976963317496166410141009864396001978282409984");
  CHECK(listHedges(Lattice::godel(256), 3, 2, meter) ==
        std::vector<GradedSet>{{0, 1, 2, 255}, {0, 3, 255}});
  CHECK(!countHedges(Lattice::lukasiewicz(256)));
  CHECK(listHedges(Lattice::lukasiewicz(256), 1000, 50, meter).size() == 50);
}
