// Rules with exceptions, and new cases.
#include "core/explain/explain.hpp"

#include "core/explain/new_case.hpp"
#include "wasm/bindings/expose.hpp"
#include "wasm/bindings/monitor.hpp"
#include "wasm/bindings/reply.hpp"

namespace gradus::bindings {
namespace {

using namespace explaining;

std::vector<DataColumn> toData(const val& columns) {
  std::vector<DataColumn> data(toSize(columns["length"]));
  for (std::size_t y = 0; y < data.size(); ++y) {
    const val packed = columns[y]["cells"];
    std::vector<std::uint32_t>& cells = data[y].cells;
    data[y].isOrdered = columns[y]["ordered"].as<bool>();
    cells.resize(toSize(packed["length"]));
    val(emscripten::typed_memory_view(cells.size(), cells.data())).call<void>("set", packed);
  }
  return data;
}

Condition toCondition(const val& packed) {
  return {toSize(packed["column"]), static_cast<Relation>(toSize(packed["relation"])),
          packed["value"].as<std::uint32_t>()};
}

val fromCondition(const Condition& condition) {
  return record({{"column", condition.column},
                 {"relation", static_cast<int>(condition.relation)},
                 {"value", condition.value}});
}

val fromWitness(const NeededCondition& needed) {
  return record({{"meet", needed.without.meet},
                 {"hold", needed.without.hold},
                 {"log10P", log10P(needed.surprise)},
                 {"significant", needed.isSignificant}});
}

val explainTarget(const val& request) {
  RequestMonitor monitor(request);
  const std::vector<DataColumn> data = toData(request["columns"]);
  const ExplainOptions options{
      toCondition(request["target"]),   request["oneOutcome"].as<bool>(),
      toSize(request["maxConditions"]), toSize(request["top"]),
      toSize(request["minSupport"]),    request["minConfidence"].as<double>()};
  const Explanations found = explain(data, options, monitor.meter);
  const auto fromNeeded = [](const NeededCondition& one) { return fromCondition(one.condition); };
  const auto fromRule = [&](const Explanation& rule) {
    return record({{"conditions", list(rule.conditions, fromNeeded)},
                   {"outcome", fromCondition(rule.outcome)},
                   {"known", rule.known.meet},
                   {"meet", rule.share.meet},
                   {"hold", rule.share.hold},
                   {"baseline", rule.known.hold},
                   {"log10P", log10P(rule.surprise)},
                   {"significant", rule.isSignificant},
                   {"witnesses", list(rule.conditions, fromWitness)},
                   {"exceptions", fromCounts(exceptionsTo(rule, data))}});
  };
  val reply = record({{"rules", list(found.rules, fromRule)},
                      {"possibleRules", found.possibleRules},
                      {"coarsened", fromIndexes(found.coarsened)}});
  if (found.stopped) reply.set("stoppedBy", std::string(monitor.nameOf(*found.stopped)));
  return reply;
}

val applyToCases(const val& request) {
  RequestMonitor monitor(request);
  const Logic logic = toLogic(request["logic"]);
  const Context context = toContext(request["table"]);
  const Context cases = toContext(request["cases"]);
  const std::size_t mostMatches = toSize(request["limit"]);
  const auto fromMatch = [](const Match& match) {
    return record({{"object", match.object}, {"degree", match.degree}});
  };
  val answers = val::array();
  val reply = record({{"cases", answers}});
  try {
    for (std::size_t i = 0; i < cases.objects(); ++i) {
      monitor.meter.progress.fraction =
          static_cast<double>(i) / static_cast<double>(cases.objects());
      const AppliedCase found =
          applyToCase(logic, context, cases.row(i), mostMatches, monitor.meter);
      answers.call<void>("push", record({{"follows", fromDegrees(found.follows)},
                                         {"full", found.support.full},
                                         {"partial", found.support.partial},
                                         {"matches", list(found.matches, fromMatch)}}));
    }
  } catch (const Stopped& stopped) {
    reply.set("stoppedBy", std::string(monitor.nameOf(stopped.reason)));
  }
  return reply;
}

}  // namespace

EMSCRIPTEN_BINDINGS(explain) {
  expose<explainTarget>("explain");
  expose<applyToCases>("apply");
}

}  // namespace gradus::bindings
