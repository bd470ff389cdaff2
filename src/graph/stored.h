// The stored form of a graph, which users can damage: its checksum and its validation.
//
// Format 1 is `offsets` (n + 1 doubles), `targets` (32-bit vertices from 0, each list increasing)
// and a checksum of both. Checking the sum takes one pass at memory speed. Only if it differs are
// order and symmetry verified, so an edit that leaves a sound graph is accepted. Format 2 stores
// the bipartite graph of items and their groups in the same way.
#pragma once

#include "graph/graph.h"

namespace whp {

struct StoredGraph {
  Span<const double> offsets;
  Span<const Vertex> targets;
  double checksum;  // a whole number below 2^53
};

// Writes a graph's arrays, and returns their checksum.
double store_graph(const Graph& graph, Span<double> offsets, Span<Vertex> targets);

// The offsets as integers. Throws std::invalid_argument, naming the damage, unless the stored
// graph is sound. The ranges of offsets and targets are checked whatever the checksum says.
Buffer<uint64_t> open_stored_graph(const StoredGraph& stored);

// Throws likewise unless each edge joins one of the first `items` vertices to a later one.
void verify_memberships(const Graph& memberships, size_t items);

}  // namespace whp
