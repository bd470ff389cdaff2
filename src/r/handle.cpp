// Making and freeing handles. See r/handle.h.
#include "r/handle.h"

namespace whp {

void release(SEXP handle) {
  delete static_cast<Held*>(R_ExternalPtrAddr(handle));
  R_ClearExternalPtr(handle);
  R_SetExternalPtrProtected(handle, R_NilValue);
}

Rcpp::RObject new_handle(std::unique_ptr<Held> held, SEXP inputs) {
  Rcpp::RObject handle = Rcpp::unwindProtect([=] {
    SEXP empty = PROTECT(R_MakeExternalPtr(nullptr, R_NilValue, inputs));
    R_RegisterCFinalizer(empty, release);
    UNPROTECT(1);
    return empty;
  });
  R_SetExternalPtrAddr(handle, held.release());
  return handle;
}

}  // namespace whp

void cpp_release(SEXP handle) { whp::release(handle); }
