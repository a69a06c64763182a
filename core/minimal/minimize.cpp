#include "core/minimal/minimize.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/minimal/cover_search.hpp"
#include "core/minimal/forced.hpp"
#include "core/minimal/groups.hpp"
#include "core/support/allowance.hpp"
#include "core/theory/relative.hpp"

namespace gradus {
namespace {

struct Part {
  bool isOpen() const { return bound < groups.size(); }

  Indexes demands;
  // The best cover of the demands so far, and a size that none goes below.
  std::vector<Indexes> groups;
  std::size_t bound;
};

class Minimizer {
 public:
  // The best base goes to `best`, and its bound to `progress`.
  Minimizer(const Logic& logic, Theory& best, const Theory& background, Progress& progress,
            Meter& meter)
      : logic_(logic),
        given_(best),
        background_(background),
        best_(best),
        progress_(progress),
        meter_(meter),
        demands_(logic, given_, meter, background) {}

  void run() {
    for (const Degree level : levelsOf(logic_)) {
      raiseBound(demands_.addLevel(level));
      if (isProved()) return;
    }
    factors_ = factorsOf(demands_);
    raiseBound(quickBound(demands_, factors_, meter_));
    if (isProved()) return;
    partners_ = partnersOf(demands_, factors_, meter_);
    for (const Indexes& group : takeForcedGroups(demands_, partners_, meter_)) {
      parts_.push_back({group, {group}, 1});
    }
    for (Indexes& demands : partsOf(partners_, meter_)) addPart(std::move(demands));
    publish();
    // Groups are listed in growing numbers, so that a part with very many holds up no other.
    constexpr std::size_t kGrowth = 16;
    for (std::size_t quota = kGrowth * kGrowth; !isProved(); quota *= kGrowth) searchParts(quota);
  }

 private:
  // A part whose groups are all known, and the search for a least cover by them.
  struct Exact {
    Part& part;
    std::vector<Indexes> groups;
    CoverSearch search;
  };

  bool isProved() const { return progress_.lowerBound == best_.size(); }
  void raiseBound(std::size_t bound) {
    progress_.lowerBound = std::max(progress_.lowerBound, bound);
  }

  void addPart(Indexes demands) {
    std::map<std::uint32_t, Indexes> byOrigin;
    for (const std::uint32_t demand : demands) byOrigin[demands_[demand].origin].push_back(demand);
    std::vector<Indexes> groups;
    groups.reserve(byOrigin.size());
    for (auto& entry : byOrigin) groups.push_back(std::move(entry.second));
    const std::size_t bound = packingBound(partners_, demands, meter_);
    parts_.push_back({std::move(demands), std::move(groups), bound});
  }

  void searchParts(std::size_t quota) {
    std::vector<Exact> unfinished;
    for (Part& part : parts_) {
      if (!part.isOpen()) continue;
      publishIfDue();
      Groups groups = groupsOf(demands_, partners_, part.demands, quota, meter_);
      groups.list.insert(groups.list.end(), part.groups.begin(), part.groups.end());
      CoverSearch search(coverProblem(part.demands, groups.list), meter_);
      adopt(part, groups.list, search.cover());
      // A cover by only some of the groups says nothing of the least size.
      if (!groups.isExhaustive) continue;
      part.bound = std::max(part.bound, search.bound());
      if (part.isOpen()) unfinished.push_back({part, std::move(groups.list), std::move(search)});
    }
    publish();
    for (Exact& exact : unfinished) {
      while (!isProved() && exact.part.isOpen() && exact.search.advance()) {
        adopt(exact.part, exact.groups, exact.search.cover());
        exact.part.bound = std::max(exact.part.bound, exact.search.bound());
        publish();
      }
    }
  }

  static SetCover coverProblem(const Indexes& demands, const std::vector<Indexes>& groups) {
    SetCover problem{static_cast<std::uint32_t>(demands.size()), groups, {}};
    for (Indexes& set : problem.sets) {
      for (std::uint32_t& member : set) member = positionIn(demands, member);
      problem.names.push_back(static_cast<std::uint32_t>(problem.names.size()));
    }
    return problem;
  }

  static void adopt(Part& part, const std::vector<Indexes>& groups, const Indexes& cover) {
    if (cover.size() >= part.groups.size()) return;
    part.groups.clear();
    for (const std::uint32_t group : cover) part.groups.push_back(groups[group]);
  }

  // Making a base witnessed is dear, so most of the work is kept for the search.
  void publishIfDue() {
    if (meter_.spent() >= nextPublication_) publish();
  }

  void publish() {
    const std::uint64_t start = meter_.spent();
    const std::size_t factors = 1 + *std::max_element(factors_.begin(), factors_.end());
    std::vector<std::size_t> bounds(factors);
    std::vector<std::size_t> sizes(factors);
    std::vector<Indexes> joined;
    for (const Part& part : parts_) {
      const std::uint32_t factor = factors_[part.demands.front()];
      bounds[factor] += part.bound;
      for (const Indexes& group : part.groups) {
        if (sizes[factor] == joined.size()) joined.emplace_back();
        Indexes& shared = joined[sizes[factor]++];
        shared.insert(shared.end(), group.begin(), group.end());
      }
    }
    meter_.spend(demands_.size());
    raiseBound(*std::max_element(bounds.begin(), bounds.end()));
    if (joined.size() < best_.size()) {
      Theory rules = rulesFor(std::move(joined));
      makeWitnessed(logic_, rules, meter_, background_);
      best_ = std::move(rules);
      ++progress_.revision;
    }
    constexpr std::uint64_t kSearchShare = 8;
    constexpr std::uint64_t kLeastSearch = 10'000'000;
    nextPublication_ = meter_.spent() + kLeastSearch + kSearchShare * (meter_.spent() - start);
  }

  // The given rules and their order are kept where they will do.
  Theory rulesFor(std::vector<Indexes> groups) {
    const auto originOf = [&](const Indexes& group) { return demands_[group.back()].origin; };
    std::stable_sort(groups.begin(), groups.end(),
                     [&](const Indexes& a, const Indexes& b) { return originOf(a) < originOf(b); });
    Theory rules;
    rules.reserve(groups.size());
    for (const Indexes& group : groups) rules.push_back(demands_.ruleFor(group));
    return rules;
  }

  const Logic& logic_;
  const Theory given_;
  const Theory& background_;
  Theory& best_;
  Progress& progress_;
  Meter& meter_;
  Demands demands_;
  Indexes factors_;
  Partners partners_;
  std::vector<Part> parts_;
  std::uint64_t nextPublication_ = 0;
};

}  // namespace

std::size_t minimize(const Logic& logic, Outcome& base, std::uint64_t work, Meter& meter,
                     const Theory& background) {
  Theory& rules = base.rules;
  const auto saysSomething = [&](const Implication& rule) {
    return !logic.isSubset(rule.consequent, rule.antecedent);
  };
  const std::size_t least = std::any_of(rules.begin(), rules.end(), saysSomething) ? 1 : 0;
  if (base.stoppedBy || rules.size() == least) return least;
  // With one level, as under globalization or Łukasiewicz logic, each rule of a non-redundant base
  // has a demand to itself.
  if (levelsOf(logic).size() == 1) return rules.size();

  Progress& progress = meter.progress;
  progress = {Phase::kMinimizing, &rules, progress.revision + 1, least};
  Allowance allowance(meter, work);
  runUntilStopped(meter,
                  [&] { Minimizer(logic, rules, background, progress, allowance.meter).run(); });
  return progress.lowerBound;
}

}  // namespace gradus
