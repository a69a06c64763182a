#include <algorithm>
#include <catch2/catch.hpp>

#include "core/focus/focused_base.hpp"
#include "core/focus/scales.hpp"
#include "core/minimal/minimize.hpp"
#include "tests/core/checker/cases.hpp"
#include "tests/core/checker/exhaustive.hpp"

namespace gradus::checker {
namespace {

Theory together(Theory rules, const Theory& background) {
  rules.insert(rules.end(), background.begin(), background.end());
  return rules;
}

Theory without(Theory rules, std::size_t rule) {
  rules.erase(rules.begin() + static_cast<std::ptrdiff_t>(rule));
  return rules;
}

std::size_t namedBy(const GradedSet& set) {
  return std::count_if(set.begin(), set.end(), [](Degree a) { return a != 0; });
}

// The models of the background and of all true rules whose antecedent is within the bounds.
Family modelsWanted(const Checker& checker, const Context& table, const Focus& focus) {
  Theory rules = focus.background;
  for (const GradedSet& set : checker.allSets()) {
    const GradedSet extent = checker.down(table, set);
    const std::size_t support = std::count(extent.begin(), extent.end(), checker.algebra().top());
    if (support >= focus.bounds.minSupport && namedBy(set) <= focus.bounds.maxConditions) {
      rules.push_back({set, checker.up(table, extent)});
    }
  }
  return checker.models(rules);
}

void checkWitnessed(const Checker& checker, const Theory& rules, const Focus& focus,
                    const Family& models) {
  for (std::size_t i = 0; i < rules.size(); ++i) {
    const auto& [antecedent, consequent] = rules[i];
    REQUIRE(checker.isModel(antecedent, together(without(rules, i), focus.background)));
    REQUIRE(consequent == checker.leastModel(models, antecedent));
    REQUIRE(consequent != antecedent);
  }
}

// Whether the rule could give way to a lower one, given the models of all other rules.
bool canBeLowered(const Checker& checker, const Implication& rule, const Family& ofOthers) {
  const auto saysTheSame = [&](const Implication& lower) {
    return std::all_of(ofOthers.begin(), ofOthers.end(), [&](const GradedSet& set) {
      return checker.obeys(set, lower) == checker.obeys(set, rule);
    });
  };
  for (const auto side : {&Implication::antecedent, &Implication::consequent}) {
    for (std::size_t y = 0; y < checker.attributes(); ++y) {
      for (Degree a = 0; a < checker.algebra().top(); ++a) {
        if (a == (rule.*side)[y] || checker.algebra().leq[a][(rule.*side)[y]] == 0) continue;
        Implication lower = rule;
        (lower.*side)[y] = a;
        if (saysTheSame(lower)) return true;
      }
    }
  }
  return false;
}

void checkShort(const Checker& checker, const FocusedBase& base, const Focus& focus,
                const Family& models) {
  REQUIRE(base.witnesses.size() == base.rules.size());
  REQUIRE(base.closures.size() == base.rules.size());
  for (std::size_t i = 0; i < base.rules.size(); ++i) {
    const Implication& rule = base.rules[i];
    const Family ofOthers = checker.models(together(without(base.rules, i), focus.background));
    REQUIRE(ofOthers.count(base.witnesses[i]) == 1);
    REQUIRE(!checker.obeys(base.witnesses[i], rule));
    REQUIRE(base.closures[i] == checker.leastModel(models, rule.antecedent));
    REQUIRE(!canBeLowered(checker, rule, ofOthers));
    if (!focus.minimizingWork) REQUIRE(namedBy(rule.antecedent) <= focus.bounds.maxConditions);
  }
}

// Rules that are true in the table, and as a rule neither saturated nor non-redundant.
Theory randomBackground(Case& c, const Context& table) {
  Theory rules = c.randomTheory();
  for (Implication& rule : rules) {
    rule.consequent = c.logic.meet(c.randomSet(10), c.checker.downUp(table, rule.antecedent));
  }
  return rules;
}

// Tries the long and the short form, each with and without the search for the fewest rules.
void checkEveryForm(Case& c, const Context& table, Focus focus) {
  INFO(c.name << ", support " << focus.bounds.minSupport << ", conditions "
              << focus.bounds.maxConditions << ", " << focus.background.size() << " given");
  const Family models = modelsWanted(c.checker, table, focus);
  for (const bool isMinimal : {false, true}) {
    if (isMinimal) focus.minimizingWork = kMinimizingWork;
    std::size_t size = SIZE_MAX;
    for (const bool isShort : {false, true}) {
      INFO("minimal " << isMinimal << ", short " << isShort);
      focus.isShort = isShort;
      const FocusedBase base = focusedBase(c.logic, table, {}, focus, c.meter);
      REQUIRE(!base.stoppedBy);
      REQUIRE(c.checker.models(together(base.rules, focus.background)) == models);
      if (isShort) checkShort(c.checker, base, focus, models);
      if (!isShort) checkWitnessed(c.checker, base.rules, focus, models);
      REQUIRE(base.rules.size() <= size);
      size = base.rules.size();
      REQUIRE(base.lowerBound == (isMinimal ? std::optional(size) : std::nullopt));
    }
    if (isMinimal && size != 0 && c.checker.allSets().size() <= 81) {
      REQUIRE(!Exhaustive(c.checker, models, focus.background).hasTheoryOf(size - 1));
    }
  }
}

// Every row that combines one row of each column.
Context productOf(const std::vector<ScaledColumn>& columns, std::size_t attributes) {
  std::vector<GradedSet> rows{GradedSet(attributes)};
  for (const ScaledColumn& column : columns) {
    std::vector<GradedSet> longer;
    for (GradedSet row : rows) {
      for (std::size_t x = 0; x < column.rows.objects(); ++x) {
        for (std::size_t y = 0; y < column.attributes.size(); ++y) {
          row[column.attributes[y]] = column.rows.row(x)[y];
        }
        longer.push_back(row);
      }
    }
    rows = std::move(longer);
  }
  return tableOf(rows, attributes);
}

std::vector<ScaledColumn> randomColumns(Case& c) {
  std::vector<std::vector<std::size_t>> parts(2);
  for (std::size_t y = 0; y < c.checker.attributes(); ++y) parts[c.randomBelow(2)].push_back(y);
  std::vector<ScaledColumn> columns;
  for (const std::vector<std::size_t>& part : parts) {
    if (part.empty()) continue;
    std::vector<GradedSet> rows(1 + c.randomBelow(4));
    for (GradedSet& row : rows) (row = c.randomSet(20)).resize(part.size());
    columns.push_back({part, tableOf(rows, part.size())});
  }
  return columns;
}

}  // namespace

TEST_CASE("bounds, background, short form and least size hold alone and together", "[focus]") {
  forEveryLogic(8, 256, [round = 0U](Case& c) mutable {
    // Repeated rows count for support, though they add no intent.
    std::vector<GradedSet> rows(c.randomBelow(9));
    for (std::size_t x = 0; x < rows.size(); ++x) {
      rows[x] = x > 0 && c.randomBelow(5) == 0 ? rows[x - 1] : c.randomSet(10);
    }
    const Context table = tableOf(rows, c.checker.attributes());
    Focus focus;
    if ((++round & 1U) != 0) focus.bounds.minSupport = 1 + c.randomBelow(3);
    if ((round & 2U) != 0) focus.bounds.maxConditions = c.randomBelow(c.checker.attributes());
    if ((round & 4U) != 0) focus.background = randomBackground(c, table);
    checkEveryForm(c, table, focus);
  });
}

TEST_CASE("premises of many conditions are found", "[focus]") {
  for (std::uint32_t seed = 1; seed <= 60; ++seed) {
    Case c(godel(2), godel(2).identity(), 8, seed);
    std::vector<GradedSet> rows(20);
    for (GradedSet& row : rows) row = c.logic.join(c.randomSet(0), c.randomSet(0));
    Focus focus;
    focus.bounds = {seed % 3, 4 + seed % 4};
    checkEveryForm(c, tableOf(rows, 8), focus);
  }
}

TEST_CASE("a limit of four conditions holds on wider tables of every kind", "[focus]") {
  std::uint32_t seed = 0;
  for (const Algebra& algebra : specimens()) {
    if (algebra.size > 5) continue;
    for (const Hedge& hedge : {algebra.identity(), algebra.globalization()}) {
      Case c(algebra, hedge, algebra.size <= 3 ? 6 : 5, ++seed);
      INFO(c.name);
      std::vector<GradedSet> rows(16);
      for (GradedSet& row : rows) row = c.logic.join(c.randomSet(0), c.randomSet(0));
      const Context table = tableOf(rows, c.checker.attributes());
      const Focus focus{{seed % 3, 4}, randomBackground(c, table), false, std::nullopt};
      const Theory found = focusedBase(c.logic, table, {}, focus, c.meter).rules;
      REQUIRE(c.checker.models(together(found, focus.background)) ==
              modelsWanted(c.checker, table, focus));
    }
  }
}

TEST_CASE("the background of scales is all that holds of one column in any row", "[focus]") {
  forEveryLogic(4, 256, [](Case& c) {
    INFO(c.name);
    const std::size_t attributes = c.checker.attributes();
    const std::vector<ScaledColumn> columns = randomColumns(c);
    const Context possible = productOf(columns, attributes);
    Theory wanted;
    for (const GradedSet& set : c.checker.allSets()) {
      for (const ScaledColumn& column : columns) {
        const auto isNamed = [&](std::size_t y) { return set[y] != 0; };
        const auto& own = column.attributes;
        if (namedBy(set) != std::size_t(std::count_if(own.begin(), own.end(), isNamed))) continue;
        wanted.push_back({set, c.checker.downUp(possible, set)});
      }
    }
    const Theory found = backgroundOfScales(c.logic, attributes, columns, 1000, c.meter);
    REQUIRE(c.checker.areEquivalent(found, wanted));
  });
}

TEST_CASE("a short rule leaves out what follows through the others", "[focus]") {
  Case c(godel(2), godel(2).identity(), 4);
  Focus focus;
  focus.isShort = true;
  const Context table = c.table("{}; {r}; {s}; {q, r}; {p, q, r}; {p, q, r, s}; {r, s}");
  const FocusedBase base = focusedBase(c.logic, table, {}, focus, c.meter);
  CHECK(base.rules == c.theory("{p} => {q}; {q} => {r}; {q, s} => {p}"));
  CHECK(base.witnesses == c.sets("{p}; {q}; {q, r, s}"));
  CHECK(base.closures == c.sets("{p, q, r}; {q, r}; {p, q, r, s}"));
}

TEST_CASE("focused work that is cut short leaves true rules, and says so", "[focus]") {
  Case c(godel(4), godel(4).identity(), 12);
  const Context table = c.randomTable(40, 0);
  Focus focus{{2, 4}, randomBackground(c, table), true, kMinimizingWork};
  std::size_t stops = 0;
  for (std::size_t reports = 1; reports < 200; reports += 1 + reports / 2) {
    Impatient monitor(reports);
    Meter meter(monitor);
    const FocusedBase base = focusedBase(c.logic, table, {}, focus, meter);
    REQUIRE(c.checker.isSound(base.rules, table));
    REQUIRE(base.witnesses.size() == (base.stoppedBy ? 0 : base.rules.size()));
    stops += base.stoppedBy ? 1 : 0;
  }
  CHECK(stops > 2);

  BaseOptions few;
  few.ruleLimit = 5;
  const FocusedBase base = focusedBase(c.logic, table, few, focus, c.meter);
  CHECK(base.stoppedBy == StopReason::kRuleLimit);
  CHECK(base.rules.size() == 5);
}

}  // namespace gradus::checker
