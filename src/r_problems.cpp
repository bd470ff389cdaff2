// Coloring, independent sets, partitions and their checks, for R.
#include "audit/audit.h"
#include "coloring/color_graph.h"
#include "coloring/search/lower_bound.h"
#include "graph/verify.h"
#include "r_graph.h"
#include "sets/crowds.h"
#include "sets/priority.h"
#include "sets/proof.h"

using namespace whp;

namespace {

// `options` comes from framework_options() in R.
PartitionOptions partition_options(SEXP options) {
  const auto seed = static_cast<int64_t>(number_field(options, "seed"));
  return {number_field(options, "paper") != 0 ? Method::paper : Method::tuned,
          size_field(options, "pieces"), Random(seed)};
}

unsigned effort_of(SEXP options) { return static_cast<unsigned>(number_field(options, "effort")); }

Rcpp::RObject clash_list(const Clashes& clashes) {
  return named_list({{"clashes", new_number(static_cast<double>(clashes.total))},
                     {"from", new_indices(clashes.from)},
                     {"to", new_indices(clashes.to)}});
}

// The presets of a set, from a logical vector or NULL.
Buffer<uint8_t> preset_states(size_t n, SEXP options) {
  const Span<const int> presets = read<int>(field(options, "presets"));
  if (presets.empty()) return filled<uint8_t>(n, kUndecided);
  return tabulate(n, [=](size_t v) -> uint8_t {
    return presets[v] == INT32_MIN ? kUndecided : presets[v] != 0 ? kIn : kOut;
  });
}

template <class AnyGraph>
Clashes member_clashes(const AnyGraph& graph, Span<const uint8_t> state) {
  const auto member = tabulate(state.size(), [=](size_t v) -> uint32_t { return state[v] == kIn; });
  return find_clashes(graph, member, 1);
}

// If the presets clash, those that put a vertex in are dropped. Given an order, also the vertices
// that are `misplaced` by it.
template <class AnyGraph>
Rcpp::RObject check_set(const AnyGraph& graph, Span<const uint32_t> member, SEXP options) {
  const Phase phase("upper bound");
  const Buffer<uint8_t> presets = preset_states(member.size(), options);
  if (member_clashes(graph, presets).total > 0) {
    std::replace(presets.begin(), presets.end(), uint8_t{kIn}, uint8_t{kUndecided});
  }
  const Span<const uint32_t> order = read<uint32_t>(field(options, "order"));
  const auto wanted = tabulate(order.size(), [&](size_t v) { return presets[v]; });
  if (!order.empty()) take_in_order(graph, order, wanted);
  const auto is_misplaced = [&](size_t v) { return (wanted[v] == kIn) != (member[v] != 0); };
  const SetProof proof = prove_heaviest(
      graph, {read<double>(field(options, "weights")), presets, member, effort_of(options)});
  return named_list({{"uncovered", new_indices(find_uncovered(graph, member))},
                     {"misplaced", new_indices(filter_indices(order.size(), is_misplaced))},
                     {"upper_bound", new_number(proof.bound)},
                     {"is_heaviest", new_number(proof.is_heaviest ? 1 : 0)}});
}

// From the lists of colors `banned`, laid end to end, and where each ends.
Buffer<Bans::List> ban_lists(SEXP options) {
  const Span<const Color> banned = read<Color>(field(options, "banned"));
  const Span<const uint32_t> ends = read<uint32_t>(field(options, "ban_ends"));
  return tabulate(ends.size(),
                  [=](size_t v) { return banned.slice(v == 0 ? 0 : ends[v - 1], ends[v]); });
}

// The seed may have been drawn for the user, who needs it to report the fault.
void require_no_fault(Fault fault, SEXP options) {
  if (fault == nullptr) return;
  const auto seed = static_cast<int64_t>(number_field(options, "seed"));
  throw InternalError(std::string(fault) + " The seed was " + std::to_string(seed) + ".");
}

Rcpp::RObject path_list(const Paths& paths) {
  return named_list({{"total", new_number(static_cast<double>(paths.total))},
                     {"vertices", new_indices(paths.vertices)}});
}

}  // namespace

