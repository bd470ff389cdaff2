// A largest clique, with a proof if the budget lasts.
//
// In smallest-last order each vertex has few earlier neighbors, and every clique lies among those
// of its last vertex (Eppstein, Loffler and Strash, "Listing all maximal cliques in sparse graphs
// in near-optimal time"). Each such set is searched by branch and bound on rows of bits, with a
// greedy coloring as the bound (San Segundo, Rodriguez-Losada and Jimenez, "An exact bit-parallel
// algorithm for the maximum clique problem"). Serial, and exponential only in the size of those
// sets.
#pragma once

#include "coloring/base/instance.h"

namespace whp {

struct Clique {
  std::vector<Vertex> vertices;
  bool is_largest;
};

// It starts from the greedy cliques of clique.h, which `color` guides. No clique may have more than
// `most` vertices.
Clique find_largest_clique(const Graph& graph, Span<const Color> color, size_t most,
                           const Budget& greedy, Budget exact);

}  // namespace whp
