#include "core/context/base.hpp"

#include <emscripten/emscripten.h>

#include <cmath>

#include "core/minimal/minimize.hpp"
#include "wasm/bindings/expose.hpp"
#include "wasm/bindings/monitor.hpp"

namespace gradus::bindings {
namespace {

// Returns the lower bound, if the request asks for a minimal base.
std::optional<std::size_t> minimizeIfAsked(const val& request, const Logic& logic, Outcome& outcome,
                                           Meter& meter) {
  if (!request["minimal"].isTrue()) return std::nullopt;
  const bool isTimed = std::isfinite(request["timeLimit"].as<double>());
  return minimize(logic, outcome, isTimed ? kUnlimitedWork : kMinimizingWork, meter);
}

val fromOutcome(const Outcome& outcome, std::optional<std::size_t> lowerBound,
                const RequestMonitor& monitor, double startMs) {
  const double seconds = (emscripten_get_now() - startMs) / 1000;
  val reply = val::object();
  reply.set("seconds", seconds);
  reply.set("theory", fromTheory(outcome.rules));
  if (outcome.stoppedBy) reply.set("stoppedBy", monitor.nameOf(*outcome.stoppedBy));
  if (lowerBound) {
    reply.set("minimal", !outcome.stoppedBy && *lowerBound == outcome.rules.size());
    reply.set("lowerBound", *lowerBound);
  }
  return reply;
}

val base(const val& request) {
  RequestMonitor monitor(request);
  const Logic logic = toLogic(request["logic"]);
  const Context context = toContext(request["table"]);
  const BaseOptions options{static_cast<Route>(toSize(request["route"])),
                            request["lower"].as<bool>(), toSize(request["ruleLimit"])};
  const double startMs = emscripten_get_now();
  Outcome outcome = baseOf(logic, context, options, monitor.meter);
  const std::size_t size = outcome.rules.size();
  const auto lowerBound = minimizeIfAsked(request, logic, outcome, monitor.meter);
  if (outcome.rules.size() != size) sortRules(logic, outcome.rules);
  return fromOutcome(outcome, lowerBound, monitor, startMs);
}

val reduceTheory(const val& request) {
  RequestMonitor monitor(request);
  const Logic logic = toLogic(request["logic"]);
  Theory theory = toTheory(request["theory"]);
  const double startMs = emscripten_get_now();
  Outcome outcome = reduce(logic, std::move(theory), monitor.meter);
  const auto lowerBound = minimizeIfAsked(request, logic, outcome, monitor.meter);
  return fromOutcome(outcome, lowerBound, monitor, startMs);
}

}  // namespace

EMSCRIPTEN_BINDINGS(base) {
  expose<base>("base");
  expose<reduceTheory>("reduce");
}

}  // namespace gradus::bindings
