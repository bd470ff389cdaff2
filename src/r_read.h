// What the readers of graphs share. Each returns to R a list with either `pending`, a handle that
// one later call turns into the graph, or `fault`, two positions from 1.
#pragma once

#include "graph/readers.h"
#include "r_handle.h"

namespace whp {

inline SEXP run_reader(SEXP settings, FunctionRef<PendingGraph()> read) {
  return run_call(settings, [=] {
    try {
      return named_list({{"pending", hold(read())}});
    } catch (const BadInput& bad) {
      const Rcpp::RObject fault = new_vector(REALSXP, 2);
      write<double>(fault)[0] = static_cast<double>(bad.first + 1);
      write<double>(fault)[1] = static_cast<double>(bad.second + 1);
      return named_list({{"fault", fault}});
    }
  });
}

// From the fields `n`, `shift` and `column_vertex` of a list.
inline VertexRule vertex_rule(SEXP rule) {
  return {size_field(rule, "n"), size_field(rule, "shift"),
          read<uint32_t>(field(rule, "column_vertex"))};
}

}  // namespace whp
