// Random sets and clusters, for R.
#include "designs/draws.h"
#include "r/problems.h"
#include "sets/choose_set.h"

using namespace whp;

namespace {

// From draw_request() in R.
struct DrawRequest : Record {
  DrawOptions options{count("times"), vector<double>("prob"), static_cast<int64_t>(number("seed"))};
  SEXP dimnames = object("dimnames", VECSXP);

  // R would copy the matrix to name its rows.
  Rcpp::RObject new_result(SEXPTYPE type, size_t n) const {
    Rcpp::RObject matrix = new_matrix(type, n, options.times);
    Rcpp::unwindProtect([&] { return Rf_setAttrib(matrix, R_DimNamesSymbol, dimnames); });
    return matrix;
  }
};

}  // namespace

// A logical matrix or, if the `presets` clash, a list with the first clash.
SEXP cpp_random_sets(SEXP input, SEXP request, SEXP presets, size_t distance, SEXP settings) {
  return run_call(settings, [=] {
    const auto asked = read_record<DrawRequest>(request);
    const GraphInput opened(input);
    const Buffer<uint8_t> state = preset_states(opened.size(), read<int>(presets));
    const Clashes clashes = member_clashes(opened.conflicts(distance), state);
    if (clashes.total > 0) return clash_list(clashes);
    Rcpp::RObject sets = asked.new_result(LGLSXP, opened.size());
    draw_sets(opened.conflicts(distance), state, asked.options, write<int32_t>(sets));
    return sets;
  });
}

SEXP cpp_clusters(SEXP input, SEXP request, size_t radius, SEXP settings) {
  return run_call(settings, [=] {
    const auto asked = read_record<DrawRequest>(request);
    const GraphInput opened(input);
    Rcpp::RObject centers = asked.new_result(INTSXP, opened.size());
    draw_clusters(opened.graph(), opened.items(), radius, asked.options, write<uint32_t>(centers));
    return centers;
  });
}
