#include "r_call.h"

#include <chrono>
#include <cstring>
#include <random>
#include <stdexcept>

#include "runtime/memory.h"
#include "runtime/parallel.h"

namespace whp {
namespace {

Rcpp::RObject new_text(const char* text) {
  return Rcpp::unwindProtect([=] { return Rf_mkString(text); });
}

void poll(SEXP settings, double progress) {
  Rcpp::unwindProtect([] {
    R_CheckUserInterrupt();
    return R_NilValue;
  });
  if (field(settings, "on_poll") != R_NilValue) call_hook(settings, "on_poll", R_NilValue);
  if (progress >= 0) call_hook(settings, "progress", new_number(progress));
}

void record(SEXP settings, const PhaseRecord& phase) {
  const Rcpp::RObject figures = new_vector(REALSXP, kCounters + 2);
  const Span<double> out = write<double>(figures);
  std::copy(phase.counts.begin(), phase.counts.end(), out.begin());
  out[kCounters] = phase.seconds;
  out[kCounters + 1] = std::max(0.0, phase.seconds - phase.parallel_seconds);
  call_hook(settings, "record",
            named_list({{"phase", new_text(phase.name)}, {"figures", figures}}));
}

Rcpp::RObject run_and_record(SEXP settings, FunctionRef<Rcpp::RObject()> body) {
  CallSettings wanted{static_cast<unsigned>(number_field(settings, "threads")),
                      static_cast<unsigned>(number_field(settings, "max_cores")),
                      field(settings, "record") != R_NilValue,
                      [settings](double progress) { poll(settings, progress); }};
  wanted.plain_threads = number_field(settings, "plain_threads") != 0;
  if (field(settings, "on_poll") != R_NilValue) wanted.poll_interval = {};
  const Call call(std::move(wanted));
  Rcpp::RObject result = body();
  for (const PhaseRecord& phase : call.phases()) record(settings, phase);
  return result;
}

}  // namespace

SEXP run_call(SEXP settings, FunctionRef<Rcpp::RObject()> body) {
  const char* kind = "memory";
  std::string message;
  try {
    return run_and_record(settings, body);
  } catch (const std::bad_alloc&) {
    // The kind says it all.
  } catch (const InternalError& error) {
    kind = "internal";
    message = error.what();
  } catch (const std::invalid_argument& error) {
    kind = "damaged";
    message = error.what();
  } catch (const std::exception& error) {
    kind = "other";
    message = error.what();
  }
  call_hook(settings, "fail",
            named_list({{"kind", new_text(kind)}, {"message", new_text(message.c_str())}}));
  return R_NilValue;
}

Rcpp::RObject call_hook(SEXP list, const char* hook, SEXP argument) {
  return Rcpp::unwindProtect([=] {
    SEXP call = PROTECT(Rf_lang2(field(list, hook), argument));
    SEXP result = Rf_eval(call, R_BaseEnv);
    UNPROTECT(1);
    return result;
  });
}

SEXP field(SEXP list, const char* name) {
  SEXP names = Rf_getAttrib(list, R_NamesSymbol);
  for (R_xlen_t i = 0; i < Rf_xlength(names); ++i) {
    if (std::strcmp(CHAR(STRING_ELT(names, i)), name) == 0) return VECTOR_ELT(list, i);
  }
  return R_NilValue;
}

double number_field(SEXP list, const char* name) {
  SEXP value = field(list, name);
  return value == R_NilValue ? 0 : Rf_asReal(value);
}

Random fresh_random() {
  static RandomStream stream(Random(uint64_t{std::random_device()()} << 32 ^
                                    std::chrono::system_clock::now().time_since_epoch().count()));
  return Random(stream.bits());
}

GroupOptions group_options(SEXP options) {
  const auto is_set = [=](const char* name) { return number_field(options, name) != 0; };
  return {is_set("paper") ? Method::paper : Method::tuned,
          fresh_random(),
          {is_set("full_destinations"), is_set("colliding_hash"), is_set("long_probes")}};
}

Rcpp::RObject named_list(std::initializer_list<std::pair<const char*, Rcpp::RObject>> fields) {
  return Rcpp::unwindProtect([fields] {
    const auto size = static_cast<R_xlen_t>(fields.size());
    SEXP list = PROTECT(Rf_allocVector(VECSXP, size));
    SEXP names = PROTECT(Rf_allocVector(STRSXP, size));
    for (R_xlen_t i = 0; i < size; ++i) {
      SET_STRING_ELT(names, i, Rf_mkChar(fields.begin()[i].first));
      SET_VECTOR_ELT(list, i, fields.begin()[i].second);
    }
    Rf_setAttrib(list, R_NamesSymbol, names);
    UNPROTECT(2);
    return list;
  });
}

Rcpp::RObject new_vector(SEXPTYPE type, size_t size) {
  Rcpp::RObject vector =
      Rcpp::unwindProtect([=] { return Rf_allocVector(type, static_cast<R_xlen_t>(size)); });
  if (type == INTSXP || type == LGLSXP) prefer_huge_pages(write<int>(vector).data(), 4 * size);
  if (type == REALSXP) prefer_huge_pages(REAL(vector), 8 * size);
  return vector;
}

Rcpp::RObject new_number(double value) {
  Rcpp::RObject number = new_vector(REALSXP, 1);
  REAL(number)[0] = value;
  return number;
}

Rcpp::RObject new_indices(Span<const uint32_t> values) {
  Rcpp::RObject indices = new_vector(INTSXP, values.size());
  parallel_for(values.size(),
               [=, out = write<uint32_t>(indices)](size_t i) { out[i] = values[i] + 1; });
  return indices;
}

void require_rows(SEXP column, size_t n) {
  if (static_cast<size_t>(Rf_xlength(column)) != n) {
    throw std::length_error("A column does not have one value for each row.");
  }
}

const void* data_of(SEXP vector) {
  if (Rf_xlength(vector) == 0) return nullptr;  // R's own pointer need not be aligned
  const void* data = DATAPTR_OR_NULL(vector);
  if (data != nullptr) return data;
  Rcpp::unwindProtect([&] {
    data = DATAPTR_RO(vector);
    return R_NilValue;
  });
  return data;
}

}  // namespace whp
