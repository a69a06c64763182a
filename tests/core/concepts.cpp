#include "core/context/concepts.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

#include "core/context/intents.hpp"
#include "tests/core/checker/cases.hpp"

using namespace gradus;
using namespace gradus::checker;

namespace {

constexpr std::size_t kAll = 1'000'000;

std::vector<Concept> conceptsOf(Case& given, const Context& table) {
  return listConcepts(given.logic, table, {kAll, kAll}, given.meter)
      .value_or(std::vector<Concept>{});
}

GradedSet singleton(std::size_t size, std::size_t index, Degree degree) {
  GradedSet set(size);
  set[index] = degree;
  return set;
}

void checkSupport(const Case& given, const Support& support, const GradedSet& extent) {
  const auto full = std::count(extent.begin(), extent.end(), given.algebra.top());
  const auto firing = std::count_if(extent.begin(), extent.end(),
                                    [&](Degree a) { return given.checker.star(a) != 0; });
  CHECK(support.full == static_cast<std::size_t>(full));
  CHECK(support.partial == static_cast<std::size_t>(firing - full));
}

std::vector<std::size_t> upperCovers(const Case& given, const Diagram& diagram, std::size_t lower) {
  const auto isAbove = [&](std::size_t a, std::size_t b) {
    return a != b && given.checker.isSubset(diagram.nodes[a].intent, diagram.nodes[b].intent);
  };
  std::vector<std::size_t> above;
  for (std::size_t node = 0; node < diagram.nodes.size(); ++node) {
    if (isAbove(node, lower)) above.push_back(node);
  }
  std::vector<std::size_t> covers;
  for (const std::size_t upper : above) {
    const auto isBetween = [&](std::size_t other) { return isAbove(upper, other); };
    if (std::none_of(above.begin(), above.end(), isBetween)) covers.push_back(upper);
  }
  return covers;
}

}  // namespace

TEST_CASE("truth, support and the concept-forming operators are as defined", "[concepts]") {
  forEveryLogic(2, 1300, [](Case& given) {
    INFO(given.name);
    const Context table = given.randomTable(given.randomBelow(200), 10);
    const Implication rule = given.randomRule();
    const GradedSet extent = given.checker.down(table, rule.antecedent);
    CHECK(extentOf(given.logic, table, rule.antecedent) == extent);
    CHECK(intentOf(given.logic, table, extent) == given.checker.up(table, extent));
    CHECK(truth(given.logic, rule, table) == given.checker.truth(rule, table));
    checkSupport(given, supportOf(given.logic, table, {rule}, given.meter).at(0), extent);
  });
}

TEST_CASE("the concepts are the fixed points, each once, with their extents", "[concepts]") {
  forEveryLogic(2, 1300, [](Case& given) {
    INFO(given.name);
    const Context table = given.randomTable();
    const Family intents = given.checker.intents(table);
    const std::vector<Concept> concepts = conceptsOf(given, table);
    CHECK(countConcepts(given.logic, table, given.meter) == intents.size());
    CHECK(concepts.size() == intents.size());
    Family listed;
    for (const Concept& each : concepts) {
      listed.insert(each.intent);
      const GradedSet extent = given.checker.down(table, each.intent);
      CHECK(each.extent == membersOf(extent));
      checkSupport(given, each.support, extent);
    }
    CHECK(listed == intents);
    CHECK(std::is_sorted(concepts.begin(), concepts.end(), [](const Concept& a, const Concept& b) {
      return a.support.full > b.support.full;
    }));
  });
}

TEST_CASE("concepts are counted in tall tables and in wide ones", "[concepts]") {
  Case tall(godel(2), godel(2).identity(), 13);
  const Context table = tall.randomTable(300, 20);
  const std::size_t intents = tall.checker.intents(table).size();
  CHECK(countConcepts(tall.logic, table, tall.meter) == intents);

  // A two-valued table has as many concepts as its transpose.
  std::vector<GradedSet> columns(table.attributes());
  for (std::size_t x = 0; x < table.objects(); ++x) {
    for (std::size_t y = 0; y < columns.size(); ++y) columns[y].push_back(table.row(x)[y]);
  }
  CHECK(countConcepts(tall.logic, tableOf(columns, table.objects()), tall.meter) == intents);
}

TEST_CASE("a list past its limits is refused", "[concepts]") {
  Case given(godel(2), godel(2).identity(), 2);
  const Context table = given.table("{p}; {q}");
  CHECK(listConcepts(given.logic, table, {4, 8}, given.meter));
  CHECK(!listConcepts(given.logic, table, {3, 8}, given.meter));
  CHECK(!listConcepts(given.logic, table, {4, 7}, given.meter));
}

TEST_CASE("a diagram's edges are the covering relation", "[concepts]") {
  forEveryLogic(2, 350, [](Case& given) {
    INFO(given.name);
    const Context table = given.randomTable();
    const Diagram whole = diagramOf(given.logic, table, kAll, given.meter);
    const std::vector<Concept> concepts = conceptsOf(given, table);
    CHECK(whole.isComplete);
    REQUIRE(whole.nodes.size() == given.checker.intents(table).size());
    for (std::size_t node = 0; node < whole.nodes.size(); ++node) {
      CHECK(whole.nodes[node].intent == concepts.at(node).intent);
      CHECK(whole.nodes[node].uppers == upperCovers(given, whole, node));
    }

    for (const std::size_t best : {1 + given.randomBelow(concepts.size()), concepts.size()}) {
      const Diagram top = diagramOf(given.logic, table, best, given.meter);
      CHECK(top.isComplete == (best == concepts.size()));
      REQUIRE(top.nodes.size() == best);
      for (std::size_t node = 0; node < best; ++node) {
        CHECK(top.nodes[node].intent == whole.nodes[node].intent);
        CHECK(top.nodes[node].uppers == whole.nodes[node].uppers);
      }
    }
  });
}

TEST_CASE("a label stands at the concept that it generates", "[concepts]") {
  forEveryLogic(1, 350, [](Case& given) {
    INFO(given.name);
    const Context table = given.randomTable();
    for (const DiagramNode& node : diagramOf(given.logic, table, kAll, given.meter).nodes) {
      GradedSet attributes = node.intent;
      for (std::size_t y = 0; y < attributes.size(); ++y) {
        const GradedSet alone = singleton(attributes.size(), y, attributes[y]);
        if (given.checker.downUp(table, alone) != node.intent) attributes[y] = 0;
      }
      CHECK(node.attributeLabels == membersOf(attributes));

      GradedSet objects = given.checker.down(table, node.intent);
      for (std::size_t x = 0; x < objects.size(); ++x) {
        const GradedSet alone = singleton(objects.size(), x, objects[x]);
        objects[x] =
            given.checker.up(table, alone) == node.intent ? given.checker.star(objects[x]) : 0;
      }
      CHECK(node.objectLabels == membersOf(objects));
    }
  });
}
