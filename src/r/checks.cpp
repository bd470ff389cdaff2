// whp_check(), for R. Each entry point gives a list with the report of each group of `by`, or of
// the whole. A report is a named list, whose members are in the numbers of the whole, from 1.
#include "primitives/merge_sort.h"
#include "r/problems.h"
#include "verdicts/check.h"

using namespace whp;

namespace {

Report in_whole(Report report, const Part& part) {
  for (auto& field : report.fields) {
    if (auto* const members = std::get_if<Report::Members>(&field.second)) part.renumber(*members);
  }
  report.add("valid", report.is_valid);
  report.add("optimal", report.is_valid && report.is_optimal);
  return report;
}

struct AsRValue {
  Rcpp::RObject operator()(const Report::Members& members) const { return new_indices(members); }
  Rcpp::RObject operator()(const char* text) const {
    return text != nullptr ? new_text(text) : Rcpp::RObject();
  }
  Rcpp::RObject operator()(bool flag) const {
    return of<int32_t>(LGLSXP, std::array{flag ? 1 : 0});
  }
  Rcpp::RObject operator()(int32_t count) const { return of<int32_t>(INTSXP, std::array{count}); }
  Rcpp::RObject operator()(double number) const {
    return new_number(std::isnan(number) ? NA_REAL : number);
  }
  Rcpp::RObject operator()(const std::vector<double>& all) const {
    return of<double>(REALSXP, all);
  }

  template <class T>
  static Rcpp::RObject of(SEXPTYPE type, Span<const T> values) {
    Rcpp::RObject vector = new_vector(type, values.size());
    std::copy(values.begin(), values.end(), write<T>(vector).begin());
    return vector;
  }
};

Rcpp::RObject report_list(const std::vector<Report>& reports) {
  Rcpp::RObject list = new_vector(VECSXP, reports.size());
  for (size_t i = 0; i < reports.size(); ++i) {
    std::vector<Field> fields;
    for (const auto& [name, value] : reports[i].fields)
      fields.emplace_back(name, std::visit(AsRValue(), value));
    SET_VECTOR_ELT(list, static_cast<R_xlen_t>(i), named_list(fields));
  }
  return list;
}

// The order of a part's vertices in its own numbers, from the `turn` that each has in the whole.
Buffer<uint32_t> order_by(Span<const uint32_t> turn) {
  auto order = tabulate(turn.size(), [](size_t v) -> uint32_t { return v + 1; });
  merge_sort<uint32_t>(order, [=](uint32_t a, uint32_t b) { return turn[a - 1] < turn[b - 1]; });
  return order;
}

}  // namespace

// `result` is logical for a set, and otherwise has colors, with 0 for none.
SEXP cpp_check(SEXP input, SEXP result, SEXP options, SEXP request, size_t limit, SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    const GraphInput opened(input);
    if (TYPEOF(result) != LGLSXP) {
      const auto asked = read_record<ColorRequest>(request);
      return report_list(opened.solve_groups(
          framework.distance,
          [&, color = read<Color>(result)](Part& part, const Conflicts& conflicts) {
            return in_whole(check_coloring(conflicts, part.gather(color),
                                           asked.options(framework, part), limit),
                            part);
          }));
    }
    const auto asked = read_record<SetRequest>(request);
    const Buffer<uint8_t> presets = preset_states(opened.size(), asked.presets);
    const Buffer<uint32_t> turn(asked.order.size());
    parallel_for(turn.size(), [&](size_t i) { turn[asked.order[i] - 1] = i; });
    return report_list(opened.solve_groups(
        framework.distance,
        [&, member = read<int32_t>(result)](Part& part, const Conflicts& conflicts) {
          const Buffer<uint32_t> order = order_by(part.gather<uint32_t>(turn));
          const SetAim aim{part.gather<uint8_t>(presets), part.gather(asked.weights), order,
                           framework.effort};
          return in_whole(check_set(conflicts, part.gather(member), aim, limit), part);
        }));
  });
}

// The same for a matching, or for colors of edges.
SEXP cpp_check_edges(SEXP input, SEXP result, SEXP options, SEXP request, size_t limit,
                     SEXP settings) {
  return run_call(settings, [=] {
    const auto framework = read_record<Framework>(options);
    const GraphInput opened(input);
    if (TYPEOF(result) != LGLSXP) {
      const auto asked = read_record<ColorRequest>(request);
      return report_list(opened.solve_groups_of_rows(
          [&, color = read<Color>(result)](Part& part, Part& /*vertices*/, const EdgeList& list) {
            return in_whole(
                check_edge_colors(list, part.gather(color), asked.options(framework, part), limit),
                part);
          }));
    }
    const auto asked = read_record<MatchRequest>(request);
    return report_list(opened.solve_groups_of_rows(
        [&, chosen = read<int32_t>(result)](Part& part, Part& vertices, const EdgeList& list) {
          return in_whole(check_matching(list, part.gather(chosen),
                                         asked.options(framework, part, vertices), limit),
                          part);
        }));
  });
}

// The same for a schedule.
SEXP cpp_check_schedule(SEXP input, SEXP result, SEXP aim, SEXP request, size_t limit,
                        SEXP settings) {
  return run_call(settings, [=] {
    const auto asked = read_record<ColorRequest>(request);
    const auto check = [&, slot = read<Color>(result)](Part& part, const Graph& graph,
                                                       const ScheduleAim& own) {
      return in_whole(
          check_schedule(graph, own, part.gather(slot), asked.given.of_part(part), limit), part);
    };
    return report_list(read_record<ScheduleRequest>(aim).solve_groups(GraphInput(input), check));
  });
}
