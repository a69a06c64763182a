#include <algorithm>
#include <catch2/catch.hpp>

#include "core/context/base.hpp"
#include "core/minimal/demands.hpp"
#include "core/minimal/minimize.hpp"
#include "tests/core/checker/cases.hpp"
#include "tests/core/checker/exhaustive.hpp"

namespace gradus::checker {
namespace {

struct Tally {
  std::size_t bases = 0;
  std::size_t shrunk = 0;
  std::size_t withOneLevel = 0;
};

// Minimizes the theory as given, and a base picked at random among those equivalent to it.
void compareWithExhaustive(Case& c, const Theory& given, Tally& tally) {
  INFO(c.name);
  const Exhaustive exhaustive(c.checker, c.checker.models(given));
  Theory shuffled = exhaustive.rules;
  for (std::size_t i = shuffled.size(); i > 1; --i) {
    std::swap(shuffled[i - 1], shuffled[c.randomBelow(i)]);
  }
  for (const Theory& start : {given, shuffled}) {
    Outcome base = reduce(c.logic, start, c.meter);
    const Theory before = base.rules;
    const std::size_t bound = minimize(c.logic, base, kMinimizingWork, c.meter);
    REQUIRE(c.checker.faultAsReduction(base.rules, given).empty());
    REQUIRE(bound == base.rules.size());
    REQUIRE((bound == 0 || !exhaustive.hasTheoryOf(bound - 1)));
    REQUIRE(exhaustive.hasTheoryOf(bound));
    if (bound == before.size()) REQUIRE(base.rules == before);
    ++tally.bases;
    tally.shrunk += bound < before.size() ? 1 : 0;
    tally.withOneLevel += levelsOf(c.logic).size() == 1 ? 1 : 0;
  }
}

void compareOnTableAndTheory(Case& c, Tally& tally) {
  compareWithExhaustive(c, baseOf(c.logic, c.randomTable(), {}, c.meter).rules, tally);
  compareWithExhaustive(c, c.randomTheory(), tally);
}

// Counts through the symmetric tables with a ⊗ b ≤ min(a, b) by index.
bool nextProduct(DegreeTable& times) {
  for (std::size_t b = 1; b + 1 < times.size(); ++b) {
    for (std::size_t a = 1; a <= b; ++a) {
      const std::size_t next = (times(a, b) + 1) % (a + 1);
      times.set(a, b, next);
      times.set(b, a, next);
      if (next != 0) return true;
    }
  }
  return false;
}

// Every residuated lattice of a size, under every numbering that follows its order.
std::vector<Algebra> allAlgebras(std::size_t size) {
  Order inner;
  DegreeTable times(size);
  for (std::size_t b = 1; b < size; ++b) {
    times.set(b, size - 1, b);
    times.set(size - 1, b, b);
    for (std::size_t a = 1; a < b && b + 1 < size; ++a) inner.emplace_back(a, b);
  }
  std::vector<Algebra> algebras;
  for (std::size_t mask = 0; mask < std::size_t{1} << inner.size(); ++mask) {
    DegreeTable leq(size);
    for (std::size_t a = 0; a < size; ++a) {
      for (const std::size_t b : {a, size - 1}) leq.set(a, b, 1);
      leq.set(0, a, 1);
    }
    for (std::size_t i = 0; i < inner.size(); ++i) {
      leq.set(inner[i].first, inner[i].second, (mask >> i) & 1);
    }
    Order order;
    for (std::size_t i = 0; i < size * size; ++i) {
      if (i / size != i % size && leq(i / size, i % size) != 0)
        order.emplace_back(i / size, i % size);
    }
    do {
      try {
        const Lattice lattice = Lattice::fromTables(order, times);
        // An order that is not transitive as listed comes again in full.
        const auto isImplied = [&](const auto& pair) {
          return lattice.leq(pair.first, pair.second) && leq(pair.first, pair.second) == 0;
        };
        if (std::any_of(inner.begin(), inner.end(), isImplied)) continue;
        const std::string name = "algebra " + std::to_string(algebras.size());
        algebras.emplace_back(name, size, leq, times);
      } catch (const AxiomError&) {
        continue;
      }
    } while (nextProduct(times));
  }
  return algebras;
}

Tally compareOnAllAlgebras(std::size_t size, std::uint32_t rounds) {
  Tally tally;
  for (const Algebra& algebra : allAlgebras(size)) {
    for (const Hedge& hedge : algebra.hedges()) {
      for (std::uint32_t seed = 1; seed <= rounds; ++seed) {
        Case c(algebra, hedge, size <= 4 ? 4 : 3, seed + tally.bases);
        compareOnTableAndTheory(c, tally);
      }
    }
  }
  return tally;
}

// Sparse Gödel tables are where a first base is furthest from the least.
struct SparseTable {
  explicit SparseTable(std::uint32_t seed) : c(godel(5), godel(5).identity(), 32, seed) {}
  Outcome base(bool lower) { return baseOf(c.logic, table, {.lower = lower}, c.meter); }

  Case c;
  Context table = c.randomTable(14, 75);
};

// Keeps what each report of the search shows.
class Onlooker : public Monitor {
 public:
  bool proceed(const Progress& progress) override {
    seen.push_back({*progress.rules, progress.revision, progress.lowerBound, progress.phase});
    return true;
  }

