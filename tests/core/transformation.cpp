#include <algorithm>
#include <catch2/catch.hpp>

#include "core/theory/entailment.hpp"
#include "core/theory/trace.hpp"
#include "tests/core/checker/cases.hpp"

using namespace gradus;
using namespace gradus::checker;

namespace {

constexpr const char* kExample1 = "{0.5/p} => {0.5/p, 0.5/q, r}; {p} => {p, q, r}";
constexpr const char* kExample2 =
    "{0.25/r, 0.25/s} => {0.75/p, 0.75/q, 0.75/r, 0.25/s};"
    "{0.5/p, 0.25/q, 0.5/s} => {0.75/p, 0.75/q, r, 0.5/s};"
    "{0.25/p, s} => {0.75/p, q, r, s}";

std::vector<Step> stepsOf(Case& given, const Theory& theory) {
  return applicableSteps(given.logic, theory, 1000, given.meter);
}

Theory taking(const Step& step, Theory theory) {
  theory[step.rule].antecedent = step.inference.after;
  return theory;
}

std::size_t countIrreducibleResults(Case& given, const Theory& start) {
  std::vector<Theory> reached{start};
  std::size_t irreducible = 0;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const std::vector<Step> steps = stepsOf(given, reached[i]);
    if (steps.empty()) ++irreducible;
    for (const Step& step : steps) {
      const Theory next = taking(step, reached[i]);
      if (std::find(reached.begin(), reached.end(), next) == reached.end()) reached.push_back(next);
    }
  }
  return irreducible;
}

// Checks a link against the definition of an elementary step, and returns where it leads.
GradedSet follow(const Case& given, const Theory& theory, const Inference& link,
                 const GradedSet& set) {
  const Implication& source = theory.at(link.source);
  GradedSet absorbed = source.consequent;
  for (Degree& degree : absorbed) degree = given.algebra.times[link.firing][degree];
  CHECK(link.before == set);
  CHECK(link.subsethood == given.checker.subsethood(source.antecedent, set));
  CHECK(link.firing == given.checker.star(link.subsethood));
  CHECK(link.absorbed == absorbed);
  CHECK(link.after == given.checker.absorb(set, source));
  CHECK(link.after != set);
  return link.after;
}

void checkPremises(const Case& given, const Theory& theory, const RuleIndexes& premises,
                   const Implication& rule) {
  CHECK(given.checker.follows(rule, rulesAt(theory, premises)));
  for (const std::size_t spared : premises) {
    CHECK(!given.checker.follows(rule, rulesAt(theory, without(premises, spared))));
  }
}

// The chain derives the rule, and needs each of its rules and each of its links.
void checkDerivation(const Case& given, const Theory& theory, const Chain& chain,
                     const Implication& rule) {
  GradedSet set = rule.antecedent;
  std::set<std::size_t> sources;
  for (const Inference& link : chain) {
    set = follow(given, theory, link, set);
    sources.insert(link.source);
  }
  CHECK(given.checker.isSubset(rule.consequent, set));
  checkPremises(given, theory, {sources.begin(), sources.end()}, rule);
  for (const Inference& spared : chain) {
    set = rule.antecedent;
    for (const Inference& link : chain) {
      if (&link != &spared) set = given.checker.absorb(set, theory[link.source]);
    }
    CHECK(!given.checker.isSubset(rule.consequent, set));
  }
}

}  // namespace

TEST_CASE("one step witnesses Example 1, which the simultaneous method breaks", "[reduce]") {
  Case given(godel(3), godel(3).identity(), 3);
  const Theory example = given.theory(kExample1);
  CHECK(reduce(given.logic, example, given.meter).rules ==
        given.theory("{0.5/p, 0.5/q, 0.5/r} => {0.5/p, 0.5/q, r}; {p} => {p, q, r}"));
  CHECK(traceReduction(given.logic, example, given.meter).steps.size() == 1);
  CHECK(countIrreducibleResults(given, example) == 2);

  const Theory older = reduceSimultaneously(given.logic, example, given.meter);
  CHECK(older ==
        given.theory("{0.5/p, 0.5/q, 0.5/r} => {0.5/p, 0.5/q, r}; {p, 0.5/q, r} => {p, q, r}"));
  CHECK(!given.checker.areEquivalent(older, example));
}

