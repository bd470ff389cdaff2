// A graph that R hands over, as the `core` of graph_input() describes it.
#pragma once

#include "graph/strata.h"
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

  std::optional<size_t> items() const { return items_; }

  // The graph, or the groups that it stores or that `distance` = 2 makes of it.
  Conflicts conflicts(size_t distance) const { return Conflicts::of(graph(), items_, distance); }

  // Whether it has the groups of `by`, which are solved each as if alone.
  bool has_strata() const { return !stratum_.empty(); }
  Strata strata() const { return {graph(), items_, stratum_}; }

 private:
  OwnedGraph owned_;
  const Vertex* targets_;
  std::optional<size_t> items_;
  Span<const uint32_t> stratum_;
};

}  // namespace whp
