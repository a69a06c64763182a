// wasm/src/api/evidence.ts reads the shapes that these write.
#include "core/context/check.hpp"
#include "core/context/unreduced.hpp"
#include "core/theory/entailment.hpp"
#include "core/theory/proof.hpp"
#include "wasm/bindings/expose.hpp"
#include "wasm/bindings/monitor.hpp"
#include "wasm/bindings/reply.hpp"

namespace gradus::bindings {
namespace {

// What every request here holds.
struct Question {
  explicit Question(const val& request)
      : monitor(request), logic(toLogic(request["logic"])), theory(toTheory(request["theory"])) {}
  RequestMonitor monitor;
  Meter& meter = monitor.meter;
  Logic logic;
  Theory theory;
};

val fromInference(const Inference& link) {
  return record({{"using", link.source},
                 {"subsethood", link.subsethood},
                 {"firing", link.firing},
                 {"absorbed", fromDegrees(link.absorbed)},
                 {"before", fromDegrees(link.before)},
                 {"after", fromDegrees(link.after)}});
}

val fromStep(const Step& step) {
  val packed = fromInference(step.inference);
  packed.set("rule", step.rule);
  return packed;
}

val fromRemoval(const Removal& removal) {
  return record({{"rule", removal.rule}, {"because", fromIndexes(removal.because)}});
}

val fromEvaluation(const Logic& logic, const Implication& rule, GradedView set) {
  const Evaluation at = evaluate(logic, rule, set);
  return fromDegrees(GradedSet{at.antecedent, at.firing, at.consequent, at.truth});
}

val fromCountermodel(const Logic& logic, const Implication& rule, GradedView set) {
  return record({{"set", fromDegrees(set)}, {"evaluation", fromEvaluation(logic, rule, set)}});
}

val fromBreaches(const Question& asked, const Context& context, const std::vector<Breach>& all) {
  return list(all, [&](const Breach& breach) {
    const Implication& rule = asked.theory[breach.rule];
    return record({{"rule", breach.rule},
                   {"object", breach.object},
                   {"evaluation", fromEvaluation(asked.logic, rule, context.row(breach.object))}});
  });
}

// A model of the theory that breaks one of the rules, or undefined.
val firstDifference(Question& asked, const Theory& theory, const Theory& rules) {
  const std::vector<Difference> found = notEntailed(asked.logic, theory, rules, 1, asked.meter);
  if (found.empty()) return val::undefined();
  val packed = fromCountermodel(asked.logic, rules[found[0].rule], found[0].countermodel);
  packed.set("rule", found[0].rule);
  return packed;
}

val trace(const val& request) {
  Question asked(request);
  const Trace found = traceReduction(asked.logic, std::move(asked.theory), asked.meter);
  val reply = record({{"theory", fromTheory(found.outcome.rules)},
                      {"saturated", fromTheory(found.saturated)},
                      {"removals", list(found.removals, fromRemoval)},
                      {"steps", list(found.steps, fromStep)}});
  if (const auto reason = found.outcome.stoppedBy) {
    reply.set("stoppedBy", asked.monitor.nameOf(*reason));
  }
  return reply;
}

val nextSteps(const val& request) {
  Question asked(request);
  const std::size_t limit = toSize(request["limit"]);
  return list(applicableSteps(asked.logic, asked.theory, limit, asked.meter), fromStep);
}

val simultaneous(const val& request) {
  Question asked(request);
  saturate(asked.logic, asked.theory, asked.meter);
  dropRedundant(asked.logic, asked.theory, asked.meter);
  const Theory result = reduceSimultaneously(asked.logic, asked.theory, asked.meter);
  return record({{"start", fromTheory(asked.theory)},
                 {"theory", fromTheory(result)},
                 {"countermodel", firstDifference(asked, result, asked.theory)}});
}

val fromProof(const Proof& proof) {
  Theory rules;
  for (const ProofLine& line : proof) rules.push_back(line.rule);
  const auto reasonOf = [](const ProofLine& line) {
    return record({{"by", static_cast<int>(line.by)},
                   {"from", fromIndexes(line.from)},
                   {"degree", line.degree},
                   {"source", line.source}});
  };
  return record({{"rules", fromTheory(rules)}, {"reasons", list(proof, reasonOf)}});
}

val entails(const val& request) {
  Question asked(request);
  const Implication rule{toDegrees(request["antecedent"]), toDegrees(request["consequent"])};
  const Entailment found = entailment(asked.logic, asked.theory, rule, asked.meter);
  val reply = record({{"degree", found.degree},
                      {"chain", list(found.chain, fromInference)},
                      {"model", fromCountermodel(asked.logic, rule, found.leastModel)}});
  if (request["proof"].as<bool>()) {
    reply.set("proof", fromProof(proofOf(asked.logic, asked.theory, rule, found)));
  }
  return reply;
}

val leastModelOf(const val& request) {
  Question asked(request);
  const LeastModel found =
      leastModel(asked.logic, asked.theory, toDegrees(request["set"]), asked.meter);
  return record({{"set", fromDegrees(found.set)}, {"chain", list(found.chain, fromInference)}});
}

val equivalence(const val& request) {
  Question asked(request);
  const Theory second = toTheory(request["second"]);
  return record({{"breaksFirst", firstDifference(asked, second, asked.theory)},
                 {"breaksSecond", firstDifference(asked, asked.theory, second)}});
}

val checkRules(const val& request) {
  Question asked(request);
  const Context context = toContext(request["table"]);
  const Check found = check(asked.logic, context, asked.theory, asked.meter);
  const auto fromOmission = [&](const Omission& gap) {
    return record({{"theory", fromTheory({&gap.rule, 1})},
                   {"countermodel", fromCountermodel(asked.logic, gap.rule, gap.countermodel)}});
  };
  const auto fromSaturation = [](const Saturation& saturation) {
    return record({{"rule", saturation.rule}, {"saturated", fromDegrees(saturation.consequent)}});
  };
  return record({{"verdicts", record({{"sound", found.isSound()},
                                      {"everyTrueRuleFollows", found.entailsEveryTrueRule()},
                                      {"complete", found.isComplete()},
                                      {"nonRedundant", found.isNonRedundant()},
                                      {"saturated", found.isSaturated()},
                                      {"witnessed", found.isWitnessed()}})},
                 {"broken", fromBreaches(asked, context, found.broken)},
                 {"missing", list(found.missing, fromOmission)},
                 {"redundant", list(found.redundant, fromRemoval)},
                 {"unsaturated", list(found.unsaturated, fromSaturation)},
                 {"unwitnessed", list(found.unwitnessed, fromStep)}});
}

val unreduced(const val& request) {
  Question asked(request);
  const Context context = toContext(request["table"]);
  return fromTheory(unreducedTheory(asked.logic, context, asked.theory, asked.meter));
}

}  // namespace

EMSCRIPTEN_BINDINGS(reasoning) {
  expose<trace>("trace");
  expose<nextSteps>("nextSteps");
  expose<simultaneous>("simultaneous");
  expose<entails>("entails");
  expose<leastModelOf>("leastModel");
  expose<equivalence>("equivalence");
  expose<checkRules>("check");
  expose<unreduced>("unreducedTheory");
}

}  // namespace gradus::bindings
