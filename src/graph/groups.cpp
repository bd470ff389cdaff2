#include "graph/groups.h"

#include "graph/builder.h"
#include "primitives/distribution.h"

namespace whp {

uint64_t Groups::walk_steps(size_t v, size_t largest) const {
  uint64_t steps = 0;
  for_each_group(v, [&](Vertex g) { steps += size_of(g) <= largest ? size_of(g) : 0; });
  return steps;
}

uint64_t Groups::all_walk_steps(size_t largest) const {
  const auto steps = [&](size_t g) {
    const auto members = static_cast<double>(size_of(g) <= largest ? size_of(g) : 0);
    return members * members;
  };
  return static_cast<uint64_t>(std::min(0x1p60, reduce(size(), 0.0, steps, std::plus<>())));
}

bool Groups::is_crowded(size_t v) const {
  bool crowded = false;
  for_each_group(v, [&](Vertex g) { crowded |= is_crowd(g); });
  return crowded;
}

size_t Groups::largest() const {
  const size_t most = max_of(size(), [this](size_t g) { return size_of(g); });
  return find_first(size(), [this, most](size_t g) { return size_of(g) == most; });
}

std::vector<Vertex> Groups::members(size_t g) const {
  std::vector<Vertex> found;
  for_each_member(g, [&](Vertex v) { found.push_back(v); });
  count_work(found.size());
  return found;
}

Buffer<Vertex> Groups::by_falling_size() const {
  const auto found = filter_indices(size(), [this](size_t g) { return size_of(g) > 1; });
  const auto rank = [&](size_t i) {
    const uint64_t members = size_of(found[i]);
    return 64 - bit_width(members * members);
  };
  Buffer<Vertex> sorted(found.size());
  IndexDistribution<uint8_t>(found.size(), 64, rank).for_each([&](size_t at, size_t i) {
    sorted[at] = found[i];
  });
  return sorted;
}

OwnedGraph Groups::restricted(Span<const uint8_t> kept) const {
  const size_t shift = closed_ ? vertices_ : 0;
  GraphBuilder builder(size() + shift, memberships());
  builder.add_blocks(vertices_, 1 + grain() * tuning::batch_edges() / tuning::task_volume(),
                     [&](Block block, std::vector<Edge>& edges) {
                       for (auto v = static_cast<Vertex>(block.begin); v < block.end; ++v) {
                         if (kept[v] == 0) continue;
                         for_each_group(v, [&](Vertex g) {
                           edges.push_back({v, static_cast<Vertex>(g + shift)});
                         });
                       }
                     });
  return builder.finish();
}

}  // namespace whp
