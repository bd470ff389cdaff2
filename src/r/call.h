// The boundary with R: running the core as one call, and viewing R's vectors as spans.
//
// R signals errors and interrupts by jumping over C++ frames. Each use of R that can jump goes
// through Rcpp::unwindProtect(), which turns the jump into an exception, so nothing leaks.
#pragma once

#include "entry_points.h"
#include "runtime/span.h"
#include "semisort/options.h"

namespace whp {

// Runs `body` with the threads and hooks of `settings` (see native_settings() in R), and raises
// whatever it throws as an R error once the core has unwound.
SEXP run_call(SEXP settings, FunctionRef<Rcpp::RObject()> body);

// Calls an R function on one argument, which must evaluate to itself.
Rcpp::RObject call_hook(SEXP hook, SEXP argument = R_NilValue);

// Throws InternalError unless `holds`, for what whp's own R code must never send.
void require_input(bool holds, const char* name, const char* fault);

inline SEXPTYPE type_of(SEXP value) { return static_cast<SEXPTYPE>(TYPEOF(value)); }

// Fresh for each call, without drawing on R's generator.
Random fresh_random();
// `options` comes from group_options() in R.
GroupOptions group_options(SEXP options);

using Field = std::pair<const char*, Rcpp::RObject>;
Rcpp::RObject named_list(const std::vector<Field>& fields);
Rcpp::RObject new_vector(SEXPTYPE type, size_t size);
// Of integers or logicals. Throws std::bad_alloc if R has no room for it.
Rcpp::RObject new_matrix(SEXPTYPE type, size_t rows, size_t columns);
template <class Number>
Rcpp::RObject new_number(Number value) {
  return Rcpp::unwindProtect([=] { return Rf_ScalarReal(static_cast<double>(value)); });
}
Rcpp::RObject new_text(const char* text);
// The integers values[i] + 1.
Rcpp::RObject new_indices(Span<const uint32_t> values);

// Materializes an ALTREP vector, so that workers can read it without R.
const void* data_of(SEXP vector);

// Throws unless the vector has n elements.
void require_rows(SEXP column, size_t n);

// T is SEXP for strings, of 8 bytes for doubles, and of 4 for integers or logicals. A vector of
// another type throws, with this `name`. NULL gives an empty span.
template <class T>
Span<const T> read(SEXP vector, const char* name = "vector") {
  const auto size = static_cast<size_t>(Rf_xlength(vector));
  SEXPTYPE wanted = STRSXP;
  if constexpr (std::is_arithmetic_v<T>) wanted = sizeof(T) == 8 ? REALSXP : INTSXP;
  const SEXPTYPE type = type_of(vector) == LGLSXP ? SEXPTYPE{INTSXP} : type_of(vector);
  require_input(size == 0 || type == wanted, name, "has the wrong type");
  return {static_cast<const T*>(data_of(vector)), size};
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
