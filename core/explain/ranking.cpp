#include "core/explain/ranking.hpp"

#include <algorithm>
#include <tuple>

namespace gradus::explaining {
namespace {

// Of two thresholds that keep the same objects, the tighter claims less about values never seen.
auto keyOf(const Condition& condition) {
  const std::int64_t value = condition.value;
  return std::tuple(condition.column, condition.relation,
                    condition.relation == Relation::kAtLeast ? -value : value);
}

auto keyOf(const Explanation& rule) {
  return std::tuple(!rule.isSignificant, -rule.surprise, rule.conditions.size(), rule.known.hold,
                    keyOf(rule.outcome));
}

}  // namespace

bool ranksBefore(const Explanation& a, const Explanation& b) {
  if (keyOf(a) != keyOf(b)) return keyOf(a) < keyOf(b);
  return std::lexicographical_compare(
      a.conditions.begin(), a.conditions.end(), b.conditions.begin(), b.conditions.end(),
      [](const auto& x, const auto& y) { return keyOf(x.condition) < keyOf(y.condition); });
}

void Bar::raiseTo(const Explanation& rival) {
  if (rival.isSignificant) ifSignificant = std::max(ifSignificant, rival.surprise);
  otherwise = rival.isSignificant ? kNever : std::max(otherwise, rival.surprise);
}

void Ranking::offer(Explanation rule) {
  heap_.push_back(std::move(rule));
  std::push_heap(heap_.begin(), heap_.end(), ranksBefore);
  if (heap_.size() <= places_) return;
  std::pop_heap(heap_.begin(), heap_.end(), ranksBefore);
  heap_.pop_back();
}

Bar Ranking::bar() const {
  if (places_ == 0) return {Bar::kNever, Bar::kNever};
  Bar bar;
  if (heap_.size() == places_) bar.raiseTo(heap_.front());
  return bar;
}

std::vector<Explanation> Ranking::take() {
  std::sort_heap(heap_.begin(), heap_.end(), ranksBefore);
  return std::move(heap_);
}

}  // namespace gradus::explaining