TEST_CASE("Example 2 takes the paper's six steps", "[reduce]") {
  Case given(lukasiewicz(5), lukasiewicz(5).identity(), 4);
  const Theory example = given.theory(kExample2);
  const Trace trace = traceReduction(given.logic, example, given.meter);
  std::vector<std::pair<std::size_t, std::size_t>> roles;
  std::vector<GradedSet> absorbed;
  for (const Step& step : trace.steps) {
    roles.emplace_back(step.rule, step.inference.source);
    absorbed.push_back(step.inference.absorbed);
  }
  CHECK(roles == decltype(roles){{0, 1}, {0, 1}, {1, 2}, {2, 1}, {2, 1}, {2, 1}});
  CHECK(absorbed == given.sets("{0.25/p, 0.25/q, 0.5/r}; {0.5/p, 0.5/q, 0.75/r, 0.25/s};"
                               "{0.25/p, 0.5/q, 0.5/r, 0.5/s}; {0.25/p, 0.25/q, 0.5/r};"
                               "{0.5/p, 0.5/q, 0.75/r, 0.25/s}; {0.75/p, 0.75/q, r, 0.5/s}"));
  CHECK(reduce(given.logic, example, given.meter).rules ==
        given.theory("{0.5/p, 0.5/q, 0.75/r, 0.25/s} => {0.75/p, 0.75/q, 0.75/r, 0.25/s};"
                     "{0.5/p, 0.5/q, 0.5/r, 0.5/s} => {0.75/p, 0.75/q, r, 0.5/s};"
                     "{0.75/p, 0.75/q, r, s} => {0.75/p, q, r, s}"));
  CHECK(countIrreducibleResults(given, example) == 5);
}

TEST_CASE("any theory reduces to an equivalent one that is saturated and witnessed", "[reduce]") {
  forEveryLogic(4, 1300, [](Case& given) {
    INFO(given.name);
    const Theory theory = given.randomTheory();
    const Theory reduced = reduce(given.logic, theory, given.meter).rules;
    CHECK_THAT(given.checker.faultAsReduction(reduced, theory), Catch::Equals(""));
    CHECK(reduce(given.logic, reduced, given.meter).rules == reduced);
  });
}

TEST_CASE("a trace replays to the result of the transformation", "[reduce]") {
  forEveryLogic(3, 650, [](Case& given) {
    INFO(given.name);
    const Theory theory = given.randomTheory();
    const Trace trace = traceReduction(given.logic, theory, given.meter);
    REQUIRE(trace.saturated.size() == theory.size());
    CHECK(given.checker.isSaturated(trace.saturated));

    RuleIndexes left = allRulesOf(theory);
    for (const Removal& removal : trace.removals) {
      left = without(left, removal.rule);
      CHECK(
          std::includes(left.begin(), left.end(), removal.because.begin(), removal.because.end()));
      checkPremises(given, trace.saturated, removal.because, trace.saturated[removal.rule]);
    }
    Theory replay = rulesAt(trace.saturated, left);
    for (const Step& step : trace.steps) {
      CHECK(step.rule != step.inference.source);
      GradedSet& antecedent = replay.at(step.rule).antecedent;
      antecedent = follow(given, replay, step.inference, antecedent);
    }
    CHECK(replay == trace.outcome.rules);
    CHECK(replay == reduce(given.logic, theory, given.meter).rules);
  });
}

TEST_CASE("the steps on offer are those of the definition", "[reduce]") {
  forEveryLogic(3, 1300, [](Case& given) {
    INFO(given.name);
    const Theory theory = given.randomTheory();
    std::vector<std::pair<std::size_t, std::size_t>> defined;
    for (std::size_t rule = 0; rule < theory.size(); ++rule) {
      for (std::size_t other = 0; other < theory.size(); ++other) {
        const GradedSet& antecedent = theory[rule].antecedent;
        if (theory[other] == theory[rule]) continue;
        if (given.checker.absorb(antecedent, theory[other]) != antecedent)
          defined.emplace_back(rule, other);
      }
    }
    decltype(defined) offered;
    for (const Step& step : stepsOf(given, theory)) {
      follow(given, theory, step.inference, theory[step.rule].antecedent);
      offered.emplace_back(step.rule, step.inference.source);
    }
    CHECK(offered == defined);
  });
}

