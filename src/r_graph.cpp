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

bool repays_storing(const Groups& groups) {
  return groups.all_walk_steps() >
         groups.all_walk_steps(tuning::stored_group_size()) + tuning::stored_group_pairs();
}

}  // namespace

GraphInput::GraphInput(SEXP input) {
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
  if (field(input, "items") != R_NilValue) {
    items_ = size_field(input, "items");
    verify_memberships(graph(), *items_);
  }
}

}  // namespace whp

using namespace whp;

// [[Rcpp::export(rng = false)]]
SEXP cpp_graph(SEXP input, SEXP settings) {
  return run_call(settings, [=] { return stored_form(GraphInput(input).graph()); });
}

// `memberships` has `items`. Gives the arrays of the `edges` or, if allowed and better, of the
// `groups`; or if there would be too many edges, the largest `group` and its `size`.
// [[Rcpp::export(rng = false)]]
SEXP cpp_conflict_graph(SEXP memberships, bool may_store, double max_edges, SEXP settings) {
  return run_call(settings, [=] {
    const GraphInput opened(memberships);
    const Groups groups = opened.stored_groups();
    if (may_store && repays_storing(groups)) {
      return named_list({{"groups", stored_form(opened.graph())}});
    }
    if (const auto listed = list_pairs(groups, static_cast<uint64_t>(max_edges))) {
      return named_list({{"edges", stored_form(listed->view())}});
    }
    const size_t largest = groups.largest();
    return named_list({{"group", new_number(static_cast<double>(largest - opened.size() + 1))},
                       {"size", new_number(static_cast<double>(groups.size_of(largest)))}});
  });
}
