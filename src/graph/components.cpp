#include "graph/components.h"

namespace whp {

namespace {

// Trees in which a parent has a lower number than its child, so that the root of a component is its
// first vertex however the threads meet. A link also says whether it changes sides.
class SidedTrees {
 public:
  explicit SidedTrees(size_t n)
      : links_(tabulate(n, [](size_t v) -> uint32_t { return v << 1; })),
        closes_odd_cycle_(filled<uint8_t>(n, 0)) {}

  void join(Vertex u, Vertex v) const {
    for (;;) {
      const auto [low, high] = std::minmax({root_of(u), root_of(v)});
      if (low == high && load_shared(closes_odd_cycle_[low >> 1]) == 0)
        store_shared(closes_odd_cycle_[low >> 1], 1);
      if (low >> 1 == high >> 1 ||
          compare_and_swap(links_[high >> 1], high & ~1U, low ^ (~high & 1)))
        return;
    }
  }

  template <class DegreeOf>
  void label(Components& found, const DegreeOf& degree_of) const {
    for (Vertex v = 0; v < links_.size(); ++v) {
      const Vertex parent = links_[v] >> 1;
      if (parent == v) found.all.emplace_back();
      found.label[v] = parent == v ? found.all.size() - 1 : found.label[parent];
      found.is_odd[v] = parent == v ? 0 : found.is_odd[parent] ^ (links_[v] & 1);
      Components::Component& own = found.all[found.label[v]];
      own = {own.vertices + 1, own.odd_vertices + found.is_odd[v], own.volume + degree_of(v),
             own.is_bipartite && closes_odd_cycle_[v] == 0};
      count_in_stretches(v, links_.size());
    }
  }

 private:
  // Twice the root, plus 1 if v is on the other side. Each vertex on the way gets its grandparent.
  uint32_t root_of(Vertex v) const {
    for (uint32_t side = 0;;) {
      const uint32_t up = load_shared(links_[v]);
      const uint32_t higher = load_shared(links_[up >> 1]) ^ (up & 1);
      if (higher == up) return up ^ side;
      store_shared(links_[v], higher);
      side ^= higher & 1;
      v = higher >> 1;
    }
  }

  Buffer<uint32_t> links_;
  Buffer<uint8_t> closes_odd_cycle_;
};

}  // namespace

Components::Components(const Graph& graph) : label(graph.size()), is_odd(graph.size()) {
  const SidedTrees trees(graph.size());
  for_each_list(graph, [&](Vertex v, Neighbors list) {
    for_each_neighbor(list, [&](Vertex u) { u < v ? trees.join(u, v) : void(); });
  });
  trees.label(*this, [&](Vertex v) { return graph.degree(v); });
}

Components::Components(const EdgeList& list, Span<const uint32_t> degree)
    : label(list.n), is_odd(list.n) {
  const Phase phase("components");
  const SidedTrees trees(list.n);
  parallel_for(list.size(),
               [&](size_t e) { list.is_loop(e) ? void() : trees.join(list[e].from, list[e].to); });
  trees.label(*this, [=](Vertex v) { return degree[v]; });
}

bool has_small_components(const Graph& graph, size_t most) {
  for (size_t i = 0; i < tuning::kShapeSample && graph.size() > 0; ++i) {
    std::vector<Vertex> found{
        static_cast<Vertex>(uint64_t{graph.size()} * i / tuning::kShapeSample)};
    for (size_t next = 0; next < found.size() && found.size() <= most; ++next) {
      const Neighbors list = graph.neighbors(found[next]);
      for (const Vertex u : list.slice(0, std::min(most, list.size()))) {
        if (std::find(found.begin(), found.end(), u) == found.end()) found.push_back(u);
      }
      count_work(std::min(most, list.size()));
    }
    if (found.size() <= most) return true;
  }
  return false;
}

}  // namespace whp
