#include "coloring/search/fewer_colors.h"

#include "coloring/bounds/bipartite.h"
#include "coloring/bounds/clique.h"
#include "coloring/exact/decide.h"
#include "coloring/greedy/orders.h"
#include "coloring/greedy/saturation.h"
#include "coloring/search/core_search.h"
#include "coloring/search/crossing.h"
#include "coloring/search/lattice.h"
#include "coloring/search/peel.h"

namespace whp {
namespace {

uint64_t size_of(const ColorJob& job) { return size_of(job.instance.graph); }

bool has_uneven_degrees(const Graph& graph) {
  const uint64_t busy = tuning::kBusyFactor * graph.volume() / (graph.size() + 1);
  const auto is_busy = [=](size_t v) { return graph.degree(v) > busy; };
  return graph.stores_lists() &&
         tuning::kVerticesPerBusyOne * sum_of(graph.size(), is_busy, tuning::copy_grain()) >
             graph.size();
}

// ---- When a step applies

bool first_level(const ColorJob& job) { return job.level == 1; }
// Once a limit is proved impossible, there is nothing to search for.
bool later_level(const ColorJob& job) {
  return job.level > 1 && (job.limit == 0 || job.lower_bound <= job.limit);
}
bool is_small(const ColorJob& job) {
  return first_level(job) && job.instance.graph.volume() <= tuning::serial_volume();
}

// Which serial steps the first level can afford for a core. Later levels search every core alike.
enum class Core { small_network, small_and_even, middling, large, at_later_level };
Core class_of(const ColorJob& job) {
  const size_t n = job.instance.graph.size();
  if (!is_small(job)) return first_level(job) ? Core::large : Core::at_later_level;
  if (job.is_network) return Core::small_network;
  if (n <= tuning::ordered_vertices()) return Core::small_and_even;
  return n <= tuning::saturated_vertices() ? Core::middling : Core::large;
}
bool is_small_network(const ColorJob& job) { return class_of(job) == Core::small_network; }
bool is_small_and_even(const ColorJob& job) { return class_of(job) == Core::small_and_even; }
bool is_middling(const ColorJob& job) { return class_of(job) == Core::middling; }
bool is_large(const ColorJob& job) { return class_of(job) == Core::large; }
// The other two classes search within their steps that run side by side.
bool searches_alone(const ColorJob& job) { return !is_small_network(job) && !is_middling(job); }
// The vertices are numbered along the structure, as those of a grid are, row by row.
bool is_ordered(const ColorJob& job) {
  return first_level(job) && !job.is_network && follows_structure(job.instance.graph);
}
bool two_may_do(const ColorJob& job) { return first_level(job) && job.floor <= 2; }
bool affords_more(const ColorJob& job) { return !is_large(job); }
bool near_the_bound(const ColorJob& job) {
  return is_small(job) && job.highest - job.highest / tuning::kNearBoundParts <= job.floor;
}
bool one_color_to_go(const ColorJob& job) {
  return first_level(job) && job.highest == job.floor + 1 &&
         size_of(job) <= tuning::last_color_size();
}

// ---- What it may spend

uint64_t whole_level(const ColorJob& job) { return search_steps(size_of(job), job.level); }
uint64_t clique_share(const ColorJob& job) { return whole_level(job) / tuning::kCliqueDivisor; }
uint64_t core_cliques(const ColorJob& job) {
  return clique_share(job) / (is_small_network(job) ? tuning::kNetworkCliqueDivisor : 1);
}
uint64_t network_share(const ColorJob& job) {
  return std::min(whole_level(job), tuning::kNetworkPasses * size_of(job) +
                                        tuning::kNetworkStepsPerColor * job.highest);
}
uint64_t first_cliques(const ColorJob& job) {
  return std::min(clique_share(job), 1 + size_of(job) / tuning::kSizePerCliqueStep);
}
uint64_t lattice_share(const ColorJob& job) { return whole_level(job) / tuning::kLatticeDivisor; }
uint64_t part_of_a_pass(const ColorJob& job) { return size_of(job) / tuning::kNearBoundDivisor; }
uint64_t many_passes(const ColorJob& job) {
  return std::min(size_of(job) / tuning::kSizePerLastPass, tuning::kMostLastPasses) * size_of(job);
}

uint64_t long_proof(const ColorJob& job) { return at_level(tuning::proof_steps(), job.level); }
uint64_t brief_proof(const ColorJob& job) { return long_proof(job) / tuning::kBriefProofParts; }
uint64_t generations(const ColorJob& job) {
  return at_level(
      std::min<uint64_t>(tuning::crossing_steps(), tuning::kCrossingStepsPerSize * size_of(job)),
      job.level);
}

// ---- Steps that run serial ones side by side

// Runs second() on a copy of the colors, and keeps the better result.
bool keep_better(ColorJob& job, FunctionRef<void(ColorJob&)> first,
                 FunctionRef<void(ColorJob&)> second) {
  const Instance in = job.instance;
  const Buffer<Color> color = copy_of<Color>(in.color);
  Color lower_bound = job.lower_bound;
  RandomStream seeds(Random(job.seeds.bits()));
  ColorJob beside{{{color, in.fixed, in.bans}, in.graph},
                  job.level,
                  job.last_level,
                  job.highest,
                  job.floor,
                  job.absent,
                  lower_bound,
                  seeds,
                  job.limit,
                  job.is_network};
  run_tasks(2, [&](size_t task) { task == 0 ? first(job) : second(beside); });
  if (beside.instance.highest() < in.highest()) copy<Color>(color, in.color.data());
  return in.highest() < job.highest;
}

bool try_three_orders(ColorJob& job, Budget& budget) {
  const auto two_orders = [&](ColorJob& own) {
    Budget unused(budget);
    try_natural_order(own, unused);
    try_smallest_last(own, unused);
  };
  return keep_better(job, two_orders, [&](ColorJob& own) { saturate_below_highest(own, budget); });
}

bool saturate_beside_search(ColorJob& job, Budget& budget) {
  note(Route::saturation_beside);
  Budget unused(0);
  return keep_better(
      job, [&](ColorJob& own) { search_core(own, budget); },
      [&](ColorJob& own) { saturate_below_highest(own, unused); });
}

// In a network, eviction gets further than the orders or tabu search, and much depends on its luck.
// So it runs twice: from the coloring as it is, and from that of DSATUR.
bool evict_twice(ColorJob& job, Budget& budget) {
  note(Route::two_evictions);
  const auto from_here = [&](ColorJob& own) {
    Budget share(budget.left());
    evict_in_core(own, share);
  };
  const auto from_saturation = [&](ColorJob& own) {
    Budget share(budget.left());
    if (saturate_below_highest(own, share)) own.highest = own.instance.highest();
    share.charge(tuning::kSaturationPasses * size_of(own));
    evict_in_core(own, share);
  };
  return keep_better(job, from_here, from_saturation);
}

// ---- The strategy. A step returns whether it changed the coloring. A list ends early once the
// colors are down to the floor.

// These see only the core for the floor (see peel.h), and their steps follow its size. In a real
// network that is a small part of the graph.
// clang-format off
const Step<ColorJob> kCoreSteps[] = {
    // phase             applies            may spend       runs
    {"clique",           affords_more,      core_cliques,   raise_bound_by_clique},
    {"peel",             near_the_bound,    part_of_a_pass, search_core},
    {"search",           is_small_network,  network_share,  evict_twice},
    {"orders",           is_small_and_even, unmetered,      try_three_orders},
    {"exact",            later_level,       brief_proof,    search_exactly},
    {"search",           is_middling,       whole_level,    saturate_beside_search},
    {"peel",             searches_alone,    whole_level,    search_core},
    {"exact",            later_level,       long_proof,     search_exactly},
    {"crossing",         later_level,       generations,    search_by_crossing},
    {"saturation order", is_large,          unmetered,      saturate_to_floor},
    {"peel",             one_color_to_go,   many_passes,    search_core},
};
// clang-format on

bool take_core_steps(ColorJob& job, Budget& /*budget*/) {
  return recolor_core(job.instance, job.floor, job.seeds, [&](const Instance& core) {
    ColorJob inner = job;
    inner.instance = core;
    inner.highest = core.highest();
    bool changed = false;
    for (const Step<ColorJob>& step : kCoreSteps) {
      inner.floor = std::max(job.floor, job.lower_bound - std::min(job.lower_bound, job.absent));
      if (inner.highest <= inner.floor || !step.applies(inner) || !step.take(inner)) continue;
      inner.highest = core.highest();
      changed = true;
    }
    return changed;
  });
}

// These see the whole graph, and each change that they make is audited.
// clang-format off
const Step<ColorJob> kColorSteps[] = {
    // phase      applies           may spend      runs
    {"clique",    first_level,      first_cliques, raise_bound_by_clique},
    {"bipartite", two_may_do,       unmetered,     try_two_colors},
    {"lattice",   is_ordered,       lattice_share, try_lattice},
    {"orders",    is_ordered,       unmetered,     try_natural_order},
    {"peel",      always,           unmetered,     take_core_steps},
};
// clang-format on

// The paper's method spreads its colors over the whole palette, so it starts with this step.
const Step<ColorJob> kAfterPaper{"peel", first_level, unmetered, compress_colors};

}  // namespace

ColorReducer::ColorReducer(const Instance& instance, Color absent, Method method, Random random)
    : ColorSearch(instance,
                  std::max<Color>(instance.graph.volume() > 0 ? 2 : 1,
                                  instance.bans.highest_first_choice()),
                  absent),
      graph_(instance.graph),
      method_(method),
      seeds_(random.named("reduce")) {}

void ColorReducer::reduce(unsigned level, unsigned last_level, Color enough) {
  const Phase phase("peel");
  if (level == 1) is_network_ = has_uneven_degrees(graph_);
  const auto consider = [&](const Step<ColorJob>& step) {
    ColorJob job{{given_, graph_}, level,        last_level, highest_, floor(enough),
                 absent_,          lower_bound_, seeds_,     limit_,   is_network_};
    if (step.applies(job)) improve([&] { return step.take(job); });
  };
  if (method_ == Method::paper) consider(kAfterPaper);
  for (const Step<ColorJob>& step : kColorSteps) {
    if (highest_ > floor(enough)) consider(step);
  }
}

}  // namespace whp
