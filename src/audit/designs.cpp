// Random sets are audited 32 at a time, with a bit for each, so that one pass over the edges serves
// them all. Clusters come with each vertex's depth, which makes their audit a local one.
#include "audit/audit.h"

namespace whp {
namespace {

using Draws = uint32_t;  // a bit for each draw
constexpr size_t kDrawsAtOnce = 32;

// The first fault_at(v) of the vertices, in tasks of about equal volume.
template <class FaultAt>
Fault first_fault(const Graph& graph, const FaultAt& fault_at) {
  const uint64_t cost = tuning::audit_volume();
  const auto in_task = [&](size_t task) {
    const size_t begin = graph.vertex_at(task * cost);
    const size_t end = graph.vertex_at((task + 1) * cost);
    Fault fault = nullptr;
    for (size_t v = begin; v < end && fault == nullptr; ++v) fault = fault_at(v);
    count_work(end - begin + graph.offsets()[end] - graph.offsets()[begin]);
    return fault;
  };
  return reduce((graph.cost() + cost - 1) / cost, Fault{}, in_task, either, 1);
}

void add_draw(const int32_t* __restrict member, size_t bit, Block block, Draws* __restrict in) {
  in_vector_loops(block, [=](size_t v) { in[v] |= Draws{member[v] != 0} << bit; });
}

// `kept_out` has the draws in which another member conflicts with the vertex.
Fault audit_vertex(Draws in, Draws kept_out, Draws all, uint8_t preset) {
  if ((in & kept_out) != 0) return "Two members of a set are neighbors.";
  if (preset != kUndecided)
    return in == (preset == kIn ? all : 0) ? nullptr : "A vertex is not as `fixed` has it.";
  return (in | kept_out) == all ? nullptr : "A vertex could be added to a set.";
}

// Calls audit(in, all) on each batch of draws, where in[v] has those that hold v.
Fault audit_batches(Span<const int32_t> member, size_t n,
                    FunctionRef<Fault(const Draws*, Draws)> audit) {
  const Phase phase("check result");
  const size_t times = n == 0 ? 0 : member.size() / n;
  const auto audit_batch = [&](size_t batch) {
    const size_t first = batch * kDrawsAtOnce;
    const size_t count = std::min(kDrawsAtOnce, times - first);
    const Buffer<Draws> in = filled<Draws>(n, 0);
    for_each_block(n, tuning::grain(), [&](Block block) {
      for (size_t i = 0; i < count; ++i) add_draw(&member[(first + i) * n], i, block, in.data());
      count_work(count * block.size());
    });
    return audit(in.data(), UINT32_MAX >> (kDrawsAtOnce - count));
  };
  return reduce(block_count(times, kDrawsAtOnce), Fault{}, audit_batch, either,
                1 + tuning::grain() / kDrawsAtOnce / (n + 1));
}

}  // namespace

Fault audit_draws(const Graph& graph, Span<const int32_t> member, Span<const uint8_t> presets) {
  return audit_batches(member, graph.size(), [&](const Draws* in, Draws all) {
    return first_fault(graph, [=](size_t v) {
      Draws kept_out = 0;
      for (const Vertex u : graph.neighbors(v)) kept_out |= in[u];
      return audit_vertex(in[v], kept_out, all, presets[v]);
    });
  });
}

Fault audit_draws(const Groups& groups, Span<const int32_t> member, Span<const uint8_t> presets) {
  struct Held {
    Draws once = 0;  // or more often
    Draws twice = 0;
  };
  return audit_batches(member, groups.vertices(), [&](const Draws* in, Draws all) {
    const auto held_by = [&](size_t g) {
      Held held;
      groups.for_each_member(g, [&](Vertex v) {
        held.twice |= held.once & in[v];
        held.once |= in[v];
      });
      count_work(groups.size_of(g));
      return held;
    };
    const Buffer<Held> held = tabulate(groups.size(), held_by, groups.grain());
    const auto fault_at = [&](size_t v) {
      Draws kept_out = 0;
      groups.for_each_group(v,
                            [&](Vertex g) { kept_out |= held[g].twice | (held[g].once & ~in[v]); });
      return audit_vertex(in[v], kept_out, all, presets[v]);
    };
    return reduce(groups.vertices(), Fault{}, fault_at, either, groups.grain());
  });
}

// If depths differ by at most 1 along each edge, none is above the distance from the nearest
// center. A neighbor one step nearer to the same center then shows that each is that distance. And
// a path between two centers has an edge between two clusters, which bounds its length.
Fault audit_clusters(const Graph& graph, const Clusters& clusters) {
  const Phase phase("check result");
  // Side by side, a neighbor's two numbers cost one trip to memory.
  struct Label {
    uint32_t center;
    uint32_t depth;
  };
  const auto labels = tabulate(graph.size(), [&](size_t v) {
    return Label{clusters.depth[v] == kUnreached ? 0 : clusters.center[v], clusters.depth[v]};
  });
  const Vertex* const last = graph.targets().end();
  return first_fault(graph, [graph, clusters, last, label = labels.data()](size_t v) -> Fault {
    const uint64_t depth = clusters.depth[v];
    if (v >= clusters.units && graph.degree(v) == 0) return nullptr;
    if (depth > uint64_t{clusters.radius} + (v < clusters.units ? 0 : 1))
      return "A vertex is too far from its center.";
    const uint32_t center = clusters.center[v];
    bool is_linked = depth == 0 && center == v + 1 && v < clusters.units;
    bool has_shortcut = false;
    bool is_crowded = false;
    for (const Vertex& u : graph.neighbors(v)) {
      if (static_cast<size_t>(last - &u) > tuning::kLabelsAhead)
        prefetch(&label[(&u)[tuning::kLabelsAhead]]);
      const uint64_t other = label[u].depth;
      const int is_same = label[u].center == center ? 1 : 0;
      is_linked |= (int{other + 1 == depth} & is_same) != 0;
      has_shortcut |= other + 1 < depth;
      is_crowded |= int{other + depth < clusters.radius} > is_same;
    }
    if (has_shortcut) return "A vertex has a nearer center than its own.";
    if (is_crowded) return "Two centers are within the radius of each other.";
    return is_linked ? nullptr : "A cluster is not connected.";
  });
}

}  // namespace whp
