// The experiments are those of the paper's Example 3, with its Figures 1 and 2.
#include "core/experiment/base_sizes.hpp"

#include "core/context/base.hpp"

namespace gradus {

BaseSizes baseSizes(const Context& context, std::size_t degrees, Meter& meter) {
  const auto sizeUnder = [&](const Logic& logic, bool lower) {
    BaseOptions options;
    options.lower = lower;
    const Outcome base = baseOf(logic, context, options, meter);
    if (base.stoppedBy) throw Stopped(*base.stoppedBy);
    return base.rules.size();
  };
  const Logic godel = Logic::withIdentity(Lattice::godel(degrees));
  return {sizeUnder(Logic::withGlobalization(godel.lattice()), true), sizeUnder(godel, false),
          sizeUnder(godel, true),
          sizeUnder(Logic::withIdentity(Lattice::lukasiewicz(degrees)), true)};
}

}  // namespace gradus
