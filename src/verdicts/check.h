// All that whp_check() finds out about a result: its faults, its figures, and a bound on any other.
// R only words them. The fields are those that ?whp_verdicts describes, under their names there.
#pragma once

#include <variant>

#include "audit/schedules.h"
#include "coloring/base/options.h"
#include "edges/match.h"
#include "graph/verify.h"

namespace whp {

class Report {
 public:
  // Vertices, or for a result that has a value for each edge, edges.
  using Members = std::vector<uint32_t>;
  using Value = std::variant<bool, int32_t, double, const char*, std::vector<double>, Members>;

  void add(const char* name, Value value) { fields.emplace_back(name, std::move(value)); }

  void add_clashes(const Clashes& clashes) {
    add("clashes", static_cast<double>(clashes.total));
    add("clash_from", clashes.from);
    add("clash_to", clashes.to);
    is_valid &= clashes.total == 0;
  }

  // The members below n for which is_at_fault(i).
  template <class Predicate>
  void add_fault(const char* name, size_t n, const Predicate& is_at_fault) {
    const Buffer<uint32_t> found = filter_indices(n, is_at_fault);
    add(name, Members(found.begin(), found.end()));
    is_valid &= found.empty();
  }

  std::vector<std::pair<const char*, Value>> fields;
  bool is_valid = true;
  bool is_optimal = false;  // if it is valid
};

// A color is 0 where the result has none, and a logical is R's: 1, 0 or NA.
constexpr int32_t kMissing = INT32_MIN;
using Logicals = Span<const int32_t>;

// Each lists up to `limit` clashes.
Report check_coloring(const Conflicts& conflicts, Span<const Color> color,
                      const ColorOptions& rules, size_t limit);
Report check_edge_colors(const EdgeList& list, Span<const Color> color, const ColorOptions& rules,
                         size_t limit);
Report check_matching(const EdgeList& list, Logicals chosen, const MatchOptions& aim, size_t limit);

Report check_schedule(const Graph& graph, const ScheduleAim& aim, Span<const Color> slot,
                      const ColorOptions& rules, size_t limit);

struct SetAim {
  Span<const uint8_t> presets;
  Span<const double> weights;
  Span<const uint32_t> order;  // as in choose_set()
  unsigned effort;
};
Report check_set(const Conflicts& conflicts, Logicals member, const SetAim& aim, size_t limit);

// What colorings of vertices and of edges share: the faults that need no graph, and the classes.
// takes_part(i) is false for a loop.
struct ColorClasses;
void report_classes(Report& report, Span<const Color> color, const ColorOptions& rules,
                    const ColorClasses& classes, FunctionRef<bool(size_t)> takes_part);

}  // namespace whp
