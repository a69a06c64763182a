#include "core/focus/short_form.hpp"

#include <optional>
#include <tuple>
#include <utility>

#include "core/focus/bounds.hpp"
#include "core/focus/sorting.hpp"
#include "core/theory/closure.hpp"
#include "core/theory/relative.hpp"

namespace gradus {
namespace {

// Lowers each degree as far as the set keeps a property that it has, and that its supersets share.
template <class Property>
GradedSet lowest(const Lattice& lattice, GradedSet set, Property holds) {
  for (Degree& degree : set) {
    const auto lowerTo = [&](std::size_t lower) {
      const Degree before = std::exchange(degree, static_cast<Degree>(lower));
      if (!holds(set)) degree = before;
      return degree != before;
    };
    if (degree == 0 || lowerTo(0)) continue;
    for (std::size_t least = 1; lattice.isChain() && least < degree;) {
      const std::size_t middle = (least + degree) / 2;
      if (!lowerTo(middle)) least = middle + 1;
    }
    for (Degree lower = 1; !lattice.isChain() && lower < lattice.top(); ++lower) {
      if (lower != degree && lattice.leq(lower, degree)) lowerTo(lower);
    }
  }
  return set;
}

class Shortening {
 public:
  Shortening(const Context& table, const ScaledContext& context, Theory& rules,
             const Theory& background, Meter& meter)
      : context_(context),
        logic_(context.logic()),
        attributes_(context.thresholds().attributes()),
        rules_(rules),
        background_(background),
        meter_(meter),
        reaching_(attributes_ * logic_.lattice().size(), context.rows().size()),
        frequency_(reaching_.size()),
        isCategory_(attributes_, true),
        missing_(context.noRows()),
        left_(missing_) {
    BitSet set = context.thresholds().none();
    for (std::size_t i = 0; i < reaching_.size(); ++i) {
      clear(set);
      const std::size_t degrees = logic_.lattice().size();
      context.thresholds().raise(set, i / degrees, static_cast<Degree>(i % degrees));
      context.extentOf(set, reaching_[i]);
      frequency_[i] = count(reaching_[i]);
    }
    for (std::size_t x = 0; x < table.objects(); ++x) {
      for (std::size_t y = 0; y < attributes_; ++y) {
        if (table.row(x)[y] != 0 && table.row(x)[y] != logic_.top()) isCategory_[y] = false;
      }
    }
  }

  void run(Judge judge) {
    if (judge == Judge::kTheory) {
      whole_.emplace(logic_, attributes_, joined(rules_, background_), meter_);
    }
    lowerAntecedents();
    do {
      sort();
      lowerConsequents();
    } while (lowerAntecedents());
  }

 private:
  std::size_t cell(std::size_t attribute, Degree degree) const {
    return attribute * logic_.lattice().size() + degree;
  }

  // Among equals, rules on early attributes come first, and then those with low degrees.
  void sort() {
    ++meter_.progress.revision;
    sortByKey(rules_, [&](const Implication& rule) {
      std::vector<std::size_t> key{conditionsOf(rule.antecedent), 0};
      for (std::size_t y = 0; y < attributes_; ++y) {
        if (rule.antecedent[y] == 0) continue;
        key[1] += isCategory_[y] ? 1 : 0;
        key.push_back(cell(y, rule.antecedent[y]));
      }
      return key;
    });
  }

  // Keeps those of the rows that include the set.
  void narrow(Bits rows, GradedView set) {
    for (std::size_t y = 0; y < attributes_; ++y) {
      if (set[y] != 0) intersect(rows, reaching_[cell(y, set[y])]);
    }
    meter_.spend(attributes_ / 4 + rows.size());
  }

  // Returns whether any changed.
  bool lowerAntecedents() {
    bool isChanged = false;
    for (Implication& rule : rules_) {
      assignBelow(missing_, context_.rows().size());
      assign(left_, missing_);
      narrow(left_, rule.consequent);
      assignDifference(missing_, missing_, left_);
      const auto concludes = [&](GradedView antecedent) {
        assign(left_, missing_);
        narrow(left_, antecedent);
        if (intersects(left_, left_)) return false;
        return !whole_ || logic_.isSubset(rule.consequent, whole_->leastModel(antecedent));
      };
      GradedSet lowered = fewConditions(rule.antecedent);
      if (!concludes(lowered)) lowered = rule.antecedent;
      lowered = lowest(logic_.lattice(), std::move(lowered), concludes);
      isChanged = isChanged || lowered != rule.antecedent;
      rule.antecedent = std::move(lowered);
    }
    return isChanged;
  }

