#include "core/library/checked.hpp"

namespace gradus::checked {
namespace {

using Code = Error::Code;
using std::to_string;

// Thresholds are numbered in 32 bits, and an attribute has up to 255 of them.
constexpr std::size_t kMaxAttributes = std::size_t{1} << 20;
// Likewise for rows: scaling makes up to 255 of each object.
constexpr std::size_t kMaxObjects = std::size_t{1} << 24;

void checkCount(std::size_t count, std::size_t most, const std::string& things) {
  if (count <= most) return;
  throw Error(Code::kSize,
              "expected at most " + to_string(most) + " " + things + ", found " + to_string(count));
}

// `place` is called only on a fault, so that good input builds no strings.
template <class Place>
GradedSet setOf(const Degrees& given, std::size_t width, std::size_t degrees, Place place) {
  if (given.size() != width) {
    throw Error(Code::kWidth, place() + ": expected " + to_string(width) + " degrees, found " +
                                  to_string(given.size()));
  }
  GradedSet set(width);
  for (std::size_t y = 0; y < width; ++y) {
    if (given[y] < 0 || static_cast<std::size_t>(given[y]) >= degrees) {
      throw Error(Code::kDegree, place() + "[" + to_string(y) + "]: expected a degree from 0 to " +
                                     to_string(degrees - 1) + ", found " + to_string(given[y]));
    }
    set[y] = static_cast<Degree>(given[y]);
  }
  return set;
}

template <class Place>
Implication ruleOf(const Rule& rule, std::size_t width, std::size_t degrees, Place place) {
  return {setOf(rule.antecedent, width, degrees, [&] { return place() + ".antecedent"; }),
          setOf(rule.consequent, width, degrees, [&] { return place() + ".consequent"; })};
}

auto named(const char* name) {
  return [name] { return std::string(name); };
}

auto element(const char* list, std::size_t index) {
  return [list, index] { return list + ("[" + to_string(index) + "]"); };
}

// Writes each culprit's position where the core left `{0}`, `{1}`, … for it.
Error explained(const AxiomError& error) {
  std::string text = error.what();
  for (std::size_t i = 0; i < error.degrees.size(); ++i) {
    const std::string gap = "{" + to_string(i) + "}";
    for (auto at = text.find(gap); at != std::string::npos; at = text.find(gap, at)) {
      text.replace(at, gap.size(), to_string(error.degrees[i]));
    }
  }
  return {Code::kAxiom, error.axiom + " fails: " + text};
}

}  // namespace

std::size_t latticeSize(std::int64_t degrees) {
  if (degrees < 2 || degrees > static_cast<std::int64_t>(kMaxDegrees)) {
    throw Error(Code::kSize, "expected 2 to 256 degrees, found " + to_string(degrees));
  }
  return static_cast<std::size_t>(degrees);
}

Lattice lattice(const std::vector<Degrees>& multiplication,
                const std::vector<std::pair<int, int>>& order) {
  const std::size_t size = latticeSize(static_cast<std::int64_t>(multiplication.size()));
  DegreeTable products(size);
  for (std::size_t a = 0; a < size; ++a) {
    const GradedSet row = setOf(multiplication[a], size, size, element("multiplication", a));
    for (std::size_t b = 0; b < size; ++b) products.set(a, b, row[b]);
  }
  Order pairs;
  for (std::size_t i = 0; i < order.size(); ++i) {
    const GradedSet pair = setOf({order[i].first, order[i].second}, 2, size, element("order", i));
    pairs.emplace_back(pair[0], pair[1]);
  }
  try {
    return Lattice::fromTables(pairs.empty() ? Lattice::chainOrder(size) : pairs, products);
  } catch (const AxiomError& error) {
    throw explained(error);
  }
}

Logic hedged(const Lattice& lattice, const Degrees& kept) {
  try {
    return {lattice, setOf(kept, kept.size(), lattice.size(), named("kept"))};
  } catch (const AxiomError& error) {
    throw explained(error);
  }
}

Space::Space(const Logic& logic, std::size_t attributes)
    : degrees_(logic.lattice().size()), attributes_(attributes) {
  checkCount(attributes, kMaxAttributes, "attributes");
}

GradedSet Space::set(const Degrees& degrees) const {
  return setOf(degrees, attributes_, degrees_, named("set"));
}

Implication Space::rule(const Rule& rule) const {
  return ruleOf(rule, attributes_, degrees_, named("rule"));
}

Theory Space::theory(const std::vector<Rule>& rules) const {
  Theory theory;
  theory.reserve(rules.size());
  for (std::size_t i = 0; i < rules.size(); ++i) {
    theory.push_back(ruleOf(rules[i], attributes_, degrees_, element("rules", i)));
  }
  return theory;
}

Context Space::context(const std::vector<Degrees>& rows) const {
  checkCount(rows.size(), kMaxObjects, "objects");
  std::vector<Degree> cells;
  for (std::size_t x = 0; x < rows.size(); ++x) {
    const GradedSet row = setOf(rows[x], attributes_, degrees_, element("rows", x));
    cells.insert(cells.end(), row.begin(), row.end());
  }
  return {rows.size(), attributes_, std::move(cells)};
}

}  // namespace gradus::checked
