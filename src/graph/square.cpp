#include "graph/square.h"

#include "graph/conflicts.h"

namespace whp {

// Listing costs a pass even if it fails, so it is tried only if the walks, or a sample of the
// degrees, suggest that the pairs will fit.
Square::Square(const Groups& groups, size_t largest) : walker_(groups, largest) {
  const Phase phase("square degrees");
  const uint64_t n = groups.vertices();
  const uint64_t most_edges = tuning::most_listed_edges();
  const auto sampled = [&](size_t i) { return walker_.reach(n * i / tuning::kPairsSample).size(); };
  if (groups.all_walk_steps(largest) <= 2 * most_edges ||
      sum_of(tuning::kPairsSample, sampled) / tuning::kPairsSample * n <= 4 * most_edges) {
    if (std::optional<OwnedGraph> listed = list_pairs(groups, most_edges, largest)) {
      owned_ = std::move(*listed);
      is_listed_ = true;
      return;
    }
  }
  note(Route::walked_pairs);
  owned_.offsets = run_starts(
      n, [&](size_t v) { return walker_.reach(v).size(); }, groups.grain());
}

Span<Vertex> TwoStepWalker::reach(size_t v) {
  Walk& walk = walks_.local();
  const Span<Vertex> found = walk.found.scratch(groups_.vertices());
  walk.seen.clear(groups_.vertices());
  walk.seen.add(v);
  size_t size = 0;
  uint64_t steps = 0;
  groups_.for_each_group(v, [&](Vertex g) {
    if (groups_.size_of(g) > largest_) return;
    groups_.for_each_member(g, [&](Vertex u) {
      found[size] = u;
      size += walk.seen.has(u) ? 0 : 1;
      walk.seen.add(u);
    });
    steps += groups_.size_of(g);
  });
  count_work(steps);
  return found.slice(0, size);
}

Buffer<uint32_t> count_neighbors_in_groups(const Graph& memberships, size_t items) {
  PerLane<Marks> marks;
  const auto degree_of = [&](size_t v) -> uint32_t {
    const Neighbors groups = memberships.neighbors(v);
    if (groups.empty()) return 0;
    const Vertex largest = *std::max_element(groups.begin(), groups.end(), [&](Vertex a, Vertex b) {
      return memberships.degree(a) < memberships.degree(b);
    });
    Marks& seen = marks.local();
    seen.clear(items);
    size_t degree = memberships.degree(largest) - 1;
    for (const Vertex g : groups) {
      if (g == largest) continue;
      for (const Vertex u : memberships.neighbors(g)) {
        if (seen.has(u)) continue;
        seen.add(u);
        const Neighbors own = memberships.neighbors(u);
        degree += std::binary_search(own.begin(), own.end(), largest) ? 0 : 1;
      }
      count_work(memberships.degree(g));
    }
    return degree;
  };
  return tabulate(items, degree_of, tuning::listed_per_task());
}

uint64_t Graph::unstored_steps(size_t v) const { return square_->steps(v); }

Neighbors Graph::unstored_neighbors(size_t v) const { return square_->reach(v); }

}  // namespace whp
