// Generated cases for matched units, nearest points and capacities. See cases.cpp.
#include "assignment/match_units.h"
#include "cases.h"
#include "edges/match.h"
#include "pairs/near.h"

using namespace whp;

namespace {

// The first `treated` are of one kind. The last column may have a caliper.
struct Units {
  explicit Units(Choices& choices)
      : n(choices.below(choices.among({12, 120}))),
        treated(choices.below(n + 1)),
        width(choices.among({1, 1, 2, 5})),
        caliper(choices.one_in(3) ? 1 : 0, static_cast<double>(choices.below(4))) {
    const size_t range = choices.among({3, 10, 1000});
    for (size_t i = 0; i < n * (width + caliper.size()); ++i)
      cells.push_back(static_cast<double>(choices.noise(range)));
    space = space_of(cells, width + caliper.size(),
                     choices.among({HUGE_VAL, HUGE_VAL, 0.0, 2.0, 200.0}));
    space.axes = width;
    space.calipers = caliper;
    const size_t strata = choices.among({0, 0, 3});
    for (size_t u = 0; u < n; ++u) is_treated.push_back(u < treated ? 1 : 0);
    for (size_t u = 0; u < n && strata > 0; ++u) groups.push_back(1 + choices.noise(strata));
  }

  double distance(size_t u, size_t v) const {
    double squares = 0;
    for (size_t a = 0; a < width; ++a) squares += std::pow(cells[a * n + u] - cells[a * n + v], 2);
    const bool is_barred =
        (!groups.empty() && groups[u] != groups[v]) || std::sqrt(squares) > space.within ||
        (!caliper.empty() && std::abs(cells[width * n + u] - cells[width * n + v]) > caliper[0]);
    return is_barred ? HUGE_VAL : std::sqrt(squares);
  }

  void list_pairs(std::vector<Edge>& edges, std::vector<double>& distances) const {
    for (Vertex t = 0; t < treated; ++t) {
      for (Vertex c = treated; c < n; ++c) {
        if (distance(t, c) < HUGE_VAL) edges.push_back({t, c}), distances.push_back(distance(t, c));
      }
    }
  }

  size_t n;
  size_t treated;
  size_t width;
  std::vector<double> caliper;
  std::vector<double> cells;
  Space space;
  std::vector<int32_t> is_treated;
  std::vector<uint32_t> groups;
};

// Three solvers must agree on pairs: this one, the blossoms, and the flow with capacities of 1.
void try_sets(const Units& units, Choices& choices) {
  const bool full = choices.one_in(4);
  const UnitOptions options{units.is_treated, units.groups, full ? 1 : choices.among({1U, 1U, 3U}),
                            full, static_cast<int64_t>(choices.below(256))};
  const auto [center, total] = on_any_threads(choices, [&] {
    std::vector<uint32_t> out(units.n);
    const UnitOutcome found = match_units(units.space, options, out);
    CHECK(found.is_best);
    return std::pair(out, found.distance);
  });
  const double penalty = std::min(units.space.within, 1e6);
  double own = 0;
  double gain = 0;
  for (size_t u = 0; u < units.n; ++u) {
    if (center[u] != kAbsent && center[u] != u)
      own += units.distance(u, center[u]), gain += penalty;
  }
  CHECK(std::abs(own - total) < 1e-6);
  if (full || options.ratio > 1) return;
  std::vector<Edge> edges;
  std::vector<double> gains;
  units.list_pairs(edges, gains);
  for (double& value : gains) value = penalty - value;
  const std::vector<uint32_t> ones(choices.one_in(2) ? units.n : 0, 1);
  std::vector<int32_t> chosen(edges.size());
  const Call call({1, 0, false, nullptr});
  find_matching({units.n, edges}, {{gains, false}, 2, 1, {}, ones}, chosen);
  for (size_t e = 0; e < edges.size(); ++e) gain -= chosen[e] * gains[e];
  CHECK(std::abs(gain - own) < 1e-5);
}

// The audit has checked the prices. This checks the counts, and that no thread changes the result.
void try_capacities(const Units& units, Choices& choices) {
  std::vector<Edge> edges;
  std::vector<double> values;
  units.list_pairs(edges, values);
  std::vector<uint32_t> most(units.n);
  for (uint32_t& own : most) own = choices.noise(4);
  if (choices.one_in(4)) values.clear();
  if (!values.empty()) values[0] = choices.among({1.0, -1e30, 1e-300});
  const MatchOptions options{
      {values, choices.one_in(2)}, 2, static_cast<int64_t>(choices.below(256)), {}, most};
  const auto chosen = on_any_threads(choices, [&] {
    std::vector<int32_t> out(edges.size());
    CHECK(find_matching({units.n, edges}, options, out).is_best);
    return out;
  });
  for (size_t e = 0; e < edges.size(); ++e)
    CHECK(chosen[e] == 0 || (most[edges[e].from]-- > 0 && most[edges[e].to]-- > 0));
}

void try_nearest(const Units& units, Choices& choices) {
  const bool has_sides = choices.one_in(2);
  const NearOptions near{
      UINT32_MAX, units.groups, has_sides ? std::optional(units.treated) : std::nullopt,
      choices.among<size_t>({0, 1, 3, 40}), static_cast<int64_t>(choices.below(256))};
  const auto lists = on_any_threads(choices, [&] {
    const OwnedGraph graph =
        near_graph(units.space, near, {Method::tuned, Random(1), {}})->finish();
    std::vector<std::vector<Vertex>> all;
    for (size_t v = 0; v < units.n; ++v)
      all.emplace_back(graph.view().neighbors(v).begin(), graph.view().neighbors(v).end());
    return all;
  });
  for (size_t v = 0; v < (has_sides ? units.treated : units.n); ++v) {
    std::vector<double> expected;
    std::vector<double> found;
    for (size_t u = has_sides ? units.treated : 0; u < units.n; ++u) {
      if (u != v && units.distance(u, v) < HUGE_VAL) expected.push_back(units.distance(u, v));
    }
    for (const Vertex u : lists[v]) found.push_back(units.distance(u, v));
    std::sort(expected.begin(), expected.end());
    std::sort(found.begin(), found.end());
    if (near.nearest > 0) expected.resize(std::min(expected.size(), near.nearest));
    if (near.nearest > 0 && !has_sides) found.resize(std::min(found.size(), near.nearest));
    CHECK(found == expected);
  }
}

}  // namespace

void try_units(Choices& choices) {
  const Units units(choices);
  choices.among({try_sets, try_sets, try_capacities, try_nearest})(units, choices);
}
