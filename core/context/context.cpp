// The concept-forming operators with a hedge, as the paper defines them before Corollary 2.
#include "core/context/context.hpp"

#include <cassert>

namespace gradus {

Context::Context(std::size_t objects, std::size_t attributes, std::vector<Degree> cells)
    : objects_(objects), attributes_(attributes), cells_(std::move(cells)) {
  if (cells_.size() != std::uint64_t{objects} * attributes) {
    throw std::invalid_argument("a context has one cell for each object and attribute");
  }
}

GradedSet extentOf(const Logic& logic, const Context& context, GradedView attributes) {
  GradedSet extent(context.objects());
  for (std::size_t x = 0; x < context.objects(); ++x) {
    extent[x] = logic.subsethood(attributes, context.row(x));
  }
  return extent;
}

GradedSet intentOf(const Logic& logic, const Context& context, GradedView objects) {
  assert(objects.size() == context.objects());
  const Lattice& lattice = logic.lattice();
  GradedSet intent(context.attributes(), logic.top());
  for (std::size_t x = 0; x < context.objects(); ++x) {
    const Degree member = logic.hedge(objects[x]);
    if (member == 0) continue;
    const GradedView row = context.row(x);
    for (std::size_t y = 0; y < intent.size(); ++y) {
      intent[y] = lattice.meet(intent[y], lattice.residuum(member, row[y]));
    }
  }
  return intent;
}

GradedSet closureOf(const Logic& logic, const Context& context, GradedView attributes) {
  GradedSet closure = intentOf(logic, context, extentOf(logic, context, attributes));
  assert(logic.isSubset(attributes, closure));
  return closure;
}

Degree truth(const Logic& logic, const Implication& rule, const Context& context) {
  return logic.subsethood(rule.consequent, closureOf(logic, context, rule.antecedent));
}

}  // namespace gradus
