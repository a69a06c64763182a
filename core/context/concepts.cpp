#include "core/context/concepts.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "core/context/intents.hpp"
#include "core/context/row_index.hpp"

namespace gradus {
namespace {

Concept withSupport(const Logic& logic, Members extent, GradedSet intent) {
  Support support{0, 0};
  for (const Member& object : extent) {
    if (object.degree == logic.top()) {
      ++support.full;
    } else if (logic.hedge(object.degree) != 0) {
      ++support.partial;
    }
  }
  return {std::move(extent), std::move(intent), support};
}

// `conceptOf` for many intents.
class ConceptMaker {
 public:
  ConceptMaker(const Logic& logic, const Context& context, Meter& meter)
      : logic_(logic),
        meter_(meter),
        index_(logic.lattice(), context),
        rows_(index_.noRows()),
        members_(rows_),
        degrees_(context.objects()) {}

  Concept operator()(GradedSet intent) {
    const Lattice& lattice = logic_.lattice();
    clear(members_);
    for (const Degree j : lattice.irreducibles()) {
      index_.including(j, intent, rows_);
      unite(members_, rows_);
      forEachBit(rows_, [&](std::size_t x) { degrees_[x] = lattice.join(degrees_[x], j); });
    }
    Members extent;
    extent.reserve(count(members_));
    forEachBit(members_, [&](std::size_t x) {
      extent.push_back({static_cast<std::uint32_t>(x), std::exchange(degrees_[x], 0)});
    });
    meter_.spend(lattice.irreducibles().size() * (intent.size() + extent.size()));
    return withSupport(logic_, std::move(extent), std::move(intent));
  }

 private:
  const Logic& logic_;
  Meter& meter_;
  RowIndex index_;
  BitSet rows_;
  BitSet members_;
  GradedSet degrees_;
};

// Less is better. Among equals, concepts of early attributes come first.
struct Standing {
  Standing(const Logic& logic, const Concept& of) : full(of.support.full), intent(of.intent) {
    for (const Member& object : of.extent)
      weight += logic.lattice().rank(logic.hedge(object.degree));
  }
  bool operator<(const Standing& other) const {
    return std::tie(other.full, other.weight, other.intent) < std::tie(full, weight, intent);
  }

  std::size_t full;
  std::size_t weight = 0;
  GradedSet intent;
};

// The least intents above this one (Lindig's test): those that each of their exits generates.
std::vector<GradedSet> lowerCovers(const ScaledContext& context, GradedView intent, Meter& meter) {
  const Thresholds& thresholds = context.thresholds();
  BitSet set = thresholds.encode(intent);
  BitSet exits = thresholds.none();
  thresholds.exits(set, exits);
  BitSet extent = context.noRows();
  context.extentOf(set, extent);
  BitSet rows = context.noRows();
  std::map<BitSet, std::size_t> generators;
  forEachBit(exits, [&](std::size_t t) {
    assignIntersection(rows, extent, context.columns()[t]);
    context.intentOf(rows, set);
    ++generators[set];
    meter.spend(rows.size() + count(rows));
  });
  std::vector<GradedSet> covers;
  for (const auto& [closed, found] : generators) {
    assignIntersection(set, closed, exits);
    if (count(set) == found) covers.push_back(thresholds.decode(closed));
  }
  return covers;
}

void label(const Logic& logic, const Context& context, const Diagram& above, DiagramNode& node) {
  for (const Member& attribute : membersOf(node.intent)) {
    const auto hasIt = [&](std::size_t upper) {
      return above.nodes[upper].intent[attribute.index] == attribute.degree;
    };
    if (std::none_of(node.uppers.begin(), node.uppers.end(), hasIt)) {
      node.attributeLabels.push_back(attribute);
    }
  }
  for (const Member& object : node.extent) {
    const Degree hedged = logic.hedge(object.degree);
    const GradedView row = context.row(object.index);
    const auto isShifted = [&](Degree cell, Degree degree) {
      return logic.lattice().residuum(hedged, cell) == degree;
    };
    if (hedged != 0 && std::equal(row.begin(), row.end(), node.intent.begin(), isShifted)) {
      node.objectLabels.push_back({object.index, hedged});
    }
  }
}

}  // namespace

Members membersOf(GradedView set) {
  Members members;
  for (std::uint32_t i = 0; i < set.size(); ++i) {
    if (set[i] != 0) members.push_back({i, set[i]});
  }
  return members;
}

Concept conceptOf(const Logic& logic, const Context& context, GradedSet intent) {
  Members extent = membersOf(extentOf(logic, context, intent));
  return withSupport(logic, std::move(extent), std::move(intent));
}

std::optional<std::vector<Concept>> listConcepts(const Logic& logic, const Context& context,
                                                 ConceptLimits limits, Meter& meter) {
  struct TooMany : std::exception {};
  const ScaledContext scaled(logic, context, meter);
  ConceptMaker make(logic, context, meter);
  std::map<Standing, Concept> ranked;
  std::size_t members = 0;
  try {
    forEachIntent(scaled, meter, [&](ConstBits intent) {
      Concept found = make(scaled.thresholds().decode(intent));
      members += found.extent.size() + membersOf(found.intent).size();
      if (ranked.size() == limits.concepts || members > limits.members) throw TooMany();
      Standing standing(logic, found);
      ranked.emplace(std::move(standing), std::move(found));
    });
  } catch (const TooMany&) {
    return std::nullopt;
  }
  std::vector<Concept> concepts;
  concepts.reserve(ranked.size());
  for (auto& entry : ranked) concepts.push_back(std::move(entry.second));
  return concepts;
}

Diagram diagramOf(const Logic& logic, const Context& context, std::size_t limit, Meter& meter) {
  const ScaledContext scaled(logic, context, meter);
  ConceptMaker make(logic, context, meter);
  // The lower covers of the nodes so far, each with its upper covers among them.
  std::map<Standing, std::vector<std::size_t>> frontier;
  frontier[{logic, make(closureOf(logic, context, GradedSet(context.attributes())))}];
  Diagram diagram{{}, false};
  while (!frontier.empty() && diagram.nodes.size() < limit) {
    DiagramNode node{make(frontier.begin()->first.intent), frontier.begin()->second, {}, {}};
    frontier.erase(frontier.begin());
    label(logic, context, diagram, node);
    for (GradedSet& intent : lowerCovers(scaled, node.intent, meter)) {
      frontier[{logic, make(std::move(intent))}].push_back(diagram.nodes.size());
      // One more than can still be taken tells whether any are left out.
      if (frontier.size() > limit - diagram.nodes.size()) frontier.erase(std::prev(frontier.end()));
    }
    diagram.nodes.push_back(std::move(node));
  }
  diagram.isComplete = frontier.empty();
  return diagram;
}

}  // namespace gradus
