#include "core/context/concepts.hpp"

#include "core/context/intents.hpp"
#include "core/context/systems.hpp"
#include "wasm/bindings/expose.hpp"
#include "wasm/bindings/monitor.hpp"
#include "wasm/bindings/reply.hpp"

namespace gradus::bindings {
namespace {

// Many sparse sets in three arrays: `PackedSets` in wasm/src/api/concepts.ts.
class SetPacker {
 public:
  void add(const Members& members) {
    for (const Member& member : members) {
      indexes_.push_back(member.index);
      degrees_.push_back(member.degree);
    }
    ends_.push_back(indexes_.size());
  }
  val packed() const {
    return record({{"ends", fromCounts(ends_)},
                   {"indexes", fromCounts(indexes_)},
                   {"degrees", fromDegrees(degrees_)}});
  }

 private:
  std::vector<std::uint32_t> ends_;
  std::vector<std::uint32_t> indexes_;
  std::vector<Degree> degrees_;
};

template <class Concepts>
val fromConcepts(const Concepts& concepts) {
  SetPacker extents;
  SetPacker intents;
  std::vector<std::uint32_t> supports;
  for (const Concept& each : concepts) {
    extents.add(each.extent);
    intents.add(membersOf(each.intent));
    supports.push_back(each.support.full);
    supports.push_back(each.support.partial);
  }
  return record({{"extents", extents.packed()},
                 {"intents", intents.packed()},
                 {"supports", fromCounts(supports)}});
}

val generatedConcept(const val& request) {
  const Logic logic = toLogic(request["logic"]);
  const Context context = toContext(request["table"]);
  const GradedSet set = toDegrees(request["set"]);
  GradedSet intent = request["ofObjects"].as<bool>() ? intentOf(logic, context, set)
                                                     : closureOf(logic, context, set);
  return fromConcepts(std::vector<Concept>{conceptOf(logic, context, std::move(intent))});
}

val conceptCount(const val& request) {
  RequestMonitor monitor(request);
  const std::uint64_t found =
      countConcepts(toLogic(request["logic"]), toContext(request["table"]), monitor.meter);
  return record({{"count", static_cast<double>(found)}});
}

val conceptList(const val& request) {
  RequestMonitor monitor(request);
  const ConceptLimits limits{toSize(request["limit"]), toSize(request["memberLimit"])};
  const auto found =
      listConcepts(toLogic(request["logic"]), toContext(request["table"]), limits, monitor.meter);
  return record({{"concepts", found ? fromConcepts(*found) : val::undefined()}});
}

val diagram(const val& request) {
  RequestMonitor monitor(request);
  const Diagram found = diagramOf(toLogic(request["logic"]), toContext(request["table"]),
                                  toSize(request["limit"]), monitor.meter);
  SetPacker attributeLabels;
  SetPacker objectLabels;
  for (const DiagramNode& node : found.nodes) {
    attributeLabels.add(node.attributeLabels);
    objectLabels.add(node.objectLabels);
  }
  const auto uppersOf = [](const DiagramNode& node) { return fromIndexes(node.uppers); };
  return record({{"concepts", fromConcepts(found.nodes)},
                 {"attributeLabels", attributeLabels.packed()},
                 {"objectLabels", objectLabels.packed()},
                 {"uppers", list(found.nodes, uppersOf)},
                 {"complete", found.isComplete}});
}

val systems(const val& request) {
  RequestMonitor monitor(request);
  const Logic logic = toLogic(request["logic"]);
  const Context context = toContext(request["table"]);
  if (!canListSystems(logic, context.attributes())) {
    return record({{"mostSets", kMaxSetsForSystems}});
  }
  const Systems found = systemsOf(logic, context, toSize(request["limit"]), monitor.meter);
  SetPacker sets;
  for (const GradedSet& set : found.sets) sets.add(membersOf(set));
  val reply = record({{"sets", sets.packed()}, {"systems", list(found.systems, fromCounts)}});
  if (found.stoppedBy) reply.set("stoppedBy", monitor.nameOf(*found.stoppedBy));
  return reply;
}

}  // namespace

EMSCRIPTEN_BINDINGS(concepts) {
  expose<generatedConcept>("conceptOf");
  expose<conceptCount>("countConcepts");
  expose<conceptList>("concepts");
  expose<diagram>("diagram");
  expose<systems>("systems");
}

}  // namespace gradus::bindings
