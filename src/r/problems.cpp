// Coloring, independent sets, partitions and their checks, for R. Each entry point reads its
// request (the structs below), opens the graph, runs the core, and converts what that returns.
#include "r/problems.h"

#include "coloring/by_strata.h"
#include "coloring/lower_bound.h"
#include "r/graph.h"
#include "sets/choose_set.h"
#include "sets/greedy/priority.h"
#include "sets/proof.h"

using namespace whp;

namespace {

// From framework_options() in R.
struct Framework : Record {
  int64_t seed = static_cast<int64_t>(number("seed"));
  PartitionOptions partition{flag("paper") ? Method::paper : Method::tuned,
                             optional_count("pieces").value_or(0), Random(seed), seed};
  unsigned effort = count("effort");
  size_t distance = count("distance");
};

// From color_request() in R, which documents the fields.
struct ColorRequest : Record {
  Span<const Color> banned = vector<Color>("banned");
  Span<const uint32_t> ban_ends = vector<uint32_t>("ban_ends");
  Buffer<Bans::List> ban_lists = tabulate(ban_ends.size(), [this](size_t v) {
    return banned.slice(v == 0 ? 0 : ban_ends[v - 1], ban_ends[v]);
  });
  ColorOptions options{{Method::tuned, 0, Random(0)},
                       0,
                       vector<Color>("presets"),
                       static_cast<Color>(optional_count("max_colors").value_or(0)),
                       flag("balance"),
                       Bans(ban_lists),
                       flag("star"),
                       vector<double>("weights"),
                       vector<double>("capacity")};
};

// From set_request() in R, which documents the fields.
struct SetRequest : Record {
  Span<const int> presets = vector<int>("presets");
  Weights weights = vector<double>("weights");
  Span<const uint32_t> order = vector<uint32_t>("order");
};

// A clique has at most one vertex of each color, so a coloring both guides and bounds it.
Clique largest_clique(const Conflicts& conflicts, size_t n, const Framework& framework) {
  const Buffer<Color> color(n);
  color_graph(conflicts, {framework.partition, std::min(1U, framework.effort)}, color);
  return prove_largest_clique(conflicts, color, framework.effort);
}

// One from each stratum, together.
Clique largest_cliques(const Strata& strata, const Framework& framework) {
  std::vector<Clique> found(strata.size());
  strata.for_each(1, [&](const Strata::Part& part) {
    found[part.index] = largest_clique(part.conflicts, part.vertices.size(), framework);
    for (Vertex& v : found[part.index].vertices) v = part.vertices[v];
  });
  Clique all{{}, true};
  for (const Clique& clique : found) {
    all.vertices.insert(all.vertices.end(), clique.vertices.begin(), clique.vertices.end());
    all.is_largest &= clique.is_largest;
  }
  return all;
}

}  // namespace

// If presets clash, this and cpp_mis() return the first clash or path in place of a result.
SEXP cpp_color(SEXP input, SEXP options, SEXP request, SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    auto asked = read_record<ColorRequest>(request);
    asked.options.partition = framework.partition;
    asked.options.effort = framework.effort;
    const GraphInput opened(input);
    const Rcpp::RObject result = new_vector(INTSXP, opened.size());
    const Span<Color> color = write<Color>(result);
    const ColorOutcome outcome =
        opened.has_strata()
            ? color_strata(opened.strata(), framework.distance, asked.options, color)
            : color_graph(opened.conflicts(framework.distance), asked.options, color);
    if (outcome.verdict == ColorOutcome::kColored) return named_list({{"result", result}});
    if (outcome.clashes.total > 0) return clash_list(outcome.clashes);
    if (outcome.paths.total > 0) return named_list({{"path", new_indices(outcome.paths.vertices)}});
    return named_list({{"colors", new_number(outcome.colors)},
                       {"lower_bound", new_number(outcome.lower_bound)},
                       {"witness", new_indices(outcome.witness)},
                       {"stratum", new_number(outcome.stratum + 1)},
                       {"has_no_room", new_number(outcome.verdict == ColorOutcome::kNoRoom)}});
  });
}

