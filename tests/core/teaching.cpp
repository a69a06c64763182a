// Checking an answer, systems of pseudo-intents, exploration and dependencies.
#include <algorithm>
#include <catch2/catch.hpp>
#include <map>

#include "core/context/base.hpp"
#include "core/context/check.hpp"
#include "core/context/exploration.hpp"
#include "core/context/pairs.hpp"
#include "core/context/systems.hpp"
#include "core/context/unreduced.hpp"
#include "tests/core/checker/cases.hpp"

using namespace gradus;
using namespace gradus::checker;

namespace {

// A base with the slips that a student makes, or with none.
Theory answerTo(Case& given, const Context& table) {
  Theory rules = baseOf(given.logic, table, {}, given.meter).rules;
  for (std::size_t slips = given.randomBelow(3); slips > 0 && !rules.empty(); --slips) {
    Implication& rule = rules[given.randomBelow(rules.size())];
    const GradedSet set = given.randomSet(30);
    const std::size_t y = given.randomBelow(set.size());
    switch (given.randomBelow(6)) {
      case 0:
        rules.pop_back();
        break;
      case 1:
        rules.push_back(given.randomRule());
        break;
      case 2:
        rules.push_back({set, given.checker.downUp(table, set)});
        break;
      case 3:
        rules.push_back(Implication(rule));
        break;
      case 4:
        rule.consequent[y] = 0;
        break;
      default:
        rule.antecedent[y] = 0;
    }
  }
  return rules;
}

void checkEvidence(const Case& given, const Context& table, const Theory& rules,
                   const Check& found) {
  const Checker& checker = given.checker;
  for (const Breach& breach : found.broken) {
    CHECK(!checker.obeys(table.row(breach.object), rules[breach.rule]));
  }
  for (const Omission& omission : found.missing) {
    CHECK(checker.isSound({omission.rule}, table));
    CHECK(checker.isModel(omission.countermodel, rules));
    CHECK(!checker.obeys(omission.countermodel, omission.rule));
  }
  for (const Removal& removal : found.redundant) {
    const Theory premises = rulesAt(rules, removal.because);
    CHECK(std::count(premises.begin(), premises.end(), rules[removal.rule]) == 0);
    CHECK(checker.follows(rules[removal.rule], premises));
  }
  for (const Saturation& saturation : found.unsaturated) {
    const Implication& rule = rules[saturation.rule];
    CHECK(saturation.consequent != rule.consequent);
    CHECK(saturation.consequent == checker.leastModel(checker.models(rules), rule.antecedent));
  }
  for (const Step& step : found.unwitnessed) {
    CHECK(rules[step.rule] != rules[step.inference.source]);
    CHECK(!checker.obeys(rules[step.rule].antecedent, rules[step.inference.source]));
  }
}

std::vector<Family> listedSystems(Case& given, const Context& table) {
  const Systems found = systemsOf(given.logic, table, 100'000, given.meter);
  REQUIRE(!found.stoppedBy);
  std::vector<Family> systems;
  for (const std::vector<std::uint32_t>& members : found.systems) {
    Family& system = systems.emplace_back();
    for (const std::uint32_t member : members) system.insert(found.sets.at(member));
  }
  return systems;
}

}  // namespace

TEST_CASE("a check agrees with the definitions, and its evidence holds", "[check]") {
  std::map<std::string, int> noes;
  forEveryLogic(8, 350, [&](Case& given) {
    INFO(given.name);
    const Context table = given.randomTable();
    const Theory rules = given.randomBelow(4) == 0 ? given.randomTheory() : answerTo(given, table);
    const Check found = check(given.logic, table, rules, given.meter);
    const Checker& checker = given.checker;
    const Family intents = checker.intents(table);
    const Family models = checker.models(rules);
    const auto agree = [&](const char* property, bool said, bool defined) {
      INFO(property);
      CHECK(said == defined);
      noes[property] += defined ? 0 : 1;
    };
    agree("sound", found.isSound(), checker.isSound(rules, table));
    agree("every true rule follows", found.entailsEveryTrueRule(),
          std::includes(intents.begin(), intents.end(), models.begin(), models.end()));
    agree("complete", found.isComplete(), models == intents);
    agree("non-redundant", found.isNonRedundant(), checker.isNonRedundant(asSet(rules)));
    agree("saturated", found.isSaturated(), checker.isSaturated(rules));
    agree("witnessed", found.isWitnessed(), checker.isWitnessed(asSet(rules)));
    checkEvidence(given, table, rules, found);
  });
  for (const auto& property : noes) CHECK(property.second > 100);
}

TEST_CASE("a few rules for a table with a huge base are found incomplete", "[check]") {
  Case given(lukasiewicz(5), lukasiewicz(5).identity(), 60);
  const Check found = check(given.logic, given.randomTable(100, 0), {}, given.meter);
  CHECK(found.isSound());
  CHECK(found.missing.size() == kMaxEvidence);
}

TEST_CASE("systems need be neither unique nor of one size", "[systems]") {
  const auto sizesUnder = [](const Algebra& algebra, const Hedge& hedge) {
    Case given(algebra, hedge, 3);
    std::vector<int> sizes;
    for (const Family& system : listedSystems(given, given.table("{p, 0.5/q}; {0.5/r}"))) {
      sizes.push_back(static_cast<int>(system.size()));
    }
    return sizes;
  };
  CHECK(sizesUnder(godel(3), godel(3).identity()) == std::vector{3, 3, 3, 4});
  CHECK(sizesUnder(lukasiewicz(3), godel(3).identity()) == std::vector{3, 3, 3, 3});
  CHECK(sizesUnder(godel(3), godel(3).globalization()).size() == 1);
}

TEST_CASE("the systems are exactly the families that satisfy the definition", "[systems]") {
  std::size_t withSeveral = 0;
  const auto compare = [&](Case& given) {
    INFO(given.name);
    const Context table = given.randomTable(1 + given.randomBelow(3), 10);
    const std::vector<Family> listed = listedSystems(given, table);
    const std::set<Family> defined = given.checker.systems(table);
    CHECK(listed.size() == defined.size());
    CHECK(std::set<Family>(listed.begin(), listed.end()) == defined);
    withSeveral += defined.size() > 1 ? 1 : 0;
  };
  forEveryLogic(3, 36, compare);
  forEveryLogic(1, 81, compare);
  CHECK(withSeveral > 50);
}

TEST_CASE("each system of a larger table is a witnessed base, and ours is one", "[systems]") {
  forEveryLogic(1, 650, [](Case& given) {
    INFO(given.name);
    const Context table = given.randomTable(3, 10);
    const std::vector<Family> systems = listedSystems(given, table);
    Family ours;
    for (const Implication& rule : baseOf(given.logic, table, {}, given.meter).rules) {
      ours.insert(rule.antecedent);
    }
    REQUIRE(std::count(systems.begin(), systems.end(), ours) == 1);
    Theory rules;
    for (const GradedSet& set : systems[given.randomBelow(systems.size())]) {
      rules.push_back({set, given.checker.downUp(table, set)});
    }
    CHECK_THAT(given.checker.faultAsBase(rules, table), Catch::Equals(""));
  });
}

TEST_CASE("an exploration answered from a hidden table ends with its base", "[exploration]") {
  forEveryLogic(3, 650, [](Case& given) {
    INFO(given.name);
    const Context domain = given.randomTable();
    std::vector<GradedSet> examples;
    Theory accepted;
    Exploration state;
    for (std::size_t answers = 0;; ++answers) {
      REQUIRE(answers <= given.checker.allSets().size());
      state = explore(given.logic, tableOf(examples, domain.attributes()), accepted, given.meter);
      if (state.open.empty()) break;
      const Implication& question = state.base.at(state.open.front());
      std::size_t x = 0;
      while (x < domain.objects() && given.checker.obeys(domain.row(x), question)) ++x;
      if (x == domain.objects()) {
        accepted.push_back(question);
      } else {
        examples.emplace_back(domain.row(x).begin(), domain.row(x).end());
      }
    }
    CHECK(given.checker.isComplete(accepted, domain));
    CHECK_THAT(given.checker.faultAsBase(state.base, domain), Catch::Equals(""));
  });
}

TEST_CASE("a dependency is as true in the table of pairs as among all ranked rows", "[pairs]") {
  forEveryLogic(2, 350, [](Case& given) {
    INFO(given.name);
    constexpr std::size_t kValues = 3;
    const auto randomDegree = [&] {
      return static_cast<Degree>(given.randomBelow(given.algebra.size));
    };
    GradedSet ranks(given.randomBelow(6));
    std::generate(ranks.begin(), ranks.end(), randomDegree);
    std::vector<SimilarityColumn> columns(given.checker.attributes(), {{}, DegreeTable(kValues)});
    for (SimilarityColumn& column : columns) {
      while (column.values.size() < ranks.size())
        column.values.push_back(given.randomBelow(kValues));
      for (std::size_t a = 0; a < kValues; ++a) {
        for (std::size_t b = 0; b <= a; ++b) {
          column.similarity.set(a, b, a == b ? given.algebra.top() : randomDegree());
          column.similarity.set(b, a, column.similarity(a, b));
        }
      }
    }
    std::vector<GradedSet> ordered(ranks.size() * ranks.size());
    for (std::size_t i = 0; i < ordered.size(); ++i) {
      const std::size_t s = i / ranks.size();
      const std::size_t t = i % ranks.size();
      for (const SimilarityColumn& column : columns) {
        const Degree alike = column.similarity(column.values[s], column.values[t]);
        ordered[i].push_back(
            given.algebra.residuum[given.algebra.times[ranks[s]][ranks[t]]][alike]);
      }
    }
    const Context pairs = distinctRows(pairContext(given.logic.lattice(), columns, ranks));
    CHECK(given.checker.intents(pairs) == given.checker.intents(tableOf(ordered, columns.size())));
  });
}

TEST_CASE("an unreduced theory is complete, and its antecedents can go no lower", "[unreduced]") {
  forEveryLogic(2, 350, [](Case& given) {
    INFO(given.name);
    const Context table = given.randomTable();
    const Theory base = baseOf(given.logic, table, {}, given.meter).rules;
    const Theory theory = unreducedTheory(given.logic, table, base, given.meter);
    CHECK(given.checker.isComplete(theory, table));
    REQUIRE(theory.size() >= base.size());
    CHECK(theory.size() <= base.size() + 2);
    for (const Implication& rule : std::span(theory).last(base.size())) {
      const GradedSet closure = given.checker.downUp(table, rule.antecedent);
      const auto isLowerGenerator = [&](const GradedSet& set) {
        return set != rule.antecedent && given.checker.isSubset(set, rule.antecedent) &&
               given.checker.downUp(table, set) == closure;
      };
      const auto& sets = given.checker.allSets();
      CHECK(std::none_of(sets.begin(), sets.end(), isLowerGenerator));
    }
  });
}
