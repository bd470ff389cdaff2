// What the entry points for problems and for their checks share: the requests, which R builds in
// R/core-records.R and documents there, and the answer if presets clash.
#pragma once

#include "audit/schedules.h"
#include "coloring/base/options.h"
#include "edges/match.h"
#include "graph/arc_costs.h"
#include "graph/membership.h"
#include "graph/verify.h"
#include "r/graph.h"

namespace whp {

// From framework_options().
struct Framework : Record {
  int64_t seed = static_cast<int64_t>(number("seed"));
  PartitionOptions partition{flag("paper") ? Method::paper : Method::tuned,
                             optional_count("pieces").value_or(0), Random(seed), seed};
  unsigned effort = count("effort");
  size_t distance = count("distance");
};

// From color_request(), for vertices and for edges.
struct ColorRequest : Record {
  Span<const Color> banned = vector<Color>("banned");
  Span<const uint32_t> ban_ends = vector<uint32_t>("ban_ends");
  Buffer<Bans::List> ban_lists = tabulate(ban_ends.size(), [this](size_t v) {
    return banned.slice(v == 0 ? 0 : ban_ends[v - 1], ban_ends[v]);
  });
  ColorOptions given{ColorOptions().partition,
                     0,
                     vector<Color>("presets"),
                     static_cast<Color>(optional_count("max_colors").value_or(0)),
                     flag("balance"),
                     Bans(ban_lists),
                     flag("star"),
                     vector<double>("weights"),
                     vector<double>("capacity")};

  ColorOptions options(const Framework& framework, Part& part) const {
    ColorOptions own = given.of_part(part);
    own.partition = framework.partition;
    own.effort = framework.effort;
    return own;
  }
};

// From set_request().
struct SetRequest : Record {
  Span<const int> presets = vector<int>("presets");
  Span<const double> weights = vector<double>("weights");
  Span<const uint32_t> order = vector<uint32_t>("order");
};

// From match_request().
struct MatchRequest : Record {
  MatchAim aim{vector<double>("values"), flag("are_costs")};
  Span<const int32_t> presets = vector<int32_t>("presets");
  Span<const uint32_t> capacity = vector<uint32_t>("capacity");

  MatchOptions options(const Framework& framework, Part& part, Part& vertices) const {
    return {{part.gather(aim.values), aim.are_costs},
            framework.effort,
            framework.seed,
            part.gather(presets),
            vertices.gather(capacity)};
  }
};

// From schedule_aim().
struct ScheduleRequest : Record {
  ScheduleAim given{static_cast<uint32_t>(count("slots")),
                    vector<double>("penalty"),
                    flag("is_matrix"),
                    {},
                    vector<uint32_t>("start"),
                    number("move")};
  Span<const double> costs = vector<double>("costs");

  // Runs solve(part, graph, aim) on each group.
  template <class Solve>
  auto solve_groups(const GraphInput& opened, const Solve& solve) const {
    require_input(costs.empty() || costs.size() == opened.graph().volume(), "costs",
                  "are not those of the arcs");
    const auto lists = costs_by_vertex(opened.graph(), costs);
    return opened.solve_groups(1, [&](Part& part, const Conflicts& conflicts) {
      ScheduleAim aim = given;
      aim.costs = part.gather<Span<const double>>(lists);
      aim.start = part.gather(given.start);
      return solve(part, conflicts.graph, aim);
    });
  }
};

inline Rcpp::RObject clash_list(const Clashes& clashes) {
  return named_list({{"clashes", new_number(clashes.total)},
                     {"from", new_indices(clashes.from)},
                     {"to", new_indices(clashes.to)}});
}

// The state of each of n vertices, from a logical vector that may be empty.
inline Buffer<uint8_t> preset_states(size_t n, Span<const int> presets) {
  if (presets.empty()) return filled<uint8_t>(n, kUndecided);
  return tabulate(n, [=](size_t v) -> uint8_t {
    return presets[v] == INT32_MIN ? kUndecided : presets[v] != 0 ? kIn : kOut;
  });
}

}  // namespace whp
