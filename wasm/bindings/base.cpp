#include "core/context/base.hpp"

#include "wasm/bindings/expose.hpp"
#include "wasm/bindings/monitor.hpp"

namespace gradus::bindings {
namespace {

val fromOutcome(const Outcome& outcome, const RequestMonitor& monitor) {
  val reply = val::object();
  reply.set("theory", fromTheory(outcome.rules));
  if (outcome.stoppedBy) reply.set("stoppedBy", monitor.nameOf(*outcome.stoppedBy));
  return reply;
}

val base(const val& request) {
  RequestMonitor monitor(request);
  const Logic logic = toLogic(request["logic"]);
  const Context context = toContext(request["table"]);
  const BaseOptions options{static_cast<Route>(toSize(request["route"])),
                            request["lower"].as<bool>(), toSize(request["ruleLimit"])};
  return fromOutcome(baseOf(logic, context, options, monitor.meter), monitor);
}

val reduceTheory(const val& request) {
  RequestMonitor monitor(request);
  const Logic logic = toLogic(request["logic"]);
  return fromOutcome(reduce(logic, toTheory(request["theory"]), monitor.meter), monitor);
}

}  // namespace

EMSCRIPTEN_BINDINGS(base) {
  expose<base>("base");
  expose<reduceTheory>("reduce");
}

}  // namespace gradus::bindings
