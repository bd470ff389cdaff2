#include "graph/subgraph.h"

namespace whp {

OwnedGraph induced_subgraph(const Graph& graph, Span<const Vertex> vertices) {
  constexpr Vertex kOutside = UINT32_MAX;
  const Buffer<Vertex> renamed = filled(graph.size(), kOutside);
  parallel_for(vertices.size(), [&](size_t i) { renamed[vertices[i]] = static_cast<Vertex>(i); });

  OwnedGraph sub{filled<uint64_t>(vertices.size() + 1, 0), {}};
  for_each_list(graph, vertices, [&sub, name = renamed.data()](Vertex v, Neighbors list) {
    sub.offsets[name[v]] = count_neighbors(list, [name](Vertex u) { return name[u] != kOutside; });
  });
  sub.targets = Buffer<Vertex>(scan<uint64_t>(sub.offsets));
  for_each_list(graph, vertices, [&sub, name = renamed.data()](Vertex v, Neighbors list) {
    Vertex* out = sub.targets.data() + sub.offsets[name[v]];
    const Vertex* const end = sub.targets.data() + sub.offsets[name[v] + 1];
    if (is_hub(list.size())) {
      const auto inside = [=](size_t i) { return name[list[i]] != kOutside; };
      return copy<Vertex>(filter(list.size(), inside, [=](size_t i) { return name[list[i]]; }),
                          out);
    }
    for (const Vertex* u = list.begin(); out != end; ++u) {
      *out = name[*u];
      out += name[*u] != kOutside ? 1 : 0;
    }
  });
  return sub;
}

}  // namespace whp
