#include "coloring/search/fewer_colors.h"

#include "coloring/greedy/orders.h"
#include "coloring/search/bipartite.h"
#include "coloring/search/clique.h"
#include "coloring/search/core_search.h"
#include "coloring/search/lattice.h"
#include "coloring/search/saturation.h"

namespace whp {
namespace {

uint64_t size_of(const ColorJob& job) { return size_of(job.instance.graph); }

// ---- When a step applies

bool first_level(const ColorJob& job) { return job.level == 1; }
bool is_small(const ColorJob& job) {
  return first_level(job) && job.instance.graph.volume() <= tuning::serial_volume();
}
bool is_large(const ColorJob& job) { return first_level(job) && !is_small(job); }
// The vertices are numbered along the structure, as those of a grid are, row by row.
bool is_ordered(const ColorJob& job) {
  return first_level(job) && follows_structure(job.instance.graph);
}
bool small_or_ordered(const ColorJob& job) { return is_small(job) || is_ordered(job); }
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
uint64_t lattice_share(const ColorJob& job) { return whole_level(job) / tuning::kLatticeDivisor; }
uint64_t part_of_a_pass(const ColorJob& job) { return size_of(job) / tuning::kNearBoundDivisor; }
uint64_t many_passes(const ColorJob& job) {
  return std::min(size_of(job) / tuning::kSizePerLastPass, tuning::kMostLastPasses) * size_of(job);
}

// ---- The strategy. A step returns whether it changed the coloring, which is then audited. The
// list ends early once the colors are down to the floor.
// clang-format off
const Step<ColorJob> kColorSteps[] = {
    // phase             applies           may spend       runs
    {"bipartite",        first_level,      unmetered,      try_two_colors},
    {"clique",           always,           clique_share,   raise_bound_by_clique},
    {"peel",             near_the_bound,   part_of_a_pass, search_core},
    {"lattice",          is_ordered,       lattice_share,  try_lattice},
    {"orders",           small_or_ordered, unmetered,      try_natural_order},
    {"orders",           is_small,         unmetered,      try_smallest_last},
    {"saturation order", is_small,         unmetered,      saturate_below_highest},
    {"peel",             always,           whole_level,    search_core},
    {"saturation order", is_large,         unmetered,      saturate_to_floor},
    {"peel",             one_color_to_go,  many_passes,    search_core},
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
    ColorJob job{{given_, graph_}, level,   last_level,   highest_,
                 floor(enough),    absent_, lower_bound_, seeds_};
    if (step.applies(job)) improve([&] { return step.take(job); });
  };
  if (method_ == Method::paper) consider(kAfterPaper);
  for (const Step<ColorJob>& step : kColorSteps) {
    if (highest_ > floor(enough)) consider(step);
  }
}

}  // namespace whp
