// The search takes one set of columns at a time, small sets first. Within a set the known objects
// are fixed, one counter serves every rule and witness, and the best rule so far bounds the others.
// A rule can do no better than if all its exceptions vanished, which bounds its extensions.
#include "core/explain/explain.hpp"

#include <algorithm>
#include <numeric>

#include "core/explain/counter.hpp"
#include "core/explain/ranking.hpp"

namespace gradus::explaining {
namespace {

// The whole list may have a false discovery one time in twenty.
constexpr double kOddsOfError = 20;

double subsets(std::size_t of, std::size_t size) {
  double count = 1;
  for (std::size_t i = 0; i < size; ++i)
    count *= static_cast<double>(of - i) / static_cast<double>(i + 1);
  return count;
}

// The one place that a set of columns has for a group of outcomes.
struct Place {
  Bar bar;
  std::optional<Explanation> best;
};

// An outcome that the if-part so far may still lead to.
struct Hope {
  const Outcome* outcome;
  Place* place;
  Share known;
  Share share;
};

class Search {
 public:
  Search(const SearchSpace& space, const ExplainOptions& options, Meter& meter)
      : space_(space),
        options_(options),
        meter_(meter),
        fisher_(space.objects()),
        bits_(space, meter),
        cube_(space, meter),
        ranking_(options.top),
        places_(space.target.bins()),
        hopes_(space.maxConditions() + 1) {
    // Each number of conditions gets an equal part of the risk, and shares it among its rules.
    const double odds = kOddsOfError * static_cast<double>(space.maxConditions());
    for (const double rules : space.possibleRules) {
      critical_.push_back(surpriseOfOdds(std::max(1.0, odds * rules)));
    }
    for (const BinnedColumn& column : space.columns) {
      mostMissing_ = std::max(mostMissing_, column.missing);
    }
  }

  void run() {
    orderColumns();
    const std::size_t largest = std::min(space_.maxConditions(), order_.size());
    for (std::size_t size = 1; size <= largest; ++size) allSets_ += subsets(order_.size(), size);
    meter_.progress.fraction = 0;
    for (size_ = 1; size_ <= largest; ++size_) {
      const auto later = std::span(critical_).subspan(size_);
      leastCritical_ = *std::min_element(later.begin(), later.end());
      if (!chooseColumns(0)) break;
    }
  }

  std::vector<Explanation> take() { return ranking_.take(); }

 private:
  // Telling columns first: the bar rises early, and the last condition, whose witness costs
  // nothing, is the one most likely to be needless.
  void orderColumns() {
    std::vector<std::pair<Surprise, const BinnedColumn*>> ranked;
    for (const BinnedColumn& column : space_.columns) {
      columns_ = {&column};
      const Tally known = bits_.open(columns_);
      Surprise best = 0;
      for (const BinRange range : column.choices(false)) {
        const Tally tally = bits_.narrow(0, range);
        for (const Outcome& outcome : space_.outcomes) {
          const BinRange classes = outcome.classes;
          best = std::max(best, fisher_.bound(shareOf(tally, classes), shareOf(known, classes)));
        }
      }
      ranked.emplace_back(-best, &column);
    }
    columns_.clear();
    std::sort(ranked.begin(), ranked.end());
    for (const auto& entry : ranked) order_.push_back(entry.second);
  }

  // Fills `columns_` up to `size_` in every way that has hope. False if there was none.
  bool chooseColumns(std::size_t first) {
    const std::size_t wanted = size_ - columns_.size();
    if (wanted == 0 || (!columns_.empty() && !canGrow())) {
      if (wanted == 0) searchColumns();
      setsDone_ += subsets(order_.size() - first, wanted);
      meter_.progress.fraction = std::min(1.0, setsDone_ / allSets_);
      return wanted == 0;
    }
    bool hasSearched = false;
    for (std::size_t i = first; i + wanted <= order_.size(); ++i) {
      columns_.push_back(order_[i]);
      hasSearched |= chooseColumns(i + 1);
      columns_.pop_back();
    }
    return hasSearched;
  }

  void open(Counter& counter) {
    counter_ = &counter;
    const Tally known = counter.open(columns_);
    ranges_.resize(columns_.size());
    std::fill(places_.begin(), places_.end(), Place{ranking_.bar(), {}});
    hopes_[0].clear();
    for (const Outcome& outcome : space_.outcomes) {
      const Share share = shareOf(known, outcome.classes);
      hopes_[0].push_back({&outcome, &places_[outcome.group], share, share});
    }
  }

  Surprise leastToEnter(const Place& place) const {
    return std::min(place.bar.otherwise, std::max(place.bar.ifSignificant, leastCritical_));
  }

