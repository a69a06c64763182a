// The paper defines systems of pseudo-intents before Corollary 3, which says that every table has
// one. The method of maximal independent sets, which it cites, is Belohlavek and Vychodil's.
#include "core/context/systems.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "core/context/base.hpp"
#include "core/context/intents.hpp"
#include "core/context/row_index.hpp"

namespace gradus {
namespace {

constexpr std::size_t kMaxMembers = 20'000'000;

// The sets that matter to a system.
struct Sieve {
  // The rules of the sets that can be members, in the order of a base.
  Theory candidates;
  std::vector<GradedSet> quasiClosed;
};

class Sifter {
 public:
  Sifter(const Logic& logic, const Context& context, Meter& meter)
      : logic_(logic), meter_(meter), scaled_(logic, context, meter) {
    const Thresholds& thresholds = scaled_.thresholds();
    isIntent_.resize(numberOf(GradedSet(context.attributes(), logic.top())) + 1);
    forEachIntent(scaled_, meter,
                  [&](ConstBits intent) { isIntent_[numberOf(thresholds.decode(intent))] = true; });
    for (std::size_t r = 0; r < scaled_.rows().size(); ++r) {
      rows_.push_back(thresholds.decode(scaled_.rows()[r]));
    }
  }

  Sieve run() {
    Sieve sieve;
    GradedSet set(scaled_.thresholds().attributes());
    for (const bool isIntent : isIntent_) {
      if (!isIntent) sift(set, sieve);
      for (std::size_t y = set.size(); y-- > 0;) {
        set[y] = set[y] == logic_.top() ? 0 : set[y] + 1;
        if (set[y] != 0) break;
      }
    }
    sortRules(logic_, sieve.candidates);
    return sieve;
  }

 private:
  std::size_t numberOf(GradedView set) const {
    std::size_t number = 0;
    for (const Degree degree : set) number = number * logic_.lattice().size() + degree;
    return number;
  }

  // Whether `test` holds for every non-intent that is the intersection of the set with a row.
  template <class Test>
  bool holdsBelow(GradedView set, Test test) {
    part_.resize(set.size());
    return std::all_of(rows_.begin(), rows_.end(), [&](const GradedSet& row) {
      for (std::size_t y = 0; y < set.size(); ++y) part_[y] = logic_.lattice().meet(set[y], row[y]);
      meter_.spend(1);
      return isIntent_[numberOf(part_)] || test(part_);
    });
  }

  void sift(const GradedSet& set, Sieve& sieve) {
    if (holdsBelow(set, [&](const GradedSet& part) { return part == set; })) {
      sieve.quasiClosed.push_back(set);
    }
    rule_.antecedent = set;
    rule_.consequent.assign(set.size(), logic_.top());
    for (const GradedSet& row : rows_) {
      if (!logic_.isSubset(set, row)) continue;
      for (std::size_t y = 0; y < set.size(); ++y) {
        rule_.consequent[y] = logic_.lattice().meet(rule_.consequent[y], row[y]);
      }
    }
    const auto breaksRule = [&](GradedView other) {
      return truth(logic_, rule_, other) != logic_.top();
    };
    for (const Degree c : logic_.multipliers()) {
      const GradedSet shifted = logic_.shift(c, set);
      if (isIntent_[numberOf(shifted)]) continue;
      if (!breaksRule(shifted) || !holdsBelow(shifted, breaksRule)) return;
    }
    sieve.candidates.push_back(rule_);
  }

  const Logic& logic_;
  Meter& meter_;
  ScaledContext scaled_;
  std::vector<GradedSet> rows_;
  // By the set's number, with its degrees as digits.
  std::vector<bool> isIntent_;
  GradedSet part_;
  Implication rule_;
};

// For each rule, the sets that break it.
BitMatrix breakers(const Logic& logic, const Theory& rules, const std::vector<GradedSet>& sets,
                   std::size_t attributes, Meter& meter) {
  std::vector<Degree> cells;
  for (const GradedSet& set : sets) cells.insert(cells.end(), set.begin(), set.end());
  const RowIndex index(logic.lattice(), Context(sets.size(), attributes, std::move(cells)));
  BitMatrix result(rules.size(), sets.size());
  BitSet firing = index.noRows();
  BitSet obeying = index.noRows();
  for (std::size_t r = 0; r < rules.size(); ++r) {
    for (const Degree c : logic.multipliers()) {
      index.including(c, rules[r].antecedent, firing);
      index.including(c, rules[r].consequent, obeying);
      assignDifference(firing, firing, obeying);
      unite(result[r], firing);
      meter.spend(firing.size());
    }
  }
  return result;
}

BitMatrix transposed(const BitMatrix& matrix, std::size_t columns, Meter& meter) {
  BitMatrix result(columns, matrix.size());
  for (std::size_t r = 0; r < matrix.size(); ++r) {
    forEachBit(matrix[r], [&](std::size_t column) { insert(result[column], r); });
    meter.spend(matrix.words());
  }
  return result;
}

class Search {
 public:
  Search(const Logic& logic, std::size_t attributes, const Sieve& sieve, std::size_t limit,
         Systems& found, Meter& meter)
      : limit_(limit),
        found_(found),
        meter_(meter),
        covers_(breakers(logic, sieve.candidates, sieve.quasiClosed, attributes, meter)),
        coveredBy_(transposed(covers_, sieve.quasiClosed.size(), meter)),
        conflicts_(breakers(logic, sieve.candidates, found.sets, attributes, meter)) {
    const BitMatrix converse = transposed(conflicts_, conflicts_.size(), meter);
    for (std::size_t p = 0; p < conflicts_.size(); ++p) unite(conflicts_[p], converse[p]);
  }

