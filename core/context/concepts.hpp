// The concepts of a table under a hedge: the pairs with extent↑ = intent and intent↓ = extent.
//
// They are ranked by the objects that belong fully, then by the weight of the hedged extent. That
// extent determines the intent, so a concept ranks strictly before every more special one, and the
// best few always form the top of the lattice.
#pragma once

#include <optional>

#include "core/context/support.hpp"

namespace gradus {

// An object or an attribute with a degree above the bottom.
struct Member {
  std::uint32_t index;
  Degree degree;
  bool operator==(const Member&) const = default;
};

// By ascending index. Most extents hold few of the objects.
using Members = std::vector<Member>;

Members membersOf(GradedView set);

struct Concept {
  Members extent;
  GradedSet intent;
  Support support;
};

// The concept with this intent.
Concept conceptOf(const Logic& logic, const Context& context, GradedSet intent);

struct ConceptLimits {
  std::size_t concepts;
  // Of all extents and intents together.
  std::size_t members;
};

// The best first. Nothing if they exceed the limits.
std::optional<std::vector<Concept>> listConcepts(const Logic& logic, const Context& context,
                                                 ConceptLimits limits, Meter& meter);

struct DiagramNode : Concept {
  // The upper covers, ascending.
  std::vector<std::size_t> uppers;
  // Each a/y of the intent for which this is the concept of {a/y}.
  Members attributeLabels;
  // Each a/x of the hedged extent for which this is the concept of {a/x}.
  Members objectLabels;
};

struct Diagram {
  std::vector<DiagramNode> nodes;
  bool isComplete;
};

// The best concepts, by a best-first walk down the covering relation that lists no others.
Diagram diagramOf(const Logic& logic, const Context& context, std::size_t limit, Meter& meter);

}  // namespace gradus
