#include "core/context/base.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

#include "core/context/scaled_context.hpp"
#include "core/experiment/base_sizes.hpp"
#include "core/experiment/random_table.hpp"
#include "tests/core/checker/cases.hpp"
#include "tests/core/checker/fingerprint.hpp"

using namespace gradus;
using namespace gradus::checker;

namespace {

// By each route, and without lowering.
std::vector<Theory> basesOf(Case& given, const Context& table) {
  std::vector<BaseOptions> ways(4);
  ways[1].route = Route::kEnumeration;
  ways[2].route = Route::kGapSearch;
  ways[3].lower = false;
  std::vector<Theory> bases;
  for (const BaseOptions& options : ways) {
    Outcome outcome = baseOf(given.logic, table, options, given.meter);
    REQUIRE(!outcome.stoppedBy);
    bases.push_back(std::move(outcome.rules));
  }
  return bases;
}

void checkBases(Case& given, const Context& table,
                decltype(&Checker::faultAsBase) faultOf = &Checker::faultAsBase) {
  INFO(given.name);
  const std::vector<Theory> bases = basesOf(given, table);
  for (auto base = bases.begin(); base != bases.end(); ++base) {
    if (std::find(bases.begin(), base, *base) != base) continue;
    INFO("way " << base - bases.begin());
    CHECK_THAT((given.checker.*faultOf)(*base, table), Catch::Equals(""));
  }
}

}  // namespace

TEST_CASE("the checker names each fault of a would-be base", "[checker]") {
  const Case given(godel(2), godel(2).identity(), 3);
  const Context table = given.table("{}; {q}; {r}; {p, q}");
  const auto faultOf = [&](const char* rules) {
    std::string fault = given.checker.faultAsBase(given.theory(rules), table);
    CHECK(fault.empty() == given.checker.faultAsWideBase(given.theory(rules), table).empty());
    return fault;
  };
  CHECK(faultOf("{p} => {p, q}; {q, r} => {p, q, r}").empty());
  CHECK(faultOf("{p} => {p, q}; {r} => {p, q, r}") == "not sound");
  CHECK(faultOf("{p} => {p, q}") == "not complete");
  CHECK(faultOf("{p} => {q}; {q, r} => {p, q, r}") == "not saturated");
  CHECK(faultOf("{p} => {p, q}; {q, r} => {p, q, r}; {p, r} => {p, q, r}") == "redundant");
  const Case wider(godel(2), godel(2).identity(), 4);
  const Theory unwitnessed = wider.theory("{p} => {p, q}; {p, r} => {p, q, r, s}");
  CHECK(wider.checker.faultAsReduction(unwitnessed, unwitnessed) == "not witnessed");
}

TEST_CASE("every route gives a witnessed base, for every lattice and hedge", "[base]") {
  forEveryLogic(4, 350, [](Case& given) { checkBases(given, given.randomTable()); });
  forEveryLogic(1, 2500, [](Case& given) { checkBases(given, given.randomTable()); });
}

TEST_CASE("under globalization every route gives the same base", "[base]") {
  for (const Algebra& algebra : specimens()) {
    Case given(algebra, algebra.globalization(), 7);
    INFO(given.name);
    const std::vector<Theory> bases = basesOf(given, given.randomTable(9, 20));
    CHECK(std::count(bases.begin(), bases.end(), bases.front()) == 4);
  }
}

TEST_CASE("repeating and reordering objects changes no base", "[base]") {
  forEveryLogic(1, 2500, [](Case& given) {
    INFO(given.name);
    std::vector<GradedSet> rows(5);
    for (GradedSet& row : rows) row = given.randomSet(20);
    const std::vector<Theory> bases = basesOf(given, tableOf(rows, given.checker.attributes()));
    std::reverse(rows.begin(), rows.end());
    rows.push_back(GradedSet(rows[2]));
    CHECK(basesOf(given, tableOf(rows, given.checker.attributes())) == bases);
  });
}

TEST_CASE("tables without objects, without attributes, or full have their bases", "[base]") {
  for (const std::size_t attributes : {0, 1, 3}) {
    Case given(godel(3), godel(3).identity(), attributes);
    checkBases(given, tableOf({}, attributes));
    checkBases(given, tableOf({GradedSet(attributes, 0)}, attributes));
    checkBases(given, tableOf({GradedSet(attributes, 2)}, attributes));
  }
}

TEST_CASE("a lattice may have 256 degrees", "[base]") {
  const Algebra sixteen = directProduct(lukasiewicz(4), godel(4));
  for (const Algebra& algebra : {lukasiewicz(256), godel(256), directProduct(sixteen, sixteen)}) {
    for (const Hedge& hedge : {algebra.identity(), algebra.globalization()}) {
      Case given(algebra, hedge, 2);
      checkBases(given, given.randomTable(2, 0));
    }
  }
}

TEST_CASE("tables wider than one and than two lanes of thresholds have their bases", "[base]") {
  for (const Algebra& algebra : {godel(2), lukasiewicz(5), godel(5), scrambled(pentagon())}) {
    for (const std::size_t thresholds : {136, 264}) {
      const std::size_t attributes = thresholds / latticeOf(algebra).irreducibles().size();
      Case given(algebra, algebra.identity(), attributes);
      const Context table = given.randomTable(algebra.size == 2 ? 3 : 2, 20);
      checkBases(given, table, &Checker::faultAsWideBase);
    }
  }
}

