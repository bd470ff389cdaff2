// Connected components, and whether each is bipartite, by union and find in parallel (Jayanti and
// Tarjan, "Concurrent disjoint set union"). Nearly linear work, and a serial pass over the
// vertices.
#pragma once

#include "graph/edge_list.h"

namespace whp {

struct Components {
  struct Component {
    uint32_t vertices = 0;
    uint32_t odd_vertices = 0;  // if it is bipartite, those on the other side from its first
    uint64_t volume = 0;
    bool is_bipartite = true;
  };

  explicit Components(const Graph& graph);
  Components(const EdgeList& list, Span<const uint32_t> degree);

  std::vector<Component> all;  // in the order of their first vertices
  Buffer<uint32_t> label;      // each vertex's component
  Buffer<uint8_t> is_odd;      // its side, if that is bipartite
};

// Whether one of an even sample of vertices lies in a component of at most `most` vertices.
bool has_small_components(const Graph& graph, size_t most);

}  // namespace whp
