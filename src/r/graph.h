// A graph that R hands over, as the `core` of graph_input() describes it.
#pragma once

#include "graph/groups.h"
#include "r/record.h"

namespace whp {

class GraphInput {
 public:
  // Finishes a pending graph, which spends it, or checks a whp_graph. `input` must outlive this.
  explicit GraphInput(SEXP input);

  size_t size() const { return items_.value_or(graph().size()); }
  // For a whp_graph that stores groups, the memberships.
  Graph graph() const { return {owned_.offsets, targets_}; }
  Groups stored_groups() const { return Groups::of_items(graph(), size()); }

  // The graph, or the groups that it stores or that `distance` = 2 makes of it.
  Conflicts conflicts(size_t distance) const {
    if (items_) return {graph(), stored_groups()};
    return {graph(),
            distance == 2 ? std::optional(Groups::within_two_steps(graph())) : std::nullopt};
  }

 private:
  OwnedGraph owned_;
  const Vertex* targets_;
  std::optional<size_t> items_;
};

}  // namespace whp
