// Generated cases for matchings and edge colorings. See cases.cpp.
#include <map>
#include <set>

#include "cases.h"
#include "edges/color_edges.h"
#include "edges/match.h"

using namespace whp;

namespace {

// The graph's edges in any order, with some repeats and loops.
std::vector<Edge> list_edges(const PlainGraph& plain, Choices& choices) {
  const size_t most_copies = choices.among({1, 1, 2, 9});
  const size_t limit = choices.among({40, 600});
  std::vector<Edge> edges(choices.below(3), Edge{0, 0});
  for (Vertex v = 0; v < plain.n && edges.size() < limit; ++v) {
    for (const Vertex u : plain.around(v)) {
      if (u < v) edges.insert(edges.end(), 1 + choices.noise(most_copies), Edge{u, v});
    }
  }
  const bool shuffled = choices.one_in(2);
  for (size_t i = 1; shuffled && i < edges.size(); ++i)
    std::swap(edges[i], edges[choices.noise(i + 1)]);
  return edges;
}

// The number of pairs, unless the values are weights; and their total, the more the better.
using Merit = std::pair<int, double>;

Merit plus_edge(Merit merit, const MatchOptions& options, size_t e) {
  if (options.aim.values.empty()) return {merit.first + 1, 0};
  if (options.aim.are_costs) return {merit.first + 1, merit.second - options.aim.values[e]};
  return {0, merit.second + options.aim.values[e]};
}

// By the best matching of each subset of the vertices.
Merit best_merit(const EdgeList& list, const MatchOptions& options) {
  std::vector<Merit> best(size_t{1} << list.n, Merit{0, 0});
  for (size_t e = 0; e < list.size(); ++e) {
    const size_t ends = size_t{1} << list[e].from | size_t{1} << list[e].to;
    for (size_t set = 0; set < best.size() && !list.is_loop(e); ++set) {
      if ((set & ends) == ends)
        best[set] = std::max(best[set], plus_edge(best[set - ends], options, e));
    }
  }
  return best.back();
}

void try_matching(const EdgeList& list, Choices& choices) {
  std::vector<double> values(choices.one_in(4) ? 0 : list.size());
  const size_t range = choices.among({2, 10, 1000});
  const double lowest = choices.among({0, 0, -3});
  const double outlier = choices.among({1.0, 1.0, 1e18});
  for (double& value : values) value = (lowest + static_cast<double>(choices.noise(range))) / 3;
  const size_t octaves = choices.among({1, 1, 150, 2000});
  for (double& value : values) value = std::ldexp(value, -static_cast<int>(choices.noise(octaves)));
  if (!values.empty()) values.back() *= outlier;
  const MatchOptions options{{values, !choices.one_in(3)},
                             static_cast<unsigned>(choices.below(3)),
                             static_cast<int64_t>(choices.below(256))};
  const auto [chosen, is_best] = on_any_threads(choices, [&] {
    std::vector<int32_t> out(list.size());
    const bool is_proved = find_matching(list, options, out).is_best;
    return std::pair(out, is_proved);
  });
  std::set<Vertex> taken;
  Merit merit{0, 0};
  for (size_t e = 0; e < list.size(); ++e) {
    if (chosen[e] == 0) continue;
    CHECK(taken.insert(list[e].from).second && taken.insert(list[e].to).second);
    merit = plus_edge(merit, options, e);
  }
  for (size_t e = 0; e < list.size(); ++e) {
    const bool is_unwanted =
        list.is_loop(e) || (!options.aim.are_costs && !values.empty() && values[e] < 0);
    CHECK(is_unwanted || taken.count(list[e].from) + taken.count(list[e].to) > 0);
  }
  CHECK(is_best || options.effort < 2);
  if (!is_best || list.n > 12) return;
  const Merit best = best_merit(list, options);
  CHECK(merit.first == best.first &&
        best.second - merit.second <= 1e-9 * (1 + std::abs(best.second)));
}

void try_edge_colors(const EdgeList& list, Choices& choices) {
  std::map<Vertex, uint32_t> degrees;
  std::set<std::pair<Vertex, uint32_t>> seen;
  uint32_t degree = 0;
  bool has_repeats = false;
  for (const Edge& ends : list.edges) {
    if (ends.from == ends.to) continue;
    degree = std::max({degree, ++degrees[ends.from], ++degrees[ends.to]});
    has_repeats |= !seen.emplace(ends.from, ends.to).second;
  }
  const auto is_new = [&](size_t e, uint32_t color) {
    return seen.emplace(list[e].from, color).second && seen.emplace(list[e].to, color).second;
  };
  seen.clear();
  std::vector<uint32_t> presets(choices.one_in(3) ? list.size() : 0, 0);
  const size_t range = 1 + degree * choices.among({1, 3});
  for (size_t e = 0; e < presets.size(); e += 1 + choices.noise(6)) {
    const uint32_t color = 1 + choices.noise(range);
    if (!list.is_loop(e) && is_new(e, color)) presets[e] = color;
  }
  const uint32_t max_colors = choices.one_in(4) ? range + choices.below(4) : 0;
  const auto seed = static_cast<int64_t>(choices.below(256));
  const ColorOptions options{{Method::tuned, 0, Random(seed), seed},
                             static_cast<unsigned>(choices.below(3)),
                             presets,
                             max_colors,
                             choices.one_in(2)};
  const auto [color, too_many] = on_any_threads(choices, [&] {
    std::vector<uint32_t> out(list.size());
    const uint32_t count = color_edges(list, options, out);
    return std::pair(out, count);
  });
  const uint32_t thrifty = has_repeats ? 3 * degree / 2 : degree + 1;
  if (too_many != 0)
    return CHECK(too_many > max_colors && (!presets.empty() || thrifty > max_colors));
  const uint32_t bound = options.effort > 0 && presets.empty() ? thrifty : 2 * degree - 1;
  seen.clear();
  for (size_t e = 0; e < list.size(); ++e) {
    CHECK(list.is_loop(e) ? color[e] == 0 : color[e] != 0 && is_new(e, color[e]));
    CHECK(presets.empty() || presets[e] == 0 || color[e] == presets[e]);
    CHECK(color[e] <= (max_colors != 0 ? max_colors : bound) ||
          std::count(presets.begin(), presets.end(), color[e]) > 0);
  }
}

}  // namespace

void try_edges(const PlainGraph& plain, Choices& choices) {
  const std::vector<Edge> edges = list_edges(plain, choices);
  (choices.one_in(2) ? try_matching : try_edge_colors)({plain.n, edges}, choices);
}
