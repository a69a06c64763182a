// The functions of the public header: each checks its arguments and calls the core. The bindings
// use none of them, so the linker leaves this folder out of the WebAssembly.
#include "core/include/gradus/gradus.hpp"

#include <algorithm>

#include "core/context/base.hpp"
#include "core/library/checked.hpp"
#include "core/minimal/minimize.hpp"
#include "core/theory/closure.hpp"

namespace gradus {
inline namespace v1 {

struct Semantics::Inner {
  Logic logic;
};

struct Access {
  static const Logic& logicOf(const Semantics& semantics) { return semantics.inner_->logic; }
  static Semantics semanticsOf(Logic logic) {
    return Semantics(std::make_shared<const Semantics::Inner>(Semantics::Inner{std::move(logic)}));
  }
};

namespace {

// As in the JavaScript API, so that both stop at the same rule.
constexpr std::size_t kMaxRuleCells = 100'000'000;

class Caller : public Monitor {
 public:
  explicit Caller(const Options& options) : options_(options) {}
  bool proceed(const Progress&) override { return !options_.proceed || options_.proceed(); }

 private:
  const Options& options_;
};

Semantics unhedged(Lattice lattice) {
  return Access::semanticsOf(Logic::withIdentity(std::move(lattice)));
}

Degrees degreesOf(const GradedSet& set) { return {set.begin(), set.end()}; }

Base finish(const Logic& logic, Outcome outcome, const Options& options, Meter& meter,
            bool keepSorted) {
  Base result;
  if (options.minimal) {
    const std::size_t before = outcome.rules.size();
    result.lowerBound = minimize(logic, outcome, kMinimizingWork, meter);
    result.minimal = !outcome.stoppedBy && result.lowerBound == outcome.rules.size();
    if (keepSorted && outcome.rules.size() != before) sortRules(logic, outcome.rules);
  }
  result.complete = !outcome.stoppedBy;
  result.rules.reserve(outcome.rules.size());
  for (const Implication& rule : outcome.rules) {
    result.rules.push_back({degreesOf(rule.antecedent), degreesOf(rule.consequent)});
  }
  return result;
}

GradedSet closed(const Logic& logic, const Theory& theory, const GradedSet& set) {
  Meter meter;
  return Closure(logic, set.size(), theory, meter).leastModel(set);
}

}  // namespace

Semantics Semantics::lukasiewicz(int degrees) {
  return unhedged(Lattice::lukasiewicz(checked::latticeSize(degrees)));
}

Semantics Semantics::godel(int degrees) {
  return unhedged(Lattice::godel(checked::latticeSize(degrees)));
}

Semantics Semantics::nilpotentMinimum(int degrees) {
  return unhedged(Lattice::nilpotentMinimum(checked::latticeSize(degrees)));
}

Semantics Semantics::fromTables(const std::vector<Degrees>& multiplication,
                                const std::vector<std::pair<int, int>>& order) {
  return unhedged(checked::lattice(multiplication, order));
}

Semantics Semantics::withHedge(const Degrees& kept) const {
  return Access::semanticsOf(checked::hedged(inner_->logic.lattice(), kept));
}

Semantics Semantics::withGlobalization() const { return withHedge({0, degrees() - 1}); }

int Semantics::degrees() const { return static_cast<int>(inner_->logic.lattice().size()); }

Base base(const Semantics& semantics, const Table& table, const Options& options) {
  const Logic& logic = Access::logicOf(semantics);
  const Context context = checked::Space(logic, table.attributes).context(table.rows);
  BaseOptions limits;
  limits.ruleLimit =
      std::min(limits.ruleLimit, kMaxRuleCells / std::max<std::size_t>(table.attributes, 1));
  Caller caller(options);
  Meter meter(caller);
  return finish(logic, baseOf(logic, context, limits, meter), options, meter, true);
}

Base reduce(const Semantics& semantics, const std::vector<Rule>& rules, const Options& options) {
  const Logic& logic = Access::logicOf(semantics);
  const checked::Space space(logic, rules.empty() ? 0 : rules.front().antecedent.size());
  Caller caller(options);
  Meter meter(caller);
  return finish(logic, gradus::reduce(logic, space.theory(rules), meter), options, meter, false);
}

int entails(const Semantics& semantics, const std::vector<Rule>& rules, const Rule& question) {
  const Logic& logic = Access::logicOf(semantics);
  const checked::Space space(logic, question.antecedent.size());
  const Implication asked = space.rule(question);
  return logic.subsethood(asked.consequent, closed(logic, space.theory(rules), asked.antecedent));
}

Degrees leastModel(const Semantics& semantics, const std::vector<Rule>& rules, const Degrees& set) {
  const Logic& logic = Access::logicOf(semantics);
  const checked::Space space(logic, set.size());
  const GradedSet start = space.set(set);
  return degreesOf(closed(logic, space.theory(rules), start));
}

int truth(const Semantics& semantics, const Table& table, const Rule& rule) {
  const Logic& logic = Access::logicOf(semantics);
  const checked::Space space(logic, table.attributes);
  const Context context = space.context(table.rows);
  return gradus::truth(logic, space.rule(rule), context);
}

Degrees closure(const Semantics& semantics, const Table& table, const Degrees& set) {
  const Logic& logic = Access::logicOf(semantics);
  const checked::Space space(logic, table.attributes);
  const Context context = space.context(table.rows);
  return degreesOf(closureOf(logic, context, space.set(set)));
}

}  // namespace v1
}  // namespace gradus
