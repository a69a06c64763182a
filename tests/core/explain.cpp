#include "core/explain/explain.hpp"

#include <algorithm>
#include <catch2/catch.hpp>
#include <cmath>
#include <map>
#include <set>

#include "core/explain/counter.hpp"
#include "core/explain/new_case.hpp"
#include "tests/core/checker/cases.hpp"

using namespace gradus;
using namespace gradus::checker;
using namespace gradus::explaining;

namespace {

using Data = std::vector<DataColumn>;
using IfPart = std::vector<Condition>;
using Whole = unsigned __int128;

constexpr std::uint32_t kMostExactObjects = 120;

Whole binomial(std::uint32_t n, std::uint32_t k) {
  static const auto triangle = [] {
    std::vector<std::vector<Whole>> rows;
    for (std::size_t i = 0; i <= kMostExactObjects; ++i) {
      rows.emplace_back(i + 1, 1);
      for (std::size_t j = 1; j < i; ++j) rows[i][j] = rows[i - 1][j - 1] + rows[i - 1][j];
    }
    return rows;
  }();
  return k > n ? 0 : triangle[n][k];
}

// The numerator and denominator of p are exact.
double exactLog10P(Share part, Share whole) {
  Whole ways = 0;
  for (std::uint32_t hold = part.hold; hold <= part.meet; ++hold) {
    ways += binomial(whole.hold, hold) * binomial(whole.meet - whole.hold, part.meet - hold);
  }
  return std::log10(static_cast<double>(ways) /
                    static_cast<double>(binomial(whole.meet, part.meet)));
}

bool meets(const Data& data, std::size_t object, const Condition& condition) {
  const std::uint32_t cell = data[condition.column].cells[object];
  return cell == condition.value ||
         (condition.relation == Relation::kAtLeast && cell > condition.value) ||
         (condition.relation == Relation::kAtMost && cell < condition.value);
}

// Among the objects that miss no cell that `named` or the outcome speaks of.
Share shareIn(const Data& data, const IfPart& ifPart, const IfPart& named, const Condition& then) {
  Share share;
  for (std::size_t x = 0; x < data[0].cells.size(); ++x) {
    bool isMet = data[then.column].cells[x] != kMissingCell;
    for (const Condition& one : named) isMet = isMet && data[one.column].cells[x] != kMissingCell;
    for (const Condition& one : ifPart) isMet = isMet && meets(data, x, one);
    share.meet += isMet ? 1 : 0;
    share.hold += isMet && meets(data, x, then) ? 1 : 0;
  }
  return share;
}

bool isMoreConfident(Share a, Share b) { return a.hold * b.meet > b.hold * a.meet; }

IfPart dropped(IfPart ifPart, std::size_t index) {
  ifPart.erase(ifPart.begin() + static_cast<std::ptrdiff_t>(index));
  return ifPart;
}

// The target is column 0.
IfPart conditionsOn(const Data& data, std::size_t column) {
  std::set<std::uint32_t> values;
  for (std::size_t x = 0; x < data[0].cells.size(); ++x) {
    if (data[0].cells[x] != kMissingCell) values.insert(data[column].cells[x]);
  }
  values.erase(kMissingCell);
  IfPart all;
  if (values.size() < 2) return all;
  for (const std::uint32_t value : values) {
    if (!data[column].isOrdered) {
      all.push_back({column, Relation::kEquals, value});
      continue;
    }
    if (value != *values.begin()) all.push_back({column, Relation::kAtLeast, value});
    if (value != *values.rbegin()) all.push_back({column, Relation::kAtMost, value});
  }
  return all;
}

std::vector<IfPart> allIfParts(const Data& data, std::size_t most) {
  std::vector<IfPart> parts{{}};
  for (std::size_t column = 1; column < data.size(); ++column) {
    std::vector<IfPart> endings;
    const IfPart conditions = conditionsOn(data, column);
    for (const Condition& low : conditions) {
      endings.push_back({low});
      for (const Condition& high : conditions) {
        const bool areEnds =
            low.relation == Relation::kAtLeast && high.relation == Relation::kAtMost;
        if (areEnds && low.value <= high.value) endings.push_back({low, high});
      }
    }
    for (std::size_t i = parts.size(); i-- > 0;) {
      for (const IfPart& ending : endings) {
        if (parts[i].size() + ending.size() > most) continue;
        IfPart longer = parts[i];
        longer.insert(longer.end(), ending.begin(), ending.end());
        parts.push_back(longer);
      }
    }
  }
  parts.erase(parts.begin());
  return parts;
}

// Whether a rule may be chance, and its log10 p: the less, the better.
using Standing = std::pair<bool, double>;
using Slot = std::tuple<std::set<std::size_t>, Relation, std::uint32_t>;

Slot slotOf(const IfPart& ifPart, const Condition& then) {
  std::set<std::size_t> columns;
  for (const Condition& condition : ifPart) columns.insert(condition.column);
  return {columns, then.relation, then.relation == Relation::kEquals ? then.value : 0};
}

std::map<Slot, Standing> searchExhaustively(const Data& data, const ExplainOptions& options) {
  const IfPart outcomes = options.isOneOutcome ? IfPart{options.target} : conditionsOn(data, 0);
  const std::vector<IfPart> parts = allIfParts(data, options.maxConditions);
  std::map<std::size_t, std::size_t> possible;
  for (const IfPart& ifPart : parts) possible[ifPart.size()] += outcomes.size();
  std::map<Slot, Standing> best;
  for (const IfPart& ifPart : parts) {
    const auto tests = static_cast<double>(possible.size() * possible[ifPart.size()]);
    for (const Condition& then : outcomes) {
      const Share share = shareIn(data, ifPart, ifPart, then);
      const Share known = shareIn(data, {}, ifPart, then);
      bool isListed = isMoreConfident(share, known) && share.meet >= options.minSupport &&
                      share.hold >= options.minConfidence * share.meet;
      double weakest = exactLog10P(share, known);
      for (std::size_t i = 0; isListed && i < ifPart.size(); ++i) {
        const IfPart others = dropped(ifPart, i);
        const Share without = shareIn(data, others, ifPart, then);
        isListed = isMoreConfident(share, without) &&
                   isMoreConfident(share, shareIn(data, others, others, then));
        weakest = std::max(weakest, exactLog10P(share, without));
      }
      if (!isListed) continue;
      const Standing standing{weakest > std::log10(0.05 / tests), exactLog10P(share, known)};
      Standing& kept = best.try_emplace(slotOf(ifPart, then), standing).first->second;
      kept = std::min(kept, standing);
    }
  }
  return best;
}

IfPart ifPartOf(const Explanation& rule) {
  IfPart ifPart;
  for (const NeededCondition& needed : rule.conditions) ifPart.push_back(needed.condition);
  return ifPart;
}

std::pair<std::uint32_t, std::uint32_t> both(Share share) { return {share.meet, share.hold}; }

void checkCounts(const Data& data, const Explanation& rule) {
  const IfPart ifPart = ifPartOf(rule);
  CHECK(both(rule.known) == both(shareIn(data, {}, ifPart, rule.outcome)));
  CHECK(both(rule.share) == both(shareIn(data, ifPart, ifPart, rule.outcome)));
  for (std::size_t i = 0; i < ifPart.size(); ++i) {
    CHECK(both(rule.conditions[i].without) ==
          both(shareIn(data, dropped(ifPart, i), ifPart, rule.outcome)));
  }
  const std::vector<std::uint32_t> exceptions = exceptionsTo(rule, data);
  CHECK(exceptions.size() == rule.share.exceptions());
  CHECK(std::none_of(exceptions.begin(), exceptions.end(),
                     [&](std::size_t x) { return meets(data, x, rule.outcome); }));
}

class Dice {
 public:
  explicit Dice(std::uint32_t seed) : random_(seed) {}
  std::uint32_t below(std::size_t end) { return random_() % end; }

