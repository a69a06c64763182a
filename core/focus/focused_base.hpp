// Bounded, relative and short bases of a table, in any combination. docs/focus.md has the notions.
#pragma once

#include "core/context/base.hpp"
#include "core/focus/bounds.hpp"

namespace gradus {

struct Focus {
  Bounds bounds;
  // Rules that are true in the table and taken for granted.
  Theory background;
  bool isShort = false;
  // Set to search for the fewest rules, with at most this much work.
  std::optional<std::uint64_t> minimizingWork;
};

struct FocusedBase : Outcome {
  // After a search for the fewest rules: a size that no equivalent theory goes below.
  std::optional<std::size_t> lowerBound;
  // For each rule of a finished short form, the least model above its antecedent: of the background
  // and the other rules, and of the background and all rules.
  std::vector<GradedSet> witnesses;
  std::vector<GradedSet> closures;
};

// Rules that, with the background, have the same models as the background and all true rules whose
// antecedents are within the bounds. With no focus that is what `baseOf` gives. Short rules come
// with the fewest conditions first.
FocusedBase focusedBase(const Logic& logic, const Context& table, const BaseOptions& options,
                        const Focus& focus, Meter& meter);

}  // namespace gradus
