#include "core/context/associations.hpp"

#include "wasm/bindings/expose.hpp"
#include "wasm/bindings/monitor.hpp"
#include "wasm/bindings/reply.hpp"

namespace gradus::bindings {
namespace {

val associations(const val& request) {
  RequestMonitor monitor(request);
  const AssociationBounds bounds{toSize(request["minSupport"]),
                                 request["minConfidence"].as<double>(), toSize(request["limit"])};
  Associations found = associationsOf(toLattice(request["logic"]), toContext(request["table"]),
                                      bounds, monitor.meter);
  Theory rules;
  std::vector<std::uint32_t> counts;
  for (Association& each : found.rules) {
    rules.push_back(std::move(each.rule));
    counts.push_back(each.meet);
    counts.push_back(each.hold);
  }
  val reply = record({{"theory", fromTheory(rules)}, {"counts", fromCounts(counts)}});
  if (found.stoppedBy) reply.set("stoppedBy", monitor.nameOf(*found.stoppedBy));
  return reply;
}

}  // namespace

EMSCRIPTEN_BINDINGS(associations) { expose<associations>("associations"); }

}  // namespace gradus::bindings
