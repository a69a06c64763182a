// The tables that the core makes: of pairs, and at random.
#include <numeric>

#include "core/context/pairs.hpp"
#include "core/experiment/base_sizes.hpp"
#include "core/experiment/random_table.hpp"
#include "wasm/bindings/expose.hpp"
#include "wasm/bindings/monitor.hpp"
#include "wasm/bindings/reply.hpp"

namespace gradus::bindings {
namespace {

GradedView cellsOf(const Context& context) {
  return {context.row(0).data(), context.objects() * context.attributes()};
}

val fromContext(const Context& context) {
  return record({{"objects", context.objects()},
                 {"attributes", context.attributes()},
                 {"cells", fromDegrees(cellsOf(context))}});
}

SimilarityColumn toColumn(const val& packed, std::size_t rows) {
  const std::size_t size = toSize(packed["size"]);
  SimilarityColumn column{{}, DegreeTable(size)};
  for (std::size_t row = 0; row < rows; ++row)
    column.values.push_back(toSize(packed["values"][row]));
  const std::vector<Degree> cells = toDegrees(packed["similarity"]);
  for (std::size_t i = 0; i < cells.size(); ++i)
    column.similarity.set(i / size, i % size, cells[i]);
  return column;
}

val pairs(const val& request) {
  const GradedSet ranks = toDegrees(request["ranks"]);
  std::vector<SimilarityColumn> columns;
  for (std::size_t y = 0; y < toSize(request["columns"]["length"]); ++y) {
    columns.push_back(toColumn(request["columns"][y], ranks.size()));
  }
  const Context all = pairContext(toLogic(request["logic"]).lattice(), columns, ranks);
  return record({{"all", fromContext(all)}, {"distinct", fromContext(distinctRows(all))}});
}

Context requestedTable(const val& request) {
  const RandomTables series{
      toSize(request["objects"]),
      toSize(request["attributes"]),
      toSize(request["degrees"]),
      request["seed"].as<std::uint32_t>(),
      request["binomial"].as<bool>() ? Generator::kBinomial : Generator::kUniform,
      request["leastDensity"].as<double>(),
      request["greatestDensity"].as<double>()};
  return randomTable(series, request["index"].as<std::uint32_t>());
}

val random(const val& request) { return fromContext(requestedTable(request)); }

val measure(const val& request) {
  RequestMonitor monitor(request);
  const Context context = requestedTable(request);
  const BaseSizes sizes = baseSizes(context, toSize(request["degrees"]), monitor.meter);
  const GradedView cells = cellsOf(context);
  return record({{"steps", std::accumulate(cells.begin(), cells.end(), std::size_t{0})},
                 {"rules", record({{"globalization", sizes.globalization},
                                   {"godel-unlowered", sizes.godelUnlowered},
                                   {"godel", sizes.godel},
                                   {"lukasiewicz", sizes.lukasiewicz}})}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(tables) {
  expose<pairs>("pairs");
  expose<random>("randomTable");
  expose<measure>("measure");
}

}  // namespace gradus::bindings
