#include "core/focus/scales.hpp"

#include <algorithm>
#include <functional>

#include "core/context/base.hpp"
#include "core/context/scaled_context.hpp"
#include "core/support/allowance.hpp"
#include "core/theory/closure.hpp"

namespace gradus {
namespace {

using Visit = std::function<void(const GradedSet&)>;

// Visits sets that lie within no row, so that any such set includes one of them. Each step leaves
// the row that has the fewest ways out, rarest way first.
class Escape {
 public:
  Escape(const ScaledContext& context, const Visit& visit, Meter& meter)
      : context_(context), visit_(visit), meter_(meter), exits_(context.rows()) {
    for (std::size_t r = 0; r < exits_.size(); ++r) {
      context.thresholds().exits(context.rows()[r], exits_[r]);
    }
  }

  void from(const BitSet& set, BitSet forbidden) {
    const Thresholds& thresholds = context_.thresholds();
    BitSet rows = context_.noRows();
    context_.extentOf(set, rows);
    meter_.spend(thresholds.attributes());
    std::pair<std::size_t, std::size_t> tightest{kNoBit, kNoBit};
    forEachBit(rows, [&](std::size_t r) {
      tightest = std::min(tightest, {countOutside(exits_[r], forbidden), r});
    });
    if (tightest.second == kNoBit) return visit_(thresholds.decode(set));
    forEachBit(exits_[tightest.second], [&](std::size_t way) {
      if (has(forbidden, way)) return;
      BitSet larger = set;
      thresholds.insertDownward(larger, way);
      from(larger, forbidden);
      thresholds.insertUpward(forbidden, way);
    });
  }

 private:
  const ScaledContext& context_;
  const Visit& visit_;
  Meter& meter_;
  BitMatrix exits_;
};

// Visits the least sets that no row meets to a hedged degree above `best`, and perhaps some others.
void forEachMetAtMost(const Logic& logic, const Context& rows, Degree best, const Visit& visit,
                      Meter& meter) {
  const Lattice& lattice = logic.lattice();
  const GradedSet everything(rows.attributes(), logic.top());
  std::vector<Degree> least;
  std::vector<Degree> cells;
  for (auto c = logic.multipliers().rbegin(); c != logic.multipliers().rend(); ++c) {
    const auto isLower = [&](Degree d) { return lattice.leq(d, *c); };
    if (lattice.leq(*c, best) || std::any_of(least.begin(), least.end(), isLower)) continue;
    least.push_back(*c);
    for (std::size_t x = 0; x < rows.objects(); ++x) {
      const GradedSet shifted = logic.shift(*c, rows.row(x));
      if (shifted == everything) return;
      cells.insert(cells.end(), shifted.begin(), shifted.end());
    }
  }
  const Logic ordinary = Logic::withGlobalization(lattice);
  const Context shifted(least.size() * rows.objects(), rows.attributes(), std::move(cells));
  const ScaledContext context(ordinary, shifted, meter);
  const BitSet none = context.thresholds().none();
  Escape(context, visit, meter).from(none, none);
}

GradedSet overwritten(GradedSet whole, const ScaledColumn& column, GradedView part) {
  for (std::size_t y = 0; y < part.size(); ++y) whole[column.attributes[y]] = part[y];
  return whole;
}

// `floor` is the least that the scales give each attribute.
Theory rulesOf(const Logic& logic, const ScaledColumn& column, const GradedSet& floor,
               std::size_t ruleLimit, Meter& meter) {
  BaseOptions options;
  options.ruleLimit = ruleLimit;
  // These rules are on the column's attributes alone, so they must not show as progress.
  Allowance aside(meter, UINT64_MAX);
  Outcome own = baseOf(logic, column.rows, options, aside.meter);
  if (own.stoppedBy) throw Stopped(*own.stoppedBy);
  const GradedSet nothing(floor.size());
  Theory rules = std::move(own.rules);
  for (Implication& rule : rules) {
    rule = {overwritten(nothing, column, rule.antecedent),
            overwritten(nothing, column, rule.consequent)};
  }

  Closure known(logic, floor.size(), rules, meter);
  const GradedSet blank(column.attributes.size());
  std::vector<Degree> hedged = logic.multipliers();
  hedged.push_back(0);
  std::reverse(hedged.begin(), hedged.end());
  for (const Degree best : hedged) {
    const GradedSet outside = overwritten(logic.shift(best, floor), column, blank);
    if (logic.isSubset(outside, floor)) continue;
    const Visit conclude = [&](const GradedSet& set) {
      GradedSet model = known.leastModel(overwritten(nothing, column, set));
      if (logic.isSubset(outside, model)) return;
      rules.push_back({overwritten(nothing, column, closureOf(logic, column.rows, set)),
                       logic.join(model, outside)});
      known.add(rules.back());
    };
    forEachMetAtMost(logic, column.rows, best, conclude, meter);
  }
  return rules;
}

}  // namespace

Theory backgroundOfScales(const Logic& logic, std::size_t attributes,
                          const std::vector<ScaledColumn>& columns, std::size_t ruleLimit,
                          Meter& meter) {
  GradedSet floor(attributes);
  for (const ScaledColumn& column : columns) {
    const GradedSet all(column.rows.objects(), logic.top());
    floor = overwritten(std::move(floor), column, intentOf(logic, column.rows, all));
  }
  Theory background;
  for (const ScaledColumn& column : columns) {
    for (Implication& rule : rulesOf(logic, column, floor, ruleLimit, meter)) {
      background.push_back(std::move(rule));
    }
  }
  return background;
}

}  // namespace gradus
