#include "core/minimal/groups.hpp"

#include <algorithm>
#include <map>

namespace gradus {
namespace {

// In four-byte words, of which the cover search holds a few copies.
constexpr std::size_t kMaxWords = 24'000'000;
constexpr std::size_t kWordsPerList = 8;

class GroupLister {
 public:
  GroupLister(Demands& demands, const Partners& partners, Meter& meter)
      : demands_(demands), partners_(partners), meter_(meter) {}

  void listUnder(std::uint32_t last, std::size_t quota) {
    const Indexes& partners = partners_[last];
    Indexes candidates(partners.begin(), std::lower_bound(partners.begin(), partners.end(), last));
    meter_.spend(1 + candidates.size());
    // On a long chain, a rule's demands on successive levels mostly end here.
    if (const auto known = latest_.find(last); known != latest_.end()) {
      const Indexes& group = groups.list[known->second];
      if (std::includes(group.begin(), group.end(), candidates.begin(), candidates.end())) return;
    }
    limit_ = groups.list.size() + quota;
    visit({last}, demands_[last], std::move(candidates));
  }

  Groups groups;

 private:
  // Each of the candidates can join the group by itself.
  void visit(const Indexes& group, const Requirement& requirement, Indexes candidates) {
    for (const std::uint32_t demand : fill(group, requirement, candidates)) {
      if (groups.list.size() >= limit_) {
        groups.isExhaustive = false;
        return;
      }
      candidates.erase(std::lower_bound(candidates.begin(), candidates.end(), demand));
      Indexes larger = group;
      larger.push_back(demand);
      Requirement ofLarger = requirement;
      demands_.require(ofLarger, demand);
      Indexes rest;
      for (const std::uint32_t other : candidates) {
        if (canJoin(other, demand, ofLarger)) rest.push_back(other);
      }
      visit(larger, ofLarger, std::move(rest));
    }
  }

  // Lists the group with as many of the candidates as fit, and returns the others.
  Indexes fill(Indexes group, Requirement requirement, const Indexes& candidates) {
    const std::size_t given = group.size();
    Indexes leftOut;
    for (auto next = candidates.rbegin(); next != candidates.rend(); ++next) {
      if (group.size() == given || canJoin(*next, group.back(), requirement)) {
        group.push_back(*next);
        demands_.require(requirement, *next);
      } else {
        leftOut.push_back(*next);
      }
    }
    meter_.spend(kWordsPerList * group.size());
    words_ += kWordsPerList + group.size();
    if (words_ > kMaxWords) throw Stopped(StopReason::kMemoryLimit);
    std::sort(group.begin(), group.end());
    for (const std::uint32_t demand : group) latest_[demand] = groups.list.size();
    groups.list.push_back(std::move(group));
    return leftOut;
  }

  bool canJoin(std::uint32_t demand, std::uint32_t newest, const Requirement& requirement) {
    return arePartners(partners_, newest, demand, meter_) && demands_.admits(requirement, demand);
  }

  Demands& demands_;
  const Partners& partners_;
  Meter& meter_;
  // For a demand, the last group listed that has it.
  std::map<std::uint32_t, std::size_t> latest_;
  std::size_t limit_ = 0;
  std::size_t words_ = 0;
};

}  // namespace

Groups groupsOf(Demands& demands, const Partners& partners, const Indexes& part, std::size_t quota,
                Meter& meter) {
  GroupLister lister(demands, partners, meter);
  for (auto last = part.rbegin(); last != part.rend(); ++last) lister.listUnder(*last, quota);
  return std::move(lister.groups);
}

}  // namespace gradus
