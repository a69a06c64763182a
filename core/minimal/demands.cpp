#include "core/minimal/demands.hpp"

#include <algorithm>
#include <bit>

#include "core/theory/relative.hpp"

namespace gradus {
namespace {

constexpr std::uint64_t kMaxBytes = std::uint64_t{512} << 20;

// A few multipliers whose multiples are all the c ⊗ e other than the level e itself. A set Q with
// e → Q = Q belongs to the level when it obeys these multiples of the base.
std::vector<Degree> multipliersBelow(const Logic& logic, Degree level) {
  const Lattice& lattice = logic.lattice();
  std::vector<Degree> chosen;
  std::vector<bool> isReached(lattice.size());
  for (const Degree c : logic.multipliers()) {
    if (c == level || isReached[c] || lattice.multiply(c, level) != c) continue;
    chosen.push_back(c);
    for (const Degree d : logic.multipliers()) isReached[lattice.multiply(c, d)] = true;
  }
  return chosen;
}

}  // namespace

std::vector<Degree> levelsOf(const Logic& logic) {
  std::vector<Degree> levels;
  std::copy_if(logic.multipliers().rbegin(), logic.multipliers().rend(), std::back_inserter(levels),
               [&](Degree c) { return logic.lattice().multiply(c, c) == c; });
  return levels;
}

Demands::Demands(const Logic& logic, const Theory& base, Meter& meter, Theory background)
    : logic_(logic),
      base_(base),
      background_(std::move(background)),
      meter_(meter),
      attributes_(base.front().antecedent.size()),
      closure_(logic, attributes_, joined(base, background_), meter),
      antecedent_(attributes_),
      goal_(attributes_),
      obstacle_(attributes_, logic.top()) {}

std::vector<std::uint32_t> Demands::appendMultiples(Degree multiplier, Theory& theory) const {
  std::vector<std::uint32_t> origins;
  for (std::uint32_t rule = 0; rule < base_.size(); ++rule) {
    meter_.spend(1 + attributes_ / 2);
    Implication multiple{logic_.multiple(multiplier, base_[rule].antecedent),
                         logic_.multiple(multiplier, base_[rule].consequent)};
    if (multiple.antecedent == multiple.consequent) continue;
    theory.push_back(std::move(multiple));
    origins.push_back(rule);
  }
  return origins;
}

std::size_t Demands::addLevel(Degree level) {
  Theory multiples;
  const std::vector<std::uint32_t> origins = appendMultiples(level, multiples);
  // These stay in force, also for a rule that is left out or dropped.
  for (const Degree c : multipliersBelow(logic_, level)) appendMultiples(c, multiples);
  for (const Implication& rule : background_) {
    multiples.push_back(
        {logic_.multiple(level, rule.antecedent), logic_.multiple(level, rule.consequent)});
  }
  Closure closure(logic_, attributes_, multiples, meter_);
  const std::uint32_t first = size();
  GradedSet witness;
  for (std::size_t i = 0; i < origins.size(); ++i) {
    if (closure.findWitness(i, witness)) {
      demands_.push_back(
          {logic_.shift(level, witness), std::move(multiples[i].consequent), origins[i]});
    } else {
      closure.drop(i);
    }
  }
  if (std::uint64_t{size()} * 2 * (attributes_ + sizeof(Requirement)) > kMaxBytes) {
    throw Stopped(StopReason::kMemoryLimit);
  }
  if (size() > first) levels_.push_back({level, first, size()});
  return size() - first;
}

std::vector<std::uint64_t> Demands::keysAt(Degree level) const {
  constexpr std::uint64_t kMix = 0x9E3779B97F4A7C15;
  std::vector<std::uint64_t> keys(base_.size());
  for (std::size_t rule = 0; rule < keys.size(); ++rule) {
    for (const Degree degree : base_[rule].consequent) {
      keys[rule] = (std::rotl(keys[rule], 9) + logic_.lattice().multiply(level, degree)) * kMix;
    }
    meter_.spend(1 + attributes_ / 4);
  }
  return keys;
}

void Demands::require(Requirement& requirement, std::uint32_t demand) const {
  const Requirement& added = demands_[demand];
  for (std::size_t y = 0; y < attributes_; ++y) {
    requirement.ceiling[y] = logic_.lattice().meet(requirement.ceiling[y], added.ceiling[y]);
    requirement.goal[y] = logic_.lattice().join(requirement.goal[y], added.goal[y]);
  }
  if (requirement.origin != added.origin) requirement.origin = kNoOrigin;
  meter_.spend(1 + attributes_ / 4);
}

// The largest antecedent is the one to try, and its part outside the goal is of no help.
bool Demands::admits(const Requirement& requirement, std::uint32_t demand) {
  const Requirement& added = demands_[demand];
  meter_.spend(1);
  if (requirement.origin == added.origin) return true;
  meter_.spend(attributes_ / 2);
  const Lattice& lattice = logic_.lattice();
  bool isChanged = false;
  for (std::size_t y = 0; y < attributes_; ++y) {
    goal_[y] = lattice.join(requirement.goal[y], added.goal[y]);
    const Degree before = lattice.meet(requirement.ceiling[y], goal_[y]);
    antecedent_[y] = lattice.meet(before, added.ceiling[y]);
    isChanged |= antecedent_[y] != before || goal_[y] != requirement.goal[y];
  }
  return !isChanged || generates(antecedent_, goal_);
}

bool Demands::generates(GradedView antecedent, GradedView goal) {
  if (logic_.isSubset(antecedent, obstacle_) && !logic_.isSubset(goal, obstacle_)) return false;
  GradedSet reached = closure_.leastModel(antecedent);
  if (logic_.isSubset(goal, reached)) return true;
  obstacle_ = std::move(reached);
  return false;
}

Requirement Demands::requirementOf(const std::vector<std::uint32_t>& demands) const {
  Requirement requirement = demands_[demands.front()];
  for (const std::uint32_t demand : demands) require(requirement, demand);
  return requirement;
}

bool Demands::isGroup(const std::vector<std::uint32_t>& demands) {
  const Requirement all = requirementOf(demands);
  return all.origin != kNoOrigin || generates(logic_.meet(all.ceiling, all.goal), all.goal);
}

Implication Demands::ruleFor(const std::vector<std::uint32_t>& group) {
  const Requirement ofGroup = requirementOf(group);
  if (ofGroup.origin != kNoOrigin) return base_[ofGroup.origin];
  const GradedSet antecedent = logic_.meet(ofGroup.ceiling, ofGroup.goal);
  return {antecedent, closure_.leastModel(antecedent)};
}

}  // namespace gradus
