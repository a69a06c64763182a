#include "wasm/bindings/convert.hpp"

#include <string>

namespace gradus::bindings {

using emscripten::typed_memory_view;

std::size_t toSize(const val& number) { return number.as<std::uint32_t>(); }

std::vector<Degree> toDegrees(const val& bytes) {
  std::vector<Degree> degrees(toSize(bytes["length"]));
  val(typed_memory_view(degrees.size(), degrees.data())).call<void>("set", bytes);
  return degrees;
}

Lattice toLattice(const val& packed) {
  const auto kind = packed["kind"].as<std::string>();
  const std::size_t size = toSize(packed["size"]);
  if (kind == "lukasiewicz") return Lattice::lukasiewicz(size);
  if (kind == "godel") return Lattice::godel(size);
  if (kind == "nilpotent-minimum") return Lattice::nilpotentMinimum(size);

  const std::vector<Degree> products = toDegrees(packed["multiplication"]);
  DegreeTable multiplication(size);
  for (std::size_t i = 0; i < size * size; ++i)
    multiplication.set(i / size, i % size, products.at(i));
  if (packed["order"].isUndefined()) {
    return Lattice::fromTables(Lattice::chainOrder(size), multiplication);
  }
  const std::vector<Degree> pairs = toDegrees(packed["order"]);
  Order order;
  for (std::size_t i = 0; i + 1 < pairs.size(); i += 2) order.emplace_back(pairs[i], pairs[i + 1]);
  return Lattice::fromTables(order, multiplication);
}

Logic toLogic(const val& packed) { return {toLattice(packed), toDegrees(packed["kept"])}; }

Context toContext(const val& packed) {
  return {toSize(packed["objects"]), toSize(packed["attributes"]), toDegrees(packed["cells"])};
}

Theory toTheory(const val& packed) {
  const std::size_t attributes = toSize(packed["attributes"]);
  const std::vector<Degree> cells = toDegrees(packed["cells"]);
  Theory theory(toSize(packed["rules"]));
  const Degree* next = cells.data();
  for (Implication& rule : theory) {
    rule.antecedent.assign(next, next + attributes);
    rule.consequent.assign(next + attributes, next + 2 * attributes);
    next += 2 * attributes;
  }
  return theory;
}

val fromDegrees(GradedView degrees) {
  return val(typed_memory_view(degrees.size(), degrees.data())).call<val>("slice");
}

val fromCounts(const std::vector<std::uint32_t>& counts) {
  return val(typed_memory_view(counts.size(), counts.data())).call<val>("slice");
}

val fromTheory(std::span<const Implication> theory) {
  const std::size_t attributes = theory.empty() ? 0 : theory.front().antecedent.size();
  const val cells = val::global("Uint8Array").new_(2 * attributes * theory.size());
  // In pieces, so that a base that nearly fills the memory can still leave it.
  constexpr std::size_t kPiece = 1 << 16;
  std::vector<Degree> piece;
  std::size_t offset = 0;
  for (const Implication& rule : theory) {
    piece.insert(piece.end(), rule.antecedent.begin(), rule.antecedent.end());
    piece.insert(piece.end(), rule.consequent.begin(), rule.consequent.end());
    if (piece.size() < kPiece && &rule != &theory.back()) continue;
    cells.call<void>("set", val(typed_memory_view(piece.size(), piece.data())), offset);
    offset += piece.size();
    piece.clear();
  }
  val packed = val::object();
  packed.set("rules", theory.size());
  packed.set("attributes", attributes);
  packed.set("cells", cells);
  return packed;
}

}  // namespace gradus::bindings
