// A least set cover by branch and bound, with the kernel taken anew at every node.
//
// The search asks for a cover as small as the bound, and raises the bound by one when there is
// none. So an interrupted search has proved something, which one that works down from a known cover
// has not. Kernels of real tables have a few dozen elements: a general solver would not earn its
// size.
#pragma once

#include "core/minimal/set_cover.hpp"

namespace gradus {

class CoverSearch {
 public:
  // Finds a first cover and a first bound. The meter must outlive this.
  CoverSearch(SetCover problem, Meter& meter);

  // The names of the sets in the best cover found.
  Indexes cover() const;
  // No cover has fewer sets.
  std::size_t bound() const;
  // Raises the bound or finds a smaller cover. Returns false if they had met.
  bool advance();

 private:
  struct Piece {
    SetCover problem;
    Indexes cover;
    std::size_t bound;
  };

  Meter& meter_;
  Indexes forced_;
  std::vector<Piece> pieces_;
};

}  // namespace gradus
