// The boundary with R: running the core as one call, and viewing R's vectors as spans.
//
// R signals errors and interrupts by jumping over C++ frames. Each use of R that can jump goes
// through Rcpp::unwindProtect(), which turns the jump into an exception, so nothing leaks.
#pragma once

#include <Rcpp/Lightest>

#include "runtime/span.h"
#include "semisort/options.h"

namespace whp {

// Runs `body` with the threads and hooks of `settings` (see native_settings() in R), and raises
// whatever it throws as an R error once the core has unwound.
SEXP run_call(SEXP settings, FunctionRef<Rcpp::RObject()> body);

// Calls the R function list[[hook]] on one argument, which must evaluate to itself.
Rcpp::RObject call_hook(SEXP list, const char* hook, SEXP argument);

// The element of a list that has this name, or NULL.
SEXP field(SEXP list, const char* name);
// The same as a number; 0 if absent.
double number_field(SEXP list, const char* name);
inline size_t size_field(SEXP list, const char* name) {
  return static_cast<size_t>(number_field(list, name));
}

// Fresh for each call, without drawing on R's generator.
Random fresh_random();
// `options` comes from group_options() in R.
GroupOptions group_options(SEXP options);

Rcpp::RObject named_list(std::initializer_list<std::pair<const char*, Rcpp::RObject>> fields);
Rcpp::RObject new_vector(SEXPTYPE type, size_t size);
Rcpp::RObject new_number(double value);
// The integers values[i] + 1.
Rcpp::RObject new_indices(Span<const uint32_t> values);

// Materializes an ALTREP vector, so that workers can read it without R.
const void* data_of(SEXP vector);

// Throws unless the vector has n elements.
void require_rows(SEXP column, size_t n);

// T must have the size of the vector's elements. NULL gives an empty span.
template <class T>
Span<const T> read(SEXP vector) {
  return {static_cast<const T*>(data_of(vector)), static_cast<size_t>(Rf_xlength(vector))};
}

// For a logical, integer or double vector from new_vector(). Strings and list elements are set on
// the calling thread, through R's setters, since its collector must see each such write.
template <class T>
Span<T> write(SEXP vector) {
  static_assert(std::is_arithmetic_v<T>);
  const auto size = static_cast<size_t>(Rf_xlength(vector));
  if (size == 0) return {};
  if (TYPEOF(vector) == REALSXP) return {reinterpret_cast<T*>(REAL(vector)), size};
  return {reinterpret_cast<T*>(TYPEOF(vector) == LGLSXP ? LOGICAL(vector) : INTEGER(vector)), size};
}

}  // namespace whp
