// What only large inputs reach: the trie, guidance by the table, and the progress bar.
#include <algorithm>
#include <catch2/catch.hpp>
#include <set>

#include "core/context/base.hpp"
#include "core/context/guided_rules.hpp"
#include "core/experiment/random_table.hpp"
#include "core/minimal/minimize.hpp"
#include "core/theory/by_definition.hpp"
#include "core/theory/entailment.hpp"
#include "core/theory/rule_store.hpp"
#include "core/theory/trace.hpp"
#include "tests/core/checker/cases.hpp"
#include "tests/core/checker/fingerprint.hpp"

using namespace gradus;
using namespace gradus::checker;

namespace {

GradedSet fewDegrees(Case& given, std::size_t conditions) {
  GradedSet set(given.checker.attributes());
  for (std::size_t i = 0; i < conditions; ++i) {
    const std::size_t attribute = given.randomBelow(set.size());
    set[attribute] = static_cast<Degree>(1 + given.randomBelow(given.logic.top()));
  }
  return set;
}

Theory sparseTheory(Case& given, std::size_t rules, std::size_t conditions) {
  Theory theory(rules);
  for (Implication& rule : theory) {
    rule.antecedent = fewDegrees(given, conditions);
    rule.consequent = fewDegrees(given, 1);
  }
  return theory;
}

template <class Test>
void forEverySpecimen(std::size_t attributes, Test test) {
  for (const Algebra& algebra : specimens()) {
    const std::vector<Hedge> hedges = algebra.hedges();
    for (const Hedge& hedge : {algebra.identity(), hedges[hedges.size() / 2]}) {
      Case given(algebra, hedge, attributes);
      INFO(given.name);
      test(given);
    }
  }
}

// Returns whether the rule has a witness.
bool compareWitnesses(RuleStore& tried, RuleStore& trusted, std::size_t rule, GradedSet& witness) {
  GradedSet found;
  const bool isNeeded = trusted.findWitness(rule, witness);
  REQUIRE(tried.findWitness(rule, found) == isNeeded);
  if (isNeeded) REQUIRE(found == witness);
  return isNeeded;
}

class Recorder : public Monitor {
 public:
  explicit Recorder(double stopAt) : stopAt_(stopAt) {}
  bool proceed(const Progress& progress) override {
    if (progress.phase != Phase::kReducing) return true;
    fractions.push_back(progress.fraction);
    return progress.fraction < stopAt_;
  }

  std::vector<double> fractions;

 private:
  double stopAt_;
};

}  // namespace

TEST_CASE("the transformation and its trace end where the definitions do", "[reduce]") {
  forEveryLogic(4, 1300, [](Case& given) {
    INFO(given.name);
    const Theory theory = given.randomTheory();
    const Theory defined = reduceByDefinition(given.logic, theory);
    CHECK_THAT(given.checker.faultAsReduction(defined, theory), Catch::Equals(""));
    CHECK(reduce(given.logic, theory, given.meter).rules == defined);
    CHECK(traceReduction(given.logic, theory, given.meter).outcome.rules == defined);
  });
}

TEST_CASE("a large theory reduces to what the definitions give", "[reduce][large]") {
  for (const Algebra& algebra : {godel(4), scrambled(pentagon())}) {
    Case given(algebra, algebra.size == 4 ? algebra.identity() : algebra.globalization(), 24);
    INFO(given.name);
    const Theory theory = sparseTheory(given, 1100, 4);
    const Theory reduced = reduce(given.logic, theory, given.meter).rules;
    CHECK(reduced.size() > 100);
    CHECK(reduced.size() < theory.size());
    CHECK(reduced == reduceByDefinition(given.logic, theory));
  }
}

TEST_CASE("a trie closes as watches do, while rules come, go and weaken", "[large]") {
  // From one lane of thresholds to more than three.
  const std::size_t attributes = GENERATE(14, 40, 100);
  forEverySpecimen(attributes, [&](Case& given) {
    const Thresholds thresholds(given.logic.lattice(), attributes);
    const auto watched = watchedRules(given.logic, thresholds, given.meter);
    const auto indexed = indexedRules(given.logic, thresholds, 0, Consequents::kAny, given.meter);
    const Theory theory = sparseTheory(given, 240, attributes < 50 ? 4 : 2);
    GradedSet witness;
    for (std::size_t added = 0; added < theory.size(); ++added) {
      watched->add(theory[added], {});
      indexed->add(theory[added], {});
      const GradedSet set = fewDegrees(given, 6);
      REQUIRE(indexed->leastModel(set) == watched->leastModel(set));
      if (added % 3 != 0) continue;
      const std::size_t rule = added / 3;
      if (compareWitnesses(*indexed, *watched, rule, witness)) {
        witness = given.logic.join(witness, fewDegrees(given, 1));
        for (RuleStore* store : {watched.get(), indexed.get()}) store->weaken(rule, witness);
      } else {
        for (RuleStore* store : {watched.get(), indexed.get()}) store->drop(rule);
      }
    }
  });
}

