// Times one base natively, for `npm run bench`. Standard input holds the numbers of objects and
// attributes, then the degrees' indexes row by row. Prints one line of JSON.
#include <sys/resource.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <map>
#include <string>

#include "core/context/base.hpp"
#include "tests/bench/baseline.hpp"

namespace gradus::bench {
namespace {

class Stopwatch : public Monitor {
 public:
  explicit Stopwatch(double limit) : limit_(limit) {}
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
  bool proceed(const Progress& /*progress*/) override { return seconds() < limit_; }

 private:
  using Clock = std::chrono::steady_clock;
  double limit_;
  Clock::time_point start_ = Clock::now();
};

Context readContext() {
  std::size_t objects = 0;
  std::size_t attributes = 0;
  std::cin >> objects >> attributes;
  std::vector<Degree> cells;
  for (unsigned degree = 0; std::cin >> degree;) cells.push_back(static_cast<Degree>(degree));
  return {objects, attributes, std::move(cells)};
}

Logic logicOf(const std::string& name, std::size_t degrees, const std::string& hedge) {
  const std::map<std::string, Lattice (*)(std::size_t)> chains{
      {"lukasiewicz", Lattice::lukasiewicz},
      {"godel", Lattice::godel},
      {"nilpotent-minimum", Lattice::nilpotentMinimum}};
  const Lattice lattice = chains.at(name)(degrees);
  return hedge == "identity" ? Logic::withIdentity(lattice) : Logic::withGlobalization(lattice);
}

Outcome compute(const std::string& route, const Logic& logic, const Context& context,
                Meter& meter) {
  if (route == "baseline") return baselineBase(logic, context, meter);
  BaseOptions options;
  options.ruleLimit = SIZE_MAX;
  if (route == "enumeration") options.route = Route::kEnumeration;
  if (route == "gap-search") options.route = Route::kGapSearch;
  return baseOf(logic, context, options, meter);
}

long peakBytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  return usage.ru_maxrss;
#else
  return usage.ru_maxrss * 1024;
#endif
}

void measure(const std::vector<std::string>& arguments) {
  const Logic logic = logicOf(arguments[1], std::stoul(arguments[2]), arguments[3]);
  const Context context = readContext();
  constexpr double kRepeatFor = 0.3;
  const Stopwatch total(kRepeatFor);
  std::vector<double> times;
  Outcome outcome;
  do {
    Stopwatch stopwatch(std::stod(arguments[4]));
    Meter meter(stopwatch);
    outcome = compute(arguments[0], logic, context, meter);
    times.push_back(stopwatch.seconds());
  } while (total.seconds() < kRepeatFor);
  std::sort(times.begin(), times.end());
  std::cout << R"({"rules":)" << outcome.rules.size() << R"(,"complete":)"
            << (outcome.stoppedBy ? "false" : "true") << R"(,"seconds":)" << times[times.size() / 2]
            << R"(,"peakBytes":)" << peakBytes() << "}\n";
}

}  // namespace
}  // namespace gradus::bench

int main(int argc, char** argv) {
  try {
    if (argc != 6) throw std::invalid_argument("expected five arguments");
    std::ios::sync_with_stdio(false);
    gradus::bench::measure({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what()
              << "\nusage: gradus_bench automatic|enumeration|gap-search|baseline LOGIC DEGREES "
                 "identity|globalization SECONDS\n";
    return 2;
  }
}
