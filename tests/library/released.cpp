// A program written against the header of the release d1600d5. It names all that the header
// offered, and must build and pass against every later one. Never adapt it to a changed header.
#include <cstddef>
#include <cstdint>
#include <functional>
#include <gradus/gradus.hpp>
#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace {

using gradus::Base;
using gradus::Degrees;
using gradus::Error;
using gradus::Options;
using gradus::Rule;
using gradus::Semantics;
using gradus::Table;
using Rules = std::vector<Rule>;

static_assert(std::is_same_v<Table, gradus::v1::Table>);
static_assert(std::is_same_v<Degrees, std::vector<int>>);
static_assert(std::is_convertible_v<Error*, std::invalid_argument*>);
static_assert(std::is_same_v<std::underlying_type_t<Error::Code>, std::uint8_t>);
static_assert(std::is_same_v<decltype(Table::attributes), std::size_t>);
static_assert(std::is_same_v<decltype(Table::rows), std::vector<Degrees>>);
static_assert(std::is_same_v<decltype(Rule::antecedent), Degrees>);
static_assert(std::is_same_v<decltype(Rule::consequent), Degrees>);
static_assert(std::is_same_v<decltype(Options::minimal), bool>);
static_assert(std::is_same_v<decltype(Options::proceed), std::function<bool()>>);
static_assert(std::is_same_v<decltype(Base::rules), Rules>);
static_assert(std::is_same_v<decltype(Base::complete), bool>);
static_assert(std::is_same_v<decltype(Base::minimal), bool>);
static_assert(std::is_same_v<decltype(Base::lowerBound), std::size_t>);

int failures = 0;

void expect(bool holds, const char* claim) {
  if (holds) return;
  std::cerr << "No longer true: " << claim << '\n';
  ++failures;
}

std::optional<Error::Code> refusalOf(const std::function<void()>& call) {
  try {
    call();
  } catch (const Error& error) {
    return error.code();
  }
  return std::nullopt;
}

// Values are given by position and read by name, so that a change of order shows.
void aggregates() {
  const Table table{2, {{2, 1}}};
  expect(table.attributes == 2 && table.rows.size() == 1, "the order of Table");
  const Rule rule{{1}, {2}};
  expect(rule.antecedent == Degrees{1} && rule.consequent == Degrees{2}, "the order of Rule");
  expect(rule == Rule{{1}, {2}} && rule != Rule{{1}, {1}}, "rules can be compared");
  const Options options{true, [] { return false; }};
  expect(options.minimal && !options.proceed(), "the order of Options");
  const Base found{{rule}, true, false, 7};
  expect(found.rules == Rules{rule} && found.complete && !found.minimal && found.lowerBound == 7,
         "the order of Base");

  expect(Table{}.attributes == 0 && Table{}.rows.empty(), "the defaults of Table");
  expect(!Options{}.minimal && !Options{}.proceed, "the defaults of Options");
  expect(!Base{}.complete && !Base{}.minimal && Base{}.lowerBound == 0, "the defaults of Base");
}

void logics() {
  // The rule is true to the degree a → b, if the one object has p to a and q to b.
  const auto residuum = [](const Semantics& semantics, int a, int b) {
    const int top = semantics.degrees() - 1;
    return gradus::truth(semantics, Table{2, {{a, b}}}, Rule{{top, 0}, {0, top}});
  };
  const Semantics godel = Semantics::godel(5);
  expect(residuum(godel, 3, 0) == 0 && residuum(godel, 3, 2) == 2, "godel");
  expect(residuum(Semantics::lukasiewicz(5), 3, 2) == 3, "lukasiewicz");
  const Semantics nilpotent = Semantics::nilpotentMinimum(5);
  expect(residuum(nilpotent, 3, 0) == 1 && residuum(nilpotent, 3, 2) == 2, "nilpotentMinimum");
  expect(residuum(godel.withGlobalization(), 3, 0) == 4, "withGlobalization");
  const Semantics hedged = godel.withHedge({0, 2, 4});
  expect(residuum(hedged, 3, 2) == 4 && residuum(hedged, 3, 1) == 1, "withHedge");

  const Semantics chain = Semantics::fromTables({{0, 0, 0}, {0, 0, 1}, {0, 1, 2}});
  expect(residuum(chain, 1, 0) == 1, "fromTables makes a chain by default");
  const Semantics diamond = Semantics::fromTables(
      {{0, 0, 0, 0}, {0, 1, 0, 1}, {0, 0, 2, 2}, {0, 1, 2, 3}}, {{0, 1}, {0, 2}, {1, 3}, {2, 3}});
  expect(residuum(diamond, 1, 0) == 2, "fromTables takes an order");

  Semantics copy = chain;
  expect(copy.degrees() == 3, "semantics can be copied");
  copy = diamond;
  expect(copy.degrees() == 4, "semantics can be assigned");
}

void reasoning() {
  const Semantics godel = Semantics::godel(3);
  const Table table{2, {{2, 1}, {0, 2}}};
  const Rule question{{2, 0}, {0, 2}};

  const Base found = gradus::base(godel, table);
  expect(found.complete && !found.minimal, "base, with the default options");
  expect(gradus::entails(godel, found.rules, question) == 1, "entails");
  expect(gradus::truth(godel, table, question) == 1, "truth");
  expect(gradus::leastModel(godel, found.rules, {1, 0}) == Degrees{2, 1}, "leastModel");
  expect(gradus::closure(godel, table, {1, 0}) == Degrees{2, 1}, "closure");

  const Base least = gradus::base(godel, table, {.minimal = true});
  expect(least.minimal && least.lowerBound == least.rules.size(), "base, with minimal");

  const Rules twice{question, question};
  expect(gradus::reduce(godel, twice).rules == Rules{{{2, 0}, {2, 2}}}, "reduce");
  expect(gradus::reduce(godel, twice, {.minimal = true}).lowerBound == 1, "reduce, with minimal");
}

// Only long work asks whether to proceed, so this table has a large base.
void stopping() {
  Table table{16, std::vector<Degrees>(30, Degrees(16))};
  std::uint32_t state = 1;
  for (Degrees& row : table.rows) {
    for (int& cell : row) {
      state = state * 1664525 + 1013904223;
      cell = static_cast<int>((state >> 16) % 3);
    }
  }
  const Options stop{.proceed = [] { return false; }};
  expect(!gradus::base(Semantics::godel(3), table, stop).complete, "proceed stops the work");
}

void errors() {
  const Semantics godel = Semantics::godel(3);
  const Table table{1, {{2}}};
  expect(refusalOf([&] { (void)gradus::closure(godel, table, {3}); }) == Error::Code::kDegree,
         "kDegree");
  expect(refusalOf([&] {
           (void)gradus::closure(godel, table, {0, 0});
         }) == Error::Code::kWidth,
         "kWidth");
  expect(refusalOf([] { Semantics::godel(1); }) == Error::Code::kSize, "kSize");
  expect(refusalOf([] {
           Semantics::fromTables({{0, 0}, {0, 0}});
         }) == Error::Code::kAxiom,
         "kAxiom");

  const Error own(Error::Code::kSize, std::string("too large"));
  static_assert(noexcept(own.code()));
  expect(own.code() == Error::Code::kSize && own.what() == std::string("too large"), "Error");
}

}  // namespace

int main() {
  try {
    aggregates();
    logics();
    reasoning();
    stopping();
    errors();
  } catch (const std::exception& unexpected) {
    expect(false, unexpected.what());
  }
  return failures == 0 ? 0 : 1;
}
