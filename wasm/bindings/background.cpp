#include "wasm/bindings/background.hpp"

#include "core/context/base.hpp"
#include "core/focus/scales.hpp"
#include "core/theory/relative.hpp"
#include "wasm/bindings/reply.hpp"

namespace gradus::bindings {

Background toBackground(const val& request, const Logic& logic, const Context& table,
                        Meter& meter) {
  const val scales = request["scales"];
  std::vector<ScaledColumn> columns;
  for (std::size_t i = 0; i < toSize(scales["length"]); ++i) {
    ScaledColumn column{{}, toContext(scales[i]["rows"])};
    const val attributes = scales[i]["attributes"];
    for (std::size_t y = 0; y < column.rows.attributes(); ++y) {
      column.attributes.push_back(toSize(attributes[y]));
    }
    columns.push_back(std::move(column));
  }
  const std::size_t limit = BaseOptions{}.ruleLimit;
  Background background;
  background.rules = joined(toTheory(request["background"]),
                            backgroundOfScales(logic, table.attributes(), columns, limit, meter));
  if (!background.rules.empty())
    background.broken = breachesOf(logic, table, background.rules, meter);
  return background;
}

val fromBackground(const Background& background) {
  return record(
      {{"theory", fromTheory(background.rules)}, {"breach", fromFirstBreach(background.broken)}});
}

val fromFirstBreach(const std::vector<Breach>& breaches) {
  if (breaches.empty()) return val::undefined();
  return record({{"rule", breaches[0].rule}, {"object", breaches[0].object}});
}

}  // namespace gradus::bindings
