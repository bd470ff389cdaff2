// Grouping and integer sorting, for R.
#include "primitives/sequence.h"
#include "r/strings.h"
#include "semisort/first_appearance.h"
#include "semisort/integer_sort.h"

using namespace whp;

namespace {

Column column_of(SEXP key) {
  if (TYPEOF(key) == STRSXP) return string_column(key);
  if (TYPEOF(key) != REALSXP) return {Column::Type::word32, data_of(key)};
  const bool is_integer64 = Rf_inherits(key, "integer64") != FALSE;
  return {is_integer64 ? Column::Type::word64 : Column::Type::real, data_of(key)};
}

// `keys` is a list of logical, integer, double, integer64 and character vectors.
std::vector<Column> columns_of(SEXP keys, size_t n) {
  std::vector<Column> columns;
  for (R_xlen_t i = 0; i < Rf_xlength(keys); ++i) {
    require_rows(VECTOR_ELT(keys, i), n);
    columns.push_back(column_of(VECTOR_ELT(keys, i)));
  }
  return columns;
}

}  // namespace

SEXP cpp_group_id(SEXP keys, int n, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    Rcpp::RObject ids = new_vector(INTSXP, n);
    group_ids(columns_of(keys, n), write<uint32_t>(ids), group_options(options));
    return ids;
  });
}

SEXP cpp_first_rows(SEXP ids, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("first appearance");
    const Span<const uint32_t> id = read<uint32_t>(ids);
    return new_indices(first_rows(id, max_of(id.size(), [=](size_t i) { return id[i]; })));
  });
}

// NULL if the rows are grouped as they are.
SEXP cpp_group_order(SEXP keys, int n, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    Rcpp::RObject order;
    const auto make_order = [&] { return write<uint32_t>(order = new_vector(INTSXP, n)); };
    group_order_if_needed(columns_of(keys, n), n, make_order, group_options(options));
    return order;
  });
}

// The `order` of the rows, and the position in it, from 1, at which each group `starts` or all end.
SEXP cpp_group_starts(SEXP keys, int n, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const Rcpp::RObject order = new_vector(INTSXP, n);
    const auto starts =
        group_starts(columns_of(keys, n), write<uint32_t>(order), group_options(options));
    return named_list({{"order", order}, {"starts", new_indices(starts)}});
  });
}

SEXP cpp_int_order(SEXP keys, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    Rcpp::RObject order = new_vector(INTSXP, Rf_xlength(keys));
    integer_order(read<int32_t>(keys), write<uint32_t>(order), group_options(options));
    return order;
  });
}
