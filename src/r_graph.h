// A graph that R hands over, in either of the forms that as_graph_input() makes.
#pragma once

#include <memory>

#include "graph/square.h"
#include "r_call.h"

namespace whp {

class GraphInput {
 public:
  // Finishes a pending graph, which spends it, or checks a whp_graph. `input` must outlive this.
  explicit GraphInput(SEXP input, bool squared = false);

  Graph graph() const { return square_ ? square_->view() : Graph(owned_.offsets, targets_); }

 private:
  OwnedGraph owned_;
  const Vertex* targets_;
  std::unique_ptr<Square> square_;
};

}  // namespace whp