TEST_CASE("the four lemmas hold in any order of steps", "[reduce][lemmas]") {
  std::size_t taken = 0;
  forEveryLogic(4, 650, [&](Case& given) {
    INFO(given.name);
    Theory theory = asSet(given.randomTheory());
    if (given.randomBelow(3) != 0) saturate(given.logic, theory, given.meter);
    if (given.randomBelow(3) != 0) dropRedundant(given.logic, theory, given.meter);
    const Family models = given.checker.models(theory);
    const bool wasSaturated = given.checker.isSaturated(theory);
    const bool wasNonRedundant = given.checker.isNonRedundant(theory);
    for (auto steps = stepsOf(given, theory); !steps.empty(); steps = stepsOf(given, theory)) {
      theory = asSet(taking(steps[given.randomBelow(steps.size())], theory));
      ++taken;
      REQUIRE(given.checker.models(theory) == models);
      if (wasSaturated) REQUIRE(given.checker.isSaturated(theory));
      if (wasNonRedundant) REQUIRE(given.checker.isNonRedundant(theory));
    }
    if (wasNonRedundant) CHECK(given.checker.isWitnessed(theory));
  });
  CHECK(taken > 500);
}

TEST_CASE("the simultaneous method closes each antecedent under the other rules", "[reduce]") {
  forEveryLogic(2, 650, [](Case& given) {
    INFO(given.name);
    Theory theory = given.randomTheory();
    saturate(given.logic, theory, given.meter);
    dropRedundant(given.logic, theory, given.meter);
    const Theory older = reduceSimultaneously(given.logic, theory, given.meter);
    for (const std::size_t rule : allRulesOf(theory)) {
      const Family others =
          given.checker.models(rulesAt(theory, without(allRulesOf(theory), rule)));
      CHECK(older.at(rule).antecedent == given.checker.leastModel(others, theory[rule].antecedent));
    }
    if (given.logic.isGlobalization())
      CHECK(older == reduce(given.logic, theory, given.meter).rules);
  });
}

TEST_CASE("a rule is entailed to the least degree that it has in any model", "[entailment]") {
  forEveryLogic(4, 650, [](Case& given) {
    INFO(given.name);
    const Theory theory = given.randomTheory();
    Implication rule = given.randomRule();
    const Entailment found = entailment(given.logic, theory, rule, given.meter);
    CHECK(found.degree == given.checker.entailment(theory, rule));
    CHECK(given.checker.isModel(found.leastModel, theory));
    CHECK(given.checker.truth(rule, found.leastModel) == found.degree);
    for (Degree& degree : rule.consequent) degree = given.algebra.times[found.degree][degree];
    checkDerivation(given, theory, found.chain, rule);
  });
}

TEST_CASE("a least model is the intersection of the models that include the set", "[entailment]") {
  forEveryLogic(3, 650, [](Case& given) {
    INFO(given.name);
    const Theory theory = given.randomTheory();
    const GradedSet set = given.randomSet(30);
    const LeastModel found = leastModel(given.logic, theory, set, given.meter);
    CHECK(found.set == given.checker.leastModel(given.checker.models(theory), set));
    checkDerivation(given, theory, found.chain, {set, found.set});
  });
}

TEST_CASE("each rule that does not follow comes with a countermodel", "[entailment]") {
  forEveryLogic(2, 650, [](Case& given) {
    INFO(given.name);
    const Theory theory = given.randomTheory();
    const Theory rules = given.randomTheory();
    RuleIndexes following = allRulesOf(rules);
    for (const Difference& gap :
         notEntailed(given.logic, theory, rules, rules.size(), given.meter)) {
      CHECK(given.checker.isModel(gap.countermodel, theory));
      CHECK(!given.checker.obeys(gap.countermodel, rules[gap.rule]));
      following = without(following, gap.rule);
    }
    for (const std::size_t rule : following) CHECK(given.checker.follows(rules[rule], theory));
  });
}
