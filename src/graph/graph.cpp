#include "graph/graph.h"

#include "primitives/random.h"

namespace whp {

Buffer<uint32_t> cut_by_volume(const Graph& graph, Span<const Vertex> vertices, uint64_t volume) {
  const size_t grain = tuning::task_volume();
  std::vector<std::vector<uint32_t>> found(block_count(vertices.size(), grain));
  for_each_block(vertices.size(), grain, [&](Block block) {
    const Graph local = graph;
    std::vector<uint32_t> cuts;
    uint64_t filled = volume;
    for (size_t i = block.begin; i < block.end; ++i) {
      if (filled >= volume) {
        cuts.push_back(i);
        filled = 0;
      }
      filled += tuning::kVolumePerVertex + local.degree(vertices[i]);
    }
    found[block.index] = std::move(cuts);
  });
  const auto starts = run_starts(found.size(), [&](size_t b) { return found[b].size(); });
  Buffer<uint32_t> cuts(starts[found.size()] + 1);
  const auto place = [&](size_t b) {
    std::copy(found[b].begin(), found[b].end(), &cuts[starts[b]]);
  };
  parallel_for(found.size(), place, tuning::word_grain());
  cuts[cuts.size() - 1] = vertices.size();
  return cuts;
}

bool has_locality(const Graph& graph) {
  if (!graph.stores_lists() || graph.size() == 0) return false;
  size_t near = 0;
  for (size_t i = 0; i < tuning::kShapeSample; ++i) {
    const Neighbors list = graph.neighbors(uint64_t{graph.size()} * i / tuning::kShapeSample);
    near += list.empty() || list[list.size() - 1] - list[0] < graph.size() / tuning::local_parts()
                ? 1
                : 0;
  }
  count_work(tuning::kShapeSample);
  return 2 * near >= tuning::kShapeSample;
}

std::optional<size_t> mesh_reach(const Graph& graph, size_t max_degree) {
  std::vector<size_t> reaches;
  for (size_t i = 0; i < tuning::kShapeSample && max_degree > 0; ++i) {
    // An even sample could fall on one side of a grid.
    const auto v = static_cast<Vertex>(Random(0).below(graph.size(), i));
    const Neighbors list = graph.neighbors(v);
    if (list.size() == max_degree)
      reaches.push_back(std::max(v, list[max_degree - 1]) - std::min(v, list[0]));
  }
  count_work(tuning::kShapeSample);
  const size_t usual = tuning::kShapeSample - tuning::kShapeSample / tuning::kMeshParts;
  if (reaches.size() < usual) return std::nullopt;
  std::sort(reaches.begin(), reaches.end());
  return reaches[usual - 1];
}

bool is_clustered(const Graph& graph) {
  if (graph.size() == 0) return false;
  size_t clustered = 0;
  for (size_t i = 0; i < tuning::kShapeSample; ++i) {
    const Neighbors list = graph.neighbors(uint64_t{graph.size()} * i / tuning::kShapeSample);
    if (list.empty()) continue;
    const Neighbors other = graph.neighbors(list[list.size() / 2]);
    const Neighbors some = list.slice(0, std::min(list.size(), tuning::kShapeSample));
    const size_t shared = std::count_if(some.begin(), some.end(), [=](Vertex u) {
      return std::binary_search(other.begin(), other.end(), u);
    });
    clustered += tuning::kClusteredParts * shared >= some.size() ? 1 : 0;
    count_work(some.size() * bit_width(other.size()));
  }
  return 2 * clustered >= tuning::kShapeSample;
}

size_t Graph::vertex_at(uint64_t cost) const {
  size_t low = 0;
  for (size_t high = size(); low < high;) {
    const size_t middle = (low + high) / 2;
    if (offsets_[middle] + tuning::kVolumePerVertex * middle < cost) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

}  // namespace whp
