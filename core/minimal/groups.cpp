#include "core/minimal/groups.hpp"

#include <algorithm>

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
    limit_ = groups.list.size() + quota;
    visit({last}, demands_.requirement(last),
          {partners.begin(), std::lower_bound(partners.begin(), partners.end(), last)});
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
        if (arePartners(demand, other) && demands_.admits(ofLarger, other)) rest.push_back(other);
      }
      visit(larger, ofLarger, std::move(rest));
    }
  }

  // Lists the group with as many of the candidates as fit, and returns the others.
  Indexes fill(Indexes group, Requirement requirement, const Indexes& candidates) {
    const std::size_t given = group.size();
    Indexes leftOut;
    for (auto next = candidates.rbegin(); next != candidates.rend(); ++next) {
      if (group.size() == given ||
          (arePartners(group.back(), *next) && demands_.admits(requirement, *next))) {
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
    groups.list.push_back(std::move(group));
    return leftOut;
  }

  bool arePartners(std::uint32_t a, std::uint32_t b) {
    meter_.spend(2);
    return std::binary_search(partners_[a].begin(), partners_[a].end(), b);
  }

  Demands& demands_;
  const Partners& partners_;
  Meter& meter_;
  std::size_t limit_ = 0;
  std::size_t words_ = 0;
};

}  // namespace

Groups groupsOf(Demands& demands, const Partners& partners, const Indexes& part, std::size_t quota,
                Meter& meter) {
  GroupLister lister(demands, partners, meter);
  for (const std::uint32_t demand : part) lister.listUnder(demand, quota);
  return std::move(lister.groups);
}

}  // namespace gradus