TEST_CASE("tables with more than 128 irreducible rows have their bases", "[base]") {
  for (const Algebra& algebra : {godel(2), lukasiewicz(3), godel(3)}) {
    Case given(algebra, algebra.identity(), algebra.size == 2 ? 12 : 8);
    // Of rows of one weight none includes another.
    std::vector<GradedSet> rows;
    while (rows.size() < 220) {
      GradedSet row = given.randomSet(0);
      if (given.logic.weight(row) == 7) rows.push_back(std::move(row));
    }
    const Context table = tableOf(rows, given.checker.attributes());
    REQUIRE(ScaledContext(given.logic, table, given.meter).rows().size() > 128);
    checkBases(given, table);
  }
}

TEST_CASE("work that is cut short leaves rules that are true", "[base]") {
  Case given(lukasiewicz(5), lukasiewicz(5).identity(), 30);
  const Context table = given.randomTable(60, 0);
  BaseOptions options;
  options.route = GENERATE(Route::kAutomatic, Route::kEnumeration, Route::kGapSearch);

  Impatient monitor(5);
  Meter meter(monitor);
  const Outcome cancelled = baseOf(given.logic, table, options, meter);
  CHECK(cancelled.stoppedBy == StopReason::kMonitor);
  CHECK(given.checker.isSound(cancelled.rules, table));

  options.ruleLimit = 50;
  const Outcome limited = baseOf(given.logic, table, options, given.meter);
  CHECK(limited.stoppedBy == StopReason::kRuleLimit);
  CHECK(limited.rules.size() == 50);
  CHECK(given.checker.isSound(limited.rules, table));
}

// This file runs natively and as WebAssembly, so these figures hold both to the same bases. A
// change of algorithm may change them, if every other test passes and both builds agree on the new
// ones.
TEST_CASE("a base is the same on every platform", "[base][pinned]") {
  const Context table = randomTable({12, 10, 5, 7, Generator::kUniform, 0.5, 0.5}, 0);
  Meter meter;
  const auto fingerprintUnder = [&](const Logic& logic) {
    return fingerprint(baseOf(logic, table, {}, meter).rules);
  };
  CHECK(fingerprintUnder(Logic::withGlobalization(Lattice::godel(5))) == 0x886b180a);
  CHECK(fingerprintUnder(Logic::withIdentity(Lattice::godel(5))) == 0xcf546ca9);
  CHECK(fingerprintUnder(Logic::withIdentity(Lattice::lukasiewicz(5))) == 0x45deeecd);
}

TEST_CASE("a random table is the same on every platform", "[experiment][pinned]") {
  const auto firstRow = [](Generator generator, std::uint32_t seed, std::uint32_t index) {
    const Context table = randomTable({1, 10, 11, seed, generator, 0.2, 0.6}, index);
    return std::vector<int>(table.row(0).begin(), table.row(0).end());
  };
  CHECK(firstRow(Generator::kUniform, 1, 0) == std::vector{3, 8, 1, 10, 8, 9, 7, 8, 3, 10});
  CHECK(firstRow(Generator::kBinomial, 1, 0) == std::vector{3, 7, 4, 3, 5, 2, 7, 3, 5, 6});
  CHECK(firstRow(Generator::kUniform, 1, 1) != firstRow(Generator::kUniform, 1, 0));
  CHECK(firstRow(Generator::kUniform, 2, 0) != firstRow(Generator::kUniform, 1, 1));
}

TEST_CASE("random tables have the density that was asked for", "[experiment]") {
  const Generator generator = GENERATE(Generator::kUniform, Generator::kBinomial);
  const double density = GENERATE(0.0, 0.06, 0.5, 0.8, 1.0);
  const Context table = randomTable({1, 20'000, 5, 1, generator, density, density}, 0);
  std::vector<double> shares(5);
  for (const Degree degree : table.row(0)) shares.at(degree) += 1.0 / 20'000;
  const double mean = (shares[1] + 2 * shares[2] + 3 * shares[3] + 4 * shares[4]) / 4;
  CHECK(mean == Approx(density).margin(density == 0 || density == 1 ? 1e-9 : 0.01));
  if (density == 0.5) {
    CHECK(shares[2] == Approx(generator == Generator::kUniform ? 0.2 : 0.375).margin(0.01));
  }
}

TEST_CASE("an experiment measures the sizes of the four bases", "[experiment]") {
  Case given(godel(5), godel(5).identity(), 6);
  const Context table = given.randomTable(6, 0);
  const BaseSizes sizes = baseSizes(table, 5, given.meter);
  CHECK(sizes.godel == basesOf(given, table)[0].size());
  CHECK(sizes.godelUnlowered == basesOf(given, table)[3].size());
  Case global(godel(5), godel(5).globalization(), 6);
  CHECK(sizes.globalization == basesOf(global, table)[0].size());
  Case soft(lukasiewicz(5), lukasiewicz(5).identity(), 6);
  CHECK(sizes.lukasiewicz == basesOf(soft, table)[0].size());
}
