// From a table to a theory that is complete within bounds, without listing the sets within them.
//
// This is the search of gap_search.hpp, confined to the bounds. The objects that meet a gap also
// reach its target, and every threshold that would leave too few of them is forbidden. To imply the
// target, a set must shut out the rows that are most like it, which takes rare thresholds. So the
// search ends early even in a dense table, where nearly all sets are frequent. Łukasiewicz logic's
// translations are of no use here, as raising a set loses support.
#pragma once

#include "core/context/found_rules.hpp"
#include "core/context/scaled_context.hpp"
#include "core/focus/object_index.hpp"

namespace gradus {

// Completes the background and the rules found so far with rules A ⇒ A↓↑ whose antecedents have
// the least support of `objects`, and name at most `maxConditions` attributes.
void closeBoundedGaps(const ScaledContext& context, const ObjectIndex& objects,
                      std::size_t maxConditions, const Theory& background, FoundRules found,
                      Meter& meter);

}  // namespace gradus
