// Colorings, independent sets, cliques and partitions, for R. Each entry point reads its
// request, opens the graph, runs the core, and converts what that returns.
#include "r/problems.h"

#include "coloring/color_graph.h"
#include "coloring/lower_bound.h"
#include "sets/choose_set.h"
#include "sets/greedy/priority.h"

using namespace whp;

// The `result`, or else the `verdict` of ColorOutcome on the first `group` that has none.
SEXP cpp_color(SEXP input, SEXP options, SEXP request, SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    const auto asked = read_record<ColorRequest>(request);
    const GraphInput opened(input);
    const Rcpp::RObject result = new_vector(INTSXP, opened.size());
    const Span<Color> color = write<Color>(result);
    const auto outcomes =
        opened.solve_groups(framework.distance, [&](Part& part, const Conflicts& conflicts) {
          const Span<Color> own = part.gather(color);
          ColorOutcome found = color_graph(conflicts, asked.options(framework, part), own);
          part.scatter(own, color);
          part.has_failed = found.verdict != ColorOutcome::kColored;
          for (auto* own :
               {&found.clashes.from, &found.clashes.to, &found.paths.vertices, &found.witness})
            part.renumber(*own);
          return found;
        });
    const ColorOutcome& outcome = outcomes.back();
    if (outcome.verdict == ColorOutcome::kColored) return named_list({{"result", result}});
    if (outcome.clashes.total > 0) return clash_list(outcome.clashes);
    if (outcome.paths.total > 0) return named_list({{"path", new_indices(outcome.paths.vertices)}});
    return named_list({{"verdict", new_number(outcome.verdict)},
                       {"colors", new_number(outcome.colors)},
                       {"lower_bound", new_number(outcome.lower_bound)},
                       {"witness", new_indices(outcome.witness)},
                       {"load", new_number(outcome.load)},
                       {"group", new_number(outcomes.size())}});
  });
}

// The `result` or, if presets clash, the first clash.
SEXP cpp_mis(SEXP input, SEXP options, SEXP request, SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    const auto asked = read_record<SetRequest>(request);
    const GraphInput opened(input);
    const Phase phase("read and write set");
    const Buffer<uint8_t> state = preset_states(opened.size(), asked.presets);
    const auto choose = [&](Part& part, const Conflicts& conflicts) {
      const Span<uint8_t> own = part.gather<uint8_t>(state);
      choose_set(conflicts, {framework.partition, framework.effort, part.gather(asked.weights)},
                 asked.order, own);
      part.scatter<uint8_t>(own, state);
      return 0;
    };
    const Conflicts all = opened.conflicts(framework.distance);
    if (const Clashes clashes = member_clashes(all, state); clashes.total > 0)
      return clash_list(clashes);
    // An order gives each group the same set, whether it is alone or not.
    Part whole(0, std::nullopt);
    asked.order.empty() ? void(opened.solve_groups(framework.distance, choose))
                        : void(choose(whole, all));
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

// A clique of each group. It has at most one vertex of each color, so a coloring guides and bounds
// it.
SEXP cpp_clique(SEXP input, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    const auto find = [&](Part& part, const Conflicts& conflicts) {
      const Buffer<Color> color(conflicts.size());
      color_graph(conflicts, {framework.partition, std::min(1U, framework.effort)}, color);
      Clique clique = prove_largest_clique(conflicts, color, framework.effort);
      part.renumber(clique.vertices);
      return clique;
    };
    Clique all{{}, true};
    for (const Clique& clique : GraphInput(input).solve_groups(1, find)) {
      all.vertices.insert(all.vertices.end(), clique.vertices.begin(), clique.vertices.end());
      all.is_largest &= clique.is_largest;
    }
    return named_list(
        {{"members", new_indices(all.vertices)}, {"is_largest", new_number(all.is_largest)}});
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
