// A formal context (a table of degrees) and its concept-forming operators.
#pragma once

#include <vector>

#include "core/theory/implication.hpp"

namespace gradus {

class Context {
 public:
  // `cells` holds the rows one after another.
  Context(std::size_t objects, std::size_t attributes, std::vector<Degree> cells);

  std::size_t objects() const { return objects_; }
  std::size_t attributes() const { return attributes_; }
  GradedView row(std::size_t object) const {
    return {cells_.data() + object * attributes_, attributes_};
  }

 private:
  std::size_t objects_;
  std::size_t attributes_;
  std::vector<Degree> cells_;
};

// B↓: the degree to which each object has all of the attributes.
GradedSet extentOf(const Logic& logic, const Context& context, GradedView attributes);
// A↑: the degree to which each attribute is shared by the objects, hedged.
GradedSet intentOf(const Logic& logic, const Context& context, GradedView objects);
// B↓↑
GradedSet closureOf(const Logic& logic, const Context& context, GradedView attributes);

// ||A ⇒ B|| in the table
Degree truth(const Logic& logic, const Implication& rule, const Context& context);

}  // namespace gradus
