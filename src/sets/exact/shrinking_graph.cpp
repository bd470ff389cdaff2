#include "sets/exact/shrinking_graph.h"

#include "graph/builder.h"

namespace whp {

ShrinkingGraph::ShrinkingGraph(const Graph& graph, Budget& budget)
    : budget_(budget), nodes_(graph.size()), degree_(graph.size()) {
  Vertex* const lists = slabs_.emplace_back(graph.volume()).data();
  whp::copy(graph.targets(), lists);
  parallel_for(size(), [&](size_t v) {
    degree_[v] = graph.degree(v);
    nodes_[v] = {lists + graph.offsets()[v], degree_[v], degree_[v]};
  });
}

void ShrinkingGraph::drop_dead(Vertex v) {
  Node& node = nodes_[v];
  uint32_t kept = 0;
  for (const Vertex u : Neighbors(node.list, node.size)) {
    node.list[kept] = u;
    kept += is_alive(u) ? 1 : 0;
  }
  budget_.spend(std::exchange(node.size, kept) - kept);
}

bool ShrinkingGraph::adjacent(Vertex a, Vertex b) {
  if (degree(a) > degree(b)) std::swap(a, b);
  const Neighbors list = entries(a);
  budget_.spend(list.size());
  return std::find(list.begin(), list.end(), b) != list.end();
}

void ShrinkingGraph::append(Vertex v, Vertex neighbor) {
  Node& node = nodes_[v];
  if (node.size == node.capacity && node.size > degree_[v] + degree_[v] / tuning::kLivingPerDead)
    drop_dead(v);
  if (node.size == node.capacity) {
    note(Route::grown_list);
    node.capacity = 2 * node.size + 2;
    if (room_.size() < node.capacity) {
      room_ = slabs_.emplace_back(node.capacity + std::min(size(), tuning::growth_slab()));
    }
    node.list = std::copy_n(node.list, node.size, room_.data()) - node.size;
    room_ = room_.slice(node.capacity, room_.size());
    budget_.spend(node.size);
  }
  node.list[node.size++] = neighbor;
  ++degree_[v];
}

void ShrinkingGraph::connect(Vertex a, Vertex b) {
  append(a, b);
  append(b, a);
}

OwnedGraph ShrinkingGraph::copy(Span<const Vertex> alive) const {
  const Buffer<Vertex> name(size());
  parallel_for(alive.size(), [&](size_t i) { name[alive[i]] = i; });
  OwnedGraph graph{run_starts(alive.size(), [&](size_t i) { return degree_[alive[i]]; }), {}};
  graph.targets = Buffer<Vertex>(graph.offsets[alive.size()]);
  const auto copy_list = [&](size_t i) {
    Vertex* out = graph.targets.data() + graph.offsets[i];
    const Node node = nodes_[alive[i]];
    for (const Vertex u : Neighbors(node.list, node.size)) {
      if (is_alive(u)) *out++ = name[u];
    }
    count_work(node.size);
  };
  parallel_for(alive.size(), copy_list, graph.view().grain());
  return sort_lists(std::move(graph));
}

}  // namespace whp
