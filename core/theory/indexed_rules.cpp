// Each graded rule as its ordinary multiples c⊗A ⇒ c⊗B in a trie. A closure costs about as much as
// there are beginnings of antecedents within it, however many other rules there are. So this wins
// on large theories, over any lattice.
#include <algorithm>

#include "core/theory/rule_store.hpp"
#include "core/theory/rule_trie.hpp"

namespace gradus {
namespace {

class IndexedRules final : public RuleStore {
 public:
  IndexedRules(const Logic& logic, const Thresholds& thresholds, std::size_t expected,
               Consequents consequents, Meter& meter)
      : logic_(logic),
        thresholds_(thresholds),
        meter_(meter),
        isSaturated_(consequents == Consequents::kSaturated),
        trie_(thresholds, expected * std::min<std::size_t>(logic.multipliers().size(), 6), meter),
        all_(thresholds.all()),
        none_(thresholds.none()),
        lastModel_(all_),
        set_(none_),
        other_(none_),
        left_(none_),
        right_(none_),
        muted_(logic.multipliers().size(), thresholds.size()),
        upTo_(0, thresholds.size()) {
    if (logic.lattice().formula() != Formula::kGodel) return;
    for (std::size_t c = 0; c <= logic.top(); ++c) {
      thresholds.encode(GradedSet(thresholds.attributes(), static_cast<Degree>(c)), upTo_.append());
    }
  }

  void add(const Implication& rule, const SearchHint& /*hint*/) override {
    thresholds_.encode(rule.antecedent, set_);
    thresholds_.encode(rule.consequent, other_);
    trie_.add(set_, other_);
    multipliers_.push_back(logic_.top());
    for (const Degree c : logic_.multipliers()) {
      if (c == logic_.top()) continue;
      multiply(c, rule.antecedent, set_, left_);
      multiply(c, rule.consequent, other_, right_);
      if (isSubset(right_, left_)) continue;
      const std::size_t last = trie_.size() - 1;
      if (isSubset(trie_.antecedent(last), left_) && isSubset(right_, trie_.consequent(last))) {
        trie_.addUnderstudy(left_, right_);
      } else {
        trie_.add(left_, right_);
      }
      multipliers_.push_back(c);
    }
    starts_.push_back(trie_.size());
    meter_.spend(thresholds_.attributes());
  }

  void drop(std::size_t rule) override {
    forEachMultiple(rule, [&](std::size_t m) { clear(trie_.consequent(m)); });
  }

  void weaken(std::size_t rule, GradedView antecedent) override {
    thresholds_.encode(antecedent, set_);
    forEachMultiple(rule, [&](std::size_t m) {
      multiply(multipliers_[m], antecedent, set_, left_);
      trie_.weaken(m, left_);
    });
    meter_.spend(thresholds_.attributes());
  }

  GradedSet leastModel(GradedView set) override {
    thresholds_.encode(set, set_);
    close(set_, none_);
    return thresholds_.decode(set_);
  }

  // In a dense theory many antecedents have nearly the same least model. A saturated rule leads
  // there in one step, and a set within a model stays within it.
  GradedSet saturate(std::size_t rule, GradedView antecedent) override {
    thresholds_.encode(antecedent, set_);
    if (!isSubset(set_, lastModel_)) assign(lastModel_, all_);
    trie_.close(set_, none_, lastModel_, {lastModel_});
    assign(lastModel_, set_);
    GradedSet model = thresholds_.decode(set_);
    forEachMultiple(rule, [&](std::size_t m) {
      multiply(multipliers_[m], model, set_, right_);
      unite(trie_.consequent(m), right_);
    });
    return model;
  }

  bool findWitness(std::size_t rule, GradedSet& witness) override {
    const std::size_t start = starts_[rule];
    forEachMultiple(rule, [&](std::size_t m) { assign(muted_[m - start], trie_.consequent(m)); });
    drop(rule);
    const ConstBits goal = muted_[0];
    assign(set_, trie_.antecedent(start));
    trie_.close(set_, none_, goal, {isSaturated_ ? goal : ConstBits(all_)});
    forEachMultiple(rule, [&](std::size_t m) { assign(trie_.consequent(m), muted_[m - start]); });
    if (isSubset(goal, set_)) return false;
    witness = thresholds_.decode(set_);
    return true;
  }

  bool mayHaveFired(std::size_t rule) const override {
    bool hasFired = false;
    forEachMultiple(rule, [&](std::size_t m) { hasFired |= trie_.hasFired(m); });
    return hasFired;
  }

  bool close(Bits set, ConstBits forbidden) override {
    return trie_.close(set, forbidden, all_, {all_});
  }

  bool extend(ConstBits /*closed*/, Bits set, ConstBits forbidden) override {
    return close(set, forbidden);
  }

 private:
  template <class Visit>
  void forEachMultiple(std::size_t rule, Visit visit) const {
    for (std::size_t m = starts_[rule]; m < starts_[rule + 1]; ++m) visit(m);
  }

  // Encodes c ⊗ A, given A in both forms.
  void multiply(Degree c, GradedView set, ConstBits encoded, Bits result) const {
    if (c == logic_.top()) return assign(result, encoded);
    if (upTo_.size() != 0) return assignIntersection(result, encoded, upTo_[c]);
    thresholds_.encodeMultiple(c, set, result);
  }

  const Logic& logic_;
  const Thresholds& thresholds_;
  Meter& meter_;
  bool isSaturated_;
  RuleTrie trie_;
  // Where each rule's multiples start in the trie, the rule itself first, then the end.
  std::vector<std::size_t> starts_{0};
  std::vector<Degree> multipliers_;
  BitSet all_;
  BitSet none_;
  BitSet lastModel_;
  BitSet set_;
  BitSet other_;
  BitSet left_;
  BitSet right_;
  BitMatrix muted_;
  // In Gödel logic, the thresholds up to each degree: a multiple is an intersection with these.
  BitMatrix upTo_;
};

}  // namespace

std::unique_ptr<RuleStore> indexedRules(const Logic& logic, const Thresholds& thresholds,
                                        std::size_t expected, Consequents consequents,
                                        Meter& meter) {
  return std::make_unique<IndexedRules>(logic, thresholds, expected, consequents, meter);
}

}  // namespace gradus