SEXP cpp_mis(SEXP input, SEXP options, SEXP request, SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    const auto asked = read_record<SetRequest>(request);
    const GraphInput opened(input);
    const Phase phase("read and write set");
    const Buffer<uint8_t> state = preset_states(opened.size(), asked.presets);
    const SetOptions wanted{framework.partition, framework.effort, asked.weights};
    const Conflicts conflicts = opened.conflicts(framework.distance);
    // An order gives each stratum the same set, whether it is alone or not.
    const bool by_strata = opened.has_strata() && asked.order.empty();
    const Clashes clashes = by_strata ? member_clashes(conflicts, state)
                                      : choose_set(conflicts, wanted, asked.order, state);
    if (clashes.total > 0) return clash_list(clashes);
    if (by_strata) choose_sets(opened.strata(), framework.distance, wanted, state);
    const Rcpp::RObject set = new_vector(LGLSXP, state.size());
    parallel_for(state.size(), [in = state.data(), out = write<int>(set)](size_t v) {
      out[v] = in[v] == kIn ? 1 : 0;
    });
    return named_list({{"result", set}});
  });
}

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
SEXP cpp_check_coloring(SEXP input, SEXP ranks, SEXP request, size_t distance, unsigned effort,
                        size_t limit, SEXP settings) {
  return run_call(settings, [=] {
    const auto asked = read_record<ColorRequest>(request);
    const GraphInput opened(input);
    const Span<const uint32_t> rank = read<uint32_t>(ranks);
    const ColorOptions& rules = asked.options;
    return opened.conflicts(distance).visit([&](const auto& graph) {
      const Clashes found = find_clashes(graph, rank, limit);
      const Rcpp::RObject clashes = clash_list(found);
      const Paths paths =
          rules.star ? find_two_colored_paths(opened.graph(), rank, limit) : Paths{0, {}};
      const Challenge challenge{found.total == 0 ? rules.max_colors : 0, rules.presets, rules.bans};
      const Phase phase("lower bound");
      const auto colors = tabulate(rank.size(), [=](size_t v) { return std::max(rank[v], 1U); });
      const LowerBound bound =
          prove_lower_bound(opened.conflicts(distance), colors, std::max(1U, effort), challenge);
      return named_list({{"edges", clashes},
                         {"path_count", new_number(paths.total)},
                         {"path_vertices", new_indices(paths.vertices)},
                         {"lower_bound", new_number(bound.colors)},
                         {"by_search", new_number(bound.by_search)},
                         {"witness", new_indices(bound.witness)},
                         {"refuted", new_indices(bound.refuted)}});
    });
  });
}

SEXP cpp_clique(SEXP input, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    const GraphInput opened(input);
    const Clique clique = opened.has_strata()
                              ? largest_cliques(opened.strata(), framework)
                              : largest_clique(opened.conflicts(1), opened.size(), framework);
    return named_list(
        {{"members", new_indices(clique.vertices)}, {"is_largest", new_number(clique.is_largest)}});
  });
}

// Lists up to `limit` clashing edges. Given an order, also the vertices that are `misplaced`: in
// the set though taking vertices in that order leaves them out, or the reverse.
SEXP cpp_check_set(SEXP input, SEXP set, SEXP request, size_t distance, unsigned effort,
                   size_t limit, SEXP settings) {
  return run_call(settings, [=] {
    const auto asked = read_record<SetRequest>(request);
    const GraphInput opened(input);
    const Span<const uint32_t> member = read<uint32_t>(set);
    return opened.conflicts(distance).visit([&](const auto& graph) {
      const Rcpp::RObject clashes = clash_list(find_clashes(graph, member, limit));
      const Phase phase("upper bound");
      const Buffer<uint8_t> presets = preset_states(member.size(), asked.presets);
      // No set keeps presets that clash, so the bound ignores those that put a vertex in.
      if (member_clashes(opened.conflicts(distance), presets).total > 0) {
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
                         {"is_heaviest", new_number(proof.is_heaviest)},
                         {"tolerance", new_number(proof.tolerance)},
                         {"is_certified", new_number(proof.is_certified)}});
    });
  });
}

// For each vertex, the member that stands for it, or NA. `order` has the vertices by priority.
SEXP cpp_representative(SEXP input, SEXP member, SEXP order, size_t distance, SEXP settings) {
  return run_call(settings, [=] {
    const GraphInput opened(input);
    Rcpp::RObject found = new_vector(INTSXP, opened.size());
    opened.conflicts(distance).visit([&](const auto& graph) {
      find_representatives(graph, read<uint32_t>(order), read<int32_t>(member),
                           static_cast<uint32_t>(INT32_MIN), write<uint32_t>(found));
    });
    return found;
  });
}
