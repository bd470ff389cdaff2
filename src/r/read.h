// What the readers of graphs share. Each returns to R a list with either `pending`, a handle that
// one later call turns into the graph, `rows_used` and `is_in_order`; or else `fault`, two
// positions from 1.
#pragma once

#include "graph/readers.h"
#include "r/handle.h"
#include "r/record.h"

namespace whp {

inline SEXP run_reader(SEXP settings, FunctionRef<PendingGraph()> read) {
  return run_call(settings, [=] {
    try {
      PendingGraph pending = read();
      const Rcpp::RObject rows_used = new_number(pending.rows_used);
      const Rcpp::RObject is_in_order = new_number(pending.is_in_order);
      return named_list({{"pending", hold(std::move(pending))},
                         {"rows_used", rows_used},
                         {"is_in_order", is_in_order}});
    } catch (const BadInput& bad) {
      const Rcpp::RObject fault = new_vector(REALSXP, 2);
      write<double>(fault)[0] = static_cast<double>(bad.first + 1);
      write<double>(fault)[1] = static_cast<double>(bad.second + 1);
      return named_list({{"fault", fault}});
    }
  });
}

// From vertex_rule() in R.
struct RuleRecord : Record {
  VertexRule rule{count("n"), optional_count("shift").value_or(0),
                  vector<uint32_t>("column_vertex")};
};

inline VertexRule vertex_rule(SEXP rule) { return read_record<RuleRecord>(rule).rule; }

}  // namespace whp
