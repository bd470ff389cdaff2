// Coloring, independent sets, partitions and their checks, for R. Each entry point reads its
// request (the structs below), opens the graph, runs the core, and audits what it returns.
#include "audit/audit.h"
#include "coloring/color_graph.h"
#include "coloring/loads/loads.h"
#include "coloring/search/lower_bound.h"
#include "graph/verify.h"
#include "r_graph.h"
#include "sets/crowds.h"
#include "sets/priority.h"
#include "sets/proof.h"

using namespace whp;

namespace {

// From framework_options() in R.
struct Framework : Record {
  int64_t seed = static_cast<int64_t>(number("seed"));
  PartitionOptions partition{flag("paper") ? Method::paper : Method::tuned,
                             optional_count("pieces").value_or(0), Random(seed)};
  unsigned effort = count("effort");
  size_t distance = count("distance");
};

// From color_request() in R, which documents the fields.
struct ColorRequest : Record {
  Color max_colors = optional_count("max_colors").value_or(0);
  bool balance = flag("balance");
  bool star = flag("star");
  Span<const Color> presets = vector<Color>("presets");
  Span<const Color> preset_ranks = vector<Color>("preset_ranks");
  Span<const Color> banned = vector<Color>("banned");
  Span<const uint32_t> ban_ends = vector<uint32_t>("ban_ends");
  LoadOptions loads{vector<double>("weights"), vector<double>("capacity")};
  bool has_loads = !loads.weights.empty() || !loads.capacity.empty();
};

// From set_request() in R, which documents the fields.
struct SetRequest : Record {
  Span<const int> presets = vector<int>("presets");
  Weights weights = vector<double>("weights");
  Span<const uint32_t> order = vector<uint32_t>("order");
};

Buffer<Bans::List> ban_lists(const ColorRequest& asked) {
  return tabulate(asked.ban_ends.size(), [&](size_t v) {
    return asked.banned.slice(v == 0 ? 0 : asked.ban_ends[v - 1], asked.ban_ends[v]);
  });
}

Rcpp::RObject clash_list(const Clashes& clashes) {
  return named_list({{"clashes", new_number(clashes.total)},
                     {"from", new_indices(clashes.from)},
                     {"to", new_indices(clashes.to)}});
}

// The state of each of n vertices, from a logical vector that may be empty.
Buffer<uint8_t> preset_states(size_t n, Span<const int> presets) {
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

// The seed may have been drawn for the user, who needs it to report the fault.
void require_no_fault(Fault fault, int64_t seed) {
  if (fault == nullptr) return;
  throw InternalError(std::string(fault) + " The seed was " + std::to_string(seed) + ".");
}

}  // namespace

// If presets clash, this and cpp_mis() return the first clash or path in place of a result.
// [[Rcpp::export(rng = false)]]
SEXP cpp_color(SEXP input, SEXP options, SEXP request, SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    const auto asked = read_record<ColorRequest>(request);
    const GraphInput opened(input);
    const auto on_graph = [&](const auto& step) { return opened.visit(framework.distance, step); };
    const Buffer<Bans::List> bans = ban_lists(asked);
    if (!asked.presets.empty()) {
      const Clashes clashes =
          on_graph([&](const auto& graph) { return find_clashes(graph, asked.presets, 1); });
      if (clashes.total > 0) return clash_list(clashes);
    }
    if (!asked.preset_ranks.empty()) {
      const Paths paths = find_two_colored_paths(opened.graph(), asked.preset_ranks, 1);
      if (paths.total > 0) return named_list({{"path", new_indices(paths.vertices)}});
    }
    // With loads, balancing is left to fit_loads().
    ColorOptions wanted{framework.partition,
                        framework.effort,
                        asked.presets,
                        asked.max_colors,
                        asked.balance && !asked.has_loads,
                        Bans(bans)};
    const Rcpp::RObject result = new_vector(INTSXP, opened.size());
    const Span<Color> color = write<Color>(result);
    const auto color_plainly = [&](const auto& graph) { return color_graph(graph, wanted, color); };
    const ColorOutcome outcome =
        asked.star ? color_stars(opened.graph(), wanted, color) : on_graph(color_plainly);
    wanted.balance = asked.balance;
    const auto fit = [&](const auto& graph) {
      return fit_loads(graph, wanted, asked.loads, color);
    };
    const bool fits = (asked.max_colors == 0 || outcome.colors <= asked.max_colors) &&
                      (!asked.has_loads || on_graph(fit));
    if (tuning::spoil_results() != 0) fill<Color>(color, 1);
    // A coloring that does not fit needs no audit, since R raises an error in its place.
    if (fits) {
      const ColorRules rules{asked.presets,       bans,
                             asked.max_colors,    asked.star,
                             asked.loads.weights, asked.loads.capacity};
      const auto audit = [&](const auto& graph) { return audit_coloring(graph, color, rules); };
      require_no_fault(on_graph(audit), framework.seed);
    }
    return named_list({{"result", fits ? result : Rcpp::RObject()},
                       {"colors", new_number(outcome.colors)},
                       {"lower_bound", new_number(outcome.lower_bound)}});
  });
}

