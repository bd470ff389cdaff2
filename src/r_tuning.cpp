// Knobs and routes (see runtime/knob.h), for the package's tests.
#include "r_call.h"
#include "runtime/knob.h"

using namespace whp;

namespace {

// A double vector of value_of(item), named by the items.
template <class Named, class ValueOf>
Rcpp::RObject by_name(const std::vector<Named*>& items, const ValueOf& value_of) {
  std::vector<const char*> names(items.size() + 1, "");  // R stops at the empty one
  for (size_t i = 0; i < items.size(); ++i) names[i] = items[i]->name;
  Rcpp::RObject values = Rcpp::unwindProtect([&] { return Rf_mkNamed(REALSXP, names.data()); });
  for (size_t i = 0; i < items.size(); ++i)
    REAL(values)[i] = static_cast<double>(value_of(*items[i]));
  return values;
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
