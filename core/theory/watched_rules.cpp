// Each graded rule as its ordinary multiples c⊗A ⇒ c⊗B in a propagator. This serves every lattice,
// and a closure only touches the rules near its set, but the cost grows with the multipliers.
#include "core/theory/propagator.hpp"
#include "core/theory/rule_store.hpp"

namespace gradus {
namespace {

class WatchedRules final : public RuleStore {
 public:
  WatchedRules(const Logic& logic, const Thresholds& thresholds, Meter& meter)
      : logic_(logic),
        thresholds_(thresholds),
        meter_(meter),
        propagator_(thresholds, meter),
        set_(thresholds.none()),
        goal_(thresholds.none()),
        lastModel_(thresholds.all()),
        muted_(logic.multipliers().size(), thresholds.size()) {}

  void add(const Implication& rule, const SearchHint& hint) override {
    for (const Degree c : logic_.multipliers()) {
      if (c != hint.leastNewMultiplier && logic_.lattice().leq(c, hint.leastNewMultiplier))
        continue;
      thresholds_.encodeMultiple(c, rule.antecedent, set_);
      thresholds_.encodeMultiple(c, rule.consequent, goal_);
      if (c != logic_.top() && isSubset(goal_, set_)) continue;
      // A search never weakens a rule, so the rule itself will always say more than this multiple.
      const bool isSearch = !hint.closed.empty();
      if (isSearch && c != logic_.top() && isSubset(propagator_.antecedent(starts_.back()), set_)) {
        continue;
      }
      const std::size_t missing = isSearch ? firstOutside(set_, hint.closed) : kNoBit;
      propagator_.add(set_, goal_, missing != kNoBit ? missing : firstCommon(set_, set_));
      multipliers_.push_back(c);
    }
    starts_.push_back(propagator_.size());
    meter_.spend(logic_.multipliers().size() * thresholds_.attributes());
  }

  void drop(std::size_t rule) override {
    for (std::size_t m = starts_[rule]; m < starts_[rule + 1]; ++m) propagator_.retire(m);
  }

  void weaken(std::size_t rule, GradedView antecedent) override {
    for (std::size_t m = starts_[rule]; m < starts_[rule + 1]; ++m) {
      thresholds_.encodeMultiple(multipliers_[m], antecedent, propagator_.antecedent(m));
    }
  }

  GradedSet leastModel(GradedView set) override {
    thresholds_.encode(set, set_);
    assignBelow(goal_, thresholds_.size());
    propagator_.reaches(set_, goal_);
    return thresholds_.decode(set_);
  }

  // In a dense theory most antecedents have one and the same least model. A saturated rule leads
  // there in one step, and a set that has reached a model can grow no further.
  GradedSet saturate(std::size_t rule, GradedView antecedent) override {
    thresholds_.encode(antecedent, set_);
    if (!isSubset(set_, lastModel_)) assignBelow(lastModel_, thresholds_.size());
    propagator_.reaches(set_, lastModel_);
    assign(lastModel_, set_);
    assign(propagator_.consequent(starts_[rule]), set_);
    return thresholds_.decode(set_);
  }

  bool findWitness(std::size_t rule, GradedSet& witness) override {
    const std::size_t start = starts_[rule];
    const std::size_t end = starts_[rule + 1];
    for (std::size_t m = start; m < end; ++m) {
      assign(muted_[m - start], propagator_.consequent(m));
      clear(propagator_.consequent(m));
    }
    assign(set_, propagator_.antecedent(start));
    const bool isRedundant = propagator_.reaches(set_, muted_[0]);
    for (std::size_t m = start; m < end; ++m) assign(propagator_.consequent(m), muted_[m - start]);
    if (!isRedundant) witness = thresholds_.decode(set_);
    return !isRedundant;
  }

  bool close(Bits set, ConstBits forbidden) override { return propagator_.close(set, forbidden); }

  bool extend(ConstBits closed, Bits set, ConstBits forbidden) override {
    return propagator_.extend(closed, set, forbidden);
  }

 private:
  const Logic& logic_;
  const Thresholds& thresholds_;
  Meter& meter_;
  Propagator propagator_;
  // Where each rule's multiples start in the propagator, the rule itself first, then the end.
  std::vector<std::size_t> starts_{0};
  std::vector<Degree> multipliers_;
  BitSet set_;
  BitSet goal_;
  BitSet lastModel_;
  BitMatrix muted_;
};

}  // namespace

std::unique_ptr<RuleStore> watchedRules(const Logic& logic, const Thresholds& thresholds,
                                        Meter& meter) {
  return std::make_unique<WatchedRules>(logic, thresholds, meter);
}

}  // namespace gradus
