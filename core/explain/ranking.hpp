// The best rules so far, and what a further one needs to join them.
#pragma once

#include <vector>

#include "core/explain/explain.hpp"

namespace gradus::explaining {

// A total order, so the list does not depend on the order of the search. Among equally surprising
// rules, the shorter comes first, and then the one with the rarer outcome.
bool ranksBefore(const Explanation& a, const Explanation& b);

// The least surprise with which a rule can still get a place.
struct Bar {
  static constexpr Surprise kNever = std::numeric_limits<Surprise>::max();

  Surprise ifSignificant = 0;
  Surprise otherwise = 0;

  void raiseTo(const Explanation& rival);
};

class Ranking {
 public:
  explicit Ranking(std::size_t places) : places_(places) {}

  void offer(Explanation rule);
  Bar bar() const;
  // In order.
  std::vector<Explanation> take();

 private:
  std::size_t places_;
  // With the worst in front.
  std::vector<Explanation> heap_;
};

}  // namespace gradus::explaining
