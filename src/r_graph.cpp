#include "r_graph.h"

#include "graph/conflicts.h"
#include "graph/readers.h"
#include "graph/stored.h"
#include "r_handle.h"

namespace whp {
namespace {

Rcpp::RObject stored_form(const Graph& graph) {
  const Rcpp::RObject offsets = new_vector(REALSXP, graph.size() + 1);
  const Rcpp::RObject targets = new_vector(INTSXP, graph.volume());
  const double checksum = store_graph(graph, write<double>(offsets), write<Vertex>(targets));
  return named_list(
      {{"offsets", offsets}, {"neighbors", targets}, {"checksum", new_number(checksum)}});
}

}  // namespace

GraphInput::GraphInput(SEXP input, bool squared) {
  SEXP pending = field(input, "pending");
  if (pending == R_NilValue) {
    const StoredGraph stored{read<double>(field(input, "offsets")),
                             read<Vertex>(field(input, "neighbors")),
                             number_field(input, "checksum")};
    owned_.offsets = open_stored_graph(stored);
    targets_ = stored.targets.data();
  } else {
    owned_ = held<PendingGraph>(pending).finish();
    release(pending);
    targets_ = owned_.targets.data();
  }
  if (squared) square_ = std::make_unique<Square>(graph());
}

}  // namespace whp

using namespace whp;

// [[Rcpp::export(rng = false)]]
SEXP cpp_graph(SEXP input, SEXP settings) {
  return run_call(settings, [=] { return stored_form(GraphInput(input).graph()); });
}

// If there would be too many edges, the largest `group` and its `size`.
// [[Rcpp::export(rng = false)]]
SEXP cpp_conflict_graph(SEXP memberships, int items, double max_edges, SEXP settings) {
  return run_call(settings, [=] {
    try {
      const auto limit = static_cast<uint64_t>(max_edges);
      return stored_form(conflict_graph(GraphInput(memberships).graph(), items, limit).view());
    } catch (const TooManyEdges& largest) {
      return named_list({{"group", new_number(static_cast<double>(largest.group + 1))},
                         {"size", new_number(static_cast<double>(largest.size))}});
    }
  });
}
