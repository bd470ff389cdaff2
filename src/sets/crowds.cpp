#include "sets/crowds.h"

#include "audit/audit.h"
#include "framework/schedule.h"
#include "graph/square.h"
#include "sets/greedy/priority.h"

namespace whp {
namespace {

// All vertices, from 1, the most promising first: those with few others in their groups for their
// weight.
Buffer<Vertex> cheapest_first(const Groups& groups, Weights weights) {
  const size_t n = groups.vertices();
  const Prices prices(tabulate(n, [=](size_t v) { return weight_of(weights, v); }));
  const auto price = tabulate(
      n, [&](size_t v) { return prices(v, groups.walk_steps(v)); }, groups.grain());
  const auto price_of = [&](size_t v) { return price[v]; };
  Buffer<Vertex> order = schedule_by(n, max_of(n, price_of) + 1, price_of).vertices;
  parallel_for(n, [&](size_t i) { ++order[i]; });
  return order;
}

// A bound on what the vertices for which counts(v) can add to a set. Each is assigned to its
// largest group, and a set has at most one vertex of a group.
template <class Counts>
double cover_by_groups(const Groups& groups, Weights weights, const Counts& counts) {
  const auto left = tabulate(groups.vertices(), counts);
  Sum bound;
  for (const Vertex g : groups.by_falling_size()) {
    double heaviest = 0;
    groups.for_each_member(g, [&](Vertex v) {
      if (std::exchange(left[v], false)) heaviest = std::max(heaviest, weight_of(weights, v));
    });
    bound += heaviest;
    count_work(groups.size_of(g));
  }
  const auto alone = [&](size_t v) { return left[v] ? weight_of(weights, v) : 0; };
  return bound.value() + sum_weights(left.size(), alone);
}

double bound_by_cover(const Groups& groups, Weights weights, Span<const uint8_t> state) {
  return weight_of_set(weights, state) +
         cover_by_groups(groups, weights, [=](size_t v) { return state[v] == kUndecided; });
}

// The graph in which each crowd keeps only its most promising undecided members. The dropped
// vertices keep their numbers, but lose their edges.
class Thinned {
 public:
  Thinned(const Groups& groups, Span<const Vertex> order, Span<const uint8_t> state,
          unsigned effort)
      : kept_(choose(groups, order, state, affordable_size(groups, effort))),
        memberships_(groups.restricted(kept_)),
        square_(Groups::of_items(memberships_.view(), groups.vertices())) {}

  Graph graph() { return square_.view(); }
  bool has(size_t v) const { return kept_[v] != 0; }
  // Presets that rule out the dropped vertices.
  Buffer<uint8_t> others_out() const {
    return tabulate(kept_.size(), [&](size_t v) -> uint8_t { return has(v) ? kUndecided : kOut; });
  }

 private:
  static size_t affordable_size(const Groups& groups, unsigned effort) {
    const uint64_t steps =
        tuning::kThinningPasses *
            (groups.memberships() + groups.all_walk_steps(tuning::crowd_size())) +
        tuning::thinning_steps() * (effort < 2 ? 1 : tuning::kLongThinningFactor);
    const size_t largest = groups.size_of(groups.largest());
    const auto steps_at = [&](uint64_t most) {
      return sum_of(groups.size(), [&](size_t g) {
        const uint64_t size = std::min<uint64_t>(most, groups.size_of(g));
        return size * size;
      });
    };
    size_t most = tuning::crowd_size();
    while (most < largest && steps_at(2 * most) <= steps) most *= 2;
    note_if(Route::thinned_crowd, most < largest);
    return most;
  }

  static Buffer<uint8_t> choose(const Groups& groups, Span<const Vertex> order,
                                Span<const uint8_t> state, size_t most) {
    Buffer<uint8_t> kept = filled<uint8_t>(order.size(), 0);
    const Buffer<uint32_t> taken = filled<uint32_t>(groups.size(), 0);
    for (const Vertex number : order) {
      const Vertex v = number - 1;
      bool fits = state[v] == kUndecided;
      groups.for_each_group(v, [&](Vertex g) { fits &= taken[g] < most; });
      if (fits) groups.for_each_group(v, [&](Vertex g) { ++taken[g]; });
      kept[v] = fits ? 1 : 0;
      count_work(1);
    }
    return kept;
  }

  Buffer<uint8_t> kept_;
  OwnedGraph memberships_;
  Square square_;
};

}  // namespace

// Each effort up to the one wanted is tried, so that a higher one is never worse.
void find_independent_set(const Groups& groups, const SetOptions& options, Span<uint8_t> state) {
  if (options.partition.method == Method::paper || !groups.has_crowds()) {
    return find_independent_set(Square(groups).view(), options, state);
  }
  const Phase phase("crowds");
  const Weights weights = options.weights;
  exclude_neighbors(groups, state);
  const Buffer<uint8_t> presets = copy_of<uint8_t>(state);
  const double bound = bound_by_cover(groups, weights, presets);
  const Buffer<Vertex> order = cheapest_first(groups, weights);
  take_in_order(groups, order, state);

  // Where sums lose the light vertices, the search is trusted over them.
  const bool sums_tell = !span_widely(weights);
  std::optional<Thinned> thinned;
  for (unsigned effort = 0; effort <= options.effort; ++effort) {
    const double best = weight_of_set(weights, state);
    if (sums_tell && best < HUGE_VAL && meets(best, bound)) return;
    if (effort % 2 == 0) thinned.emplace(groups, order, presets, effort);
    const Buffer<uint8_t> found = thinned->others_out();
    find_independent_set(thinned->graph(), {options.partition, effort, weights}, found);
    parallel_for(found.size(),
                 [&](size_t v) { found[v] = found[v] == kIn ? found[v] : presets[v]; });
    take_in_order(groups, order, found);
    if (weight_of_set(weights, found) >= best && may_compete(groups, found))
      copy<uint8_t>(found, state.data());
  }
}

double bound_independent_set(const Groups& groups, Weights weights, unsigned effort,
                             Span<uint8_t> state) {
  if (!groups.has_crowds()) {
    return bound_independent_set(Square(groups).view(), weights, effort, state);
  }
  const Phase phase("upper bound");
  exclude_neighbors(groups, state);
  const double cover = bound_by_cover(groups, weights, state);
  if (effort == 0) return cover;
  Thinned thinned(groups, cheapest_first(groups, weights), state, effort);
  const auto is_dropped = [&](size_t v) { return state[v] == kUndecided && !thinned.has(v); };
  const double outside =
      weight_of_set(weights, state) + cover_by_groups(groups, weights, is_dropped);
  if (outside >= cover) return cover;
  return std::min(cover, outside + bound_independent_set(thinned.graph(), weights, effort,
                                                         thinned.others_out()));
}

}  // namespace whp
