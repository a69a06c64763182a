#include "core/theory/transformation.hpp"

#include <algorithm>
#include <cassert>

#include "core/theory/closure.hpp"
#include "core/theory/relative.hpp"

namespace gradus {
namespace {

std::size_t attributesOf(const Theory& theory) {
  return theory.empty() ? 0 : theory.front().antecedent.size();
}

// A stretch of the progress bar, for one pass over the rules.
struct Stretch {
  // The part between two fractions of this one.
  Stretch part(double start, double end) const { return {at(start), at(end)}; }
  double at(double fraction) const { return from + fraction * (to - from); }

  double from = 0;
  double to = 1;
};

template <class Visit>
void forEachRule(const Theory& theory, Stretch stretch, Meter& meter, Visit visit) {
  const double share = 1 / static_cast<double>(std::max<std::size_t>(theory.size(), 1));
  for (std::size_t i = 0; i < theory.size(); ++i) {
    meter.progress.fraction = stretch.at(static_cast<double>(i) * share);
    visit(i);
  }
}

// For each rule, the least model of the others that includes its antecedent. A redundant rule has
// none, and is dropped before the next is judged.
using Witnesses = std::vector<std::optional<GradedSet>>;

Witnesses judge(Closure& closure, const Theory& theory, Stretch stretch, Meter& meter) {
  Witnesses witnesses(theory.size());
  GradedSet witness;
  forEachRule(theory, stretch, meter, [&](std::size_t i) {
    if (closure.findWitness(i, witness)) {
      witnesses[i] = std::move(witness);
    } else {
      closure.drop(i);
    }
  });
  return witnesses;
}

void eraseRedundant(Theory& theory, const Witnesses& witnesses) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < theory.size(); ++i) {
    if (witnesses[i]) std::swap(theory[kept++], theory[i]);
  }
  theory.resize(kept);
}

Closure closureOf(const Logic& logic, const Theory& theory, const Theory& background,
                  Consequents consequents, Meter& meter) {
  if (background.empty()) return {logic, attributesOf(theory), theory, meter, consequents};
  return {logic, attributesOf(background), joined(theory, background), meter};
}

void saturate(const Logic& logic, Theory& theory, Stretch stretch, Meter& meter) {
  meter.progress.fraction = stretch.from;
  Closure closure(logic, attributesOf(theory), theory, meter);
  forEachRule(theory, stretch, meter, [&](std::size_t i) {
    theory[i].consequent = closure.saturate(i, theory[i].antecedent);
  });
}

// Dropping a rule, or weakening it, rests on the rules that fired in its closure. So where a rule
// has never fired, the others say together what they said when it was judged, and the witness from
// then is still the right one. In a large theory that spares most of the second closures.
void makeWitnessed(const Logic& logic, Theory& theory, const Theory& background, Stretch stretch,
                   Meter& meter) {
  constexpr double kJudging = 0.8;
  meter.progress.fraction = stretch.from;
  Closure closure = closureOf(logic, theory, background, Consequents::kSaturated, meter);
  Witnesses witnesses = judge(closure, theory, stretch.part(0, kJudging), meter);
  forEachRule(theory, stretch.part(kJudging, 1), meter, [&](std::size_t i) {
    std::optional<GradedSet>& witness = witnesses[i];
    if (!witness || *witness == theory[i].antecedent) return;
    if (closure.mayHaveFired(i)) {
      [[maybe_unused]] const bool isNeeded = closure.findWitness(i, *witness);
      assert(isNeeded && "Lemma 6: no step makes a rule redundant");
    }
    assert(logic.isSubset(theory[i].antecedent, *witness));
    theory[i].antecedent.swap(*witness);
    closure.weaken(i, theory[i].antecedent);
  });
  eraseRedundant(theory, witnesses);
}

}  // namespace

void saturate(const Logic& logic, Theory& theory, Meter& meter) {
  saturate(logic, theory, Stretch{}, meter);
}

void dropRedundant(const Logic& logic, Theory& theory, Meter& meter, const Theory& background) {
  Closure closure = closureOf(logic, theory, background, Consequents::kAny, meter);
  eraseRedundant(theory, judge(closure, theory, {}, meter));
}

void makeWitnessed(const Logic& logic, Theory& theory, Meter& meter, const Theory& background) {
  makeWitnessed(logic, theory, background, Stretch{}, meter);
}

Outcome reduce(const Logic& logic, Theory theory, Meter& meter) {
  constexpr double kSaturating = 0.5;
  meter.progress.phase = Phase::kReducing;
  meter.progress.rules = &theory;
  const auto stoppedBy = runUntilStopped(meter, [&] {
    saturate(logic, theory, {0, kSaturating}, meter);
    makeWitnessed(logic, theory, {}, Stretch{kSaturating, 1}, meter);
  });
  return {std::move(theory), stoppedBy};
}

}  // namespace gradus
