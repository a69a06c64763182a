#include "core/context/support.hpp"
#include "wasm/bindings/expose.hpp"

namespace gradus::bindings {
namespace {

template <class EvaluateAt>
val fromEvaluations(const Logic& logic, std::size_t size, EvaluateAt evaluateAt) {
  std::vector<Degree> cells;
  Degree degree = logic.top();
  for (std::size_t i = 0; i < size; ++i) {
    const Evaluation at = evaluateAt(i);
    cells.insert(cells.end(), {at.antecedent, at.firing, at.consequent, at.truth});
    degree = logic.lattice().meet(degree, at.truth);
  }
  val reply = val::object();
  reply.set("degree", degree);
  reply.set("evaluations", fromDegrees(cells));
  return reply;
}

val truthInTable(const val& request) {
  const Logic logic = toLogic(request["logic"]);
  const Context context = toContext(request["table"]);
  const Implication rule = toTheory(request["theory"]).at(0);
  return fromEvaluations(logic, context.objects(),
                         [&](std::size_t x) { return evaluate(logic, rule, context.row(x)); });
}

val truthInSet(const val& request) {
  const Logic logic = toLogic(request["logic"]);
  const Theory theory = toTheory(request["theory"]);
  const GradedSet set = toDegrees(request["set"]);
  return fromEvaluations(logic, theory.size(),
                         [&](std::size_t i) { return evaluate(logic, theory[i], set); });
}

val support(const val& request) {
  const Logic logic = toLogic(request["logic"]);
  Meter meter;
  std::vector<std::uint32_t> counts;
  for (const Support& support :
       supportOf(logic, toContext(request["table"]), toTheory(request["theory"]), meter)) {
    counts.push_back(support.full);
    counts.push_back(support.partial);
  }
  val reply = val::object();
  reply.set("counts", fromCounts(counts));
  return reply;
}

}  // namespace

EMSCRIPTEN_BINDINGS(truth) {
  expose<truthInTable>("truthInTable");
  expose<truthInSet>("truthInSet");
  expose<support>("support");
}

}  // namespace gradus::bindings
