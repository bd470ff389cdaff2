#include "sets/heaviest.h"

#include "graph/components.h"
#include "sets/exact/chordal.h"
#include "sets/exact/clique_cover.h"
#include "sets/kernel_solver.h"
#include "sets/pendants.h"
#include "sets/search/search.h"

namespace whp {
namespace {

bool is_listed(const SetJob& job) { return job.graph.stores_lists(); }

bool fits_one_thread(const SetJob& job) { return size_of(job.graph) <= tuning::serial_size(); }

bool has_low_degrees(const Graph& graph) {
  const uint64_t low = sum_of(graph.size(), [graph](size_t v) { return graph.degree(v) <= 2; });
  return tuning::kVerticesPerLowDegree * low >= graph.size();
}

bool repays_rounds(const SetJob& job) {
  return is_listed(job) && !fits_one_thread(job) && has_low_degrees(job.graph);
}

// The reductions are serial, so at level 1 a large graph must show signs that they will work.
bool repays_reducing(const SetJob& job) {
  return is_listed(job) &&
         (job.effort.level > 1 || fits_one_thread(job) || has_low_degrees(job.graph) ||
          has_small_components(job.graph, tuning::kSmallComponent));
}

uint64_t whole_level(const SetJob& job) {
  return search_steps(size_of(job.graph), job.effort.level);
}

bool search_unreduced(SetJob& job, Budget& budget) {
  note(Route::unreduced);
  build_and_search(job, budget.left());
  return true;
}

// The strategy. A step returns whether it has finished the job.
// clang-format off
const Step<SetJob> kSetSteps[] = {
    // phase     applies          may spend    runs
    {"chordal",  is_listed,       unmetered,   solve_if_chordal},
    {"pendants", repays_rounds,   unmetered,   solve_beyond_pendants},
    {"reduce",   repays_reducing, unmetered,   solve_by_kernel},
    {"swaps",    always,          whole_level, search_unreduced},
};
// clang-format on

}  // namespace

void seek_heaviest(SetJob& job) { finish_by(kSetSteps, job); }

// A higher level need not reduce further, so each level's bound is tried.
double bound_heaviest(const Graph& graph, Weights weights, unsigned level) {
  const Buffer<uint8_t> state(graph.size());
  Budget unused(0);
  double bound = HUGE_VAL;
  for (unsigned tried = 1; tried <= level; ++tried) {
    SetJob job{graph, weights, {tried, level, Random(0)}, false, state};
    const bool is_chordal = tried == 1 && is_listed(job) && solve_if_chordal(job, unused);
    if (!is_chordal && repays_reducing(job)) solve_by_kernel(job, unused);
    if (job.is_heaviest) return job.bound;
    bound = std::min(bound, job.bound);
  }
  return std::min(bound, clique_cover_bound(graph, weights));
}

}  // namespace whp