  // Takes a range of the column at `depth`. False if no further condition can make a rule of that.
  // Columns yet to be chosen may miss up to `lost` objects, which can make the outcome rarer.
  bool narrow(std::size_t depth, BinRange range, std::uint64_t lost) {
    ranges_[depth] = range;
    const Tally tally = counter_->narrow(depth, range);
    if (tally.back() < options_.minSupport) return false;
    std::vector<Hope>& hopes = hopes_[depth + 1];
    hopes.clear();
    for (const Hope& hope : hopes_[depth]) {
      const Share share = shareOf(tally, hope.outcome->classes);
      // To raise the confidence, this condition and the next must each remove an exception.
      if (share.exceptions() == hope.share.exceptions() || share.exceptions() == 0) continue;
      const auto gone =
          static_cast<std::uint32_t>(std::min<std::uint64_t>(lost, hope.known.hold - share.hold));
      const Surprise most =
          fisher_.bound({share.hold, share.hold}, {hope.known.meet - gone, hope.known.hold - gone});
      if (share.hold == 0 || most < leastToEnter(*hope.place)) continue;
      hopes.push_back({hope.outcome, hope.place, hope.known, share});
    }
    return !hopes.empty();
  }

  // Whether some if-part over `columns_` is worth more columns. If an interval is, so is one end.
  bool canGrow() {
    open(bits_);
    return canGrowFrom(0, std::uint64_t{mostMissing_} * (size_ - columns_.size()));
  }

  bool canGrowFrom(std::size_t depth, std::uint64_t lost) {
    if (depth == columns_.size()) return true;
    const auto choices = columns_[depth]->choices(false);
    return std::any_of(choices.begin(), choices.end(), [&](BinRange range) {
      return narrow(depth, range, lost) && canGrowFrom(depth + 1, lost);
    });
  }

  void searchColumns() {
    open(cube_.cost(columns_) < bits_.cost(columns_) ? static_cast<Counter&>(cube_) : bits_);
    chooseRanges(0, size_);
    for (Place& place : places_) {
      if (place.best) ranking_.offer(std::move(*place.best));
    }
  }

  // `conditions` is one for each column, and one more for each interval so far.
  void chooseRanges(std::size_t depth, std::size_t conditions) {
    if (depth + 1 == size_) return chooseLastRange(conditions);
    const BinnedColumn& column = *columns_[depth];
    for (const BinRange range : column.choices(conditions < space_.maxConditions())) {
      if (!narrow(depth, range, 0)) continue;
      chooseRanges(depth + 1, conditions + (column.isInterval(range) ? 1 : 0));
    }
  }

  // The inner loop: a few subtractions and table look-ups for each rule.
  void chooseLastRange(std::size_t conditions) {
    const BinnedColumn& column = *columns_.back();
    const auto choices = column.choices(conditions < space_.maxConditions());
    const Tally split = counter_->splitByLast();
    const std::size_t width = space_.target.bins() + 1;
    const std::uint32_t cuts = column.isOrdered ? column.bins() - 1 : 0;
    for (const Hope& hope : hopes_[size_ - 1]) {
      const Surprise least = leastToEnter(*hope.place);
      const auto below = [&, classes = hope.outcome->classes](std::uint32_t bin) {
        return shareOf(split.subspan(bin * width, width), classes);
      };
      const auto weigh = [&](BinRange range, Share share, std::size_t length) {
        const Surprise most = fisher_.bound(share, hope.known);
        if (most < least || !raises(share, hope.known)) return;
        ranges_.back() = range;
        consider(hope, share, most, critical_[length]);
      };
      // Of "at most" and "at least" at one cut, only one can raise the confidence.
      for (std::uint32_t cut = 1; cut <= cuts; ++cut) {
        const Share low = below(cut);
        const bool isLow = raises(low, hope.share);
        weigh({isLow ? 0 : cut, isLow ? cut : cuts + 1}, isLow ? low : hope.share - low,
              conditions);
      }
      for (const BinRange range : choices.subspan(std::size_t{2} * cuts)) {
        const Share share = below(range.to) - below(range.from);
        if (raises(share, hope.share)) weigh(range, share, conditions + (column.isOrdered ? 1 : 0));
      }
    }
    meter_.spend(std::uint64_t{choices.size()} * hopes_[size_ - 1].size());
  }

  // Weighs the rule in `ranges_`, whose surprise is at most `most`, cheap tests first.
  void consider(const Hope& hope, Share share, Surprise most, Surprise critical) {
    if (share.meet < options_.minSupport) return;
    if (static_cast<double>(share.hold) / share.meet < options_.minConfidence) return;
    Place& place = *hope.place;
    const bool mustBeSignificant = most < place.bar.otherwise;
    if (mustBeSignificant && most < std::max(critical, place.bar.ifSignificant)) return;

    Explanation& rule = candidate_;
    rule.outcome = hope.outcome->condition;
    rule.known = hope.known;
    rule.share = share;
    if (!findWitnesses(hope, mustBeSignificant ? critical : 0)) return;
    rule.surprise = fisher_.test(share, hope.known);
    rule.isSignificant = rule.surprise >= critical;
    for (NeededCondition& needed : rule.conditions) {
      needed.surprise = fisher_.test(share, needed.without);
      needed.isSignificant = needed.surprise >= critical;
      rule.isSignificant &= needed.isSignificant;
    }
    std::sort(rule.conditions.begin(), rule.conditions.end(), [](const auto& a, const auto& b) {
      return std::pair(a.condition.column, a.condition.relation) <
             std::pair(b.condition.column, b.condition.relation);
    });
    if ((place.best && !ranksBefore(rule, *place.best)) || !beatsShorterRules(hope)) return;
    place.best = rule;
    place.bar.raiseTo(rule);
  }