TEST_CASE("guidance by the table changes no closure", "[large]") {
  const std::size_t attributes = GENERATE(9, 100);
  std::size_t grown = 0;
  forEverySpecimen(attributes, [&](Case& given) {
    const Context table = given.randomTable(attributes < 50 ? 100 : 12, 20);
    const ScaledContext context(given.logic, table, given.meter);
    const Thresholds& thresholds = context.thresholds();
    const auto watched = watchedRules(given.logic, thresholds, given.meter);
    GuidedRules guided(context, given.meter);
    BitSet extent = context.noRows();
    BitSet intent = thresholds.none();
    for (std::size_t round = 0; round < 200; ++round) {
      const GradedSet antecedent = fewDegrees(given, 5);
      context.extentOf(thresholds.encode(antecedent), extent);
      context.intentOf(extent, intent);
      const GradedSet consequent = given.logic.meet(thresholds.decode(intent), given.randomSet(50));
      watched->add({antecedent, consequent}, {});
      guided.add({antecedent, consequent}, 0);

      const GradedSet closed = watched->leastModel(fewDegrees(given, 3));
      const GradedSet start = given.logic.join(closed, fewDegrees(given, 3));
      const GradedSet model = watched->leastModel(start);
      grown += model != start ? 1 : 0;
      BitSet forbidden = thresholds.none();
      thresholds.insertUpward(forbidden, given.randomBelow(thresholds.size()));
      BitSet set = thresholds.encode(start);
      const bool isAllowed = guided.extend(thresholds.encode(closed), set, forbidden);
      REQUIRE(isAllowed == !intersects(thresholds.encode(model), forbidden));
      if (isAllowed) REQUIRE(set == thresholds.encode(model));
    }
  });
  CHECK(grown > 500);
}

TEST_CASE("under globalization the routes agree on a large base", "[base][large]") {
  for (const Algebra& algebra : {godel(5), scrambled(pentagon())}) {
    Case given(algebra, algebra.globalization(), algebra.size == 5 ? 14 : 12);
    INFO(given.name);
    const Context table = given.randomTable(70, 0);
    const Theory base = baseOf(given.logic, table, {Route::kEnumeration}, given.meter).rules;
    CHECK(base.size() > 6000);
    CHECK(base == baseOf(given.logic, table, {Route::kGapSearch}, given.meter).rules);
  }
}

TEST_CASE("a Gödel base of a sparse table is within 1% of the least size", "[base][large]") {
  const std::uint32_t seed = GENERATE(1, 2, 3);
  const Algebra algebra = godel(seed == 3 ? 7 : 5);
  Case given(algebra, seed == 3 ? algebra.hedges()[13] : algebra.identity(), 36, seed);
  INFO(given.name);
  const Context table = given.randomTable(18, 65);
  Outcome base = baseOf(given.logic, table, {}, given.meter);
  const Theory rules = base.rules;
  CHECK(given.checker.isSound(rules, table));
  CHECK(reduce(given.logic, rules, given.meter).rules == rules);
  const Theory unmerged = baseOf(given.logic, table, {.lower = false}, given.meter).rules;
  CHECK(notEntailed(given.logic, rules, unmerged, 1, given.meter).empty());
  const std::size_t least = minimize(given.logic, base, kMinimizingWork, given.meter);
  CHECK(least > 300);
  CHECK(100 * rules.size() <= 101 * least);
}

// The figures are those of the release that had neither the trie nor guidance.
TEST_CASE("a large base is the same on every platform", "[base][large][pinned]") {
  const Context table = randomTable({90, 13, 5, 7, Generator::kUniform, 0.5, 0.5}, 0);
  Meter meter;
  const auto fingerprintUnder = [&](const Lattice& lattice) {
    return fingerprint(baseOf(Logic::withIdentity(lattice), table, {}, meter).rules);
  };
  CHECK(fingerprintUnder(Lattice::godel(5)) == 0x72480b4c);
  CHECK(fingerprintUnder(Lattice::lukasiewicz(5)) == 0x2b2e872d);
}

TEST_CASE("the transformation says how far it is, and can stop on the way", "[reduce][large]") {
  Case given(godel(5), godel(5).identity(), 40);
  const Theory theory = sparseTheory(given, 4000, 5);
  Recorder watching(2);
  Meter meter(watching);
  const Outcome whole = reduce(given.logic, theory, meter);
  REQUIRE(!whole.stoppedBy);
  const std::vector<double>& fractions = watching.fractions;
  CHECK(std::is_sorted(fractions.begin(), fractions.end()));
  CHECK(std::set(fractions.begin(), fractions.end()).size() > 10);
  CHECK(fractions.front() >= 0);
  CHECK(fractions.back() <= 1);

  for (const double stopAt : {0.2, 0.6}) {
    Recorder stopping(stopAt);
    Meter stopped(stopping);
    const Outcome part = reduce(given.logic, theory, stopped);
    CHECK(part.stoppedBy == StopReason::kMonitor);
    CHECK(notEntailed(given.logic, part.rules, theory, 1, given.meter).empty());
    CHECK(notEntailed(given.logic, theory, part.rules, 1, given.meter).empty());
  }
}
