#include "tests/core/checker/checker.hpp"

#include <algorithm>

namespace gradus::checker {

Degree Checker::subsethood(GradedView a, GradedView b) const {
  Degree degree = algebra_.top();
  for (std::size_t y = 0; y < a.size() && degree != 0; ++y) {
    degree = algebra_.meet[degree][algebra_.residuum[a[y]][b[y]]];
  }
  return degree;
}

Degree Checker::truth(const Implication& rule, GradedView set) const {
  return algebra_
      .residuum[star(subsethood(rule.antecedent, set))][subsethood(rule.consequent, set)];
}

Degree Checker::truth(const Implication& rule, const Context& table) const {
  Degree degree = algebra_.top();
  for (std::size_t x = 0; x < table.objects(); ++x) {
    degree = algebra_.meet[degree][truth(rule, table.row(x))];
  }
  return degree;
}

bool Checker::obeys(GradedView set, const Implication& rule) const {
  return truth(rule, set) == algebra_.top();
}

bool Checker::isModel(GradedView set, const Theory& theory) const {
  return std::all_of(theory.begin(), theory.end(),
                     [&](const Implication& rule) { return obeys(set, rule); });
}

GradedSet Checker::absorb(GradedSet set, const Implication& rule) const {
  const Degree firing = star(subsethood(rule.antecedent, set));
  for (std::size_t y = 0; y < set.size() && firing != 0; ++y) {
    set[y] = algebra_.join[set[y]][algebra_.times[firing][rule.consequent[y]]];
  }
  return set;
}

GradedSet Checker::down(const Context& table, GradedView attributes) const {
  GradedSet objects(table.objects());
  for (std::size_t x = 0; x < objects.size(); ++x)
    objects[x] = subsethood(attributes, table.row(x));
  return objects;
}

GradedSet Checker::up(const Context& table, GradedView objects) const {
  GradedSet shared(attributes_, algebra_.top());
  for (std::size_t x = 0; x < objects.size(); ++x) {
    for (std::size_t y = 0; y < attributes_ && objects[x] != 0; ++y) {
      shared[y] = algebra_.meet[shared[y]][algebra_.residuum[star(objects[x])][table.row(x)[y]]];
    }
  }
  return shared;
}

GradedSet Checker::downUp(const Context& table, GradedView set) const {
  return up(table, down(table, set));
}

bool Checker::isSound(const Theory& theory, const Context& table) const {
  return std::all_of(theory.begin(), theory.end(),
                     [&](const Implication& rule) { return truth(rule, table) == algebra_.top(); });
}

bool Checker::antecedentsObeyOtherRules(const Theory& theory) const {
  for (const Implication& rule : theory) {
    for (const Implication& other : theory) {
      if (&other != &rule && !obeys(rule.antecedent, other)) return false;
    }
  }
  return true;
}

const std::vector<GradedSet>& Checker::allSets() const {
  if (!allSets_.empty()) return allSets_;
  allSets_.emplace_back(attributes_);
  for (std::size_t y = 0; y < attributes_; ++y) {
    const std::size_t shorter = allSets_.size();
    for (std::size_t i = 0; i < shorter * algebra_.top(); ++i) {
      GradedSet set = allSets_[i];
      ++set[y];
      allSets_.push_back(std::move(set));
    }
  }
  return allSets_;
}

Family Checker::models(const Theory& theory) const {
  Family found;
  for (const GradedSet& set : allSets()) {
    if (isModel(set, theory)) found.insert(set);
  }
  return found;
}

Family Checker::intents(const Context& table) const {
  Family found;
  for (const GradedSet& set : allSets()) {
    if (downUp(table, set) == set) found.insert(set);
  }
  return found;
}

GradedSet Checker::leastModel(const Family& models, GradedView set) const {
  GradedSet least(attributes_, algebra_.top());
  for (const GradedSet& model : models) {
    if (!isSubset(set, model)) continue;
    for (std::size_t y = 0; y < attributes_; ++y) least[y] = algebra_.meet[least[y]][model[y]];
  }
  return least;
}

Degree Checker::entailment(const Theory& theory, const Implication& rule) const {
  Degree degree = algebra_.top();
  for (const GradedSet& set : allSets()) {
    if (isModel(set, theory)) degree = algebra_.meet[degree][truth(rule, set)];
  }
  return degree;
}

bool Checker::follows(const Implication& rule, const Theory& theory) const {
  return entailment(theory, rule) == algebra_.top();
}

bool Checker::isComplete(const Theory& theory, const Context& table) const {
  return models(theory) == intents(table);
}

// Leaving a rule out changes the models just when some set breaks that rule alone.
bool Checker::isNonRedundant(const Theory& theory) const {
  std::set<const Implication*> needed;
  std::vector<const Implication*> broken;
  for (const GradedSet& set : allSets()) {
    broken.clear();
    for (std::size_t i = 0; i < theory.size() && broken.size() < 2; ++i) {
      if (!obeys(set, theory[i])) broken.push_back(&theory[i]);
    }
    if (broken.size() == 1) needed.insert(broken[0]);
  }
  return needed.size() == theory.size();
}

bool Checker::isSaturated(const Theory& theory) const {
  const Family all = models(theory);
  return std::all_of(theory.begin(), theory.end(), [&](const Implication& rule) {
    return rule.consequent == leastModel(all, rule.antecedent);
  });
}

bool Checker::isWitnessed(const Theory& theory) const {
  return isNonRedundant(theory) && antecedentsObeyOtherRules(theory);
}

std::string Checker::faultOfForm(const Theory& theory) const {
  if (!isSaturated(theory)) return "not saturated";
  if (!isNonRedundant(theory)) return "redundant";
  return antecedentsObeyOtherRules(theory) ? "" : "not witnessed";
}

std::string Checker::faultAsBase(const Theory& theory, const Context& table) const {
  if (!isSound(theory, table)) return "not sound";
  return isComplete(theory, table) ? faultOfForm(theory) : "not complete";
}

std::string Checker::faultAsReduction(const Theory& theory, const Theory& given) const {
  return areEquivalent(theory, given) ? faultOfForm(theory) : "not equivalent";
}

bool Checker::derivesClosure(const Theory& theory, const Context& table, GradedSet set) const {
  const GradedSet closure = downUp(table, set);
  for (GradedSet before; before != set;) {
    before = set;
    for (const Implication& rule : theory) {
      if (set == closure) return true;
      set = absorb(std::move(set), rule);
    }
  }
  return set == closure;
}

// A model that is no intent would have a maximal intent within it, from which one raised degree
// leads to a set whose closure the theory does not derive.
std::string Checker::faultAsWideBase(const Theory& theory, const Context& table) const {
  for (const Implication& rule : theory) {
    if (rule.consequent != downUp(table, rule.antecedent)) return "not sound, or not saturated";
    if (rule.consequent == rule.antecedent) return "redundant";
  }
  if (!antecedentsObeyOtherRules(theory)) return "not witnessed";
  Family seen;
  Family tried;
  for (std::vector<GradedSet> open{GradedSet(attributes_)}; !open.empty();) {
    const GradedSet set = std::move(open.back());
    open.pop_back();
    if (!derivesClosure(theory, table, set)) return "not complete";
    const GradedSet intent = downUp(table, set);
    if (!seen.insert(intent).second) continue;
    for (std::size_t y = 0; y < attributes_; ++y) {
      for (const Degree raised : algebra_.join[intent[y]]) {
        GradedSet larger = intent;
        larger[y] = raised;
        if (tried.insert(larger).second) open.push_back(std::move(larger));
      }
    }
  }
  return "";
}

std::set<Family> Checker::systems(const Context& table) const {
  Theory rules;
  for (const GradedSet& set : allSets()) {
    if (const GradedSet closure = downUp(table, set); closure != set)
      rules.push_back({set, closure});
  }
  std::set<Family> found;
  Theory members;
  // Only families in which no member breaks another's rule are tried, as the definition demands.
  // A non-intent that obeys all their rules must still join, or break the rule of one that can.
  const std::function<void(std::size_t)> extend = [&](std::size_t from) {
    std::vector<std::size_t> obeying;
    Theory joinable;
    std::vector<std::size_t> positions;
    for (std::size_t i = 0; i < rules.size(); ++i) {
      if (!isModel(rules[i].antecedent, members)) continue;
      obeying.push_back(i);
      const auto obeysIt = [&](const Implication& p) { return obeys(p.antecedent, rules[i]); };
      if (i < from || !std::all_of(members.begin(), members.end(), obeysIt)) continue;
      joinable.push_back(rules[i]);
      positions.push_back(i);
    }
    for (const std::size_t i : obeying) {
      if (isModel(rules[i].antecedent, joinable)) return;
    }
    for (const std::size_t i : positions) {
      members.push_back(rules[i]);
      extend(i + 1);
      members.pop_back();
    }
    if (!obeying.empty()) return;
    Family system;
    for (const Implication& member : members) system.insert(member.antecedent);
    found.insert(system);
  };
  extend(0);
  return found;
}

}  // namespace gradus::checker
