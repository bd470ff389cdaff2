// Matching on one score, in one sweep.
//
// Up to a place on the line, the least cost is a convex function of the net flow across that place.
// Each unit adds one slope to it: 0 for a target, and minus the penalty for a seeker. Moving on by
// a distance lowers the slopes to the left of zero flow by that much, and raises those to the
// right. At the end, a seeker on the left is matched, and a target on the left is not.
//
// A slope that changes sides is the nearest to zero flow, before and after. So each side is a
// stack.
#include "assignment/market.h"

namespace whp {
namespace {

struct Stop {
  double place;
  uint32_t site;
  bool is_seeker;
};

// The sites of both sides in one order.
Buffer<Stop> stops_of(const Market& market) {
  const auto stops_on = [&](const Sites& sites, bool is_seeker) {
    return tabulate(sites.size(), [&](size_t s) {
      return Stop{market.space.columns[0][sites.first(s)], static_cast<uint32_t>(s), is_seeker};
    });
  };
  const Buffer<Stop> a = stops_on(market.seekers.sites, true);
  const Buffer<Stop> b = stops_on(market.targets.sites, false);
  Buffer<Stop> stops(a.size() + b.size());
  std::merge(a.begin(), a.end(), b.begin(), b.end(), stops.begin(),
             [](const Stop& x, const Stop& y) { return x.place < y.place; });
  count_work(stops.size());
  return stops;
}

class Sweep {
 public:
  Sweep(const Market& market, Span<const Stop> stops)
      : market_(market), stops_(stops), on_left_(filled<uint64_t>(stops.size(), 0)) {
    for (uint32_t i = 0; i < stops.size(); count_in_stretches(i++, stops.size())) add(i);
    for (const Slope& slope : left_) on_left_[slope.stop] += slope.amount;
  }

  uint64_t amount(size_t i) const { return side_of(i).amount(stops_[i].site); }
  uint64_t pairs_at(size_t i) const {
    return stops_[i].is_seeker ? on_left_[i] : amount(i) - on_left_[i];
  }

 private:
  struct Slope {
    double value;  // at the place `since`, and without the penalty
    double since;
    uint64_t amount;
    uint32_t stop;
  };

  const Side& side_of(size_t i) const {
    return stops_[i].is_seeker ? market_.seekers : market_.targets;
  }

  // Between a seeker and a target, a tie goes to the pair.
  bool is_lower(const Slope& a, const Slope& b) const {
    const double penalty = market_.space.within;
    if (stops_[a.stop].is_seeker != stops_[b.stop].is_seeker)
      return stops_[a.stop].is_seeker ? a.value - b.value <= penalty : b.value - a.value > penalty;
    if (a.value != b.value) return a.value < b.value;
    const Buffer<uint64_t>& rank = side_of(a.stop).sites.rank;
    return (rank[stops_[a.stop].site] < rank[stops_[b.stop].site]) == stops_[a.stop].is_seeker;
  }

  // A seeker adds to the right, and a target to the left. Each first trades places with the slopes
  // that are on its wrong side. Those of its units never come back, and so need no stack.
  void add(uint32_t i) {
    const auto [place, site, is_seeker] = stops_[i];
    std::vector<Slope>& from = is_seeker ? left_ : right_;
    std::vector<Slope>& to = is_seeker ? right_ : left_;
    Slope own{0, place, amount(i), i};
    while (own.amount > 0 && !from.empty()) {
      Slope& top = from.back();
      const double moved = place - top.since;
      const Slope now{is_seeker ? top.value - moved : top.value + moved, place,
                      std::min(own.amount, top.amount), top.stop};
      if (is_lower(own, now) != is_seeker) break;
      to.push_back(now);
      own.amount -= now.amount;
      on_left_[i] += is_seeker ? now.amount : 0;
      if ((top.amount -= now.amount) == 0) from.pop_back();
    }
    if (own.amount > 0) to.push_back(own);
  }

