#include "core/theory/trace.hpp"

#include "core/support/allowance.hpp"
#include "core/theory/closure.hpp"

namespace gradus {
namespace {

// Every step holds three sets, and the caller turns each into a value of its own.
constexpr std::uint64_t kMaxTracedDegrees = 30'000'000;

// Recording is far slower than saturating, so the two recorded stages share the progress bar.
void reportStage(int stage, std::size_t rule, const Theory& theory, Meter& meter) {
  const double passed = static_cast<double>(rule) / static_cast<double>(theory.size());
  meter.progress.fraction = (stage - 1 + passed) / 2;
}

void traceRemovals(const Logic& logic, Trace& trace, Meter& meter) {
  const Theory& theory = trace.saturated;
  Closure closure(logic, theory.front().antecedent.size(), theory, meter);
  RuleIndexes left = allRulesOf(theory);
  std::vector<Removal> removals;
  GradedSet witness;
  for (std::size_t rule = 0; rule < theory.size(); ++rule) {
    reportStage(1, rule, theory, meter);
    if (closure.findWitness(rule, witness)) continue;
    closure.drop(rule);
    left = without(std::move(left), rule);
    removals.push_back({rule, premisesOf(logic, theory, rule, left, meter)});
  }
  Theory rest;
  for (const std::size_t rule : left) rest.push_back(theory[rule]);
  trace.removals = std::move(removals);
  trace.outcome.rules = std::move(rest);
}

void traceSteps(const Logic& logic, Trace& trace, Meter& meter) {
  Theory& theory = trace.outcome.rules;
  const std::size_t attributes = trace.saturated.front().antecedent.size();
  Closure closure(logic, attributes, theory, meter);
  for (std::size_t rule = 0; rule < theory.size(); ++rule) {
    reportStage(2, rule, theory, meter);
    GradedSet& antecedent = theory[rule].antecedent;
    GradedSet witness = antecedent;
    closure.findWitness(rule, witness);
    if (witness == antecedent) continue;
    if (std::uint64_t{3} * attributes * trace.steps.size() > kMaxTracedDegrees) {
      throw Stopped(StopReason::kMemoryLimit);
    }
    const RuleIndexes others = without(allRulesOf(theory), rule);
    for (Inference& link : chainTowards(logic, theory, others, antecedent, witness, meter)) {
      antecedent = link.after;
      trace.steps.push_back({rule, std::move(link)});
    }
    closure.weaken(rule, antecedent);
  }
}

}  // namespace

Trace traceReduction(const Logic& logic, Theory theory, Meter& meter) {
  Trace trace;
  if (theory.empty()) return trace;
  trace.outcome.rules = std::move(theory);
  meter.progress.phase = Phase::kReducing;
  meter.progress.rules = &trace.outcome.rules;
  trace.outcome.stoppedBy = runUntilStopped(meter, [&] {
    Allowance unseen(meter, UINT64_MAX);
    saturate(logic, trace.outcome.rules, unseen.meter);
    trace.saturated = trace.outcome.rules;
    traceRemovals(logic, trace, meter);
    ++meter.progress.revision;
    traceSteps(logic, trace, meter);
  });
  return trace;
}

Theory reduceSimultaneously(const Logic& logic, Theory theory, Meter& meter) {
  if (theory.empty()) return theory;
  Closure closure(logic, theory.front().antecedent.size(), theory, meter);
  for (std::size_t rule = 0; rule < theory.size(); ++rule) {
    closure.findWitness(rule, theory[rule].antecedent);
  }
  return theory;
}

}  // namespace gradus
