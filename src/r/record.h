// Records: the named lists in which R describes a request. R builds them in R/core-records.R.
//
// Each kind of record is a struct with one line per field, and read_record() fills it:
//
//   struct Request : Record {
//     size_t pieces = count("pieces");
//     bool balance = flag("balance");
//   };
//   const auto request = read_record<Request>(list);
//
// A field that is missing, unknown or of the wrong type throws InternalError. An option that the
// user left out is still a field, with the value NULL.
#pragma once

#include <cstring>
#include <optional>

#include "r/call.h"

namespace whp {

class Record {
 public:
  // `list` must outlive the record, whose spans and hooks point into it.
  explicit Record(SEXP list) : list_(list), names_(Rf_getAttrib(list, R_NamesSymbol)) {
    require_input(TYPEOF(list) == VECSXP && Rf_xlength(list) <= 64, "record", "is no short list");
  }

  bool has(const char* name) const { return position(name) < Rf_xlength(names_); }

  // For a value whose type the caller checks.
  SEXP any(const char* name) {
    const R_xlen_t i = position(name);
    require_input(i < Rf_xlength(names_), name, "is missing");
    read_ |= uint64_t{1} << i;
    return VECTOR_ELT(list_, i);
  }

  // An object of this type, or NULL.
  SEXP object(const char* name, SEXPTYPE type) {
    SEXP value = any(name);
    require_input(value == R_NilValue || type_of(value) == type, name, "has the wrong type");
    return value;
  }

  bool flag(const char* name) {
    SEXP value = object(name, LGLSXP);
    require_input(Rf_xlength(value) == 1 && Rf_asLogical(value) != NA_LOGICAL, name, "is no flag");
    return Rf_asLogical(value) != 0;
  }

  double number(const char* name) {
    SEXP value = any(name);
    const bool is_numeric = TYPEOF(value) == REALSXP || TYPEOF(value) == INTSXP;
    require_input(is_numeric && Rf_xlength(value) == 1, name, "is no number");
    return Rf_asReal(value);
  }

  size_t count(const char* name) { return static_cast<size_t>(number(name)); }

  std::optional<size_t> optional_count(const char* name) {
    return any(name) == R_NilValue ? std::nullopt : std::optional(count(name));
  }

  // NULL gives an empty span.
  template <class T>
  Span<const T> vector(const char* name) {
    return read<T>(any(name), name);
  }

  void require_all_read() const {
    for (R_xlen_t i = 0; i < Rf_xlength(names_); ++i) {
      require_input((read_ >> i & 1) != 0, CHAR(STRING_ELT(names_, i)), "is unknown");
    }
  }

 private:
  R_xlen_t position(const char* name) const {
    R_xlen_t i = 0;
    while (i < Rf_xlength(names_) && std::strcmp(CHAR(STRING_ELT(names_, i)), name) != 0) ++i;
    return i;
  }

  SEXP list_;
  SEXP names_;
  uint64_t read_ = 0;  // a bit per field
};

template <class Fields>
Fields read_record(SEXP list) {
  Fields fields{Record(list)};
  fields.require_all_read();
  return fields;
}

}  // namespace whp
