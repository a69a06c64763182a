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

enum class Store : std::uint8_t { kWatched, kScanned, kIndexed };

// A trie is the dearest to build, and the only store in which a closure need not cost more as the
// rules grow. Against a scan it must also pay for each multiple, in time and in memory.
Store storeFor(const Logic& logic, std::size_t attributes, std::uint64_t rules) {
  // A node keeps a set for each child, in order, so very wide sets make a trie slow to build.
  const std::uint64_t thresholds =
      std::uint64_t{attributes} * logic.lattice().irreducibles().size();
  const bool areMany = rules >= 1000 && rules * 1024 / (thresholds + 1) >= thresholds;
  if (!scanWins(logic, attributes)) return areMany ? Store::kIndexed : Store::kWatched;
  constexpr std::uint64_t kCellsPerMultiplier = 20'000;
  constexpr std::uint64_t kMaxBits = std::uint64_t{1} << 30;
  const std::uint64_t cells = rules * attributes;
  const std::uint64_t multipliers = logic.multipliers().size();
  const bool isWorthIt = areMany && cells >= kCellsPerMultiplier * multipliers;
  const bool fits = cells * multipliers * logic.top() <= kMaxBits;
  return isWorthIt && fits ? Store::kIndexed : Store::kScanned;
}

// Watches and paths start at a rule's first threshold, so those that few antecedents reach come
// first.
Thresholds thresholdsFor(const Logic& logic, std::size_t attributes, const Theory& theory) {
  Thresholds plain(logic.lattice(), attributes);
  if (storeFor(logic, attributes, theory.size()) == Store::kScanned) return plain;
  std::vector<std::size_t> frequency(plain.size());
  constexpr std::size_t kSample = 64;
  for (std::size_t i = 0; i < theory.size(); i += 1 + theory.size() / kSample) {
    forEachBit(plain.encode(theory[i].antecedent), [&](std::size_t t) { ++frequency[t]; });
  }
  return plain.rareFirst(frequency);
}

}  // namespace

Closure::Closure(const Logic& logic, std::size_t attributes, const Theory& theory, Meter& meter,
                 Consequents consequents)
    : thresholds_(thresholdsFor(logic, attributes, theory)) {
  const Store store = storeFor(logic, attributes, theory.size());
  if (store == Store::kIndexed) {
    store_ = indexedRules(logic, thresholds_, theory.size(), consequents, meter);
  } else {
    store_ = (store == Store::kScanned ? scannedRules : watchedRules)(logic, thresholds_, meter);
  }
  for (const Implication& rule : theory) add(rule);
}

}  // namespace gradus