// [[Rcpp::export(rng = false)]]
SEXP cpp_mis(SEXP input, SEXP options, SEXP request, SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    const auto asked = read_record<SetRequest>(request);
    const GraphInput opened(input);
    const Phase phase("read and write set");
    const Buffer<uint8_t> state = preset_states(opened.size(), asked.presets);
    return opened.visit(framework.distance, [&](const auto& graph) {
      if (!asked.presets.empty()) {
        const Clashes clashes = member_clashes(graph, state);
        if (clashes.total > 0) return clash_list(clashes);
      }
      if (asked.order.empty()) {
        find_independent_set(graph, {framework.partition, framework.effort, asked.weights}, state);
      } else {
        take_in_order(graph, asked.order, state);
      }
      if (tuning::spoil_results() != 0) fill<uint8_t>(state, kIn);
      const Buffer<uint8_t> presets = preset_states(asked.presets.size(), asked.presets);
      require_no_fault(audit_set(graph, state, {presets, asked.order}), framework.seed);
      const Rcpp::RObject set = new_vector(LGLSXP, state.size());
      parallel_for(state.size(), [in = state.data(), out = write<int>(set)](size_t v) {
        out[v] = in[v] == kIn ? 1 : 0;
      });
      return named_list({{"result", set}});
    });
  });
}

// [[Rcpp::export(rng = false)]]
SEXP cpp_partition(SEXP input, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const GraphInput opened(input);
    const Graph graph = opened.graph();
    const Phase phase("partition");
    const Partition partition(graph, max_degree(graph), read_record<Framework>(options).partition);
    const Rcpp::RObject piece = new_vector(INTSXP, graph.size());
    const Buffer<uint64_t> inner = label_and_count_edges(graph, partition, write<uint32_t>(piece));
    const Rcpp::RObject edges = new_vector(REALSXP, inner.size());
    std::copy(inner.begin(), inner.end(), write<double>(edges).begin());
    return named_list({{"piece", piece},
                       {"inner", edges},
                       {"edges", new_number(graph.volume() / 2)},
                       {"phases", new_number(partition.culling_phases())}});
  });
}

// `ranks` are the colors, renumbered from 1, with 0 for none. Lists up to `limit` clashing edges,
// and with `star` as many paths of two colors. If nothing clashes, it searches for a coloring that
// keeps to the request and ends below its `max_colors`.
// [[Rcpp::export(rng = false)]]
SEXP cpp_check_coloring(SEXP input, SEXP ranks, SEXP request, size_t distance, unsigned effort,
                        size_t limit, SEXP settings) {
  return run_call(settings, [=] {
    const auto asked = read_record<ColorRequest>(request);
    const GraphInput opened(input);
    const Span<const uint32_t> rank = read<uint32_t>(ranks);
    const Buffer<Bans::List> bans = ban_lists(asked);
    return opened.visit(distance, [&](const auto& graph) {
      const Clashes found = find_clashes(graph, rank, limit);
      const Rcpp::RObject clashes = clash_list(found);
      const Paths paths =
          asked.star ? find_two_colored_paths(opened.graph(), rank, limit) : Paths{0, {}};
      const Challenge challenge{found.total == 0 ? asked.max_colors : 0, asked.presets, Bans(bans)};
      const Phase phase("lower bound");
      const auto colors = tabulate(rank.size(), [=](size_t v) { return std::max(rank[v], 1U); });
      const LowerBound bound = prove_lower_bound(graph, colors, std::max(1U, effort), challenge);
      return named_list({{"edges", clashes},
                         {"path_count", new_number(paths.total)},
                         {"path_vertices", new_indices(paths.vertices)},
                         {"lower_bound", new_number(bound.colors)},
                         {"by_search", new_number(bound.by_search)},
                         {"witness", new_indices(bound.witness)}});
    });
  });
}

