// C++ objects that R holds between calls. R frees one by cpp_release(), or else on collecting it.
#pragma once

#include <memory>

#include "r/call.h"
#include "runtime/call.h"

namespace whp {

struct Held {
  virtual ~Held() = default;
};

template <class T>
struct Holder : Held {
  explicit Holder(T held) : value(std::move(held)) {}
  T value;
};

// The handle keeps `inputs` alive, for an object that reads them.
Rcpp::RObject new_handle(std::unique_ptr<Held> held, SEXP inputs);

template <class T>
Rcpp::RObject hold(T value, SEXP inputs = R_NilValue) {
  return new_handle(std::make_unique<Holder<T>>(std::move(value)), inputs);
}

template <class T>
T& held(SEXP handle) {
  require_input(TYPEOF(handle) == EXTPTRSXP, "handle", "has the wrong type");
  auto* holder = dynamic_cast<Holder<T>*>(static_cast<Held*>(R_ExternalPtrAddr(handle)));
  if (holder == nullptr) throw InternalError("A handle was used twice.");
  return holder->value;
}

void release(SEXP handle);

}  // namespace whp
