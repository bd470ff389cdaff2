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

// ---- When a step applies

bool first_level(const ColorJob& job) { return job.level == 1; }
// Once a limit is proved impossible, there is nothing to search for.
bool later_level(const ColorJob& job) {
  return job.level > 1 && (job.limit == 0 || job.lower_bound <= job.limit);
}
bool is_small(const ColorJob& job) {
  return first_level(job) && job.instance.graph.volume() <= tuning::serial_volume();
}
bool is_large(const ColorJob& job) { return first_level(job) && !is_small(job); }
// The vertices are numbered along the structure, as those of a grid are, row by row.
bool is_ordered(const ColorJob& job) {
  return first_level(job) && follows_structure(job.instance.graph);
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

// ---- A step that joins three others

// Each order is serial, so DSATUR runs beside the others, on a copy of the colors.
bool try_three_orders(ColorJob& job, Budget& /*budget*/) {
  const Buffer<Color> saturated = copy_of<Color>(job.instance.color);
  ColorJob beside = job;
  beside.instance.color = saturated;
  run_tasks(2, [&](size_t task) {
    Budget budget(0);
    if (task == 0) {
      try_natural_order(job, budget);
      try_smallest_last(job, budget);
    } else {
      saturate_below_highest(beside, budget);
    }
  });
  if (beside.instance.highest() < job.instance.highest())
    copy<Color>(saturated, job.instance.color.data());
  return job.instance.highest() < job.highest;
}

// ---- The strategy. A step returns whether it changed the coloring. A list ends early once the
// colors are down to the floor.

// These see only the core for the floor (see peel.h), and their steps follow its size. In a real
// network that is a small part of the graph.
// clang-format off
const Step<ColorJob> kCoreSteps[] = {
    // phase             applies           may spend       runs
    {"clique",           affords_more,     clique_share,   raise_bound_by_clique},
    {"peel",             near_the_bound,   part_of_a_pass, search_core},
    {"orders",           is_small,         unmetered,      try_three_orders},
    {"exact",            later_level,      brief_proof,    search_exactly},
    {"peel",             always,           whole_level,    search_core},
    {"exact",            later_level,      long_proof,     search_exactly},
    {"crossing",         later_level,      generations,    search_by_crossing},
    {"saturation order", is_large,         unmetered,      saturate_to_floor},
    {"peel",             one_color_to_go,  many_passes,    search_core},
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
  const auto consider = [&](const Step<ColorJob>& step) {
    ColorJob job{{given_, graph_}, level,        last_level, highest_, floor(enough),
                 absent_,          lower_bound_, seeds_,     limit_};
    if (step.applies(job)) improve([&] { return step.take(job); });
  };
  if (method_ == Method::paper) consider(kAfterPaper);
  for (const Step<ColorJob>& step : kColorSteps) {
    if (highest_ > floor(enough)) consider(step);
  }
}

}  // namespace whp
