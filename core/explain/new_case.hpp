// What a table says about a case that is not in it. No base is needed.
#pragma once

#include <vector>

#include "core/context/context.hpp"
#include "core/context/support.hpp"

namespace gradus::explaining {

// An object x, and the degree S(A,x) to which it has all that the case has.
struct Match {
  std::uint32_t object;
  Degree degree;
};

struct AppliedCase {
  GradedSet follows;  // A↓↑
  Support support;
  // The best matches above the bottom degree, none before a better one.
  std::vector<Match> matches;
};

AppliedCase applyToCase(const Logic& logic, const Context& context, GradedView given,
                        std::size_t mostMatches, Meter& meter);

}  // namespace gradus::explaining
