// A residuated lattice with a hedge, and the operations on graded sets that they give.
#pragma once

#include <span>
#include <vector>

#include "core/logic/lattice.hpp"

namespace gradus {

// A degree for each attribute (or object), by index.
using GradedSet = std::vector<Degree>;
using GradedView = std::span<const Degree>;

class Logic {
 public:
  // An idempotent truth-stressing hedge is fixed by the degrees that it keeps: a* is the greatest
  // of them below a. Throws AxiomError unless they hold 0 and 1 and are closed under ∨ and ⊗.
  Logic(Lattice lattice, const std::vector<Degree>& kept);
  static Logic withIdentity(Lattice lattice);
  static Logic withGlobalization(Lattice lattice);

  const Lattice& lattice() const { return lattice_; }
  Degree top() const { return lattice_.top(); }
  Degree hedge(Degree a) const { return hedge_[a]; }
  // The kept degrees but the bottom, none before a higher one. A ⇒ B says the same as the
  // ordinary rules c⊗A ⇒ c⊗B for these c, which fire on full inclusion.
  const std::vector<Degree>& multipliers() const { return multipliers_; }
  bool isGlobalization() const { return multipliers_.size() == 1; }
  // Whether c → M, which is a model if M is, adds one step to all of M's degrees for some c.
  bool hasTranslations() const { return lattice_.isLukasiewicz() && !isGlobalization(); }

  // S(A,B)
  Degree subsethood(GradedView a, GradedView b) const;
  // A ⊆ B
  bool isSubset(GradedView a, GradedView b) const;
  GradedSet join(GradedView a, GradedView b) const;
  GradedSet meet(GradedView a, GradedView b) const;
  // c ⊗ A
  GradedSet multiple(Degree c, GradedView a) const;
  // c → A
  GradedSet shift(Degree c, GradedView a) const;
  // The sum of the degrees' ranks: a proper subset weighs less.
  std::size_t weight(GradedView a) const;

 private:
  Lattice lattice_;
  std::vector<Degree> hedge_;
  std::vector<Degree> multipliers_;
};

}  // namespace gradus
