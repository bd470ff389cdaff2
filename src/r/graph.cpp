// Opening the graph that R hands over, and giving R the arrays of a whp_graph.
#include "r/graph.h"

#include "graph/components.h"
#include "graph/conflicts.h"
#include "graph/numbered_ends.h"
#include "graph/readers.h"
#include "graph/square.h"
#include "graph/stored.h"
#include "r/handle.h"

namespace whp {
namespace {

// The arrays of a whp_graph, as stored_form() writes them.
struct Arrays : Record {
  StoredGraph graph{vector<double>("offsets"), vector<Vertex>("neighbors"), number("checksum")};
};

// A matrix with a row for each edge, among `n` vertices that count from 1.
struct Exported : Record {
  Span<const double> cells = vector<double>("ends");
  NumberedEnds ends{cells.slice(0, cells.size() / 2), cells.slice(cells.size() / 2, cells.size()),
                    count("n"), 1};
};

OwnedGraph read_exported(SEXP exported) {
  const Phase phase("read edges");
  try {
    return read_numbered_ends(read_record<Exported>(exported).ends).finish();
  } catch (const BadInput&) {
    throw std::out_of_range("An edge ends at a vertex that the graph does not have.");
  }
}

struct GraphRecord : Record {
  SEXP pending = object("pending", EXTPTRSXP);
  SEXP arrays = object("arrays", VECSXP);
  SEXP rows = object("rows", EXTPTRSXP);
  SEXP exported = object("exported", VECSXP);  // just one of these four is given
  std::optional<size_t> items = optional_count("items");
  Span<const uint32_t> group = vector<uint32_t>("group");
};

// Whether the large groups have so many pairs that it is better not to list them.
bool repays_storing(const Groups& groups) {
  return groups.all_walk_steps() >
         groups.all_walk_steps(tuning::stored_group_size()) + tuning::stored_group_pairs();
}

}  // namespace

Rcpp::RObject stored_form(const Graph& graph) {
  const Rcpp::RObject offsets = new_vector(REALSXP, graph.size() + 1);
  const Rcpp::RObject targets = new_vector(INTSXP, graph.volume());
  const double checksum = store_graph(graph, write<double>(offsets), write<Vertex>(targets));
  return named_list(
      {{"offsets", offsets}, {"neighbors", targets}, {"checksum", new_number(checksum)}});
}

GraphInput::GraphInput(SEXP input) {
  const auto given = read_record<GraphRecord>(input);
  group_ = given.group;
  if (given.rows != R_NilValue) {
    rows_ = {held<PendingGraph>(given.rows).n, held<PendingGraph>(given.rows).rows};
  } else if (given.arrays != R_NilValue) {
    const StoredGraph stored = read_record<Arrays>(given.arrays).graph;
    owned_.offsets = open_stored_graph(stored);
    targets_ = stored.targets.data();
  } else {
    const bool is_held = given.pending != R_NilValue;
    owned_ = is_held ? held<PendingGraph>(given.pending).finish() : read_exported(given.exported);
    if (is_held) release(given.pending);
    targets_ = owned_.targets.data();
  }
  items_ = given.items;
  if (items_) verify_memberships(graph(), *items_);
}

}  // namespace whp

using namespace whp;

SEXP cpp_graph(SEXP input, SEXP settings) {
  return run_call(settings, [=] { return stored_form(GraphInput(input).graph()); });
}

// `memberships` has `items`. Gives the arrays of the `edges`, and if it may store them of the
// `memberships`; or if that is better, just those as `groups`; or if there would be too many edges,
// the largest `group` and its `size`.
SEXP cpp_conflict_graph(SEXP memberships, bool may_store, double max_edges, SEXP settings) {
  return run_call(settings, [=] {
    const GraphInput opened(memberships);
    const Groups groups = Groups::of_items(opened.graph(), opened.size());
    if (may_store && repays_storing(groups)) {
      return named_list({{"groups", stored_form(opened.graph())}});
    }
    if (const auto listed = list_pairs(groups, static_cast<uint64_t>(max_edges))) {
      return named_list(
          {{"edges", stored_form(listed->view())},
           {"memberships", may_store ? stored_form(opened.graph()) : Rcpp::RObject()}});
    }
    const size_t largest = groups.largest();
    return named_list({{"group", new_number(largest - opened.size() + 1)},
                       {"size", new_number(groups.size_of(largest))}});
  });
}

// Each vertex's `degree` and `component`. The components are numbered by their first vertices.
SEXP cpp_vertices(SEXP input, SEXP settings) {
  return run_call(settings, [=] {
    const GraphInput opened(input);
    const Phase phase("components");
    const Graph graph = opened.graph();
    const size_t n = opened.size();
    const Rcpp::RObject degree = new_vector(INTSXP, n);
    const auto stored_degree = [graph](size_t v) -> uint32_t { return graph.degree(v); };
    copy<uint32_t>(
        opened.items() ? count_neighbors_in_groups(graph, n) : tabulate(n, stored_degree),
        write<uint32_t>(degree).data());
    const Components components(graph);
    return named_list(
        {{"degree", degree}, {"component", new_indices(components.label.slice(0, n))}});
  });
}
