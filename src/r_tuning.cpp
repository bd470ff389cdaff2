// Knobs and routes (see runtime/knob.h), for the package's tests.
#include "r_call.h"
#include "runtime/knob.h"

using namespace whp;

namespace {

// A double vector of value_of(item), named by the items.
template <class Named, class ValueOf>
Rcpp::RObject by_name(const std::vector<Named*>& items, const ValueOf& value_of) {
  return Rcpp::unwindProtect([&] {
    const auto size = static_cast<R_xlen_t>(items.size());
    SEXP values = PROTECT(Rf_allocVector(REALSXP, size));
    SEXP names = PROTECT(Rf_allocVector(STRSXP, size));
    for (R_xlen_t i = 0; i < size; ++i) {
      REAL(values)[i] = static_cast<double>(value_of(*items[i]));
      SET_STRING_ELT(names, i, Rf_mkChar(items[i]->name));
    }
    Rf_setAttrib(values, R_NamesSymbol, names);
    UNPROTECT(2);
    return values;
  });
}

}  // namespace

// Each knob's `value`, and the `least` and `most` that tests may give it.
// [[Rcpp::export(rng = false)]]
SEXP cpp_knobs() {
  return named_list(
      {{"value", by_name(all_knobs(), [](Knob& knob) { return knob(); })},
       {"least", by_name(all_knobs(), [](Knob& knob) { return knob.in_tests.least; })},
       {"most", by_name(all_knobs(), [](Knob& knob) { return knob.in_tests.most; })}});
}

// A double for each knob, in that order.
// [[Rcpp::export(rng = false)]]
void cpp_set_knobs(SEXP values) {
  require_rows(values, all_knobs().size());
  const double* value = read<double>(values).begin();
  for (Knob* knob : all_knobs()) knob->set(static_cast<size_t>(*value++));
}

// 1 for each route that has run since this was last asked, and 0 for the others.
// [[Rcpp::export(rng = false)]]
SEXP cpp_routes() {
  return by_name(all_routes(), [](Route& route) { return route.collect(); });
}
