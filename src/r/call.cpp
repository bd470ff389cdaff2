// Running the core for R: the call's settings, its hooks, and its errors. See r/call.h.
#include "r/call.h"

#include <chrono>
#include <random>
#include <stdexcept>

#include "primitives/sequence.h"
#include "r/record.h"
#include "runtime/memory.h"

namespace whp {
namespace {

// From native_settings() in R.
struct Settings : Record {
  unsigned threads = optional_count("threads").value_or(0);  // 0 for one per core
  unsigned max_cores = count("max_cores");
  bool plain_threads = flag("plain_threads");
  SEXP progress = object("progress", CLOSXP);
  SEXP on_phase = object("on_phase", CLOSXP);  // only while whp_profile() runs
  SEXP on_poll = object("on_poll", CLOSXP);    // only in tests
};

// From group_options() in R.
struct GroupRecord : Record {
  GroupOptions options{flag("paper") ? Method::paper : Method::tuned,
                       fresh_random(),
                       {flag("full_destinations"), flag("colliding_hash"), flag("long_probes")}};
};

void poll(const Settings& settings, double progress) {
  Rcpp::unwindProtect([] {
    R_CheckUserInterrupt();
    return R_NilValue;
  });
  if (settings.on_poll != R_NilValue) call_hook(settings.on_poll);
  if (progress >= 0) call_hook(settings.progress, new_number(progress));
}

void report_phase(SEXP hook, const PhaseRecord& phase) {
  const Rcpp::RObject figures = new_vector(REALSXP, kCounters + 2);
  const Span<double> out = write<double>(figures);
  std::copy(phase.counts.begin(), phase.counts.end(), out.begin());
  out[kCounters] = phase.seconds;
  out[kCounters + 1] = std::max(0.0, phase.seconds - phase.parallel_seconds);
  const auto routes = filter_indices(kRoutes, [&](size_t r) { return phase.routes[r]; });
  call_hook(hook, named_list({{"phase", new_text(phase.name)},
                              {"figures", figures},
                              {"routes", new_indices(routes)}}));
}

Rcpp::RObject run_and_report(const Settings& settings, FunctionRef<Rcpp::RObject()> body) {
  CallSettings wanted{settings.threads, settings.max_cores, settings.on_phase != R_NilValue,
                      [&settings](double progress) { poll(settings, progress); }};
  wanted.plain_threads = settings.plain_threads;
  if (settings.on_poll != R_NilValue) wanted.poll_interval = {};
  const Call call(std::move(wanted));
  Rcpp::RObject result = body();
  for (const PhaseRecord& phase : call.phases()) report_phase(settings.on_phase, phase);
  return result;
}

}  // namespace

SEXP run_call(SEXP settings, FunctionRef<Rcpp::RObject()> body) {
  const char* kind = "memory";
  std::string message;
  try {
    return run_and_report(read_record<Settings>(settings), body);
  } catch (const std::bad_alloc&) {
    // The kind of the error needs no further message.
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
  // The function is found by its name, since the fault may lie in the settings.
  const Rcpp::RObject fail =
      Rcpp::unwindProtect([] { return R_ParseEvalString("whp:::native_failure", R_BaseEnv); });
  return call_hook(fail,
                   named_list({{"kind", new_text(kind)}, {"message", new_text(message.c_str())}}));
}

Rcpp::RObject call_hook(SEXP hook, SEXP argument) {
  return Rcpp::unwindProtect([=] {
    SEXP result = Rf_eval(PROTECT(Rf_lang2(hook, argument)), R_BaseEnv);
    UNPROTECT(1);
    return result;
  });
}

void require_input(bool holds, const char* name, const char* fault) {
  if (!holds) throw InternalError(std::string("The core's input `") + name + "` " + fault + ".");
}

Random fresh_random() {
  static RandomStream stream(Random(uint64_t{std::random_device()()} << 32 ^
                                    std::chrono::system_clock::now().time_since_epoch().count()));
  return Random(stream.bits());
}

GroupOptions group_options(SEXP options) { return read_record<GroupRecord>(options).options; }

Rcpp::RObject named_list(const std::vector<Field>& fields) {
  std::vector<const char*> names(fields.size() + 1, "");  // R stops at the empty one
  for (size_t i = 0; i < fields.size(); ++i) names[i] = fields.begin()[i].first;
  Rcpp::RObject list = Rcpp::unwindProtect([&] { return Rf_mkNamed(VECSXP, names.data()); });
  for (R_xlen_t i = 0; i < Rf_xlength(list); ++i) SET_VECTOR_ELT(list, i, fields.begin()[i].second);
  return list;
}

Rcpp::RObject new_vector(SEXPTYPE type, size_t size) {
  Rcpp::RObject vector =
      Rcpp::unwindProtect([=] { return Rf_allocVector(type, static_cast<R_xlen_t>(size)); });
  if (type == INTSXP || type == LGLSXP) prefer_huge_pages(write<int>(vector).data(), 4 * size);
  if (type == REALSXP) prefer_huge_pages(REAL(vector), 8 * size);
  return vector;
}

Rcpp::RObject new_matrix(SEXPTYPE type, size_t rows, size_t columns) {
  auto allocate = [=] {
    return Rf_allocMatrix(type, static_cast<int>(rows), static_cast<int>(columns));
  };
  Rcpp::RObject matrix = Rcpp::unwindProtect([&] {
    return R_tryCatchError([](void* body) { return (*static_cast<decltype(allocate)*>(body))(); },
                           &allocate, [](SEXP /*error*/, void* /*data*/) { return R_NilValue; },
                           nullptr);
  });
  if (matrix.isNULL()) throw std::bad_alloc();
  prefer_huge_pages(write<int>(matrix).data(), 4 * rows * columns);
  return matrix;
}

Rcpp::RObject new_text(const char* text) {
  return Rcpp::unwindProtect([=] { return Rf_mkString(text); });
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
