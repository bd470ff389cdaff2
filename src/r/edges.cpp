// Matchings and edge colorings, for R.
#include "edges/color_edges.h"
#include "edges/match.h"
#include "r/record.h"

using namespace whp;

namespace {

// The `core` of edge_input() in R. The ends count from 1, and a row without any has NA.
struct EdgeRecord : Record {
  size_t n = count("n");
  Buffer<Edge> edges = read_ends(vector<uint32_t>("from"), vector<uint32_t>("to"), n);

  EdgeList list() const { return {n, edges}; }

  static Buffer<Edge> read_ends(Span<const uint32_t> from, Span<const uint32_t> to, size_t n) {
    const Phase phase("read edges");
    require_input(from.size() == to.size(), "to", "has the wrong length");
    return tabulate(from.size(), [=](size_t e) {
      if (from[e] == to[e]) return Edge{0, 0};
      if (from[e] - 1 >= n || to[e] - 1 >= n)
        throw std::out_of_range("An edge ends at a vertex that the graph does not have.");
      return Edge{from[e] - 1, to[e] - 1};
    });
  }
};

// From match_request() in R.
struct MatchRequest : Record {
  MatchOptions options{{vector<double>("values"), flag("are_costs")},
                       static_cast<unsigned>(count("effort")),
                       static_cast<int64_t>(number("seed"))};
};

// From edge_color_request() in R.
struct EdgeColorRequest : Record {
  EdgeColorOptions options{vector<uint32_t>("presets"),
                           static_cast<uint32_t>(optional_count("max_colors").value_or(0)),
                           flag("balance"), static_cast<unsigned>(count("effort")),
                           static_cast<int64_t>(number("seed"))};
};

}  // namespace

SEXP cpp_match(SEXP edges, SEXP request, SEXP settings) {
  return run_call(settings, [=] {
    const auto given = read_record<EdgeRecord>(edges);
    const Rcpp::RObject chosen = new_vector(LGLSXP, given.edges.size());
    const MatchOutcome outcome = find_matching(
        given.list(), read_record<MatchRequest>(request).options, write<int32_t>(chosen));
    return named_list({{"result", chosen},
                       {"is_best", new_number(outcome.is_best)},
                       {"most_pairs", new_number(outcome.most_pairs)}});
  });
}

// The `result` or, if it is over the limit, its count of `colors`.
SEXP cpp_color_edges(SEXP edges, SEXP request, SEXP settings) {
  return run_call(settings, [=] {
    const auto given = read_record<EdgeRecord>(edges);
    const Rcpp::RObject result = new_vector(INTSXP, given.edges.size());
    const Span<uint32_t> color = write<uint32_t>(result);
    const uint32_t too_many =
        color_edges(given.list(), read_record<EdgeColorRequest>(request).options, color);
    if (too_many != 0) return named_list({{"colors", new_number(too_many)}});
    parallel_for(color.size(), [=](size_t e) {
      color[e] = color[e] == 0 ? static_cast<uint32_t>(INT32_MIN) : color[e];
    });
    return named_list({{"result", result}});
  });
}

SEXP cpp_edge_color_witnesses(SEXP edges, SEXP settings) {
  return run_call(settings, [=] {
    const EdgeColorWitnesses found = edge_color_witnesses(read_record<EdgeRecord>(edges).list());
    return named_list(
        {{"degree", new_indices(found.busiest)}, {"load", new_indices(found.fullest)}});
  });
}

// The `from` and `to` that igraph stores, as integers from 1; or NULL if some end is no vertex. R's
// own conversion would take as long as coloring the edges.
SEXP cpp_stored_ends(size_t n, SEXP from, SEXP to, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("read edges");
    require_rows(to, Rf_xlength(from));
    std::atomic<bool> is_sound{true};
    const auto convert = [&](SEXP stored) {
      const Span<const double> ends = read<double>(stored);
      Rcpp::RObject numbers = new_vector(INTSXP, ends.size());
      parallel_for(ends.size(), [&, ends, out = write<int32_t>(numbers)](size_t e) {
        const bool is_in_range = ends[e] >= 0 && ends[e] < static_cast<double>(n);
        const auto v = static_cast<int32_t>(is_in_range ? ends[e] : 0);
        if (v != ends[e]) is_sound = false;
        out[e] = v + 1;
      });
      return numbers;
    };
    const Rcpp::RObject both = named_list({{"from", convert(from)}, {"to", convert(to)}});
    return is_sound ? both : Rcpp::RObject();
  });
}
