#include "graph/verify.h"

#include <array>

namespace whp {
namespace {

constexpr Vertex kNone = UINT32_MAX;
using Path = std::array<Vertex, 4>;

// For each arc v -> u, another neighbor of v that has u's label, or kNone.
Buffer<Vertex> find_twins(const Graph& graph, Span<const uint32_t> label) {
  Buffer<Vertex> twin = filled(graph.volume(), kNone);
  const size_t range = size_t{1} + largest_of(label);
  PerLane<std::vector<uint32_t>> places;
  for_each_list(graph, [&](Vertex v, Neighbors list) {
    std::vector<uint32_t>& first = places.local();
    first.resize(range, kNone);
    Vertex* const out = twin.data() + graph.offsets()[v];
    for (uint32_t i = 0; i < list.size(); ++i) {
      uint32_t& place = first[label[list[i]]];
      if (place == kNone) {
        place = i;
      } else if (label[list[i]] != 0) {
        out[i] = list[place];
        out[place] = list[i];
      }
    }
    for (const Vertex u : list) first[label[u]] = kNone;
    if (is_hub(list.size())) count_work(list.size());
  });
  return twin;
}

}  // namespace

Clashes find_clashes(const Graph& graph, Span<const uint32_t> label, size_t limit) {
  const Phase phase("verify");
  const auto clashes_with = [label](Vertex v) {
    return [label, v, mine = label[v]](Vertex u) { return (u > v) & (label[u] == mine); };
  };
  const Buffer<Vertex> labelled =
      filter_indices(graph.size(), [=](size_t v) { return label[v] != 0; });
  const Buffer<uint32_t> clashes = filled<uint32_t>(graph.size(), 0);
  for_each_list(graph, labelled, [&](Vertex v, Neighbors list) {
    clashes[v] = count_neighbors(list, clashes_with(v));
  });

  Clashes found{sum_of(graph.size(), [&](size_t v) { return clashes[v]; }), {}, {}};
  for (const Vertex v : filter_indices(graph.size(), [&](size_t v) { return clashes[v] > 0; })) {
    if (found.to.size() == limit) break;
    const Neighbors list = graph.neighbors(v);
    append_if(
        found.to, list.size(), [list, clash = clashes_with(v)](size_t i) { return clash(list[i]); },
        [list](size_t i) { return list[i]; }, limit - found.to.size());
    found.from.resize(found.to.size(), v);
  }
  return found;
}

Paths find_two_colored_paths(const Graph& graph, Span<const uint32_t> label, size_t limit) {
  const Phase phase("verify");
  const Buffer<Vertex> twin = find_twins(graph, label);
  const auto for_each_path = [&](Vertex v, const auto& visit) {
    for (uint64_t arc = graph.offsets()[v]; arc < graph.offsets()[v + 1]; ++arc) {
      const Vertex u = graph.targets()[arc];
      if (u < v || twin[arc] == kNone || label[u] == label[v]) continue;
      const Neighbors back = graph.neighbors(u);
      const Vertex last =
          twin[std::lower_bound(back.begin(), back.end(), v) - graph.targets().data()];
      if (last != kNone) visit(Path{twin[arc], v, u, last});
    }
    count_work(graph.degree(v));
  };
  const auto count_paths = [&](size_t v) {
    uint32_t paths = 0;
    for_each_path(v, [&](const Path& /*path*/) { ++paths; });
    return paths;
  };
  const auto paths = tabulate(graph.size(), count_paths, graph.grain());
  Paths found{sum_of(graph.size(), [&](size_t v) { return paths[v]; }), {}};
  for (const Vertex v : filter_indices(graph.size(), [&](size_t v) { return paths[v] > 0; })) {
    if (found.vertices.size() == 4 * limit) break;
    for_each_path(v, [&](const Path& path) {
      if (found.vertices.size() < 4 * limit)
        found.vertices.insert(found.vertices.end(), path.begin(), path.end());
    });
  }
  return found;
}

}  // namespace whp
