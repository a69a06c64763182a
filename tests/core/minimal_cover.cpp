// Tables small enough for an exhaustive search are mostly settled by forced rules, so the stages
// after that are tested by themselves.
#include <algorithm>
#include <bit>
#include <catch2/catch.hpp>
#include <numeric>

#include "core/context/base.hpp"
#include "core/minimal/cover_search.hpp"
#include "core/minimal/groups.hpp"
#include "tests/core/checker/cases.hpp"

namespace gradus::checker {
namespace {

std::uint32_t maskOf(const Indexes& set) {
  std::uint32_t mask = 0;
  for (const std::uint32_t element : set) mask |= 1U << element;
  return mask;
}

// Each element starts a set, and the sets stay within blocks, so that there are several parts.
SetCover randomProblem(std::mt19937& random, std::uint32_t blocks, std::uint32_t width) {
  SetCover problem{blocks * width, {}, {}};
  const std::uint32_t sets = problem.elements + random() % (std::size_t{2} * problem.elements);
  const std::uint32_t size = 2 + random() % 3;
  for (std::uint32_t name = 0; name < sets; ++name) {
    const std::uint32_t first = name % problem.elements;
    // Now and then a set joins two blocks.
    const std::size_t block = random() % 12 == 0 ? random() % blocks : first / width;
    std::set<std::uint32_t> set{first};
    while (set.size() < size) set.insert(block * width + random() % width);
    problem.sets.emplace_back(set.begin(), set.end());
    problem.names.push_back(name);
  }
  return problem;
}

// By the least cover of every subset of the elements.
std::size_t leastCover(const SetCover& problem) {
  std::vector<std::uint32_t> masks(problem.sets.size());
  std::transform(problem.sets.begin(), problem.sets.end(), masks.begin(), maskOf);
  std::vector<std::uint32_t> least(std::size_t{1} << problem.elements, problem.elements);
  least[0] = 0;
  for (std::uint32_t left = 1; left < least.size(); ++left) {
    for (const std::uint32_t mask : masks) {
      least[left] = std::min(least[left], 1 + least[left & ~mask]);
    }
  }
  return least.back();
}

bool covers(const SetCover& problem, const Indexes& cover) {
  std::set<std::uint32_t> covered;
  for (const std::uint32_t set : cover) {
    covered.insert(problem.sets[set].begin(), problem.sets[set].end());
  }
  return covered.size() == problem.elements;
}

// The points of an affine space over three elements must meet each of its lines. Prices prove only
// a third of them here, so the rest is up to the branching.
void appendTripleSystem(SetCover& problem, std::uint32_t points) {
  const auto first = static_cast<std::uint32_t>(problem.sets.size());
  problem.sets.resize(first + points);
  problem.names.resize(first + points);
  std::iota(problem.names.begin(), problem.names.end(), 0);
  for (std::uint32_t a = 0; a < points; ++a) {
    for (std::uint32_t b = a + 1; b < points; ++b) {
      std::uint32_t c = 0;
      for (std::uint32_t place = 1; place < points; place *= 3) {
        c += (6 - a / place % 3 - b / place % 3) % 3 * place;
      }
      if (c < b) continue;
      for (const std::uint32_t point : {a, b, c})
        problem.sets[first + point].push_back(problem.elements);
      ++problem.elements;
    }
  }
}

// Returns how many steps it took after the first cover and bound.
std::size_t checkSearch(const SetCover& problem, std::size_t least) {
  Meter meter;
  CoverSearch search(problem, meter);
  for (std::size_t steps = 0;; ++steps) {
    REQUIRE(covers(problem, search.cover()));
    REQUIRE(search.bound() <= least);
    if (search.advance()) continue;
    REQUIRE(search.cover().size() == least);
    REQUIRE(search.bound() == least);
    return steps;
  }
}

TEST_CASE("a cover search closes in on the least cover from both sides") {
  std::mt19937 random(1);
  std::size_t steps = 0;
  for (std::uint32_t round = 0; round < 240; ++round) {
    INFO("round " << round);
    const std::uint32_t blocks = 1 + round % 3;
    const SetCover problem = randomProblem(random, blocks, 15 / blocks);
    steps += checkSearch(problem, leastCover(problem));
  }
  CHECK(steps > 0);
}

TEST_CASE("a cover search proves what prices cannot") {
  // The largest sets without a line have 4 of 9 points, and 9 of 27.
  SetCover problem;
  appendTripleSystem(problem, 9);
  CHECK(checkSearch(problem, 9 - 4) > 0);
  appendTripleSystem(problem, 27);
  CHECK(checkSearch(problem, 9 - 4 + 27 - 9) > 0);
}

// Visits the group and every group that adds lower demands of the part to it.
template <class Visit>
void forEachGroup(Demands& demands, const Indexes& part, const Indexes& group, const Visit& visit) {
  visit(group);
  for (const std::uint32_t demand : part) {
    if (!group.empty() && demand >= group.front()) break;
    Indexes larger = group;
    larger.insert(larger.begin(), demand);
    if (demands.isGroup(larger)) forEachGroup(demands, part, larger, visit);
  }
}

TEST_CASE("a list of groups is exhaustive whenever it says so") {
  std::size_t cutShort = 0;
  for (const Algebra& algebra : {godel(6), lifted(directProduct(godel(2), godel(3)))}) {
    Case c(algebra, algebra.identity(), 8);
    const Theory base = baseOf(c.logic, c.randomTable(6, 65), {}, c.meter).rules;
    Demands demands(c.logic, base, c.meter);
    for (const Degree level : levelsOf(c.logic)) demands.addLevel(level);
    const Partners partners = partnersOf(demands, factorsOf(demands), c.meter);
    for (const Indexes& part : partsOf(partners, c.meter)) {
      for (const std::size_t quota : {1, 3, 1000}) {
        const Groups groups = groupsOf(demands, partners, part, quota, c.meter);
        for (const Indexes& group : groups.list) REQUIRE(demands.isGroup(group));
        bool isAllListed = true;
        forEachGroup(demands, part, {}, [&](const Indexes& group) {
          isAllListed &= std::any_of(groups.list.begin(), groups.list.end(), [&](const auto& own) {
            return std::includes(own.begin(), own.end(), group.begin(), group.end());
          });
        });
        CHECK((isAllListed || !groups.isExhaustive));
        CHECK((groups.isExhaustive || quota < 1000));
        cutShort += isAllListed ? 0 : 1;
      }
    }
  }
  CHECK(cutShort > 0);
}

}  // namespace
}  // namespace gradus::checker
