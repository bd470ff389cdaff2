#include "assignment/match_units.h"

#include "assignment/offers.h"
#include "assignment/stars.h"
#include "audit/assignments.h"

namespace whp {
namespace {

// At least the distance of any two points.
double diameter_of(const Space& space) {
  double squares = 0;
  for (size_t a = 0; a < space.axes && space.size > 0; ++a) {
    const Span<const double> x = space.columns[a];
    const double range = max_of(x.size(), [=](size_t i) { return x[i] - x[0]; }) +
                         max_of(x.size(), [=](size_t i) { return x[0] - x[i]; });
    squares += unfused(range * range);
  }
  return std::sqrt(squares) * (space.on_globe ? 2 : 1 + tuning::kTieMargin);
}

double favoring_pairs(double penalty) {
  return unfused(penalty * (1 + tuning::kTieMargin)) + DBL_MIN;
}

// One group, with a method for each aim.
class UnitPipeline {
 public:
  UnitPipeline(Space space, Span<const int32_t> is_treated, int64_t seed, Random random)
      : space_(std::move(space)),
        diameter_(diameter_of(space_)),
        role_(
            tabulate(space_.size,
                     [=](size_t u) { return is_treated[u] != 0 ? Role::treated : Role::control; })),
        seed_(seed),
        random_(random) {
    // A limit beyond all distances acts as none, since any two units can pair for less than it.
    if (space_.calipers.empty() && space_.within > diameter_) space_.within = HUGE_VAL;
  }

  // If every treated unit can have all its controls, one problem serves. Otherwise the pairs of a
  // ratio of 1 stand, and the units that have one seek further controls among the rest.
  UnitOutcome match_by_ratio(uint64_t ratio, Span<uint32_t> center) {
    if (ratio == 1 ||
        (is_unbounded() && ratio * units(Role::treated).size() <= units(Role::control).size()))
      return match_pairs(ratio, center);
    const UnitOutcome first = match_pairs(1, center);
    note(Route::further_controls);
    parallel_for(space_.size, [&](size_t u) {
      if ((role_[u] == Role::treated) == (center[u] == kAbsent)) role_[u] = Role::none;
    });
    random_ = random_.named("further");
    const Buffer<uint32_t> further(space_.size);
    const UnitOutcome second = match_pairs(ratio - 1, further);
    parallel_for(space_.size, [&](size_t u) { center[u] = std::min(center[u], further[u]); });
    return {first.distance + second.distance, first.is_best && second.is_best};
  }

  // A full matching is a least edge cover. Each unit could join its nearest partner, and a pair
  // saves both those distances for its own. So a target's price starts at minus its nearest
  // distance, and a seeker's penalty is its own.
  UnitOutcome match_fully(Span<uint32_t> center) {
    const Market market = open_market(1, false);
    const Nearest of_seekers = nearest(market.seekers.sites, market.targets.sites);
    const Nearest of_targets = nearest(market.targets.sites, market.seekers.sites);
    const auto penalties = tabulate(
        of_seekers.site.size(), [&](size_t s) { return favoring_pairs(of_seekers.distance[s]); });
    const auto base =
        tabulate(of_targets.site.size(), [&](size_t t) { return -of_targets.distance[t]; });
    const Clearing found = clear_market(market, penalties, base);
    parallel_for(base.size(), [&](size_t t) { found.prices[t] = std::min(found.prices[t], 0.0); });
    Links links(market);
    links.add_flows(found.flows);
    links.attach_rest(of_seekers.site, of_targets.site);
    return audit(market, links, {found.prices, std::nullopt, {}}, center);
  }

 private:
  struct Nearest {
    Buffer<uint32_t> site;    // or kAbsent
    Buffer<double> distance;  // or 0
  };

  bool is_unbounded() const { return space_.within == HUGE_VAL && space_.calipers.empty(); }
  Buffer<uint32_t> units(Role role) const {
    return filter_indices(role_.size(), [&](size_t u) { return role_[u] == role; });
  }

  // The side that can take fewer pairs seeks, since a search that fails is a long one. Either way a
  // pair saves one penalty.
  Market open_market(uint64_t ratio, bool is_sorted) {
    const Buffer<uint32_t> treated = units(Role::treated);
    const Buffer<uint32_t> controls = units(Role::control);
    const auto sites_of = is_sorted ? sorted_sites : gather_sites;
    Side first{sites_of(space_, treated, random_), ratio};
    Side second{sites_of(space_, controls, random_), 1};
    seeking_ = ratio * treated.size() <= controls.size() ? Role::treated : Role::control;
    if (seeking_ == Role::control) std::swap(first, second);
    return {space_, std::move(first), std::move(second)};
  }

