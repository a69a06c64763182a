#include "tests/core/checker/cases.hpp"

#include <algorithm>
#include <cmath>

namespace gradus::checker {
namespace {

std::string nameOf(const Algebra& algebra, const Hedge& hedge, std::size_t attributes,
                   std::uint32_t seed) {
  std::string name = algebra.name + ", keeping";
  for (const Degree a : keptBy(hedge)) name += " " + std::to_string(a);
  return name + ", " + std::to_string(attributes) + " attributes, seed " + std::to_string(seed);
}

}  // namespace

Case::Case(Algebra structure, const Hedge& hedge, std::size_t attributes, std::uint32_t seed)
    : algebra(std::move(structure)),
      checker(algebra, hedge, attributes),
      logic(latticeOf(algebra), keptBy(hedge)),
      name(nameOf(algebra, hedge, attributes, seed)),
      random_(seed) {}

GradedSet Case::randomSet(std::size_t emptyPercent) {
  GradedSet set(checker.attributes());
  for (Degree& degree : set) {
    if (randomBelow(100) >= emptyPercent) degree = static_cast<Degree>(randomBelow(algebra.size));
  }
  return set;
}

Implication Case::randomRule() { return {randomSet(30), randomSet(40)}; }

Theory Case::randomTheory() {
  Theory rules(randomBelow(9));
  for (Implication& rule : rules) rule = randomRule();
  if (rules.size() > 2 && randomBelow(4) == 0) rules.back() = rules[randomBelow(2)];
  return rules;
}

Context Case::randomTable(std::size_t objects, std::size_t emptyPercent) {
  std::vector<GradedSet> rows(objects);
  for (GradedSet& row : rows) row = randomSet(emptyPercent);
  return tableOf(rows, checker.attributes());
}

Context Case::randomTable() {
  const std::size_t objects = randomBelow(8);
  return randomTable(objects, randomBelow(3) * 20);
}

std::vector<GradedSet> Case::sets(std::string_view text) const {
  std::vector<GradedSet> found;
  std::string numeral;
  for (const char c : text) {
    if (c == '{') found.emplace_back(checker.attributes());
    if (c == '.' || (c >= '0' && c <= '9')) numeral += c;
    if (c < 'p' || c > 'z') continue;
    const double degree = numeral.empty() ? 1 : std::stod(numeral);
    found.back().at(c - 'p') = static_cast<Degree>(std::lround(degree * algebra.top()));
    numeral.clear();
  }
  return found;
}

Theory Case::theory(std::string_view text) const {
  const std::vector<GradedSet> sides = sets(text);
  Theory rules;
  for (std::size_t i = 0; i < sides.size(); i += 2) rules.push_back({sides[i], sides.at(i + 1)});
  return rules;
}

Context Case::table(std::string_view text) const {
  return tableOf(sets(text), checker.attributes());
}

void forEveryLogic(std::size_t rounds, std::size_t mostSets,
                   const std::function<void(Case&)>& test) {
  std::uint32_t seed = 0;
  for (const Algebra& algebra : specimens()) {
    std::size_t attributes = 1;
    for (std::size_t sets = algebra.size * algebra.size; sets <= mostSets; sets *= algebra.size) {
      ++attributes;
    }
    for (const Hedge& hedge : algebra.hedges()) {
      for (std::size_t round = 0; round < rounds; ++round) {
        Case each(algebra, hedge, attributes, ++seed);
        test(each);
      }
    }
  }
}

Context tableOf(const std::vector<GradedSet>& rows, std::size_t attributes) {
  std::vector<Degree> cells;
  for (const GradedSet& row : rows) cells.insert(cells.end(), row.begin(), row.end());
  return {rows.size(), attributes, std::move(cells)};
}

Theory rulesAt(const Theory& theory, const std::vector<std::size_t>& indexes) {
  Theory rules;
  for (const std::size_t index : indexes) rules.push_back(theory.at(index));
  return rules;
}

Theory asSet(const Theory& theory) {
  Theory distinct;
  for (const Implication& rule : theory) {
    if (std::find(distinct.begin(), distinct.end(), rule) == distinct.end())
      distinct.push_back(rule);
  }
  return distinct;
}

}  // namespace gradus::checker
