// Schedules and the costs of their edges, for R.
#include <cmath>

#include "primitives/exact_sum.h"
#include "r/problems.h"
#include "schedule/find_schedule.h"

using namespace whp;

// From rows with `values`, the `arrays` of their graph and the `costs` of its arcs.
SEXP cpp_costed_graph(SEXP input, SEXP values, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("read costs");
    const EdgeList list = GraphInput(input).rows();
    const OwnedGraph graph = graph_of_valued(list, read<double>(values));
    const Rcpp::RObject costs = new_vector(REALSXP, graph.view().volume());
    add_up_values(graph.view(), list, read<double>(values), write<double>(costs));
    return named_list({{"arrays", stored_form(graph.view())}, {"costs", costs}});
  });
}

// For each arc of a graph, the groups of the `memberships` that its ends share.
SEXP cpp_shared_groups(SEXP input, SEXP memberships, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("read costs");
    const GraphInput opened(input);
    const GraphInput members(memberships);
    const Rcpp::RObject counts = new_vector(REALSXP, opened.graph().volume());
    count_shared_groups(opened.graph(), Groups::of_items(members.graph(), opened.size()),
                        write<double>(counts));
    if (any_below(opened.graph().volume(),
                  [own = write<double>(counts)](size_t i) { return own[i] == 0; }))
      throw std::invalid_argument("It has an edge whose ends share no group.");
    return counts;
  });
}

// The `result` and its `cost`, or else the first `group` for which none was found. `first` has
// slots to start from, with 0 for none.
SEXP cpp_schedule(SEXP input, SEXP options, SEXP aim, SEXP request, SEXP first,
                  unsigned persistence, SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    const auto asked = read_record<ColorRequest>(request);
    const GraphInput opened(input);
    require_rows(first, opened.size());
    const Rcpp::RObject result = new_vector(INTSXP, opened.size());
    const Span<Color> slot = write<Color>(result);
    copy(read<Color>(first), slot.data());
    const auto solve = [&](Part& part, const Graph& graph, const ScheduleAim& own) {
      const Span<Color> found = part.gather(slot);
      const double cost =
          find_schedule(graph, own, asked.options(framework, part), persistence, found);
      part.scatter(found, slot);
      part.has_failed = cost == HUGE_VAL;
      return cost;
    };
    const std::vector<double> costs = read_record<ScheduleRequest>(aim).solve_groups(opened, solve);
    if (costs.back() == HUGE_VAL) return named_list({{"group", new_number(costs.size())}});
    return named_list({{"result", result}, {"cost", new_number(ExactSum(costs).nearest())}});
  });
}