  // False as soon as a condition does not raise the confidence, or cannot reach `least`.
  bool findWitnesses(const Hope& hope, Surprise least) {
    const Share share = candidate_.share;
    candidate_.conditions.clear();
    for (std::size_t i = size_; i-- > 0;) {
      const BinnedColumn& column = *columns_[i];
      const BinRange range = ranges_[i];
      const auto isNeeded = [&](const Condition& condition, BinRange wider) {
        ranges_[i] = wider;
        const bool isCounted = i + 1 == size_ && !column.isInterval(range);
        const Share without =
            isCounted ? hope.share : counter_->count(ranges_, hope.outcome->classes);
        ranges_[i] = range;
        if (!raises(share, without) || fisher_.bound(share, without) < least) return false;
        candidate_.conditions.push_back({condition, without});
        return true;
      };
      if (!column.isOrdered) {
        if (!isNeeded(column.lowerEnd(range), column.whole())) return false;
        continue;
      }
      if (range.from > 0 && !isNeeded(column.lowerEnd(range), {0, range.to})) return false;
      if (range.to < column.bins() &&
          !isNeeded(column.upperEnd(range), {range.from, column.bins()})) {
        return false;
      }
    }
    return true;
  }

  // A rule that drops a column regains the objects that miss it. It must be less confident then
  // too.
  bool beatsShorterRules(const Hope& hope) {
    for (std::size_t i = 0; i < size_; ++i) {
      if (columns_[i]->missing == 0 || columns_[i]->isInterval(ranges_[i])) continue;
      std::vector<const BinnedColumn*> columns = columns_;
      std::vector<BinRange> ranges = ranges_;
      columns.erase(columns.begin() + static_cast<std::ptrdiff_t>(i));
      ranges.erase(ranges.begin() + static_cast<std::ptrdiff_t>(i));
      if (!raises(candidate_.share, bits_.countIn(columns, ranges, hope.outcome->classes))) {
        return false;
      }
    }
    return true;
  }

  const SearchSpace& space_;
  const ExplainOptions& options_;
  Meter& meter_;
  Fisher fisher_;
  BitCounter bits_;
  CubeCounter cube_;
  Ranking ranking_;
  // By number of conditions, the surprise that is significant.
  std::vector<Surprise> critical_;
  std::uint32_t mostMissing_ = 0;
  std::vector<const BinnedColumn*> order_;
  // For progress alone.
  double allSets_ = 0;
  double setsDone_ = 0;

  // The number of columns in the sets now searched, and the least that is significant for them.
  std::size_t size_ = 0;
  Surprise leastCritical_ = 0;
  std::vector<const BinnedColumn*> columns_;
  std::vector<BinRange> ranges_;
  Counter* counter_ = nullptr;
  std::vector<Place> places_;
  // By number of columns that have their range.
  std::vector<std::vector<Hope>> hopes_;
  Explanation candidate_;
};

}  // namespace

Explanations explain(const std::vector<DataColumn>& data, const ExplainOptions& options,
                     Meter& meter) {
  const SearchSpace space(data, options);
  Explanations result;
  result.possibleRules =
      std::accumulate(space.possibleRules.begin(), space.possibleRules.end(), 0.0);
  if (result.possibleRules == 0) return result;
  if (space.target.isCoarsened) result.coarsened.push_back(space.target.source);
  for (const BinnedColumn& column : space.columns) {
    if (column.isCoarsened) result.coarsened.push_back(column.source);
  }
  Search search(space, options, meter);
  try {
    search.run();
  } catch (const Stopped& stopped) {
    result.stopped = stopped.reason;
  }
  result.rules = search.take();
  return result;
}

std::vector<std::uint32_t> exceptionsTo(const Explanation& rule,
                                        const std::vector<DataColumn>& data) {
  std::vector<std::uint32_t> exceptions;
  const std::vector<std::uint32_t>& targets = data[rule.outcome.column].cells;
  for (std::uint32_t object = 0; object < targets.size(); ++object) {
    if (targets[object] == kMissingCell || rule.outcome.isMetBy(targets[object])) continue;
    const auto isMet = [&](const NeededCondition& needed) {
      return needed.condition.isMetBy(data[needed.condition.column].cells[object]);
    };
    if (std::all_of(rule.conditions.begin(), rule.conditions.end(), isMet)) {
      exceptions.push_back(object);
    }
  }
  return exceptions;
}

}  // namespace gradus::explaining
