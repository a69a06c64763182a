#include "wasm/bindings/monitor.hpp"

#include <emscripten/emscripten.h>

#include "wasm/bindings/expose.hpp"

namespace gradus::bindings {
namespace {

constexpr double kReportEveryMs = 100;

// Set while JavaScript is being told of progress, so that it can ask for the rules.
const Theory* reportedRules = nullptr;

val rulesSoFar(const val& request) {
  const std::size_t from = toSize(request["from"]);
  if (reportedRules == nullptr || from > reportedRules->size()) return fromTheory({});
  return fromTheory({reportedRules->data() + from, reportedRules->size() - from});
}

}  // namespace

RequestMonitor::RequestMonitor(const val& request)
    : onProgress_(request["onProgress"]),
      deadline_(emscripten_get_now() + 1000 * request["timeLimit"].as<double>()),
      nextReport_(emscripten_get_now() + kReportEveryMs) {}

bool RequestMonitor::proceed(const Progress& progress) {
  const double now = emscripten_get_now();
  if (now >= deadline_ || isCancelled_) return false;
  if (now < nextReport_ || onProgress_.isUndefined()) return true;
  const std::size_t rules = progress.rules == nullptr ? 0 : progress.rules->size();
  const Theory* const outer = reportedRules;
  reportedRules = progress.rules;
  isCancelled_ = !onProgress_(static_cast<int>(progress.phase), rules, progress.revision,
                              progress.lowerBound, progress.fraction)
                      .as<bool>();
  reportedRules = outer;
  nextReport_ = emscripten_get_now() + kReportEveryMs;
  return !isCancelled_;
}

const char* RequestMonitor::nameOf(StopReason reason) const {
  if (reason == StopReason::kRuleLimit) return "rule-limit";
  if (reason == StopReason::kMemoryLimit) return "memory-limit";
  return isCancelled_ ? "cancelled" : "time-limit";
}

EMSCRIPTEN_BINDINGS(monitor) { expose<rulesSoFar>("rulesSoFar"); }

}  // namespace gradus::bindings
