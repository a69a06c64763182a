#include "core/context/associations.hpp"

#include <algorithm>
#include <catch2/catch.hpp>
#include <tuple>

#include "tests/core/checker/cases.hpp"

using namespace gradus;
using namespace gradus::checker;

namespace {

using Entry = std::tuple<GradedSet, GradedSet, std::size_t, std::size_t>;

std::multiset<Entry> entriesOf(const Associations& found) {
  std::multiset<Entry> entries;
  for (const Association& each : found.rules) {
    entries.emplace(each.rule.antecedent, each.rule.consequent, each.meet, each.hold);
  }
  return entries;
}

std::multiset<Entry> byDefinition(const Case& given, const Context& table, std::size_t support,
                                  std::size_t percent) {
  const Checker global(given.algebra, given.algebra.globalization(), table.attributes());
  const Family intents = global.intents(table);
  const auto objectsWith = [&](const GradedSet& set) {
    const GradedSet extent = global.down(table, set);
    return static_cast<std::size_t>(std::count(extent.begin(), extent.end(), given.algebra.top()));
  };
  const auto isBelow = [&](const GradedSet& a, const GradedSet& b) {
    return a != b && global.isSubset(a, b);
  };
  std::multiset<Entry> entries;
  for (const GradedSet& a : intents) {
    for (const GradedSet& b : intents) {
      const auto isBetween = [&](const GradedSet& c) { return isBelow(a, c) && isBelow(c, b); };
      if (!isBelow(a, b) || std::any_of(intents.begin(), intents.end(), isBetween)) continue;
      const std::size_t meet = objectsWith(a);
      const std::size_t hold = objectsWith(b);
      if (hold >= support && 100 * hold >= percent * meet) entries.emplace(a, b, meet, hold);
    }
  }
  return entries;
}

// Each object lacks one attribute, so every set of attributes is an intent.
Context allButOne(std::size_t size) {
  std::vector<GradedSet> rows(size, GradedSet(size, 1));
  for (std::size_t x = 0; x < size; ++x) rows[x][x] = 0;
  return tableOf(rows, size);
}

}  // namespace

TEST_CASE("associations join the neighbouring intents within the bounds", "[associations]") {
  std::size_t seen = 0;
  forEveryLogic(2, 130, [&](Case& given) {
    INFO(given.name);
    const Context table = given.randomTable(given.randomBelow(given.randomBelow(4) ? 12 : 200), 20);
    const std::size_t support = 1 + given.randomBelow(1 + table.objects() / 3);
    const std::size_t percent = 10 * given.randomBelow(9);
    const Associations found = associationsOf(
        given.logic.lattice(), table, {support, static_cast<double>(percent) / 100}, given.meter);
    CHECK(!found.stoppedBy);
    CHECK(entriesOf(found) == byDefinition(given, table, support, percent));
    CHECK(std::is_sorted(found.rules.begin(), found.rules.end(), [](const auto& a, const auto& b) {
      return a.hold * b.meet > b.hold * a.meet;
    }));
    seen += found.rules.size();
  });
  CHECK(seen > 1000);
}

TEST_CASE("the least support prunes the search for associations", "[associations]") {
  Meter meter;
  // Of 2^60 concepts, 1 + 60 + 1,770 have 58 objects or more.
  const Associations found = associationsOf(Lattice::godel(2), allButOne(60), {58}, meter);
  CHECK(found.rules.size() == 60 + 60 * 59);
  CHECK(!found.stoppedBy);
}

TEST_CASE("a stopped search keeps the associations of the best antecedents", "[associations]") {
  Meter meter;
  const Associations few = associationsOf(Lattice::godel(2), allButOne(60), {1, 0, 60}, meter);
  CHECK(few.stoppedBy == StopReason::kRuleLimit);
  CHECK(entriesOf(few) == entriesOf(associationsOf(Lattice::godel(2), allButOne(60), {59}, meter)));

  Impatient monitor(2);
  Meter watched(monitor);
  const Associations some = associationsOf(Lattice::godel(2), allButOne(60), {}, watched);
  CHECK(some.stoppedBy == StopReason::kMonitor);
  CHECK(!some.rules.empty());
  CHECK_THROWS_AS(associationsOf(Lattice::godel(2), allButOne(2), {0}, meter),
                  std::invalid_argument);
}