// If presets clash, this and cpp_mis() return the first clash or path in place of a result. For a
// `star` coloring, the presets also come as `preset_ranks`.
// [[Rcpp::export(rng = false)]]
SEXP cpp_color(SEXP input, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const GraphInput opened(input);
    const Buffer<Bans::List> bans = ban_lists(options);
    const ColorOptions wanted{partition_options(options),
                              effort_of(options),
                              read<Color>(field(options, "presets")),
                              static_cast<Color>(number_field(options, "max_colors")),
                              number_field(options, "balance") != 0,
                              Bans(bans)};
    const bool star = number_field(options, "star") != 0;
    if (!wanted.presets.empty()) {
      const Clashes clashes = opened.visit(
          options, [&](const auto& graph) { return find_clashes(graph, wanted.presets, 1); });
      if (clashes.total > 0) return clash_list(clashes);
    }
    if (!wanted.presets.empty() && star) {
      const Paths paths =
          find_two_colored_paths(opened.graph(), read<Color>(field(options, "preset_ranks")), 1);
      if (paths.total > 0) return named_list({{"path", new_indices(paths.vertices)}});
    }
    const Rcpp::RObject result = new_vector(INTSXP, opened.size());
    const Span<Color> color = write<Color>(result);
    const ColorOutcome outcome = star ? color_stars(opened.graph(), wanted, color)
                                      : opened.visit(options, [&](const auto& graph) {
                                          return color_graph(graph, wanted, color);
                                        });
    if (tuning::spoil_results() != 0) fill<Color>(color, 1);
    if (wanted.max_colors == 0 ||
        outcome.colors <= wanted.max_colors) {  // or else R returns nothing
      const ColorRules rules{wanted.presets, bans, wanted.max_colors, star};
      opened.visit(options, [&](const auto& graph) {
        require_no_fault(audit_coloring(graph, color, rules), options);
      });
    }
    return named_list({{"result", result},
                       {"colors", new_number(outcome.colors)},
                       {"lower_bound", new_number(outcome.lower_bound)}});
  });
}

// [[Rcpp::export(rng = false)]]
SEXP cpp_mis(SEXP input, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const GraphInput opened(input);
    const Phase phase("read and write set");
    const Buffer<uint8_t> state = preset_states(opened.size(), options);
    if (field(options, "presets") != R_NilValue) {
      const Clashes clashes =
          opened.visit(options, [&](const auto& graph) { return member_clashes(graph, state); });
      if (clashes.total > 0) return clash_list(clashes);
    }
    opened.visit(options, [&](const auto& graph) {
      SEXP order = field(options, "order");
      if (order != R_NilValue) return take_in_order(graph, read<uint32_t>(order), state);
      const Weights weights = read<double>(field(options, "weights"));
      find_independent_set(graph, {partition_options(options), effort_of(options), weights}, state);
    });
    if (tuning::spoil_results() != 0) fill<uint8_t>(state, kIn);
    const Buffer<uint8_t> presets = preset_states(Rf_xlength(field(options, "presets")), options);
    const SetRules rules{presets, read<uint32_t>(field(options, "order"))};
    opened.visit(options, [&](const auto& graph) {
      require_no_fault(audit_set(graph, state, rules), options);
    });
    const Rcpp::RObject set = new_vector(LGLSXP, state.size());
    parallel_for(state.size(), [in = state.data(), out = write<int>(set)](size_t v) {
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
    const GraphInput opened(input);
    const Span<const uint32_t> label = read<uint32_t>(labels);
    const size_t limit = size_field(options, "max_listed");
    return opened.visit(options, [&](const auto& graph) {
      const Rcpp::RObject clashes = clash_list(find_clashes(graph, label, limit));
      if (TYPEOF(labels) == LGLSXP) {
        return named_list({{"edges", clashes}, {"set", check_set(graph, label, options)}});
      }
      const Paths paths = number_field(options, "star") != 0
                              ? find_two_colored_paths(opened.graph(), label, limit)
                              : Paths{0, {}};
      const Phase phase("lower bound");
      const LowerBound bound = prove_lower_bound(
          graph, tabulate(label.size(), [=](size_t v) { return std::max(label[v], 1U); }),
          std::max(1U, effort_of(options)));
      return named_list({{"edges", clashes},
                         {"paths", path_list(paths)},
                         {"lower_bound", new_number(bound.colors)},
                         {"witness", new_indices(bound.witness)}});
    });
  });
}

// [[Rcpp::export(rng = false)]]
SEXP cpp_representative(SEXP input, SEXP member, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const GraphInput opened(input);
    Rcpp::RObject found = new_vector(INTSXP, opened.size());
    opened.visit(options, [&](const auto& graph) {
      find_representatives(graph, read<uint32_t>(field(options, "order")), read<int32_t>(member),
                           static_cast<uint32_t>(INT32_MIN), write<uint32_t>(found));
    });
    return found;
  });
}
