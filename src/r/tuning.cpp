// Knobs and routes (see runtime/knob.h and routes.h), for whp_profile() and the package's tests.
#include "r/call.h"
#include "runtime/knob.h"

using namespace whp;

namespace {

// A double vector of value_of(knob), named by the knobs.
template <class ValueOf>
Rcpp::RObject by_knob(const ValueOf& value_of) {
  std::vector<const char*> names;
  for (const Knob* knob : all_knobs()) names.push_back(knob->name);
  names.push_back("");  // R stops at the empty one
  Rcpp::RObject values = Rcpp::unwindProtect([&] { return Rf_mkNamed(REALSXP, names.data()); });
  double* value = REAL(values);
  for (Knob* knob : all_knobs()) *value++ = static_cast<double>(value_of(*knob));
  return values;
}

}  // namespace

// Each knob's `value`, and the `least` and `most` that tests may give it.
SEXP cpp_knobs() {
  return named_list({{"value", by_knob([](Knob& knob) { return knob(); })},
                     {"least", by_knob([](Knob& knob) { return knob.in_tests.least; })},
                     {"most", by_knob([](Knob& knob) { return knob.in_tests.most; })}});
}

// A double for each knob, in that order.
void cpp_set_knobs(SEXP values) {
  require_rows(values, all_knobs().size());
  const double* value = read<double>(values).begin();
  for (Knob* knob : all_knobs()) knob->set(static_cast<size_t>(*value++));
}

// For each route, its `area` and its `name`, and whether it was `taken` since this was last asked
// to `collect` that.
SEXP cpp_routes(bool collects) {
  const Rcpp::RObject area = new_vector(STRSXP, kRoutes);
  const Rcpp::RObject name = new_vector(STRSXP, kRoutes);
  const Rcpp::RObject taken = new_vector(LGLSXP, kRoutes);
  for (R_xlen_t r = 0; r < Rf_xlength(taken); ++r) {
    SET_STRING_ELT(area, r, STRING_ELT(new_text(kRouteNames[r].area), 0));
    SET_STRING_ELT(name, r, STRING_ELT(new_text(kRouteNames[r].name), 0));
    write<int>(taken)[r] = collects && collect(static_cast<Route>(r), Reader::tests) ? 1 : 0;
  }
  return named_list({{"area", area}, {"name", name}, {"taken", taken}});
}
