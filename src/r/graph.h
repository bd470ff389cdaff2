// A graph that R hands over, as the `core` of graph_input() describes it.
#pragma once

#include "graph/split.h"
#include "r/record.h"

namespace whp {

// The arrays of a whp_graph.
Rcpp::RObject stored_form(const Graph& graph);

class GraphInput {
 public:
  // Finishes a pending graph, which spends it, or checks a whp_graph. `input` must outlive this.
  explicit GraphInput(SEXP input);

  size_t size() const { return items_.value_or(graph().size()); }
  // For a whp_graph that stores groups, the memberships.
  Graph graph() const { return {owned_.offsets, targets_}; }
  std::optional<size_t> items() const { return items_; }
  // In place of all those, if it was read for results that have a value for each edge.
  EdgeList rows() const { return rows_; }

  // The graph, or the groups that it stores or that `distance` = 2 makes of it.
  Conflicts conflicts(size_t distance) const { return Conflicts::of(graph(), items_, distance); }

  // Solves each group of `by` as if alone, or else the whole; see graph/split.h.
  template <class Solve>
  auto solve_groups(size_t distance, const Solve& solve) const {
    return solve_by_groups(graph(), items_, distance, group_, solve);
  }
  template <class Solve>
  auto solve_groups_of_rows(const Solve& solve) const {
    return solve_by_groups(rows_, group_, solve);
  }

 private:
  OwnedGraph owned_;
  const Vertex* targets_ = nullptr;
  std::optional<size_t> items_;
  EdgeList rows_{0, {}};
  Span<const uint32_t> group_;
};

}  // namespace whp
