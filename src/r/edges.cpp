// Matchings and edge colorings, for R. `input` has been read with its rows.
#include "edges/base/clashes.h"
#include "edges/color_edges.h"
#include "r/problems.h"

using namespace whp;

// The `from` and `to` of some rows, with NA for a blank one.
SEXP cpp_edge_ends(SEXP input, SEXP rows, SEXP settings) {
  return run_call(settings, [=] {
    const EdgeList list = GraphInput(input).rows();
    const auto ends = [&, at = read<uint32_t>(rows)](Vertex Edge::*end) {
      return new_indices(tabulate(at.size(), [&](size_t i) {
        return std::min<uint32_t>(list[at[i] - 1].*end, INT32_MAX);
      }));
    };
    return named_list({{"from", ends(&Edge::from)}, {"to", ends(&Edge::to)}});
  });
}

// Rows that may show whether the two ends are one kind of thing: up to `most` loops, and about as
// many others. Those are chosen by their pairs, so that a row comes with its mirror image.
SEXP cpp_sample_pairs(SEXP input, size_t most, SEXP settings) {
  return run_call(settings, [=] {
    const EdgeList list = GraphInput(input).rows();
    const uint64_t last = UINT64_MAX / (1 + list.size() / most);
    const auto is_sampled = [=](size_t e) {
      const auto [from, to] = list[e];
      return from == to ? from != kAbsent : mix((uint64_t{from} + to) << 32 | (from ^ to)) <= last;
    };
    std::vector<uint32_t> rows;
    std::array<size_t, 2> counts{};
    for (const uint32_t e : filter_indices(list.size(), is_sampled)) {
      if (counts[list.is_loop(e) ? 1 : 0]++ < 2 * most) rows.push_back(e);
    }
    return new_indices(rows);
  });
}

// The first two rows that share a vertex and a label other than 0.
SEXP cpp_edge_clash(SEXP input, SEXP label, SEXP settings) {
  return run_call(settings, [=] {
    return clash_list(find_clashes(GraphInput(input).rows(), read<uint32_t>(label), 1));
  });
}

// The components are solved apart, so the groups of `by` need no split of their own.
SEXP cpp_match(SEXP input, SEXP options, SEXP request, SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    const EdgeList list = GraphInput(input).rows();
    const Rcpp::RObject chosen = new_vector(LGLSXP, list.size());
    Part whole(0, std::nullopt);
    const MatchOptions asked = read_record<MatchRequest>(request).options(framework, whole, whole);
    const MatchOutcome outcome = find_matching(list, asked, write<int32_t>(chosen));
    return named_list({{"result", chosen}, {"is_best", new_number(outcome.is_best)}});
  });
}

// The `result`, or else the `colors` and the bound of the first `group` that is over the limit.
SEXP cpp_color_edges(SEXP input, SEXP options, SEXP request, SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    const auto asked = read_record<ColorRequest>(request);
    const GraphInput opened(input);
    const Rcpp::RObject result = new_vector(INTSXP, opened.rows().size());
    const Span<Color> color = write<Color>(result);
    const auto outcomes =
        opened.solve_groups_of_rows([&](Part& edges, Part& vertices, const EdgeList& list) {
          const Span<Color> own = edges.gather(color);
          const uint32_t too_many = color_edges(list, asked.options(framework, edges), own);
          edges.scatter(own, color);
          edges.has_failed = too_many != 0;
          EdgeColorBound bound = edges.has_failed ? bound_edge_colors(list) : EdgeColorBound{};
          vertices.renumber(bound.witness);
          return std::pair(too_many, bound);
        });
    const auto& [too_many, bound] = outcomes.back();
    if (too_many != 0) {
      return named_list({{"colors", new_number(too_many)},
                         {"lower_bound", new_number(bound.colors)},
                         {"witness", new_indices(bound.witness)},
                         {"group", new_number(outcomes.size())}});
    }
    parallel_for(color.size(), [=](size_t e) {
      color[e] = color[e] == 0 ? static_cast<uint32_t>(INT32_MIN) : color[e];
    });
    return named_list({{"result", result}});
  });
}
