// A meter for a part of the work, whose own progress stays out of sight.
#pragma once

#include <utility>

#include "core/support/meter.hpp"

namespace gradus {

// Passes work on to another meter, and stops it past an amount.
class Allowance : public Monitor {
 public:
  Allowance(Meter& outer, std::uint64_t work) : outer_(outer), work_(work) {}

  bool proceed(const Progress& /*progress*/) override {
    outer_.spend(meter.spent() - std::exchange(passedOn_, meter.spent()));
    return meter.spent() < work_;
  }

  Meter meter{*this};

 private:
  Meter& outer_;
  std::uint64_t work_;
  std::uint64_t passedOn_ = 0;
};

}  // namespace gradus
