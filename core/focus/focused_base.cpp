#include "core/focus/focused_base.hpp"

#include "core/focus/bounded_gaps.hpp"
#include "core/focus/premises.hpp"
#include "core/focus/short_form.hpp"
#include "core/focus/sorting.hpp"
#include "core/minimal/minimize.hpp"
#include "core/theory/closure.hpp"
#include "core/theory/relative.hpp"

namespace gradus {
namespace {

// The walk serves all targets at once, and wins up to three conditions, or up to five where the
// least support is too low to prune much. Beyond that the gap search wins. The shortest premises
// are still walked first, as they make the rules that read best.
std::size_t conditionsToWalk(const Bounds& bounds, std::size_t objects,
                             const Thresholds& thresholds) {
  constexpr std::size_t kMostThresholdsForPairs = 1000;
  const std::size_t mostWalked = bounds.minSupport <= objects / 100 ? 5 : 3;
  if (bounds.maxConditions <= mostWalked) return bounds.maxConditions;
  return thresholds.size() <= kMostThresholdsForPairs ? 2 : 1;
}

class Focusing {
 public:
  Focusing(const Logic& logic, const Context& table, const Focus& focus, FocusedBase& result,
           Meter& meter)
      : logic_(logic),
        table_(table),
        focus_(focus),
        background_(focus.background),
        isBounded_(!focus.bounds.admitAll(table.attributes())),
        result_(result),
        rules_(result.rules),
        meter_(meter) {}

  void run(const BaseOptions& options) {
    if (isBounded_) {
      attempt([&] { findBounded(options); });
    } else {
      static_cast<Outcome&>(result_) = baseOf(logic_, table_, options, meter_);
      if (!background_.empty()) attempt([&] { witness(rules_); });
    }
    if (focus_.isShort) return finishShort();
    if (!focus_.minimizingWork) return;
    const std::size_t size = rules_.size();
    result_.lowerBound = minimize(logic_, result_, *focus_.minimizingWork, meter_, background_);
    if (rules_.size() != size) sortRules(logic_, rules_);
  }

 private:
  template <class Work>
  void attempt(Work work) {
    if (result_.stoppedBy) return;
    meter_.progress.rules = &rules_;
    result_.stoppedBy = runUntilStopped(meter_, work);
  }

  const ScaledContext& scaled() {
    if (!scaled_) scaled_.emplace(logic_, table_, meter_);
    return *scaled_;
  }

  void search(FoundRules found) {
    const auto [minSupport, maxConditions] = focus_.bounds;
    if (minSupport > table_.objects()) return;
    const ObjectIndex objects(table_, scaled().thresholds(), minSupport, meter_);
    const std::size_t walked =
        conditionsToWalk(focus_.bounds, table_.objects(), scaled().thresholds());
    findPremises(scaled(), objects, walked, background_, found, meter_);
    if (walked == maxConditions) return;
    closeBoundedGaps(scaled(), objects, maxConditions, background_, found, meter_);
  }

  void findBounded(const BaseOptions& options) {
    meter_.progress.phase = Phase::kSearching;
    search({rules_, options.ruleLimit});
    meter_.progress.phase = Phase::kReducing;
    ++meter_.progress.revision;
    // The first of two rules that could replace each other goes: the weaker, or else the longer.
    sortByKey(rules_, [&](const Implication& rule) {
      return std::pair(logic_.weight(rule.consequent),
                       table_.attributes() - conditionsOf(rule.antecedent));
    });
    // The short form starts from the premises, which keep within the bounds.
    if (focus_.isShort) return dropRedundant(logic_, rules_, meter_, background_);
    witness(rules_);
  }

  void witness(Theory& rules) {
    meter_.progress.phase = Phase::kReducing;
    ++meter_.progress.revision;
    makeWitnessed(logic_, rules, meter_, background_);
    sortRules(logic_, rules);
  }

  void finishShort() {
    Outcome smallest;
    attempt([&] {
      if (focus_.minimizingWork) {
        smallest.rules = rules_;
        if (isBounded_) witness(smallest.rules);
      }
      makeShort(result_, Judge::kTable, meter_);
    });
    if (!focus_.minimizingWork) return;
    Outcome& start = result_.stoppedBy ? result_ : smallest;
    result_.lowerBound = minimize(logic_, start, *focus_.minimizingWork, meter_, background_);
    if (result_.stoppedBy || smallest.rules.size() >= rules_.size()) return;
    // The search may have used up the time. This costs no more than the shortening that has
    // finished already, and if memory fails, that one stands.
    Meter unwatched;
    FocusedBase shorter;
    shorter.rules = std::move(smallest.rules);
    shorter.lowerBound = result_.lowerBound;
    const Judge judge = isBounded_ ? Judge::kTheory : Judge::kTable;
    if (!runUntilStopped(unwatched, [&] { makeShort(shorter, judge, unwatched); })) {
      result_ = std::move(shorter);
    }
  }

  GradedSet closureInTable(GradedView set) {
    const ScaledContext& context = scaled();
    BitSet bits = context.thresholds().encode(set);
    BitSet rows = context.noRows();
    context.extentOf(bits, rows);
    context.intentOf(rows, bits);
    return context.thresholds().decode(bits);
  }

  void makeShort(FocusedBase& base, Judge judge, Meter& meter) {
    Theory& rules = base.rules;
    meter.progress.phase = Phase::kReducing;
    shorten(table_, scaled(), rules, background_, judge, meter);
    Closure all(logic_, table_.attributes(), joined(rules, background_), meter);
    std::vector<GradedSet> witnesses(rules.size());
    std::vector<GradedSet> closures(rules.size());
    for (std::size_t i = 0; i < rules.size(); ++i) {
      all.findWitness(i, witnesses[i]);
      closures[i] = judge == Judge::kTable ? closureInTable(rules[i].antecedent)
                                           : all.leastModel(witnesses[i]);
    }
    base.witnesses = std::move(witnesses);
    base.closures = std::move(closures);
  }

  const Logic& logic_;
  const Context& table_;
  const Focus& focus_;
  const Theory& background_;
  bool isBounded_;
  FocusedBase& result_;
  Theory& rules_;
  Meter& meter_;
  std::optional<ScaledContext> scaled_;
};

}  // namespace

FocusedBase focusedBase(const Logic& logic, const Context& table, const BaseOptions& options,
                        const Focus& focus, Meter& meter) {
  FocusedBase result;
  Focusing(logic, table, focus, result, meter).run(options);
  return result;
}

}  // namespace gradus
