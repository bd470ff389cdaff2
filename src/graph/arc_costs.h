// A number for each arc of a graph, in the order of its lists. Both arcs of an edge have the same.
#pragma once

#include "graph/edge_list.h"
#include "graph/groups.h"

namespace whp {

// The graph of the edges whose value is above 0.
OwnedGraph graph_of_valued(const EdgeList& list, Span<const double> values);
// For that graph, the total value of each pair's edges. A binary search for each edge.
void add_up_values(const Graph& graph, const EdgeList& list, Span<const double> values,
                   Span<double> costs);

// How many of the groups the ends of each arc share. The work is the sum of the squared group
// sizes.
void count_shared_groups(const Graph& graph, const Groups& groups, Span<double> counts);

// The same numbers as a list for each vertex, which Part::gather() takes. None if there are none.
inline Buffer<Span<const double>> costs_by_vertex(const Graph& graph, Span<const double> costs) {
  return tabulate(costs.empty() ? 0 : graph.size(), [=](size_t v) {
    return costs.slice(graph.offsets()[v], graph.offsets()[v + 1]);
  });
}

}  // namespace whp