  DataColumn column(std::size_t objects, std::size_t values, bool isOrdered) {
    DataColumn made{isOrdered, std::vector<std::uint32_t>(objects)};
    for (std::uint32_t& cell : made.cells) cell = below(values);
    return made;
  }

  // The target leans on two columns, so that some rules are significant. Some columns have gaps.
  Data data(std::size_t objects, std::size_t columns) {
    Data made;
    for (std::size_t y = 0; y < columns; ++y) {
      const std::size_t values = 2 + below(4);
      made.push_back(column(objects, values + (y == 1 || y == 2 ? 1 : 0), below(4) > 0));
    }
    const std::uint32_t noise = below(4) == 0 ? 10 : below(3);
    for (std::size_t x = 0; x < objects; ++x) {
      if (below(10) >= noise) made[0].cells[x] = made[1].cells[x] <= 1 && made[2].cells[x] >= 2;
    }
    for (DataColumn& one : made) {
      const std::uint32_t gaps = below(2) * 15;
      for (std::uint32_t& cell : one.cells) cell = below(100) < gaps ? kMissingCell : cell;
    }
    return made;
  }

  // Ratings from 0 to 5. The target is 1 mostly where column 3 is ≥ 3 and column 5 is from 1 to 3.
  Data planted() {
    Data made;
    for (std::size_t y = 0; y < 8; ++y) made.push_back(column(1000, 6, true));
    for (std::size_t x = 0; x < 1000; ++x) {
      const bool isMet = made[3].cells[x] >= 3 && made[5].cells[x] >= 1 && made[5].cells[x] <= 3;
      made[0].cells[x] = below(100) < (isMet ? 85U : 10U) ? 1 : 0;
    }
    return made;
  }