  Nearest nearest(const Sites& from, const Sites& to) const {
    const Offers offers(space_, from, to, {}, {}, 1);
    const auto best = [&](size_t s) {
      return offers.of(s).empty() ? Offer{0, kAbsent} : offers.of(s)[0];
    };
    return {tabulate(from.size(), [&](size_t s) { return best(s).target; }),
            tabulate(from.size(), [&](size_t s) { return best(s).distance; })};
  }

  UnitOutcome match_pairs(uint64_t ratio, Span<uint32_t> center) {
    const bool is_line = space_.columns.size() == 1 && space_.axes == 1;
    const Market market = open_market(ratio, is_line);
    // A matching that has the most pairs, and is the best for one penalty, is so for all higher
    // ones.
    double penalty = space_.calipers.empty()
                         ? space_.within
                         : std::min(space_.within, diameter_ > 0 ? 2 * diameter_ : 1);
    for (;; penalty =
                std::min(space_.within, penalty * static_cast<double>(tuning::penalty_growth()))) {
      const Clearing found = is_line ? clear_line(market) : clear(market, penalty);
      const Buffer<uint8_t> contested =
          penalty < space_.within ? contested_targets(market, found.flows) : Buffer<uint8_t>();
      if (note_if(Route::penalty_raised, has_room(market.targets, contested, found.flows)))
        continue;
      Links links(market);
      links.add_flows(found.flows);
      return audit(market, links, {found.prices, penalty, contested}, center);
    }
  }

  Clearing clear(const Market& market, double penalty) const {
    if (is_unbounded()) return clear_unbounded_market(market, random_.named("prices"));
    return clear_market(market, filled(market.seekers.sites.size(), favoring_pairs(penalty)), {});
  }

  static bool has_room(const Side& targets, Span<const uint8_t> among, Span<const Flow> flows) {
    return !among.empty() &&
           sum_of(among.size(), [&](size_t t) { return among[t] * targets.amount(t); }) >
               sum_of(flows.size(),
                      [&](size_t i) { return among[flows[i].target] * flows[i].amount; });
  }

  UnitOutcome audit(const Market& market, const Links& links, const PriceProof& proof,
                    Span<uint32_t> center) const {
    const Phase phase("sets and weights");
    links.write_centers(seeking_ == Role::treated, center);
    if (tuning::spoil_results() != 0) fill(center, 0U);
    const auto side = [](const Side& own) {
      return AuditedSide{own.sites.members, own.sites.starts, own.share};
    };
    const SetsVerdict verdict = audit_sets(
        space_, {role_, seeking_, side(market.seekers), side(market.targets)}, center, proof);
    require_no_fault(verdict.fault, seed_);
    return {verdict.distance, verdict.is_best};
  }

  Space space_;
  double diameter_;
  Buffer<Role> role_;
  Role seeking_ = Role::treated;
  int64_t seed_;
  Random random_;
};

}  // namespace

UnitOutcome match_units(const Space& space, const UnitOptions& options, Span<uint32_t> center) {
  const Phase phase("match units");
  const Split split(space.size, largest_of(options.groups),
                    [&](size_t u) { return options.groups[u] - 1; });
  const Jobs jobs(split.size());
  const auto solve = [&](Part& part) {
    UnitPipeline pipeline(space.of_part(part), part.gather(options.is_treated), options.seed,
                          Random(options.seed).fork(part.index));
    const Span<uint32_t> own = part.gather(center);
    const UnitOutcome found =
        options.full ? pipeline.match_fully(own) : pipeline.match_by_ratio(options.ratio, own);
    if (!split.is_whole())
      parallel_for(own.size(),
                   [&](size_t u) { own[u] = own[u] == kAbsent ? kAbsent : part.in_whole(own[u]); });
    part.scatter(own, center);
    jobs.finish(1);
    return found;
  };
  UnitOutcome all;
  for (const UnitOutcome& own : split.run(solve))
    all = {all.distance + own.distance, all.is_best && own.is_best};
  return all;
}

}  // namespace whp
