// Graphs of near points and of correlated columns, for R.
#include "pairs/correlations.h"
#include "pairs/near.h"
#include "r/handle.h"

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

}  // namespace

// The arguments are those of NearOptions. Gives a pending graph, or NULL if it would be too large.
SEXP cpp_near_graph(SEXP coordinates, SEXP groups, size_t axes, bool longlat, double within,
                    double max_edges, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const NearOptions wanted{axes, longlat, within, static_cast<uint64_t>(max_edges),
                             read<uint32_t>(groups)};
    auto found = near_graph(read<double>(coordinates), wanted, group_options(options));
    return found ? hold(std::move(*found)) : Rcpp::RObject();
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
