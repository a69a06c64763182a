// Inputs for the tests: seeded random ones under every kind of logic, and typed ones.
#pragma once

#include <random>
#include <string_view>

#include "core/support/meter.hpp"
#include "tests/core/checker/checker.hpp"

namespace gradus::checker {

// A logic, once for the product and once for the checker, with a source of random inputs.
class Case {
 public:
  Case(Algebra algebra, const Hedge& hedge, std::size_t attributes, std::uint32_t seed = 1);
  Case(const Case&) = delete;
  Case& operator=(const Case&) = delete;

  // From 0 up to but without `end`.
  std::size_t randomBelow(std::size_t end) { return random_() % end; }
  // Each degree is the bottom in `emptyPercent` of the cases, and any degree in the others.
  GradedSet randomSet(std::size_t emptyPercent);
  Implication randomRule();
  // Of up to eight rules, and now and then with one of them twice.
  Theory randomTheory();
  Context randomTable(std::size_t objects, std::size_t emptyPercent);
  // Of up to seven objects, perhaps none.
  Context randomTable();

  // Rules such as "{0.5/p} => {p, q}; {q} => {r}", on a chain, with attributes from p on.
  Theory theory(std::string_view text) const;
  // Rows as sets: "{p, 0.5/q}; {0.5/r}".
  Context table(std::string_view text) const;
  std::vector<GradedSet> sets(std::string_view text) const;

  const Algebra algebra;
  const Checker checker;
  const Logic logic;
  // Enough to make the case again.
  const std::string name;
  Meter meter;

 private:
  // The standard fixes this engine's output, though not that of its distributions.
  std::mt19937 random_;
};

// Runs a test `rounds` times for each specimen under each of its hedges, with as many attributes
// as keep the number of graded sets within `mostSets`.
void forEveryLogic(std::size_t rounds, std::size_t mostSets,
                   const std::function<void(Case&)>& test);

Context tableOf(const std::vector<GradedSet>& rows, std::size_t attributes);
Theory rulesAt(const Theory& theory, const std::vector<std::size_t>& indexes);
// Each rule once.
Theory asSet(const Theory& theory);

// Stops the work at its n-th report.
class Impatient : public Monitor {
 public:
  explicit Impatient(std::size_t reports) : left_(reports) {}
  bool proceed(const Progress&) override { return left_ != 0 && --left_ != 0; }

 private:
  std::size_t left_;
};

}  // namespace gradus::checker
