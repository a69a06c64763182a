// Graded rules as columns of bytes. A scan computes S(A,M) and S(B,M) for sixteen rules at a time
// by the chain's formula, and fires only the rules that the set breaks. It pays for every rule and
// attribute, but nothing for multipliers, so it wins on long chains and narrow tables.
#include <array>

#include "core/support/bytes.hpp"
#include "core/theory/rule_store.hpp"

namespace gradus {
namespace {

constexpr std::size_t kBlockLanes = 2;
constexpr std::size_t kBlockRules = kBlockLanes * kLaneBytes;

// 1 − (a → m), given m and 1 − m.
template <Formula formula>
inline ByteLane shortfall(ByteLane a, ByteLane m, ByteLane complement) {
  if constexpr (formula == Formula::kLukasiewicz) return excess(a, m);
  if constexpr (formula == Formula::kGodel) return complement & ~atMost(a, m);
  return lesser(a, complement) & ~atMost(a, m);
}

template <Formula formula>
class ScannedRules final : public RuleStore {
 public:
  ScannedRules(const Logic& logic, const Thresholds& thresholds, Meter& meter)
      : logic_(logic),
        thresholds_(thresholds),
        meter_(meter),
        attributes_(thresholds.attributes()),
        set_(attributes_),
        spread_(attributes_) {}

  void add(const Implication& rule, const SearchHint& /*hint*/) override {
    if (size_ % kBlockRules == 0) {
      columns_.resize(columns_.size() + attributes_);
      active_.push_back(0);
    }
    for (std::size_t y = 0; y < attributes_; ++y) {
      columnOf(size_, y).consequents[size_ % kBlockRules] = rule.consequent[y];
    }
    weaken(size_, rule.antecedent);
    active_.back() |= bitFor(size_++);
    meter_.spend(attributes_);
  }

  void drop(std::size_t rule) override { active_[rule / kBlockRules] &= ~bitFor(rule); }

  void weaken(std::size_t rule, GradedView antecedent) override {
    for (std::size_t y = 0; y < attributes_; ++y) {
      columnOf(rule, y).antecedents[rule % kBlockRules] = antecedent[y];
    }
  }

  GradedSet leastModel(GradedView set) override {
    for (std::size_t y = 0; y < attributes_; ++y) setDegree(y, set[y]);
    scan(0, [](std::size_t, Degree) { return true; });
    return set_;
  }

  bool findWitness(std::size_t rule, GradedSet& witness) override {
    const auto goal = [&](std::size_t y) {
      return columnOf(rule, y).consequents[rule % kBlockRules];
    };
    std::size_t unmet = 0;
    for (std::size_t y = 0; y < attributes_; ++y) {
      setDegree(y, columnOf(rule, y).antecedents[rule % kBlockRules]);
      unmet += set_[y] < goal(y) ? 1 : 0;
    }
    const std::uint32_t active = active_[rule / kBlockRules];
    drop(rule);
    scan(0, [&](std::size_t y, Degree raised) {
      return set_[y] >= goal(y) || raised < goal(y) || --unmet != 0;
    });
    active_[rule / kBlockRules] = active;
    if (unmet != 0) witness = set_;
    return unmet != 0;
  }

  bool close(Bits set, ConstBits forbidden) override {
    if (intersects(set, forbidden)) return false;
    for (std::size_t y = 0; y < attributes_; ++y) setDegree(y, thresholds_.degreeOnChain(set, y));
    const bool allowed = scan(lastBlock_, [&](std::size_t y, Degree raised) {
      return !has(forbidden, thresholds_.at(y, raised));
    });
    if (allowed) thresholds_.encode(set_, set);
    return allowed;
  }

  bool extend(ConstBits /*closed*/, Bits set, ConstBits forbidden) override {
    return close(set, forbidden);
  }

 private:
  // One attribute of a block of rules.
  struct Column {
    std::array<Degree, kBlockRules> antecedents;
    std::array<Degree, kBlockRules> consequents;
  };
  // One attribute of the set, in every byte.
  struct Spread {
    ByteLane degree;
    ByteLane complement;
  };