  void run() {
    State root{BitSet(conflicts_.words()), BitSet(covers_.words()), {}};
    assignBelow(root.allowed, conflicts_.size());
    assignBelow(root.uncovered, coveredBy_.size());
    extend(std::move(root));
  }

 private:
  struct State {
    BitSet allowed;
    BitSet uncovered;
    std::vector<std::uint32_t> members;
  };

  void choose(State& state, std::size_t candidate) const {
    assignDifference(state.allowed, state.allowed, conflicts_[candidate]);
    assignDifference(state.uncovered, state.uncovered, covers_[candidate]);
    state.members.push_back(static_cast<std::uint32_t>(candidate));
  }

  // Rules out each candidate that conflicts with all that could cover some set, and chooses each
  // that alone can cover one. Returns false at a dead end; else `tightest` is the uncovered set
  // with the fewest ways to cover it, if there is one.
  bool propagate(State& state, std::size_t& tightest) {
    BitSet options(state.allowed.size());
    BitSet excluded(state.allowed.size());
    for (bool changed = true; std::exchange(changed, false);) {
      std::size_t fewest = tightest = kNoBit;
      forEachBit(state.uncovered, [&](std::size_t set) {
        if (fewest == 0 || !has(state.uncovered, set)) return;
        assignIntersection(options, coveredBy_[set], state.allowed);
        const std::size_t ways = count(options);
        meter_.spend(options.size());
        if (ways < fewest) std::tie(fewest, tightest) = std::pair(ways, set);
        if (ways == 1) {
          choose(state, firstCommon(options, options));
          changed = true;
        } else if (ways > 1 && findExcluded(state, options, excluded)) {
          assignDifference(state.allowed, state.allowed, excluded);
          changed = true;
        }
      });
      if (fewest == 0) return false;
    }
    return true;
  }

  bool findExcluded(const State& state, ConstBits options, Bits excluded) const {
    assignDifference(excluded, state.allowed, options);
    bool isAny = true;
    forEachBit(options, [&](std::size_t option) {
      if (!isAny) return;
      intersect(excluded, conflicts_[option]);
      isAny = intersects(excluded, excluded);
    });
    return isAny;
  }

  void extend(State state) {
    for (std::size_t tightest = kNoBit; propagate(state, tightest);) {
      if (tightest == kNoBit) return record(std::move(state.members));
      const std::size_t candidate = firstCommon(coveredBy_[tightest], state.allowed);
      State chosen = state;
      choose(chosen, candidate);
      extend(std::move(chosen));
      exclude(state.allowed, candidate);
    }
  }

  void record(std::vector<std::uint32_t> members) {
    if (found_.systems.size() == limit_) throw Stopped(StopReason::kRuleLimit);
    members_ += members.size();
    if (members_ > kMaxMembers) throw Stopped(StopReason::kMemoryLimit);
    std::sort(members.begin(), members.end());
    found_.systems.push_back(std::move(members));
  }

  std::size_t limit_;
  std::size_t members_ = 0;
  Systems& found_;
  Meter& meter_;
  // Between the candidates and the quasi-closed sets that break their rules.
  BitMatrix covers_;
  BitMatrix coveredBy_;
  // Candidates of which one breaks the other's rule; each breaks its own.
  BitMatrix conflicts_;
};

Systems onlySystem(const Logic& logic, const Context& context, Meter& meter) {
  Outcome base = baseOf(logic, context, {}, meter);
  Systems found;
  if (base.stoppedBy) {
    found.stoppedBy =
        base.stoppedBy == StopReason::kMonitor ? StopReason::kMonitor : StopReason::kMemoryLimit;
    return found;
  }
  for (Implication& rule : base.rules) found.sets.push_back(std::move(rule.antecedent));
  std::vector<std::uint32_t>& system = found.systems.emplace_back(found.sets.size());
  std::iota(system.begin(), system.end(), 0);
  return found;
}

}  // namespace

bool canListSystems(const Logic& logic, std::size_t attributes) {
  std::size_t sets = 1;
  for (std::size_t y = 0; y < attributes && sets <= kMaxSetsForSystems; ++y) {
    sets *= logic.lattice().size();
  }
  return sets <= kMaxSetsForSystems || logic.isGlobalization();
}

Systems systemsOf(const Logic& logic, const Context& context, std::size_t limit, Meter& meter) {
  if (logic.isGlobalization()) return onlySystem(logic, context, meter);
  if (!canListSystems(logic, context.attributes())) throw std::length_error("too many sets");
  Systems found;
  found.stoppedBy = runUntilStopped(meter, [&] {
    const Sieve sieve = Sifter(logic, context, meter).run();
    for (const Implication& rule : sieve.candidates) found.sets.push_back(rule.antecedent);
    Search(logic, context.attributes(), sieve, limit, found, meter).run();
  });
  std::sort(found.systems.begin(), found.systems.end(), [](const auto& a, const auto& b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  });
  return found;
}

}  // namespace gradus
