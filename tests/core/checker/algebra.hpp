// Structures of degrees for the checker. From the product they take only the types of degrees and
// graded sets: every operation is derived here from the order and ⊗, by its definition.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/logic/logic.hpp"

namespace gradus::checker {

// a* for each degree a.
using Hedge = std::vector<Degree>;

struct Algebra {
  using Operation = std::function<std::size_t(std::size_t, std::size_t)>;
  using Table = std::vector<std::vector<Degree>>;

  Algebra(std::string title, std::size_t degrees, const Operation& isBelow,
          const Operation& product);

  Degree top() const { return static_cast<Degree>(size - 1); }
  Hedge identity() const;
  Hedge globalization() const;
  // Every map that satisfies the paper's four conditions.
  std::vector<Hedge> hedges() const;

  std::string name;
  std::size_t size;
  Table leq;
  Table times;
  Table meet;
  Table join;
  Table residuum;
  // How the product makes this lattice, if it has it built in.
  Lattice (*builtIn)(std::size_t) = nullptr;
};

Algebra lukasiewicz(std::size_t size);
Algebra godel(std::size_t size);
Algebra nilpotentMinimum(std::size_t size);
Algebra directProduct(const Algebra& left, const Algebra& right);
// The two smallest lattices that are not distributive, each under a new top.
Algebra diamond();
Algebra pentagon();
// The same with a new bottom, so that products need not vanish.
Algebra lifted(const Algebra& algebra);
// The degrees between the ends listed backwards.
Algebra scrambled(const Algebra& algebra);

// Small algebras of every kind.
const std::vector<Algebra>& specimens();

// The same structure in the product's terms.
Lattice latticeOf(const Algebra& algebra);
std::vector<Degree> keptBy(const Hedge& hedge);

}  // namespace gradus::checker
