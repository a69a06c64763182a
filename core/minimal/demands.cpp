#include "core/minimal/demands.hpp"

#include <algorithm>

namespace gradus {
namespace {

// A watch is best on a threshold that few closures reach.
Thresholds rareInConsequentsFirst(const Lattice& lattice, const Theory& base) {
  const Thresholds plain(lattice, base.front().consequent.size());
  std::vector<std::size_t> reached(plain.size());
  for (const Implication& rule : base) {
    forEachBit(plain.encode(rule.consequent), [&](std::size_t t) { ++reached[t]; });
  }
  return plain.rareFirst(reached);
}

}  // namespace

std::vector<Degree> levelsOf(const Logic& logic) {
  std::vector<Degree> levels;
  std::copy_if(logic.multipliers().rbegin(), logic.multipliers().rend(), std::back_inserter(levels),
               [&](Degree c) { return logic.lattice().multiply(c, c) == c; });
  return levels;
}

Demands::Demands(const Logic& logic, const Theory& base, Meter& meter)
    : logic_(logic),
      base_(base),
      meter_(meter),
      thresholds_(rareInConsequentsFirst(logic.lattice(), base)),
      propagator_(thresholds_, meter),
      isAdded_(logic.lattice().size()),
      ceilings_(0, thresholds_.size()),
      goals_(0, thresholds_.size()),
      set_(thresholds_.none()),
      goal_(thresholds_.none()) {}

std::vector<std::uint32_t> Demands::addMultiples(Degree multiplier) {
  std::vector<std::uint32_t> added;
  isAdded_[multiplier] = true;
  for (std::uint32_t rule = 0; rule < base_.size(); ++rule) {
    meter_.spend(thresholds_.attributes());
    thresholds_.encodeMultiple(multiplier, base_[rule].antecedent, set_);
    thresholds_.encodeMultiple(multiplier, base_[rule].consequent, goal_);
    if (isSubset(goal_, set_)) continue;
    propagator_.add(set_, goal_, firstCommon(set_, set_));
    added.push_back(rule);
  }
  return added;
}

std::size_t Demands::addLevel(Degree level) {
  // The lower multiples hold in all of the level's sets, so even a rule's own stay in force.
  for (const Degree c : logic_.multipliers()) {
    if (c != level && !isAdded_[c] && logic_.lattice().leq(c, level)) addMultiples(c);
  }
  const std::uint32_t first = size();
  std::size_t next = propagator_.size();
  for (const std::uint32_t rule : addMultiples(level)) {
    const std::size_t multiple = next++;
    assign(set_, propagator_.antecedent(multiple));
    assign(goal_, propagator_.consequent(multiple));
    clear(propagator_.consequent(multiple));
    if (propagator_.reaches(set_, goal_)) {
      propagator_.retire(multiple);
      continue;
    }
    assign(propagator_.consequent(multiple), goal_);
    thresholds_.encode(logic_.shift(level, thresholds_.decode(set_)), ceilings_.append());
    assign(goals_.append(), goal_);
    origins_.push_back(rule);
  }
  if (size() > first) levels_.push_back({level, first, size()});
  return size() - first;
}

std::uint64_t Demands::key(std::uint32_t demand, Degree multiplier) const {
  constexpr std::uint64_t kMix = 0x9E3779B97F4A7C15;
  std::uint64_t hash = 0;
  for (const Degree degree : base_[origins_[demand]].consequent) {
    hash = (std::rotl(hash, 9) + logic_.lattice().multiply(multiplier, degree)) * kMix;
  }
  meter_.spend(1 + thresholds_.attributes() / 4);
  return hash;
}

Requirement Demands::requirement(std::uint32_t demand) const {
  return {{ceilings_[demand].begin(), ceilings_[demand].end()},
          {goals_[demand].begin(), goals_[demand].end()}};
}

void Demands::require(Requirement& requirement, std::uint32_t demand) const {
  intersect(requirement.ceiling, ceilings_[demand]);
  unite(requirement.goal, goals_[demand]);
}

// The largest antecedent is the one to try, and its part outside the goal is of no help.
bool Demands::admits(const Requirement& requirement, std::uint32_t demand) {
  meter_.spend(set_.size());
  assign(goal_, requirement.goal);
  unite(goal_, goals_[demand]);
  assignIntersection(set_, requirement.ceiling, goal_);
  if (isSubset(set_, ceilings_[demand]) && isSubset(goal_, requirement.goal)) return true;
  intersect(set_, ceilings_[demand]);
  return propagator_.reaches(set_, goal_);
}

Implication Demands::ruleFor(const std::vector<std::uint32_t>& group) {
  Requirement ofGroup = requirement(group.front());
  for (const std::uint32_t demand : group) require(ofGroup, demand);
  assignIntersection(set_, ofGroup.ceiling, ofGroup.goal);
  GradedSet antecedent = thresholds_.decode(set_);
  propagator_.reaches(set_, thresholds_.all());
  return {std::move(antecedent), thresholds_.decode(set_)};
}

}  // namespace gradus
