#include "core/theory/closure.hpp"

namespace gradus {
namespace {

// A scan pays for each attribute, and watches for each multiple that says something. In Łukasiewicz
// logic those are far more. The factors are where the two met on random tables.
bool scanWins(const Logic& logic, std::size_t attributes) {
  if (logic.lattice().formula() == Formula::kNone) return false;
  const std::size_t factor = logic.lattice().isLukasiewicz() ? 24 : 5;
  return attributes < factor * (logic.multipliers().size() - 1);
}

// Rules watch their first missing threshold, so those that few antecedents reach come first.
Thresholds thresholdsFor(const Logic& logic, std::size_t attributes, const Theory& theory) {
  Thresholds plain(logic.lattice(), attributes);
  if (scanWins(logic, attributes)) return plain;
  std::vector<std::size_t> frequency(plain.size());
  constexpr std::size_t kSample = 64;
  for (std::size_t i = 0; i < theory.size(); i += 1 + theory.size() / kSample) {
    forEachBit(plain.encode(theory[i].antecedent), [&](std::size_t t) { ++frequency[t]; });
  }
  return plain.rareFirst(frequency);
}

}  // namespace

Closure::Closure(const Logic& logic, std::size_t attributes, const Theory& theory, Meter& meter)
    : thresholds_(thresholdsFor(logic, attributes, theory)),
      store_(
          (scanWins(logic, attributes) ? scannedRules : watchedRules)(logic, thresholds_, meter)) {
  for (const Implication& rule : theory) add(rule);
}

}  // namespace gradus
