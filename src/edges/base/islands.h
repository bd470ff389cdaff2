// The connected components of an edge list, called *islands* to tell them from those of a Graph.
// By union and find, on one thread, in nearly linear work.
#pragma once

#include "graph/edge_list.h"

namespace whp {

struct Islands {
  struct Island {
    uint32_t vertices = 0;
    uint32_t edges = 0;
    bool is_two_sided = true;
    uint32_t odd_vertices = 0;  // if so, those on one side
  };

  explicit Islands(const EdgeList& list);

  size_t size() const { return all.size(); }
  const Island& around(Vertex v) const { return all[island[v]]; }

  std::vector<Island> all;  // in the order of their first vertices
  Buffer<uint32_t> island;  // of each vertex
  Buffer<uint8_t> is_odd;
};

}  // namespace whp