  void shuffle(std::vector<std::uint32_t>& cells) {
    for (std::size_t i = cells.size(); i > 1; --i) std::swap(cells[i - 1], cells[below(i)]);
  }

 private:
  std::mt19937 random_;
};

Explanations explained(const Data& data, const ExplainOptions& options = {}) {
  Meter meter;
  return explain(data, options, meter);
}

}  // namespace

TEST_CASE("Fisher's test agrees with exact fractions") {
  const Fisher fisher(kMostExactObjects);
  // Fisher's own tea tasting: three of four cups right is 17/70.
  CHECK(log10P(fisher.test({4, 3}, {8, 4})) == Approx(std::log10(17.0 / 70)).margin(1e-10));
  double worst = 0;
  for (const std::uint32_t all : {2U, 3U, 10U, 37U, kMostExactObjects}) {
    for (std::uint32_t baseline = 1; baseline < all; ++baseline) {
      for (std::uint32_t meet = 1; meet < all; ++meet) {
        for (std::uint32_t hold = baseline * meet / all + 1; hold <= std::min(meet, baseline);
             ++hold) {
          const double found = log10P(fisher.test({meet, hold}, {all, baseline}));
          worst = std::max(worst, std::abs(found - exactLog10P({meet, hold}, {all, baseline})));
        }
      }
    }
  }
  CHECK(worst < 1e-10);
}

TEST_CASE("Fisher's test reaches far below the least floating-point number") {
  const double ways = std::lgamma(3'000'001.0) - 2 * std::lgamma(1'500'001.0);
  const Surprise found = Fisher(3'000'000).test({1'500'000, 1'500'000}, {3'000'000, 1'500'000});
  CHECK(log10P(found) == Approx(-ways / std::log(10.0)).epsilon(1e-11));
}

TEST_CASE("explain lists the rules that an exhaustive search ranks first") {
  std::size_t significant = 0;
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    const std::size_t objects = seed % 3 == 0 ? dice.below(15) : 90 + dice.below(30);
    const Data data = dice.data(objects, 3 + dice.below(3));
    const ExplainOptions options{{0, static_cast<Relation>(dice.below(3)), dice.below(2)},
                                 dice.below(2) == 0,
                                 1 + dice.below(4),
                                 1 + dice.below(2 + 30 * (seed % 2)),
                                 seed % 5 == 0 ? dice.below(25) : 1,
                                 seed % 4 == 0 ? (2 + dice.below(3)) / 4.0 : 0};
    std::map<Slot, Standing> best = searchExhaustively(data, options);
    std::multiset<Standing> ranked;
    for (const auto& entry : best) ranked.insert(entry.second);

    const std::vector<Explanation> rules = explained(data, options).rules;
    REQUIRE(rules.size() == std::min(options.top, ranked.size()));
    auto expected = ranked.begin();
    for (const Explanation& rule : rules) {
      checkCounts(data, rule);
      CHECK(rule.isSignificant == !expected->first);
      CHECK(log10P(rule.surprise) == Approx(expected->second).margin(1e-9));
      const auto own = best.extract(slotOf(ifPartOf(rule), rule.outcome));
      REQUIRE(own);
      CHECK(own.mapped().second == Approx(expected->second).margin(1e-9));
      significant += rule.isSignificant && rule.conditions.size() > 1 ? 1 : 0;
      ++expected;
    }
  }
  CHECK(significant > 20);
}

