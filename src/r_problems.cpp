// Coloring, independent sets, partitions and their checks, for R.
#include "coloring/color_graph.h"
#include "coloring/search/lower_bound.h"
#include "graph/verify.h"
#include "r_graph.h"
#include "sets/find_set.h"

using namespace whp;

namespace {

// `options` comes from framework_options() in R.
PartitionOptions partition_options(SEXP options) {
  const auto seed = static_cast<int64_t>(number_field(options, "seed"));
  return {number_field(options, "paper") != 0 ? Method::paper : Method::tuned,
          size_field(options, "pieces"), Random(seed)};
}

GraphInput open_graph(SEXP input, SEXP options) {
  return GraphInput(input, number_field(options, "distance") == 2);
}

unsigned effort_of(SEXP options) { return static_cast<unsigned>(number_field(options, "effort")); }

Rcpp::RObject clash_list(const Clashes& clashes) {
  return named_list({{"clashes", new_number(static_cast<double>(clashes.total))},
                     {"from", new_indices(clashes.from)},
                     {"to", new_indices(clashes.to)}});
}

}  // namespace

// If presets clash, this and cpp_mis() return the first clash in place of a result.
// [[Rcpp::export(rng = false)]]
SEXP cpp_color(SEXP input, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const GraphInput opened = open_graph(input, options);
    const Graph graph = opened.graph();
    const ColorOptions wanted{partition_options(options), effort_of(options),
                              read<Color>(field(options, "presets")),
                              static_cast<Color>(number_field(options, "max_colors")),
                              number_field(options, "balance") != 0};
    if (!wanted.presets.empty()) {
      const Clashes clashes = find_clashes(graph, wanted.presets, 1);
      if (clashes.total > 0) return clash_list(clashes);
    }
    const Rcpp::RObject color = new_vector(INTSXP, graph.size());
    const ColorOutcome outcome = color_graph(graph, wanted, write<Color>(color));
    return named_list({{"result", color},
                       {"colors", new_number(outcome.colors)},
                       {"lower_bound", new_number(outcome.lower_bound)}});
  });
}

// [[Rcpp::export(rng = false)]]
SEXP cpp_mis(SEXP input, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const GraphInput opened = open_graph(input, options);
    const Graph graph = opened.graph();
    const Phase phase("read and write set");
    const Span<const int> presets = read<int>(field(options, "presets"));
    const Buffer<uint8_t> state = filled<uint8_t>(graph.size(), kUndecided);
    if (!presets.empty()) {
      const auto member = tabulate(presets.size(), [&](size_t v) -> uint32_t {
        if (presets[v] != INT32_MIN) state[v] = presets[v] != 0 ? kIn : kOut;
        return state[v] == kIn ? 1 : 0;
      });
      const Clashes clashes = find_clashes(graph, member, 1);
      if (clashes.total > 0) return clash_list(clashes);
    }
    find_independent_set(
        graph,
        {partition_options(options), effort_of(options), read<double>(field(options, "weights"))},
        state);
    const Rcpp::RObject set = new_vector(LGLSXP, graph.size());
    parallel_for(graph.size(), [in = state.data(), out = write<int>(set)](size_t v) {
      out[v] = in[v] == kIn ? 1 : 0;
    });
    return named_list({{"result", set}});
  });
}

// [[Rcpp::export(rng = false)]]
SEXP cpp_partition(SEXP input, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const GraphInput opened(input);
    const Graph graph = opened.graph();
    const Phase phase("partition");
    const Partition partition(graph, max_degree(graph), partition_options(options));
    const Rcpp::RObject piece = new_vector(INTSXP, graph.size());
    const Buffer<uint64_t> inner = label_and_count_edges(graph, partition, write<uint32_t>(piece));
    const Rcpp::RObject edges = new_vector(REALSXP, inner.size());
    std::copy(inner.begin(), inner.end(), write<double>(edges).begin());
    return named_list({{"piece", piece},
                       {"inner", edges},
                       {"edges", new_number(static_cast<double>(graph.volume()) / 2)},
                       {"phases", new_number(static_cast<double>(partition.culling_phases()))}});
  });
}

// `labels` are colors ranked from 1, or a set as 1 and 0.
// [[Rcpp::export(rng = false)]]
SEXP cpp_check(SEXP input, SEXP labels, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const GraphInput opened = open_graph(input, options);
    const Graph graph = opened.graph();
    const Span<const uint32_t> label = read<uint32_t>(labels);
    const size_t limit = size_field(options, "max_listed");
    const Rcpp::RObject clashes = clash_list(find_clashes(graph, label, limit));
    if (TYPEOF(labels) == LGLSXP) {
      return named_list(
          {{"edges", clashes}, {"uncovered", new_indices(find_uncovered(graph, label))}});
    }
    const Phase phase("lower bound");
    const LowerBound bound = prove_lower_bound(
        graph, tabulate(label.size(), [=](size_t v) { return std::max(label[v], 1U); }));
    return named_list({{"edges", clashes},
                       {"lower_bound", new_number(bound.colors)},
                       {"witness", new_indices(bound.witness)}});
  });
}
