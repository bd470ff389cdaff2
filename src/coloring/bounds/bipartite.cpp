#include "coloring/bounds/bipartite.h"

#include <optional>

namespace whp {
namespace {

class Layers {
 public:
  explicit Layers(const Graph& graph)
      : graph_(graph), depth_(filled<uint32_t>(graph.size(), 0)), queue_(graph.size()) {}

  uint32_t depth(Vertex v) const { return depth_[v]; }

  // Layers the component of `root`, unless it has been. Stops at the first layer that has an edge
  // inside it, and returns the least vertex on such an edge.
  std::optional<Vertex> search(Vertex root, uint32_t root_depth) {
    if (depth_[root] != 0) return std::nullopt;
    depth_[root] = root_depth;
    size_t begin = end_;
    queue_[end_++] = root;
    for (uint32_t depth = root_depth; begin < end_ && clash_ == kNone; ++depth) {
      const Span<const Vertex> layer = queue_.slice(begin, end_);
      begin = end_;
      if (note_if(Route::wide_layer, layer.size() > tuning::kTasksPerLayer * graph_.grain())) {
        expand_in_parallel(layer, depth);
      } else {
        expand(layer, depth);
      }
    }
    return clash_ == kNone ? std::nullopt : std::optional<Vertex>(clash_);
  }

  std::optional<Vertex> search_all() {
    for (Vertex root = 0; root < graph_.size(); ++root) {
      if (const auto clash = search(root, 1)) return clash;
    }
    count_work(graph_.size());
    return std::nullopt;
  }

  Vertex neighbor_at(Vertex v, uint32_t depth) const {
    const Neighbors list = graph_.neighbors(v);
    count_work(list.size());
    return *std::find_if(list.begin(), list.end(), [&](Vertex u) { return depth_[u] == depth; });
  }

 private:
  static constexpr Vertex kNone = UINT32_MAX;

  void expand(Span<const Vertex> layer, uint32_t depth) {
    graph_.visit_lists(layer, [&](Vertex v, Neighbors list) {
      for (const Vertex u : list) {
        if (depth_[u] == depth) clash_ = std::min(clash_, v);
        if (depth_[u] != 0) continue;
        depth_[u] = depth + 1;
        queue_[end_++] = u;
      }
    });
  }

  // The order of the next layer depends on timing. Its members and `clash_` do not.
  void expand_in_parallel(Span<const Vertex> layer, uint32_t depth) {
    for_each_block(layer.size(), graph_.grain(), [&](Block block) {
      std::vector<Vertex> found;
      graph_.visit_lists(layer.slice(block.begin, block.end), [&](Vertex v, Neighbors list) {
        for (const Vertex u : list) {
          const uint32_t seen = load_shared(depth_[u]);
          if (seen == depth) lower_shared(clash_, v);
          if (seen == 0 && compare_and_swap(depth_[u], 0U, depth + 1)) found.push_back(u);
        }
      });
      const size_t end = add_shared(end_, found.size());
      std::copy(found.begin(), found.end(), queue_.data() + (end - found.size()));
    });
  }

  Graph graph_;
  Buffer<uint32_t> depth_;  // 0 until reached
  Buffer<Vertex> queue_;
  size_t end_ = 0;
  Vertex clash_ = kNone;
};

bool color_sides(const Instance& instance) {
  const Graph graph = instance.graph;
  Layers layers(graph);
  const auto side = [&layers](Vertex v) { return 2 - layers.depth(v) % 2; };
  // The one color of the two that v can have; 0 for either, and 3 for neither.
  const auto forced = [&instance](size_t v) -> Color {
    if (instance.fixed[v] != 0) return instance.color[v] <= 2 ? instance.color[v] : 0;
    return (instance.bans.has(v, 1) ? 2 : 0) + (instance.bans.has(v, 2) ? 1 : 0);
  };
  for (const Vertex v : filter_indices(graph.size(), [=](size_t v) { return forced(v) != 0; })) {
    if (layers.search(v, forced(v)) || side(v) != forced(v)) return false;
  }
  if (layers.search_all()) return false;
  parallel_for(graph.size(), [&](size_t v) {
    if (instance.fixed[v] == 0) instance.color[v] = side(v);
  });
  return true;
}

}  // namespace

// Climbs from both ends of an edge inside a layer until the paths meet.
std::vector<Vertex> find_odd_cycle(const Graph& graph) {
  Layers layers(graph);
  const std::optional<Vertex> clash = layers.search_all();
  if (!clash) return {};
  std::vector<Vertex> left{*clash};
  std::vector<Vertex> right{layers.neighbor_at(*clash, layers.depth(*clash))};
  for (uint32_t depth = layers.depth(*clash); left.back() != right.back();) {
    left.push_back(layers.neighbor_at(left.back(), --depth));
    right.push_back(layers.neighbor_at(right.back(), depth));
  }
  left.insert(left.end(), right.rbegin() + 1, right.rend());
  return left;
}

bool try_two_colors(ColorJob& job, Budget& /*budget*/) {
  if (job.highest <= 2) return false;
  if (color_sides(job.instance)) return true;
  job.lower_bound = std::max<Color>(job.lower_bound, 3);
  return false;
}

}  // namespace whp
