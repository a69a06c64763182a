#include <emscripten/emscripten.h>

#include <cmath>

#include "core/focus/focused_base.hpp"
#include "core/minimal/minimize.hpp"
#include "wasm/bindings/background.hpp"
#include "wasm/bindings/expose.hpp"
#include "wasm/bindings/monitor.hpp"

namespace gradus::bindings {
namespace {

// The work that the request allows for finding the fewest rules, if it asks for them.
std::optional<std::uint64_t> minimizingWork(const val& request) {
  if (!request["minimal"].isTrue()) return std::nullopt;
  return std::isfinite(request["timeLimit"].as<double>()) ? kUnlimitedWork : kMinimizingWork;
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
  Focus focus{{toSize(request["minSupport"]), toSize(request["maxConditions"])},
              {},
              request["short"].isTrue(),
              minimizingWork(request)};
  const double startMs = emscripten_get_now();
  Background background;
  FocusedBase result;
  result.stoppedBy = runUntilStopped(
      monitor.meter, [&] { background = toBackground(request, logic, context, monitor.meter); });
  if (result.stoppedBy && focus.minimizingWork) result.lowerBound = 0;
  if (!result.stoppedBy && background.broken.empty()) {
    focus.background = background.rules;
    result = focusedBase(logic, context, options, focus, monitor.meter);
  }
  val reply = fromOutcome(result, result.lowerBound, monitor, startMs);
  reply.set("background", fromBackground(background));
  Theory evidence;
  for (std::size_t i = 0; i < result.witnesses.size(); ++i) {
    evidence.push_back({std::move(result.witnesses[i]), std::move(result.closures[i])});
  }
  reply.set("evidence", fromTheory(evidence));
  return reply;
}

val reduceTheory(const val& request) {
  RequestMonitor monitor(request);
  const Logic logic = toLogic(request["logic"]);
  Theory theory = toTheory(request["theory"]);
  const double startMs = emscripten_get_now();
  Outcome outcome = reduce(logic, std::move(theory), monitor.meter);
  std::optional<std::size_t> lowerBound;
  if (const auto work = minimizingWork(request))
    lowerBound = minimize(logic, outcome, *work, monitor.meter);
  return fromOutcome(outcome, lowerBound, monitor, startMs);
}

}  // namespace

EMSCRIPTEN_BINDINGS(base) {
  expose<base>("base");
  expose<reduceTheory>("reduce");
}

}  // namespace gradus::bindings
