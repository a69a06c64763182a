#include "core/logic/hedges.hpp"
#include "wasm/bindings/expose.hpp"
#include "wasm/bindings/monitor.hpp"
#include "wasm/bindings/reply.hpp"

namespace gradus::bindings {
namespace {

val describeLogic(const val& request) {
  const Logic logic = toLogic(request["logic"]);
  const Lattice& lattice = logic.lattice();
  GradedSet products;
  GradedSet residua;
  GradedSet leq;
  GradedSet hedge;
  for (std::size_t a = 0; a < lattice.size(); ++a) {
    hedge.push_back(logic.hedge(a));
    for (std::size_t b = 0; b < lattice.size(); ++b) {
      products.push_back(lattice.multiply(a, b));
      residua.push_back(lattice.residuum(a, b));
      leq.push_back(lattice.leq(a, b) ? 1 : 0);
    }
  }
  GradedSet covers;
  for (const auto& [lower, higher] : coversOf(lattice))
    covers.insert(covers.end(), {lower, higher});
  return record({{"multiplication", fromDegrees(products)},
                 {"residuum", fromDegrees(residua)},
                 {"leq", fromDegrees(leq)},
                 {"hedge", fromDegrees(hedge)},
                 {"covers", fromDegrees(covers)}});
}

val hedges(const val& request) {
  RequestMonitor monitor(request);
  const Lattice lattice = toLattice(request["logic"]);
  const auto page =
      listHedges(lattice, toSize(request["offset"]), toSize(request["limit"]), monitor.meter);
  val reply = record({{"hedges", list(page, fromDegrees)}});
  if (const auto total = countHedges(lattice)) reply.set("count", *total);
  return reply;
}

}  // namespace

EMSCRIPTEN_BINDINGS(logics) {
  expose<describeLogic>("describeLogic");
  expose<hedges>("hedges");
}

}  // namespace gradus::bindings
