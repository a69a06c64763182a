// The paper's Section 2 gives the axioms of a hedge. For Close-by-One see core/context/intents.cpp.
#include "core/logic/hedges.hpp"

#include <algorithm>
#include <functional>

namespace gradus {
namespace {

constexpr std::uint64_t kCountingBudget = 20'000'000;

class HedgeWalk {
 public:
  // Returning false ends the walk.
  using Visit = std::function<bool(const std::vector<Degree>& kept)>;

  HedgeWalk(const Lattice& lattice, Meter& meter, Visit visit)
      : lattice_(lattice), meter_(meter), visit_(std::move(visit)), isKept_(lattice.size()) {
    keep(0);
    keep(lattice.top());
  }

  // Returns whether it saw every hedge.
  bool run() { return descend(lattice_.top()); }

 private:
  bool descend(Degree below) {
    if (!visit_(kept_)) return false;
    const std::size_t size = kept_.size();
    for (Degree a = 1; a < below; ++a) {
      if (isKept_[a] != 0) continue;
      if (closeWith(a) && !descend(a)) return false;
      for (; kept_.size() > size; kept_.pop_back()) isKept_[kept_.back()] = 0;
    }
    return true;
  }

  // Returns false if that needs a later degree: the hedge is then found from that one.
  bool closeWith(Degree added) {
    std::size_t next = kept_.size();
    for (keep(added); next < kept_.size(); ++next) {
      meter_.spend(next);
      for (std::size_t i = 0; i <= next; ++i) {
        const Degree a = kept_[next];
        const Degree b = kept_[i];
        for (const Degree c : {lattice_.multiply(a, b), lattice_.join(a, b)}) {
          if (isKept_[c] != 0) continue;
          if (c > added) return false;
          keep(c);
        }
      }
    }
    return true;
  }

  void keep(Degree a) {
    isKept_[a] = 1;
    kept_.push_back(a);
  }

  const Lattice& lattice_;
  Meter& meter_;
  Visit visit_;
  std::vector<Degree> kept_;
  std::vector<std::uint8_t> isKept_;
};

// So it is on Gödel and nilpotent-minimum chains.
bool isEverySetClosed(const Lattice& lattice) {
  for (Degree a = 1; a < lattice.top(); ++a) {
    for (Degree b = 1; b <= a; ++b) {
      for (const Degree c : {lattice.multiply(a, b), lattice.join(a, b)}) {
        if (c != 0 && c != a && c != b && c != lattice.top()) return false;
      }
    }
  }
  return true;
}

std::string powerOfTwo(std::size_t exponent) {
  std::string digits = "1";
  for (std::size_t i = 0; i < exponent; ++i) {
    int carry = 0;
    for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
      const int doubled = 2 * (*digit - '0') + carry;
      *digit = static_cast<char>('0' + doubled % 10);
      carry = doubled / 10;
    }
    if (carry != 0) digits.insert(digits.begin(), '1');
  }
  return digits;
}

}  // namespace

std::vector<std::vector<Degree>> listHedges(const Lattice& lattice, std::uint64_t offset,
                                            std::size_t limit, Meter& meter) {
  std::vector<std::vector<Degree>> hedges;
  std::uint64_t seen = 0;
  HedgeWalk(lattice, meter, [&](const std::vector<Degree>& kept) {
    if (hedges.size() < limit && seen++ >= offset) hedges.push_back(kept);
    return hedges.size() < limit;
  }).run();
  for (std::vector<Degree>& kept : hedges) std::sort(kept.begin(), kept.end());
  return hedges;
}

std::optional<std::string> countHedges(const Lattice& lattice) {
  if (isEverySetClosed(lattice)) return powerOfTwo(lattice.size() - 2);
  Meter meter;
  std::size_t hedges = 0;
  HedgeWalk walk(lattice, meter, [&](const std::vector<Degree>&) {
    ++hedges;
    return meter.spent() < kCountingBudget;
  });
  if (!walk.run()) return std::nullopt;
  return std::to_string(hedges);
}

Order coversOf(const Lattice& lattice) {
  const auto isBelow = [&](std::size_t a, std::size_t b) {
    return a != b && lattice.leq(static_cast<Degree>(a), static_cast<Degree>(b));
  };
  Order covers;
  for (std::size_t a = 0; a < lattice.size(); ++a) {
    for (std::size_t b = 0; b < lattice.size(); ++b) {
      bool isCover = isBelow(a, b);
      for (std::size_t c = 0; isCover && c < lattice.size(); ++c) {
        isCover = !isBelow(a, c) || !isBelow(c, b);
      }
      if (isCover) covers.emplace_back(a, b);
    }
  }
  return covers;
}

}  // namespace gradus