  // Conditions of the antecedent that shut out all rows in `missing_`, each as many as it can.
  GradedSet fewConditions(GradedView antecedent) {
    GradedSet chosen(attributes_);
    for (assign(left_, missing_); intersects(left_, left_);) {
      std::size_t best = 0;
      std::size_t most = 0;
      for (std::size_t y = 0; y < attributes_; ++y) {
        if (antecedent[y] == 0) continue;
        const std::size_t shutOut = countOutside(left_, reaching_[cell(y, antecedent[y])]);
        if (shutOut > most) std::tie(best, most) = std::pair(y, shutOut);
      }
      if (most == 0) throw std::invalid_argument("only rules that are true can be shortened");
      chosen[best] = antecedent[best];
      intersect(left_, reaching_[cell(best, chosen[best])]);
      meter_.spend(attributes_);
    }
    return chosen;
  }

  void lowerConsequents() {
    Closure others(logic_, attributes_, joined(rules_, background_), meter_);
    const GradedSet nothing(attributes_);
    for (std::size_t i = 0; i < rules_.size(); ++i) {
      Implication& rule = rules_[i];
      others.drop(i);
      rule.consequent = leastConsequent(rule, others);
      if (rule.consequent != nothing) others.add(rule);
    }
    ++meter_.progress.revision;
    std::erase_if(rules_, [&](const Implication& rule) { return rule.consequent == nothing; });
  }

  // Growing first takes a closure for each attribute kept, not for each one dropped.
  GradedSet leastConsequent(const Implication& rule, Closure& others) {
    const GradedSet& goal = rule.consequent;
    const GradedSet witness = others.leastModel(rule.antecedent);
    GradedSet kept(attributes_);
    GradedSet reached = witness;
    for (std::size_t y = rarestUnmet(goal, reached); y != attributes_;) {
      kept[y] = goal[y];
      reached = logic_.join(reached, kept);
      if (!logic_.isSubset(goal, reached)) reached = others.leastModel(reached);
      y = rarestUnmet(goal, reached);
    }
    return lowest(logic_.lattice(), std::move(kept), [&](GradedView consequent) {
      return !logic_.isSubset(consequent, witness) &&
             logic_.isSubset(goal, others.leastModel(logic_.join(witness, consequent)));
    });
  }

  // Among equals a category wins, and then a late attribute, where tables keep their outcome.
  // Gives the number of attributes if all is met.
  std::size_t rarestUnmet(GradedView goal, GradedView reached) const {
    const Lattice& lattice = logic_.lattice();
    const auto key = [&](std::size_t y) {
      return std::pair(frequency_[cell(y, goal[y])], !isCategory_[y]);
    };
    std::size_t best = attributes_;
    for (std::size_t y = 0; y < attributes_; ++y) {
      if (!lattice.leq(goal[y], reached[y]) && (best == attributes_ || key(y) <= key(best))) {
        best = y;
      }
    }
    return best;
  }

  const ScaledContext& context_;
  const Logic& logic_;
  std::size_t attributes_;
  Theory& rules_;
  const Theory& background_;
  Meter& meter_;
  // For each attribute and degree, the rows that reach it, and how many they are.
  BitMatrix reaching_;
  std::vector<std::size_t> frequency_;
  std::vector<bool> isCategory_;
  // The rules as given, where the table is not enough to judge.
  std::optional<Closure> whole_;
  // The rows that miss the consequent of the rule in hand.
  BitSet missing_;
  BitSet left_;
};

}  // namespace

void shorten(const Context& table, const ScaledContext& context, Theory& rules,
             const Theory& background, Judge judge, Meter& meter) {
  ++meter.progress.revision;
  Shortening(table, context, rules, background, meter).run(judge);
}

}  // namespace gradus