  struct Report {
    Theory rules;
    std::uint32_t revision;
    std::size_t bound;
    Phase phase;
  };
  std::vector<Report> seen;
};

TEST_CASE("the least size is that of an exhaustive search, under every kind of logic") {
  Tally tally;
  forEveryLogic(3, kMostSets, [&](Case& c) { compareOnTableAndTheory(c, tally); });
  CHECK(tally.shrunk > 20);
}

TEST_CASE("the least size is that of an exhaustive search, on every lattice of up to 5 degrees") {
  CHECK(compareOnAllAlgebras(3, 30).shrunk > 0);
  CHECK(compareOnAllAlgebras(4, 3).shrunk > 0);
  CHECK(compareOnAllAlgebras(5, 1).shrunk > 0);
}

TEST_CASE("a wide comparison with an exhaustive search", "[wide]") {
  std::size_t bases = 0;
  std::size_t withOneLevel = 0;
  for (const std::size_t size : {2, 3, 4, 5}) {
    const Tally tally = compareOnAllAlgebras(size, 25);
    bases += tally.bases;
    withOneLevel += tally.withOneLevel;
  }
  // As docs/minimal.md says.
  CHECK(bases == 20600);
  CHECK(withOneLevel == 10200);
}

TEST_CASE("under Łukasiewicz logic every witnessed base is minimal, whatever the hedge") {
  Tally tally;
  for (std::size_t size = 2; size <= 8; ++size) {
    const Algebra algebra = lukasiewicz(size);
    for (const Hedge& hedge : algebra.hedges()) {
      Case c(algebra, hedge, size <= 6 ? 3 : 2, tally.bases);
      compareOnTableAndTheory(c, tally);
    }
  }
  CHECK(tally.withOneLevel == tally.bases);
}

TEST_CASE("under Gödel logic a witnessed base need not be minimal") {
  Case c(godel(3), godel(3).identity(), 3);
  const Theory given = c.theory("{0.5/p} => {0.5/p, 0.5/q}; {p, 0.5/q} => {p, 0.5/q, r}");
  Outcome base = reduce(c.logic, given, c.meter);
  REQUIRE(base.rules.size() == 2);
  CHECK(minimize(c.logic, base, kMinimizingWork, c.meter) == 1);
  CHECK(base.rules == c.theory("{p} => {p, 0.5/q, r}"));
}

TEST_CASE("on a wide table, different first bases end in one size") {
  for (std::uint32_t seed = 1; seed <= 2; ++seed) {
    SparseTable sparse(seed);
    Outcome lowered = sparse.base(true);
    Outcome unlowered = sparse.base(false);
    const std::size_t before = unlowered.rules.size();
    const std::size_t bound = minimize(sparse.c.logic, lowered, kMinimizingWork, sparse.c.meter);
    CHECK(minimize(sparse.c.logic, unlowered, kMinimizingWork, sparse.c.meter) == bound);
    CHECK(bound < before);
    CHECK(lowered.rules.size() == bound);
    CHECK(unlowered.rules.size() == bound);
    CHECK(sparse.c.checker.faultAsWideBase(unlowered.rules, sparse.table).empty());
  }
}

TEST_CASE("a search that is stopped anywhere leaves a witnessed base and a sound bound") {
  SparseTable sparse(1);
  const Logic& logic = sparse.c.logic;
  const Outcome first = sparse.base(false);
  Onlooker onlooker;
  Meter watched(onlooker);
  Outcome least = first;
  minimize(logic, least, kUnlimitedWork, watched);
  REQUIRE(onlooker.seen.size() > 3);

  for (std::size_t i = 0; i < onlooker.seen.size(); ++i) {
    const Onlooker::Report& report = onlooker.seen[i];
    CHECK(report.phase == Phase::kMinimizing);
    CHECK(report.bound <= least.rules.size());
    if (i > 0) CHECK(report.bound >= onlooker.seen[i - 1].bound);
    if (i > 0 && report.revision == onlooker.seen[i - 1].revision) {
      CHECK(report.rules == onlooker.seen[i - 1].rules);
    } else {
      CHECK(sparse.c.checker.faultAsWideBase(report.rules, sparse.table).empty());
    }
    Impatient impatient(i + 1);
    Meter meter(impatient);
    Outcome stopped = first;
    CHECK(minimize(logic, stopped, kUnlimitedWork, meter) == report.bound);
    CHECK(stopped.rules == report.rules);
    CHECK_FALSE(stopped.stoppedBy);
  }

  Outcome tired = first;
  Meter meter;
  CHECK(minimize(logic, tired, watched.spent() / 4, meter) < least.rules.size());
  CHECK(meter.spent() < watched.spent() / 2);
  CHECK(tired.rules == first.rules);
}

TEST_CASE("rules that were cut short are left alone, with a bound that is sure") {
  Case c(lukasiewicz(3), lukasiewicz(3).identity(), 2);
  const Theory found = c.theory("{p} => {q}; {p} => {p, q}");
  Outcome cut{found, StopReason::kMonitor};
  CHECK(minimize(c.logic, cut, kMinimizingWork, c.meter) == 1);
  CHECK(cut.rules == found);
  cut.rules = c.theory("{p, q} => {q}");
  CHECK(minimize(c.logic, cut, kMinimizingWork, c.meter) == 0);
}

}  // namespace
}  // namespace gradus::checker
