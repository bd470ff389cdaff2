#include "audit/assignments.h"

#include "audit/cheapest.h"

namespace whp {
namespace {

template <class F>
double total_of(size_t n, const F& f, size_t grain = tuning::grain()) {
  return reduce(n, 0.0, f, std::plus<>(), grain);
}

// Each unit's run, or nothing unless the runs hold each unit of their role once, among equals.
std::optional<Buffer<uint32_t>> runs_of_units(const Space& space, const AuditedSides& sides) {
  Buffer<uint32_t> run = filled(space.size, kAbsent);
  for (const AuditedSide* side : {&sides.seekers, &sides.targets}) {
    const auto is_unsound = [&](size_t r) {
      const Span<const uint32_t> units = side->run(r);
      return units.empty() || std::any_of(units.begin(), units.end(), [&](uint32_t u) {
               const auto differs = [&](Span<const double> x) { return x[u] != x[units[0]]; };
               store_shared(run[u], r);
               return sides.role[u] == Role::none ||
                      (sides.role[u] == sides.seeking) != (side == &sides.seekers) ||
                      (u != units[0] &&
                       std::any_of(space.columns.begin(), space.columns.end(), differs));
             });
    };
    if (any_below(side->runs(), is_unsound)) return std::nullopt;
  }
  const uint64_t listed = sum_of(space.size, [&](size_t u) { return run[u] != kAbsent; });
  const bool is_whole =
      listed == sum_of(space.size, [&](size_t u) { return sides.role[u] != Role::none; }) &&
      listed == sides.seekers.members.size() + sides.targets.members.size();
  return is_whole ? std::optional(std::move(run)) : std::nullopt;
}

// On a line, boxes would be slow: along a flow, all the targets ahead tie. But if both sides are
// sorted, the cheapest target on either hand is the same from one seeker to the next, or a new one.
void lower_along_line(const Space& space, const AuditedSides& sides, Span<const double> prices,
                      Span<double> least) {
  const auto places = [&](const AuditedSide& side) {
    return tabulate(side.runs(), [&](size_t r) { return space.columns[0][side.run(r)[0]]; });
  };
  const Buffer<double> seekers = places(sides.seekers);
  const Buffer<double> targets = places(sides.targets);
  if (!std::is_sorted(seekers.begin(), seekers.end()) ||
      !std::is_sorted(targets.begin(), targets.end()))
    return fill(least, -HUGE_VAL);
  for (const bool rises : {true, false}) {
    const auto nth = [=](size_t i, size_t size) { return rises ? i : size - 1 - i; };
    const auto cost = [&](double from, size_t t) {
      return std::abs(from - targets[t]) + prices[t];
    };
    std::optional<size_t> best;
    for (size_t i = 0, next = 0; i < seekers.size(); ++i) {
      const size_t s = nth(i, seekers.size());
      for (; next < targets.size(); ++next) {
        const size_t t = nth(next, targets.size());
        if (rises ? targets[t] > seekers[s] : targets[t] < seekers[s]) break;
        if (!best || prices[t] <= cost(targets[t], *best)) best = t;
      }
      if (best) least[s] = std::min(least[s], cost(seekers[s], *best));
    }
    count_work(seekers.size() + targets.size());
  }
}

class SetsAudit {
 public:
  SetsAudit(const Space& space, const AuditedSides& sides, Span<const uint32_t> center,
            Buffer<uint32_t> run)
      : space_(space),
        sides_(sides),
        center_(center),
        run_(std::move(run)),
        partners_(filled<uint32_t>(space.size, 0)) {}

  Fault list_pairs(bool is_full) {
    const auto is_stray = [&](size_t u) {
      const uint32_t c = center_[u];
      return c != kAbsent && (c >= space_.size || center_[c] != c || sides_.role[u] == Role::none ||
                              (c != u && sides_.role[c] == sides_.role[u]));
    };
    if (any_below(space_.size, is_stray)) return "A matched set has units that cannot be in it.";
    const auto others = filter_indices(
        space_.size, [&](size_t u) { return center_[u] != kAbsent && center_[u] != u; });
    pairs_ = tabulate(others.size(), [&](size_t i) {
      const uint32_t u = others[i];
      add_shared(partners_[center_[u]], 1U);
      partners_[u] = 1;
      const bool seeks = sides_.role[u] == sides_.seeking;
      return Pair{run_[seeks ? u : center_[u]], run_[seeks ? center_[u] : u],
                  audited_distance(space_, u, center_[u], true)};
    });
    if (distance() == HUGE_VAL) return "Two matched units are too far apart.";
    const auto is_misused = [&](size_t u) {
      const uint64_t share =
          (sides_.role[u] == sides_.seeking ? sides_.seekers : sides_.targets).share;
      return center_[u] == u &&
             (partners_[u] == 0 ||
              (!is_full && (partners_[u] > share || sides_.role[u] != Role::treated)));
    };
    return any_below(space_.size, is_misused) ? "A matched set has the wrong size." : nullptr;
  }

  double distance() const {
    return total_of(pairs_.size(), [&](size_t i) { return pairs_[i].distance; });
  }

