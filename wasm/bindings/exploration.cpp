#include "core/context/exploration.hpp"

#include "wasm/bindings/background.hpp"
#include "wasm/bindings/expose.hpp"
#include "wasm/bindings/monitor.hpp"
#include "wasm/bindings/reply.hpp"

namespace gradus::bindings {
namespace {

val exploreDomain(const val& request) {
  RequestMonitor monitor(request);
  Meter& meter = monitor.meter;
  const Logic logic = toLogic(request["logic"]);
  const Context examples = toContext(request["table"]);
  const Theory accepted = toTheory(request["theory"]);
  const Background background = toBackground(request, logic, examples, meter);
  const std::vector<Breach> refuted = breachesOf(logic, examples, accepted, meter);
  Exploration state;
  if (refuted.empty() && background.broken.empty()) {
    state = explore(logic, examples, accepted, meter, background.rules);
  }
  return record({{"background", fromBackground(background)},
                 {"refuted", fromFirstBreach(refuted)},
                 {"theory", fromTheory(state.base)},
                 {"open", fromIndexes(state.open)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(exploration) { expose<exploreDomain>("explore"); }

}  // namespace gradus::bindings
