// Near points and correlated columns, for R.
#include "pairs/correlations.h"
#include "pairs/near.h"
#include "r/handle.h"
#include "r/record.h"

using namespace whp;

namespace {

// All first ends and then all second ones, from 1.
Rcpp::RObject new_ends(Span<const Edge> edges) {
  Rcpp::RObject ends = new_vector(INTSXP, 2 * edges.size());
  parallel_for(edges.size(), [=, out = write<Vertex>(ends)](size_t i) {
    out[i] = edges[i].from + 1;
    out[edges.size() + i] = edges[i].to + 1;
  });
  return ends;
}

// From near_points() in R.
struct NearPoints : Record {
  Span<const double> coordinates = vector<double>("coordinates");
  NearOptions near{count("axes"),
                   flag("longlat"),
                   number("within"),
                   static_cast<uint64_t>(number("max_edges")),
                   vector<uint32_t>("groups"),
                   optional_count("first_side"),
                   flag("fuses")};
};

}  // namespace

// Gives a pending graph, or NULL if it would be too large.
SEXP cpp_near_graph(SEXP points, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const auto given = read_record<NearPoints>(points);
    auto found = near_graph(given.coordinates, given.near, group_options(options));
    return found ? hold(std::move(*found)) : Rcpp::RObject();
  });
}

// The same as `from`, `to` and `distance`, with each pair once and in order.
SEXP cpp_near_pairs(SEXP points, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const auto given = read_record<NearPoints>(points);
    auto found = near_graph(given.coordinates, given.near, group_options(options));
    if (!found) return Rcpp::RObject();
    const OwnedGraph built = found->finish();
    const Graph graph = built.view();
    const Phase phase("distances");
    const auto later = [graph](size_t v) {
      const Neighbors list = graph.neighbors(v);
      return list.slice(std::upper_bound(list.begin(), list.end(), v) - list.begin(), list.size());
    };
    const auto starts = run_starts(graph.size(), [&](size_t v) { return later(v).size(); });
    const Rcpp::RObject from = new_vector(INTSXP, graph.volume() / 2);
    const Rcpp::RObject to = new_vector(INTSXP, graph.volume() / 2);
    const Rcpp::RObject distance = new_vector(REALSXP, graph.volume() / 2);
    const Span<Vertex> froms = write<Vertex>(from);
    const Span<Vertex> tos = write<Vertex>(to);
    const Span<double> distances = write<double>(distance);
    for_each_list(graph, [&](Vertex v, Neighbors /*list*/) {
      size_t at = starts[v];
      for (const Vertex u : later(v)) {
        froms[at] = v + 1;
        tos[at] = u + 1;
        distances[at++] = distance_between(given.coordinates, given.near, v, u);
      }
    });
    return named_list({{"from", from}, {"to", to}, {"distance", distance}});
  });
}

// The `scores` of a double matrix, and the `handle` that cpp_correlated_pairs() takes.
SEXP cpp_correlations(SEXP values, int rows, int columns, bool ranked, SEXP settings) {
  return run_call(settings, [=] {
    require_rows(values, size_t{1} * rows * columns);
    const Rcpp::RObject scores =
        Rcpp::unwindProtect([=] { return Rf_allocMatrix(REALSXP, rows, columns); });
    Correlations correlations(read<double>(values), rows, columns, ranked, write<double>(scores));
    const Rcpp::RObject inputs = named_list({{"values", values}, {"scores", scores}});
    return named_list({{"scores", scores}, {"handle", hold(std::move(correlations), inputs)}});
  });
}

// `products` has a row for each column from `first` on, and a column for each from `second` on.
SEXP cpp_correlated_pairs(SEXP handle, SEXP products, unsigned first, unsigned second, double above,
                          size_t window, SEXP settings) {
  return run_call(settings, [=] {
    const size_t height = Rf_nrows(products);
    const Correlations::Products block{read<double>(products), height, first - 1, second - 1};
    const Correlations::Pairs pairs = held<Correlations>(handle).find(block, above, window);
    return named_list(
        {{"strong", new_ends(pairs.strong)}, {"borderline", new_ends(pairs.borderline)}});
  });
}
