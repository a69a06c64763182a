// Progress and cancellation. Algorithms count their work, and every choice they make depends on
// that count, never on a clock: the same input gives the same result on any machine.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <vector>

namespace gradus {

struct Implication;

enum class Phase : std::uint8_t { kSearching, kReducing, kMinimizing };

struct Progress {
  Phase phase = Phase::kSearching;
  // The valid rules found so far, if the work has any. They only grow while `revision` stays.
  const std::vector<Implication>* rules = nullptr;
  std::uint32_t revision = 0;
  std::size_t lowerBound = 0;
  // How far the transformation is, from 0 to 1. It is negative for work whose end is unknown.
  double fraction = -1;
};

class Monitor {
 public:
  virtual ~Monitor() = default;
  // Asked many times a second during long work; false stops the work.
  virtual bool proceed(const Progress& progress) = 0;
};

enum class StopReason : std::uint8_t { kMonitor, kRuleLimit, kMemoryLimit };

// Unwinds an algorithm. Those with a partial result catch it; the others let it through.
struct Stopped : std::exception {
  explicit Stopped(StopReason why) : reason(why) {}
  const char* what() const noexcept override { return "the work was stopped"; }
  StopReason reason;
};

class Meter {
 public:
  Meter() = default;
  explicit Meter(Monitor& monitor) : monitor_(&monitor) {}

  // A unit is about one look at one rule or row. Throws Stopped when the monitor says so.
  void spend(std::uint64_t units) {
    spent_ += units;
    if (spent_ >= nextReport_) report();
  }
  std::uint64_t spent() const { return spent_; }

  void report() {
    nextReport_ = spent_ + kReportEvery;
    if (monitor_ != nullptr && !monitor_->proceed(progress)) throw Stopped(StopReason::kMonitor);
  }

  Progress progress;

 private:
  static constexpr std::uint64_t kReportEvery = 1 << 16;

  Monitor* monitor_ = nullptr;
  std::uint64_t spent_ = 0;
  std::uint64_t nextReport_ = kReportEvery;
};

}  // namespace gradus
