#include "core/theory/transformation.hpp"

#include "core/theory/closure.hpp"

namespace gradus {
namespace {

enum class Verdict : std::uint8_t { kRedundant, kWitnessed, kReducible };

std::size_t attributesOf(const Theory& theory) {
  return theory.empty() ? 0 : theory.front().antecedent.size();
}

std::vector<Verdict> judge(Closure& closure, const Theory& theory) {
  std::vector<Verdict> verdicts(theory.size(), Verdict::kRedundant);
  GradedSet witness;
  for (std::size_t i = 0; i < theory.size(); ++i) {
    if (closure.findWitness(i, witness)) {
      verdicts[i] = witness == theory[i].antecedent ? Verdict::kWitnessed : Verdict::kReducible;
    } else {
      closure.drop(i);
    }
  }
  return verdicts;
}

void eraseRedundant(Theory& theory, const std::vector<Verdict>& verdicts) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < theory.size(); ++i) {
    if (verdicts[i] != Verdict::kRedundant) std::swap(theory[kept++], theory[i]);
  }
  theory.resize(kept);
}

}  // namespace

void saturate(const Logic& logic, Theory& theory, Meter& meter) {
  Closure closure(logic, attributesOf(theory), theory, meter);
  for (std::size_t i = 0; i < theory.size(); ++i) {
    theory[i].consequent = closure.saturate(i, theory[i].antecedent);
  }
}

void dropRedundant(const Logic& logic, Theory& theory, Meter& meter) {
  Closure closure(logic, attributesOf(theory), theory, meter);
  eraseRedundant(theory, judge(closure, theory));
}

void makeWitnessed(const Logic& logic, Theory& theory, Meter& meter) {
  Closure closure(logic, attributesOf(theory), theory, meter);
  const std::vector<Verdict> verdicts = judge(closure, theory);
  for (std::size_t i = 0; i < theory.size(); ++i) {
    if (verdicts[i] != Verdict::kReducible) continue;
    closure.findWitness(i, theory[i].antecedent);
    closure.weaken(i, theory[i].antecedent);
  }
  eraseRedundant(theory, verdicts);
}

Outcome reduce(const Logic& logic, Theory theory, Meter& meter) {
  meter.progress.phase = Phase::kReducing;
  meter.progress.rules = &theory;
  const auto stoppedBy = runUntilStopped(meter, [&] {
    saturate(logic, theory, meter);
    makeWitnessed(logic, theory, meter);
  });
  return {std::move(theory), stoppedBy};
}

}  // namespace gradus