TEST_CASE("bit sets and the cube count alike") {
  for (std::uint32_t seed = 0; seed < 20; ++seed) {
    Dice dice(seed);
    const SearchSpace space(dice.data(300, 4), {});
    const std::vector<const BinnedColumn*> set{&space.columns[2], &space.columns[0],
                                               &space.columns[1]};
    Meter meter;
    BitCounter bits(space, meter);
    CubeCounter cube(space, meter);
    const auto areEqual = [](Tally a, Tally b) {
      return std::equal(a.begin(), a.end(), b.begin(), b.end());
    };
    CHECK(areEqual(bits.open(set), cube.open(set)));
    std::vector<BinRange> ranges;
    ranges.reserve(set.size());
    for (const BinnedColumn* column : set)
      ranges.push_back(column->ranges[dice.below(column->ranges.size())]);
    CHECK(areEqual(bits.narrow(0, ranges[0]), cube.narrow(0, ranges[0])));
    CHECK(areEqual(bits.narrow(1, ranges[1]), cube.narrow(1, ranges[1])));
    CHECK(areEqual(bits.splitByLast(), cube.splitByLast()));
    CHECK(both(bits.count(ranges, {1, 2})) == both(cube.count(ranges, {1, 2})));
  }
}

TEST_CASE("a planted rule comes first") {
  for (std::uint32_t seed = 0; seed < 10; ++seed) {
    const Explanation first = explained(Dice(seed).planted()).rules.at(0);
    std::vector<std::tuple<std::size_t, Relation, std::uint32_t>> found;
    for (const Condition& one : ifPartOf(first))
      found.emplace_back(one.column, one.relation, one.value);
    CHECK(found == decltype(found){{3, Relation::kAtLeast, 3},
                                   {5, Relation::kAtLeast, 1},
                                   {5, Relation::kAtMost, 3}});
    CHECK(first.outcome.isMetBy(1));
    CHECK(first.isSignificant);
  }
}

TEST_CASE("with the target shuffled, at most one run in twenty has a significant rule") {
  Dice dice(1);
  Data data = dice.planted();
  ExplainOptions options;
  options.top = 1;
  std::size_t alarms = 0;
  for (std::size_t run = 0; run < 300; ++run) {
    options.maxConditions = 1 + run % 3;
    dice.shuffle(data[0].cells);
    alarms += explained(data, options).rules.at(0).isSignificant ? 1 : 0;
  }
  CHECK(alarms <= 15);
}

TEST_CASE("a column of many values is cut into bins of about equal size") {
  Dice dice(1);
  Data data{dice.column(4000, 2, false)};
  for (std::size_t y = 0; y < 12; ++y) data.push_back(dice.column(4000, 1000, true));
  std::fill_n(data[1].cells.begin(), 2000, 0);
  const SearchSpace space(data, {});
  std::map<std::uint16_t, std::size_t> sizes;
  for (const std::uint16_t slot : space.columns[0].slots) ++sizes[slot];
  REQUIRE(sizes.size() == 16);
  CHECK(space.columns[0].greatest[0] == 0);
  for (std::uint16_t slot = 2; slot <= 16; ++slot) CHECK(sizes[slot] == Approx(133).margin(8));

  data.resize(3);
  const Explanations found = explained(data);
  CHECK(found.coarsened == std::vector<std::size_t>{1, 2});
  REQUIRE(!found.rules.empty());
  for (const Explanation& rule : found.rules) checkCounts(data, rule);
}

TEST_CASE("a search that is stopped keeps the rules that it has") {
  const Data data = Dice(1).planted();
  Impatient monitor(1);
  Meter meter(monitor);
  const Explanations found = explain(data, {}, meter);
  CHECK(found.stopped == StopReason::kMonitor);
  REQUIRE(!found.rules.empty());
  for (const Explanation& rule : found.rules) checkCounts(data, rule);
}

TEST_CASE("what follows of a new case is its closure, with the objects behind it") {
  forEveryLogic(4, 1000, [](Case& given) {
    const Context table = given.randomTable();
    const GradedSet known = given.randomSet(60);
    const GradedSet extent = given.checker.down(table, known);
    const AppliedCase found = applyToCase(given.logic, table, known, 100, given.meter);
    CHECK(found.follows == given.checker.downUp(table, known));

    GradedSet matched(table.objects());
    for (std::size_t i = 0; i < found.matches.size(); ++i) {
      const Degree degree = found.matches[i].degree;
      matched[found.matches[i].object] = degree;
      CHECK((degree == given.algebra.top()) == (i < found.support.full));
      CHECK((given.checker.star(degree) != 0) == (i < found.support.full + found.support.partial));
    }
    CHECK(matched == extent);
    CHECK(found.support.full + found.support.partial <= found.matches.size());
    CHECK(applyToCase(given.logic, table, known, 1, given.meter).matches.size() <= 1);
  });
}