  static std::uint32_t bitFor(std::size_t rule) { return 1U << (rule % kBlockRules); }
  Column& columnOf(std::size_t rule, std::size_t y) {
    return columns_[rule / kBlockRules * attributes_ + y];
  }
  void setDegree(std::size_t y, Degree degree) {
    set_[y] = degree;
    spread_[y] = {splat(degree), splat(logic_.top() - degree)};
  }

  // The rules of a block with S(A,M) > S(B,M); leaves 1 − S(A,M) in `shortfalls_`.
  std::uint32_t suspects(const Column* block) {
    ByteLane left[kBlockLanes] = {};
    ByteLane right[kBlockLanes] = {};
    const Spread* const spread = spread_.data();
    for (std::size_t y = 0; y < attributes_; ++y) {
      const auto* antecedents = reinterpret_cast<const ByteLane*>(block[y].antecedents.data());
      const auto* consequents = reinterpret_cast<const ByteLane*>(block[y].consequents.data());
      const Spread m = spread[y];
      for (std::size_t i = 0; i < kBlockLanes; ++i) {
        left[i] = greater(left[i], shortfall<formula>(antecedents[i], m.degree, m.complement));
        right[i] = greater(right[i], shortfall<formula>(consequents[i], m.degree, m.complement));
      }
    }
    std::uint32_t obeyed = 0;
    for (std::size_t i = 0; i < kBlockLanes; ++i) {
      reinterpret_cast<ByteLane*>(shortfalls_.data())[i] = left[i];
      obeyed |= bitsOf(atMost(right[i], left[i])) << (i * kLaneBytes);
    }
    return ~obeyed;
  }

  // Goes round the blocks until all hold. Gives up when `mayRaise` refuses a new degree.
  template <class MayRaise>
  bool scan(std::size_t first, MayRaise mayRaise) {
    const std::size_t blocks = active_.size();
    std::size_t scanned = 0;
    bool allowed = true;
    for (std::size_t b = first, settled = 0; settled < blocks && allowed; ++scanned) {
      const Column* const block = columns_.data() + b * attributes_;
      ++settled;
      std::uint32_t rest = active_[b] == 0 ? 0 : suspects(block) & active_[b];
      for (; rest != 0 && allowed; rest &= rest - 1) {
        const int i = std::countr_zero(rest);
        const Degree firing = logic_.hedge(logic_.top() - shortfalls_[i]);
        for (std::size_t y = 0; y < attributes_ && allowed; ++y) {
          const Degree raised = logic_.lattice().multiply(firing, block[y].consequents[i]);
          if (raised <= set_[y]) continue;
          allowed = mayRaise(y, raised);
          setDegree(y, raised);
          settled = 0;
          lastBlock_ = b;
        }
      }
      b = b + 1 == blocks ? 0 : b + 1;
    }
    meter_.spend(1 + scanned * attributes_ / 4);
    return allowed;
  }

  const Logic& logic_;
  const Thresholds& thresholds_;
  Meter& meter_;
  std::size_t attributes_;
  std::size_t size_ = 0;
  std::size_t lastBlock_ = 0;
  std::vector<Column> columns_;
  // For each block, a bit for each rule in force.
  std::vector<std::uint32_t> active_;
  GradedSet set_;
  std::vector<Spread> spread_;
  std::array<Degree, kBlockRules> shortfalls_{};
};

}  // namespace

std::unique_ptr<RuleStore> scannedRules(const Logic& logic, const Thresholds& thresholds,
                                        Meter& meter) {
  switch (logic.lattice().formula()) {
    case Formula::kLukasiewicz:
      return std::make_unique<ScannedRules<Formula::kLukasiewicz>>(logic, thresholds, meter);
    case Formula::kGodel:
      return std::make_unique<ScannedRules<Formula::kGodel>>(logic, thresholds, meter);
    case Formula::kNilpotentMinimum:
      return std::make_unique<ScannedRules<Formula::kNilpotentMinimum>>(logic, thresholds, meter);
    case Formula::kNone:
      break;
  }
  throw std::invalid_argument("only a chain with a formula can be scanned");
}

}  // namespace gradus
