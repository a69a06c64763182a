#include "core/theory/proof.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

#include "tests/core/checker/cases.hpp"

using namespace gradus;
using namespace gradus::checker;

namespace {

GradedSet times(const Algebra& algebra, Degree c, GradedSet set) {
  for (Degree& degree : set) degree = algebra.times[c][degree];
  return set;
}

// Whether some C makes these A ⇒ B, B ∪ C ⇒ D and A ∪ C ⇒ D.
bool isCut(const Algebra& algebra, const Implication& first, const Implication& second,
           const Implication& result) {
  for (std::size_t y = 0; y < result.antecedent.size(); ++y) {
    bool exists = false;
    for (std::size_t c = 0; c < algebra.size; ++c) {
      exists = exists || (algebra.join[first.consequent[y]][c] == second.antecedent[y] &&
                          algebra.join[first.antecedent[y]][c] == result.antecedent[y]);
    }
    if (!exists) return false;
  }
  return result.consequent == second.consequent;
}

// Knows the four rules, and nothing of models.
bool isJustified(const Case& given, const Theory& theory, const Proof& proof, std::size_t at) {
  const ProofLine& line = proof[at];
  Theory from;
  for (const std::size_t earlier : line.from) {
    if (earlier >= at) return false;
    from.push_back(proof[earlier].rule);
  }
  const Degree c = given.checker.star(line.degree);
  switch (line.by) {
    case Justification::kGiven:
      return from.empty() && theory.at(line.source) == line.rule;
    case Justification::kAxiom:
      return from.empty() && given.checker.isSubset(line.rule.consequent, line.rule.antecedent);
    case Justification::kCut:
      return from.size() == 2 && isCut(given.algebra, from[0], from[1], line.rule);
    case Justification::kMultiplication:
      return from.size() == 1 &&
             line.rule == Implication{times(given.algebra, c, from[0].antecedent),
                                      times(given.algebra, c, from[0].consequent)};
  }
  return false;
}

// One letter a line: given, axiom, cut or multiplication.
std::string outline(Case& given, std::string_view rules, std::string_view question) {
  const Theory theory = given.theory(rules);
  const Implication rule = given.theory(question).at(0);
  const Proof proof =
      proofOf(given.logic, theory, rule, entailment(given.logic, theory, rule, given.meter));
  std::string letters;
  for (std::size_t at = 0; at < proof.size(); ++at) {
    letters += isJustified(given, theory, proof, at) ? "gacm"[static_cast<int>(proof[at].by)] : '?';
  }
  return letters;
}

}  // namespace

TEST_CASE("every proof passes a checker that knows only the four rules", "[proof]") {
  std::size_t cuts = 0;
  std::size_t multiplications = 0;
  forEveryLogic(20, 700, [&](Case& given) {
    INFO(given.name);
    const Theory theory = given.randomTheory();
    const Implication rule{given.randomSet(50), given.randomSet(20)};
    const Entailment found = entailment(given.logic, theory, rule, given.meter);
    const Proof proof = proofOf(given.logic, theory, rule, found);
    const Degree degree = given.checker.entailment(theory, rule);
    REQUIRE(!proof.empty());
    CHECK(proof.back().rule ==
          Implication{rule.antecedent, times(given.algebra, degree, rule.consequent)});
    CHECK(proof.size() <= 3 * found.chain.size() + 1);
    std::set<std::size_t> used{proof.size() - 1};
    for (std::size_t at = 0; at < proof.size(); ++at) {
      CHECK(isJustified(given, theory, proof, at));
      used.insert(proof[at].from.begin(), proof[at].from.end());
      cuts += proof[at].by == Justification::kCut ? 1 : 0;
      multiplications += proof[at].by == Justification::kMultiplication ? 1 : 0;
    }
    CHECK(used.size() == proof.size());
  });
  CHECK(cuts > 500);
  CHECK(multiplications > 100);
}

TEST_CASE("the proofs of a textbook are no longer than there", "[proof]") {
  Case given(lukasiewicz(3), lukasiewicz(3).identity(), 3);
  CHECK(outline(given, "{p} => {q}", "{p, r} => {p}") == "a");
  CHECK(outline(given, "{p} => {q}; {q} => {r}; {p} => {r}", "{p} => {r}") == "g");
  CHECK(outline(given, "{p} => {q}; {q} => {r}", "{p} => {r}") == "ggc");
  CHECK(outline(given, "{p} => {q}", "{0.5/p} => {q}") == "gm");
  CHECK(outline(given, "{p} => {q}", "{p, r} => {q, r}") == "agc");
  CHECK(outline(given, "{p} => {q}; {p} => {r}", "{p} => {q, r}") == "agcgc");
}