// [[Rcpp::export(rng = false)]]
SEXP cpp_clique(SEXP input, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    const GraphInput opened(input);
    return opened.visit(1, [&](const auto& graph) {
      // A clique has at most one vertex of each color, so a coloring both guides and bounds it.
      const Buffer<Color> color(opened.size());
      color_graph(graph, {framework.partition, std::min(1U, framework.effort)}, color);
      require_no_fault(audit_coloring(graph, color, {}), framework.seed);
      const Clique clique = prove_largest_clique(graph, color, framework.effort);
      return named_list({{"members", new_indices(clique.vertices)},
                         {"is_largest", new_number(clique.is_largest)}});
    });
  });
}

// Lists up to `limit` clashing edges. Given an order, also the vertices that are `misplaced`: in
// the set though taking vertices in that order leaves them out, or the reverse.
// [[Rcpp::export(rng = false)]]
SEXP cpp_check_set(SEXP input, SEXP set, SEXP request, size_t distance, unsigned effort,
                   size_t limit, SEXP settings) {
  return run_call(settings, [=] {
    const auto asked = read_record<SetRequest>(request);
    const GraphInput opened(input);
    const Span<const uint32_t> member = read<uint32_t>(set);
    return opened.visit(distance, [&](const auto& graph) {
      const Rcpp::RObject clashes = clash_list(find_clashes(graph, member, limit));
      const Phase phase("upper bound");
      const Buffer<uint8_t> presets = preset_states(member.size(), asked.presets);
      // No set keeps presets that clash, so the bound ignores those that put a vertex in.
      if (member_clashes(graph, presets).total > 0) {
        std::replace(presets.begin(), presets.end(), uint8_t{kIn}, uint8_t{kUndecided});
      }
      const auto wanted = tabulate(asked.order.size(), [&](size_t v) { return presets[v]; });
      if (!asked.order.empty()) take_in_order(graph, asked.order, wanted);
      const auto is_misplaced = [&](size_t v) { return (wanted[v] == kIn) != (member[v] != 0); };
      // A vertex could be added if no member stands for it.
      const auto any_order = tabulate(member.size(), [](size_t v) -> uint32_t { return v + 1; });
      const Buffer<uint32_t> leader(member.size());
      find_representatives(graph, any_order, read<int32_t>(set), 0, leader);
      const auto is_uncovered = [&](size_t v) { return leader[v] == 0; };
      const SetProof proof = prove_heaviest(graph, {asked.weights, presets, member, effort});
      return named_list({{"edges", clashes},
                         {"uncovered", new_indices(filter_indices(member.size(), is_uncovered))},
                         {"misplaced", new_indices(filter_indices(wanted.size(), is_misplaced))},
                         {"upper_bound", new_number(proof.bound)},
                         {"is_heaviest", new_number(proof.is_heaviest)}});
    });
  });
}

// For each vertex, the member that stands for it, or NA. `order` has the vertices by priority.
// [[Rcpp::export(rng = false)]]
SEXP cpp_representative(SEXP input, SEXP member, SEXP order, size_t distance, SEXP settings) {
  return run_call(settings, [=] {
    const GraphInput opened(input);
    Rcpp::RObject found = new_vector(INTSXP, opened.size());
    opened.visit(distance, [&](const auto& graph) {
      find_representatives(graph, read<uint32_t>(order), read<int32_t>(member),
                           static_cast<uint32_t>(INT32_MIN), write<uint32_t>(found));
    });
    return found;
  });
}
