#include <catch2/catch.hpp>

#include "core/experiment/random_table.hpp"
#include "core/include/gradus/gradus.hpp"
#include "tests/core/checker/cases.hpp"

namespace gradus::checker {
namespace {

using Code = v1::Error::Code;
using Rules = std::vector<v1::Rule>;

Degrees positions(GradedView set) { return {set.begin(), set.end()}; }

v1::Table publicTable(const Context& context) {
  v1::Table table{context.attributes()};
  for (std::size_t x = 0; x < context.objects(); ++x)
    table.rows.push_back(positions(context.row(x)));
  return table;
}

Theory theoryOf(const Rules& rules) {
  Theory theory;
  for (const auto& [antecedent, consequent] : rules) {
    theory.push_back({GradedSet(antecedent.begin(), antecedent.end()),
                      GradedSet(consequent.begin(), consequent.end())});
  }
  return theory;
}

Semantics semanticsOf(const Logic& logic) {
  const Lattice& lattice = logic.lattice();
  std::vector<Degrees> multiplication(lattice.size());
  std::vector<std::pair<int, int>> order;
  Degrees kept;
  for (int a = 0; a <= lattice.top(); ++a) {
    kept.push_back(logic.hedge(a));
    for (int b = 0; b <= lattice.top(); ++b) {
      multiplication[a].push_back(lattice.multiply(a, b));
      if (lattice.leq(a, b)) order.emplace_back(a, b);
    }
  }
  return Semantics::fromTables(multiplication, order).withHedge(kept);
}

void checkRefusal(Code code, const std::string& message, const std::function<void()>& call) {
  try {
    call();
    FAIL("accepted: " << message);
  } catch (const v1::Error& error) {
    CHECK(error.code() == code);
    CHECK_THAT(error.what(), Catch::Contains(message));
  }
}

TEST_CASE("the public header gives witnessed bases, and their truth is the table's", "[library]") {
  forEveryLogic(1, 130, [](Case& given) {
    const Semantics semantics = semanticsOf(given.logic);
    const Context context = given.randomTable();
    const v1::Table table = publicTable(context);
    const v1::Base found = v1::base(semantics, table);
    CHECK(found.complete);
    CHECK(given.checker.faultAsBase(theoryOf(found.rules), context).empty());

    const Implication random = given.randomRule();
    const v1::Rule rule{positions(random.antecedent), positions(random.consequent)};
    CHECK(v1::entails(semantics, found.rules, rule) == v1::truth(semantics, table, rule));
    CHECK(v1::leastModel(semantics, found.rules, rule.antecedent) ==
          v1::closure(semantics, table, rule.antecedent));
  });
}

TEST_CASE("the public header reduces Example 1", "[library]") {
  const Rules rules{{{1, 0, 0}, {1, 1, 2}}, {{2, 0, 0}, {2, 2, 2}}};
  const Rules reduced{{{1, 1, 1}, {1, 1, 2}}, {{2, 0, 0}, {2, 2, 2}}};
  CHECK(v1::reduce(Semantics::godel(3), rules).rules == reduced);
  CHECK(v1::reduce(Semantics::godel(3), {}).complete);
}

TEST_CASE("each named logic and hedge has its own truth", "[library]") {
  const v1::Table table{2, {{3, 2}}};
  const v1::Rule rule{{4, 0}, {0, 3}};
  CHECK(v1::truth(Semantics::lukasiewicz(5), table, rule) == 4);
  CHECK(v1::truth(Semantics::godel(5), table, rule) == 2);
  CHECK(v1::truth(Semantics::godel(5).withGlobalization(), table, rule) == 4);
  CHECK(v1::truth(Semantics::nilpotentMinimum(5), table, rule) == 2);
  CHECK(v1::truth(Semantics::nilpotentMinimum(5), {2, {{1, 0}}}, rule) == 4);
}

TEST_CASE("a caller can ask for the fewest rules, or stop the work", "[library]") {
  const v1::Table small{3, {{2, 1, 0}, {0, 0, 1}}};
  const v1::Base least = v1::base(Semantics::godel(3), small, {.minimal = true});
  CHECK(least.minimal);
  CHECK(least.rules.size() == 3);
  CHECK(least.lowerBound == 3);

  const v1::Table large = publicTable(randomTable({60, 40, 5, 1, Generator::kUniform, .5, .5}, 0));
  const v1::Options impatient{.minimal = true, .proceed = [] { return false; }};
  const v1::Base stopped = v1::base(Semantics::godel(5), large, impatient);
  CHECK(!stopped.complete);
  CHECK(!stopped.minimal);
}

TEST_CASE("the public header refuses bad input, and says where it is", "[library]") {
  const Semantics three = Semantics::lukasiewicz(3);
  const v1::Rule rule{{0, 1}, {2, 2}};
  // Versions of clang-format disagree on lambdas that hold nested braces.
  // clang-format off
  checkRefusal(Code::kSize, "found 257", [] { Semantics::godel(257); });
  checkRefusal(Code::kSize, "found -1", [] { Semantics::lukasiewicz(-1); });
  checkRefusal(Code::kSize, "found 0", [] { Semantics::fromTables({}); });
  checkRefusal(Code::kSize, "attributes", [&] { (void)v1::base(three, {SIZE_MAX}); });
  checkRefusal(Code::kDegree, "rows[1][0]: expected a degree from 0 to 2, found 256", [&] {
    (void)v1::base(three, {1, {{0}, {256}}});
  });
  checkRefusal(Code::kDegree, "set[1]", [&] { (void)v1::leastModel(three, {rule}, {0, -1}); });
  checkRefusal(Code::kDegree, "kept[1]", [&] { (void)three.withHedge({0, 3}); });
  checkRefusal(Code::kDegree, "order[0][1]", [] {
    Semantics::fromTables({{0, 0}, {0, 1}}, {{0, 2}});
  });
  checkRefusal(Code::kWidth, "rows[0]: expected 2 degrees, found 1", [&] {
    (void)v1::closure(three, {2, {{0}}}, {0, 0});
  });
  checkRefusal(Code::kWidth, "rules[1].consequent", [&] {
    (void)v1::reduce(three, {rule, {{0, 0}, {1}}});
  });
  checkRefusal(Code::kWidth, "rules[0].antecedent", [&] {
    (void)v1::entails(three, {rule}, {{0}, {1}});
  });
  checkRefusal(Code::kWidth, "rule.antecedent", [&] { (void)v1::truth(three, {3}, rule); });
  checkRefusal(Code::kWidth, "multiplication[1]", [] { Semantics::fromTables({{0, 0}, {0}}); });
  checkRefusal(Code::kAxiom, "commutativity fails: 0 ⊗ 1 = 1, but 1 ⊗ 0 = 0", [] {
    Semantics::fromTables({{0, 1}, {0, 1}});
  });
  checkRefusal(Code::kAxiom, "must also keep 3 ⊗ 3 = 2", [] {
    (void)Semantics::lukasiewicz(5).withHedge({0, 3, 4});
  });
  // clang-format on
}

}  // namespace
}  // namespace gradus::checker