  // The duality gap, by which the total exceeds the bound of the prices, is the sum of three kinds
  // of slack.
  bool proves_pairs(const PriceProof& proof, double penalty) const {
    const Span<const double> prices = proof.prices;
    if (any_below(prices.size(), [=](size_t t) { return !(prices[t] >= 0); })) return false;
    const bool is_line = space_.columns.size() == 1 && space_.axes == 1;
    const Buffer<double> least = least_sums(prices, penalty, is_line);
    const auto for_each_lack = [&](const AuditedSide& side, const auto& cost) {
      return total_of(side.runs(), [&](size_t r) {
        const uint64_t lacking = lack_of(side, r);
        return lacking == 0 ? 0 : unfused(static_cast<double>(lacking) * cost(r));
      });
    };
    const double waste =
        total_of(pairs_.size(),
                 [&](size_t i) { return sum_for(pairs_[i], prices) - least[pairs_[i].seeker]; }) +
        for_each_lack(sides_.seekers, [&](size_t s) { return penalty - least[s]; }) +
        for_each_lack(sides_.targets, [&](size_t t) { return prices[t]; });
    const bool is_stand_in = penalty < space_.within;
    const double total =
        distance() +
        (is_stand_in ? 0 : for_each_lack(sides_.seekers, [=](size_t /*s*/) { return penalty; }));
    return std::isfinite(total) && (total == 0 || waste <= tuning::kUnitTolerance * total) &&
           (!is_stand_in || proves_most_pairs(proof.contested));
  }

  // A unit that is in no set must have no possible partner.
  SetsVerdict judge_cover(Span<const double> prices) const {
    const auto is_left = [&](const AuditedSide& side, size_t r) { return lack_of(side, r) > 0; };
    // Any seeker that can reach such a target then has a sum of minus infinity.
    const auto own = tabulate(prices.size(), [&](size_t t) {
      return is_left(sides_.targets, t) ? -HUGE_VAL : std::min(0.0, prices[t]);
    });
    const Buffer<double> least = least_sums(own, HUGE_VAL, false);
    if (any_below(least.size(), [&](size_t s) {
          return least[s] == -HUGE_VAL || (is_left(sides_.seekers, s) && least[s] < HUGE_VAL);
        }))
      return {"A unit that has a possible partner is in no set."};
    const auto paid = [&](const AuditedSide& side, const auto& amount) {
      return total_of(side.runs(), [&](size_t r) {
        return is_left(side, r) ? 0 : unfused(static_cast<double>(side.run(r).size()) * amount(r));
      });
    };
    // A seeker with a negative dual value would count it once for each of its pairs.
    const double shortfall = max_of(least.size(), [&](size_t s) { return -least[s]; }) *
                             static_cast<double>(space_.size);
    const double bound = paid(sides_.seekers, [&](size_t s) { return least[s]; }) -
                         paid(sides_.targets, [&](size_t t) { return own[t]; }) -
                         unfused(shortfall);
    const double total = distance();
    return {nullptr, total, total == 0 || total - bound <= tuning::kUnitTolerance * total};
  }

 private:
  struct Pair {
    uint32_t seeker;  // as runs
    uint32_t target;
    double distance;
  };

  static double sum_for(const Pair& pair, Span<const double> prices) {
    return pair.distance + prices[pair.target];
  }

  uint64_t lack_of(const AuditedSide& side, size_t r) const {
    uint64_t lacking = 0;
    for (const uint32_t u : side.run(r))
      lacking += side.share - std::min<uint64_t>(side.share, partners_[u]);
    return lacking;
  }

  // Each run of seekers' least distance plus price, up to `most`. Its own pairs give a start.
  Buffer<double> least_sums(Span<const double> prices, double most, bool is_line) const {
    Buffer<double> least = filled(sides_.seekers.runs(), most);
    for (const Pair& pair : pairs_)
      least[pair.seeker] = std::min(least[pair.seeker], sum_for(pair, prices));
    count_work(pairs_.size());
    if (is_line) {
      lower_along_line(space_, sides_, prices, least);
      return least;
    }
    const CheapestTargets cheapest(space_, sides_.targets, prices);
    const auto lower = [&](size_t s) {
      least[s] = cheapest.least_for(sides_.seekers.run(s)[0], least[s]);
    };
    parallel_for(least.size(), lower, tuning::kAuditedSeekers);
    return least;
  }

  bool proves_most_pairs(Span<const uint8_t> contested) const {
    if (contested.size() != sides_.targets.runs() || any_below(contested.size(), [&](size_t t) {
          return contested[t] != 0 && lack_of(sides_.targets, t) > 0;
        })) {
      return false;
    }
    const auto is_confined = tabulate(
        sides_.seekers.runs(), [&](size_t s) -> uint8_t { return lack_of(sides_.seekers, s) > 0; });
    for (const Pair& pair : pairs_) is_confined[pair.seeker] |= contested[pair.target];
    const auto prices =
        tabulate(contested.size(), [=](size_t t) { return contested[t] != 0 ? HUGE_VAL : 0; });
    const CheapestTargets others(space_, sides_.targets, prices);
    const auto has_way_out = [&](size_t s) {
      return is_confined[s] != 0 && others.least_for(sides_.seekers.run(s)[0], HUGE_VAL) < HUGE_VAL;
    };
    return !any_below(is_confined.size(), has_way_out, tuning::kAuditedSeekers);
  }

  const Space& space_;
  const AuditedSides& sides_;
  Span<const uint32_t> center_;
  Buffer<uint32_t> run_;
  Buffer<uint32_t> partners_;
  Buffer<Pair> pairs_;
};

}  // namespace

SetsVerdict audit_sets(const Space& space, const AuditedSides& sides, Span<const uint32_t> center,
                       const PriceProof& proof) {
  const Phase phase("check proof");
  std::optional<Buffer<uint32_t>> run = runs_of_units(space, sides);
  if (!run || proof.prices.size() != sides.targets.runs())
    return {"The proof of matched sets is not about their units."};
  SetsAudit audit(space, sides, center, std::move(*run));
  if (const Fault fault = audit.list_pairs(!proof.penalty)) return {fault};
  if (!proof.penalty) return audit.judge_cover(proof.prices);
  return {nullptr, audit.distance(), audit.proves_pairs(proof, *proof.penalty)};
}

}  // namespace whp
