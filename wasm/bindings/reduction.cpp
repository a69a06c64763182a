#include "core/context/reduction.hpp"

#include "wasm/bindings/expose.hpp"
#include "wasm/bindings/monitor.hpp"
#include "wasm/bindings/reply.hpp"

namespace gradus::bindings {
namespace {

val fromSelection(const Selection& selection) {
  const auto fromPair = [](const auto& pair) { return fromIndexes({pair.first, pair.second}); };
  return record({{"kept", fromIndexes(selection.kept)},
                 {"repeated", list(selection.repeated, fromPair)},
                 {"reducible", fromIndexes(selection.reducible)}});
}

val reduceTable(const val& request) {
  RequestMonitor monitor(request);
  const Logic logic = toLogic(request["logic"]);
  const Context context = toContext(request["table"]);
  const TableSelection found = request["onlyRepeats"].as<bool>()
                                   ? clarification(context, monitor.meter)
                                   : reductionOf(logic, context, monitor.meter);
  return record(
      {{"objects", fromSelection(found.objects)}, {"attributes", fromSelection(found.attributes)}});
}

val arrows(const val& request) {
  RequestMonitor monitor(request);
  return record({{"cells", fromDegrees(arrowsOf(toContext(request["table"]), monitor.meter))}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(reduction) {
  expose<reduceTable>("reduceTable");
  expose<arrows>("arrows");
}

}  // namespace gradus::bindings