  const Market& market_;
  Span<const Stop> stops_;
  Buffer<uint64_t> on_left_;
  std::vector<Slope> left_;
  std::vector<Slope> right_;
};

// The matched units of the two sides pair up in their order. Rounding may leave two of them a last
// digit too far apart, and those are as well left out.
std::vector<Flow> pair_in_order(const Market& market, Span<const Stop> stops, const Sweep& sweep) {
  const auto matched = [&](bool is_seeker) {
    return filter_indices(stops.size(), [&](size_t i) {
      return stops[i].is_seeker == is_seeker && sweep.pairs_at(i) > 0;
    });
  };
  const Buffer<uint32_t> targets = matched(false);
  const Ruler ruler(market.space);
  std::vector<Flow> flows;
  const uint32_t* next = targets.data();
  uint64_t taken = 0;
  for (const uint32_t i : matched(true)) {
    for (uint64_t left = sweep.pairs_at(i); left > 0;) {
      const Flow flow{stops[i].site, stops[*next].site,
                      std::min(left, sweep.pairs_at(*next) - taken)};
      if (ruler.measure([&](size_t /*axis*/) { return stops[i].place - stops[*next].place; }))
        flows.push_back(flow);
      left -= flow.amount;
      if ((taken += flow.amount) == sweep.pairs_at(*next)) ++next, taken = 0;
    }
  }
  count_work(flows.size());
  return flows;
}

// The least distance plus price from each place falls along the flow as fast as the place changes,
// and elsewhere changes no faster. One pass finds the range that this leaves, and one back chooses.
Buffer<double> prices_on_line(const Market& market, Span<const Stop> stops, const Sweep& sweep) {
  struct Range {
    double low;
    double high;
    int direction;  // of the flow on to the next stop
  };
  const Buffer<Range> ranges(stops.size());
  Range range{-HUGE_VAL, HUGE_VAL, 0};
  int64_t flow = 0;
  for (size_t i = 0; i < stops.size(); count_in_stretches(i++, stops.size())) {
    const double gap = i == 0 ? 0 : stops[i].place - stops[i - 1].place;
    range.low += range.direction < 0 ? gap : -gap;
    range.high += range.direction > 0 ? -gap : gap;
    const auto pairs = static_cast<int64_t>(sweep.pairs_at(i));
    const bool is_seeker = stops[i].is_seeker;
    const double level = is_seeker ? market.space.within : 0;
    const bool has_spare = sweep.pairs_at(i) < sweep.amount(i);
    if (is_seeker ? has_spare : pairs > 0) range.low = std::max(range.low, level);
    if (is_seeker ? pairs > 0 : has_spare) range.high = std::min(range.high, level);
    flow += is_seeker ? pairs : -pairs;
    range.direction = flow == 0 ? 0 : flow > 0 ? 1 : -1;
    ranges[i] = range;
  }
  Buffer<double> prices(market.targets.sites.size());
  double value = 0;
  for (size_t i = stops.size(); i-- > 0; count_in_stretches(i, stops.size())) {
    const double gap = i + 1 == stops.size() ? HUGE_VAL : stops[i + 1].place - stops[i].place;
    if (ranges[i].direction != 0) {
      value += ranges[i].direction > 0 ? gap : -gap;
    } else {
      value = std::max({ranges[i].low, value - gap, std::min({0.0, ranges[i].high, value + gap})});
    }
    if (!stops[i].is_seeker)
      prices[stops[i].site] = sweep.pairs_at(i) < sweep.amount(i) ? 0 : std::max(0.0, value);
  }
  return prices;
}

}  // namespace

Clearing clear_line(const Market& market) {
  const Phase phase("sweep");
  note(Route::on_a_line);
  const Buffer<Stop> stops = stops_of(market);
  const Sweep sweep(market, stops);
  Clearing found;
  for_each_task(2, [&](size_t task) {
    if (task == 0) found.flows = pair_in_order(market, stops, sweep);
    if (task == 1) found.prices = prices_on_line(market, stops, sweep);
  });
  return found;
}

}  // namespace whp
