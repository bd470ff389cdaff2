#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "check.h"
#include "coloring/color_graph.h"
#include "coloring/lower_bound.h"
#include "coloring/palettes/palette.h"
#include "framework/sweep.h"
#include "graph/builder.h"
#include "graph/components.h"
#include "graph/conflicts.h"
#include "graph/split.h"
#include "graph/square.h"
#include "graph/stored.h"
#include "graph/verify.h"
#include "semisort/grouping.h"
#include "sets/base/lane_bits.h"
#include "sets/crowds.h"
#include "sets/greedy/priority.h"

using namespace whp;

namespace {

OwnedGraph graph_of(size_t n, const std::vector<Edge>& edges) {
  GraphBuilder builder(n, edges.size());
  builder.add(edges, 0);
  return builder.finish();
}

// Random edges, the first `hub_edges` of them at vertex 1. If `bipartite`, they join odd to even.
OwnedGraph random_graph(size_t n, size_t m, size_t hub_edges = 0, bool bipartite = false) {
  const auto from = random_values<Vertex>(m, n, 1);
  const auto to = random_values<Vertex>(m, n, 2);
  std::vector<Edge> edges(m);
  for (size_t e = 0; e < m; ++e) {
    edges[e] = {e < hub_edges ? 0
                : bipartite   ? from[e] & ~1
                              : from[e],
                bipartite ? to[e] | 1 : to[e]};
  }
  return graph_of(n, edges);
}

std::vector<Color> checked_coloring(const Conflicts& conflicts, const ColorOptions& options) {
  const Graph graph = conflicts.graph;
  std::vector<Color> color(graph.size());
  color_graph(conflicts, options, color);
  for (Vertex v = 0; v < graph.size(); ++v) {
    CHECK(color[v] > 0 &&
          (options.presets.empty() || options.presets[v] == 0 || options.presets[v] == color[v]));
    for (const Vertex u : graph.neighbors(v)) CHECK(color[u] != color[v]);
  }
  return color;
}

std::vector<uint8_t> checked_set(const Graph& graph, const SetOptions& options) {
  std::vector<uint8_t> state(graph.size(), kUndecided);
  find_independent_set(graph, options, state);
  for (Vertex v = 0; v < graph.size(); ++v) {
    bool covered = false;
    for (const Vertex u : graph.neighbors(v)) covered = covered || state[u] == kIn;
    CHECK(state[v] == (covered ? kOut : kIn));
  }
  return state;
}

void check_all_options(const Graph& graph, std::optional<Groups> groups = std::nullopt) {
  std::vector<Color> presets(graph.size(), 0);
  if (graph.size() > 0) presets[0] = 1000000;
  const auto weights = random_values<double>(graph.size(), 100);
  const auto results = [&] {
    const PartitionOptions tuned{Method::tuned, 0, Random(1)};
    const PartitionOptions paper{Method::paper, 2, Random(1)};
    return std::make_tuple(checked_coloring({graph, groups}, {tuned, 1, presets, 0, true}),
                           checked_coloring({graph, groups}, {paper, 0}),
                           checked_set(graph, {tuned, 1, weights}), checked_set(graph, {paper, 1}));
  };
  const auto found = results();
  const std::vector<Color>& color = std::get<1>(found);
  CHECK(find_clashes(graph, color, 10).total == 0);
  CHECK(prove_lower_bound({graph}, color).colors <= graph.size());
  if (thread_count() != 8) return;
  const Call serial({1, 0, false, nullptr});
  CHECK(results() == found);
}

}  // namespace

TEST("results are valid, and the same for any number of threads") {
  check_all_options(random_graph(0, 0).view());
  check_all_options(random_graph(400, 100000).view());
  check_all_options(random_graph(40000, 250000, 140000).view());
  check_all_options(random_graph(20000, 60000, 0, true).view());
}

TEST("so are sets that are built by regions and improved in rounds") {
  const OwnedGraph graph = random_graph(60000, 1100000, 50000);
  const SetOptions options{{Method::tuned, 0, Random(1)}, 1};
  const std::vector<uint8_t> found = checked_set(graph.view(), options);
  if (thread_count() != 8) return;
  const Call crowded({12, 0, false, nullptr});  // more lanes than have bitmaps of their own
  CHECK(checked_set(graph.view(), options) == found);
}

// Another task may be writing to a lane's copy, without atomics, while a hub's nested loop runs.
TEST("a hub's bits go to a copy that belongs to no lane") {
  std::vector<Vertex> list(64);
  std::iota(list.begin(), list.end(), 0);
  const LaneBits bits(64, true);
  bits.add_in_parallel(list);
  CHECK(bits.word(0) == std::pair(UINT64_MAX, uint64_t{0}));
  bits.add(list);
  CHECK(bits.word(0) == std::pair(UINT64_MAX, UINT64_MAX));
}

TEST("sets from kernels of many components, and by priority, are right") {
  const OwnedGraph graph = random_graph(20000, 29000);
  const auto weights = random_values<double>(20000, 100);
  for (const Weights given : {Weights(), Weights(weights)}) {
    const std::vector<uint8_t> found =
        checked_set(graph.view(), {{Method::tuned, 0, Random(1)}, 1, given});
    std::vector<uint8_t> open(found.size(), kUndecided);
    CHECK(bound_independent_set(graph.view(), given, 1, open) >= weight_of_set(given, found));
  }
  const OwnedGraph dense = random_graph(100000, 300000, 40000);
  std::vector<uint32_t> order(100000);
  std::iota(order.rbegin(), order.rend(), 1);
  std::vector<uint8_t> found(order.size(), kUndecided);
  std::vector<uint8_t> expected = found;
  take_in_order(dense.view(), order, found);
  for (const uint32_t v : order) {
    if (expected[v - 1] != kUndecided) continue;
    expected[v - 1] = kIn;
    for (const Vertex u : dense.view().neighbors(v - 1)) expected[u] = kOut;
  }
  CHECK(found == expected);
}

TEST("so are those at distance 2, walked and not listed") {
  const OwnedGraph base = random_graph(3000, 9000, 100);
  const Turned unlisted(tuning::most_listed_edges, 0);
  Square square(Groups::within_two_steps(base.view()));
  CHECK(!square.view().stores_lists());
  check_all_options(square.view(), Groups::within_two_steps(base.view()));
}

TEST("crowds are colored, thinned and checked without their pairs") {
  const OwnedGraph base = random_graph(40000, 70000, 20000);
  const Groups groups = Groups::within_two_steps(base.view());
  const PartitionOptions tuned{Method::tuned, 0, Random(1)};
  std::vector<Color> color(40000);
  color_graph({base.view(), groups}, {tuned, 1, {}, 0, true}, color);
  std::vector<uint8_t> state(40000, kUndecided);
  find_independent_set(groups, {tuned, 1}, state);
  for (Vertex v = 0; v < 40000; ++v) {
    std::set<Color> seen{0, color[v]};
    int members = state[v] == kIn;
    for (const Vertex u : base.view().neighbors(v)) {
      CHECK(seen.insert(color[u]).second);
      members += state[u] == kIn;
    }
    CHECK(members <= 1);
  }
  CHECK(find_clashes(groups, color, 1).total == 0);
  color[base.view().neighbors(0)[0]] = color[0];
  CHECK(find_clashes(groups, color, 1).total > 0);
}

TEST("bans and the star rule are kept") {
  const OwnedGraph graph = random_graph(40000, 150000, 20000);
  const std::vector<Color> banned{1, 3, 70, 1000000};
  const std::vector<Bans::List> lists(40000, banned);
  ColorOptions options{{Method::tuned, 0, Random(1)}, 1, {}, 0, true, Bans(lists)};
  for (const Color color : checked_coloring({graph.view()}, options))
    CHECK(color != 1 && color != 3);
  options.balance = false;
  std::vector<Color> color(40000);
  options.star = true;
  color_graph({graph.view()}, options, color);
  CHECK(find_clashes(graph.view(), color, 1).total == 0);
  CHECK(find_two_colored_paths(graph.view(), color, 1).total == 0);
}

TEST("a stored graph opens, and a damaged one does not") {
  const OwnedGraph graph = random_graph(20000, 50000);
  std::vector<double> offsets(graph.offsets.size());
  std::vector<Vertex> targets(graph.targets.size());
  const double checksum = store_graph(graph.view(), offsets, targets);
  CHECK(same(open_stored_graph({offsets, targets, checksum}), graph.offsets));
  CHECK(same(open_stored_graph({offsets, targets, 0}), graph.offsets));
  targets[777] ^= 1;
  CHECK(throws<std::invalid_argument>([&] { open_stored_graph({offsets, targets, checksum}); }));
}

TEST("items conflict through their groups") {
  const OwnedGraph memberships = graph_of(7, {{0, 4}, {1, 4}, {1, 5}, {2, 5}, {0, 6}, {1, 6}});
  const Groups groups = Groups::of_items(memberships.view(), 4);
  CHECK(same(list_pairs(groups, 2)->targets, std::vector<Vertex>{1, 0, 2, 1}));
  CHECK(!list_pairs(groups, 1));
}

TEST("the stripes of a mesh have each vertex once, and no task has a rival") {
  const size_t side = 300;
  std::vector<Edge> edges;
  for (Vertex v = 0; v + side < side * side; ++v)
    edges.insert(edges.end(), {{v, v + 1}, {v, v + 300}});
  GraphBuilder builder(side * side, edges.size());
  builder.add(edges, 0);
  const OwnedGraph mesh = builder.finish();
  const std::optional<Sweep> sweep = Sweep::in_stripes(mesh.view(), 4);
  CHECK(sweep && sweep->pieces() == 2);
  std::vector<int> visits(side * side, 0);
  for (size_t piece = 0; sweep && piece < 2; ++piece) {
    for (size_t task = 0; task < sweep->tasks(piece); ++task) {
      const Span<const Vertex> stripe = sweep->vertices(piece, task);
      for (const Vertex v : stripe) {
        visits[v] += sweep->piece_of()[v] == piece ? 1 : 0;
        for (const Vertex u : mesh.view().neighbors(v))
          CHECK(u >= stripe[0] || sweep->piece_of()[u] != piece);
      }
    }
  }
  CHECK(visits == std::vector<int>(side * side, 1));
}

TEST("a draw is uniform over what the cut and the inner neighbors leave") {
  // Neighbors 0 to 3 lie across the cut. Of the inner ones, 4 stays open and 5 takes color 1.
  const std::vector<Vertex> list{0, 1, 2, 3, 4, 5};
  const std::vector<std::pair<Palettes::Rule, std::vector<Color>>> cases{
      {{Method::tuned, 7}, {4, 5}},
      {{Method::paper, 8}, {4, 5, 6, 8}},
      {{Method::paper, 12}, {4, 5, 6, 8, 9, 10, 11, 12}},
      {{Method::paper, 14}, {4, 5, 6, 8, 9, 10, 11, 12, 13, 14}}};
  for (const auto& [rule, expected] : cases) {
    std::vector<Color> wide(6, 0);
    std::vector<ColorStore::Cell> codes{2, 3, 7, 2, 0, 0};
    const ColorStore store(wide, codes);
    store.open(4);
    store.open(5);
    Palettes palettes;
    std::vector<uint32_t> notes;
    palettes.write(store, rule, {list, {}}, 2, notes);
    store.set(5, 1);
    std::map<Color, int> drawn;
    for (uint64_t i = 0; i < 1000 * expected.size(); ++i) {
      ++drawn[palettes.draw(store, rule, {6, 2, Neighbors(list).slice(4, 6), notes}, false,
                            Random(i))];
    }
    CHECK(drawn.size() == expected.size());
    for (const Color color : expected) CHECK(std::abs(drawn[color] - 1000) < 130);
  }
}

// The sanitizers' leak check covers the rest. The failures are spaced out geometrically.
TEST("a failed allocation, on any thread, reaches the caller") {
  const auto keys = random_values<uint64_t>(40000, 20000);
  const Column column{Column::Type::word64, keys.data()};
  std::vector<uint32_t> out(keys.size());
  std::vector<uint8_t> state;
  const OwnedGraph graph = random_graph(5000, 40000);
  const PartitionOptions options{Method::tuned, 2, Random(1)};
  const std::vector<std::function<void()>> jobs{
      [&] {
        group_order({&column, 1}, out, {Method::tuned, Random(1), {}});
      },
      [&] {
        group_order({&column, 1}, out, {Method::paper, Random(1), {}});
      },
      [&] {
        color_graph({graph.view()}, {options, 1}, {out.data(), 5000});
      },
      [&] {
        find_independent_set(graph.view(), {options, 1}, state);
      }};
  for (const auto& job : jobs) {
    bool failed = true;
    for (long nth = 1; failed; nth += 1 + nth / 4) {
      state.assign(5000, kUndecided);
      const Call call({thread_count(), 0, false, nullptr});
      allocations_until_failure = nth;
      failed = throws<std::bad_alloc>(job);
      CHECK(failed == (std::exchange(allocations_until_failure, 0) <= 0));
    }
  }
}

TEST("a split solves each part once, and reports up to the first that fails") {
  for (const size_t parts : {1, 2, 300}) {
    const Turned small(tuning::part_task_size, 4);
    const auto label = random_values<uint32_t>(500, parts);
    const Split split(label.size(), parts, [&](size_t i) { return label[i]; });
    std::vector<uint32_t> marks(label.size(), 0);
    const auto sizes = split.run([&](Part& part) {
      const Span<uint32_t> own = part.gather<uint32_t>(marks);
      for (uint32_t& mark : own) mark += 1 + part.index;
      part.scatter<uint32_t>(own, marks);
      return own.size();
    });
    for (size_t i = 0; i < label.size(); ++i) CHECK(marks[i] == 1 + label[i]);
    for (size_t p = 0; p < parts; ++p)
      CHECK(sizes[p] == size_t(std::count(label.begin(), label.end(), p)));
    const auto failed =
        split.run([](Part& part) { return int{part.has_failed = part.index % 97 == 96}; });
    CHECK(failed.size() == std::min<size_t>(parts, 97));
  }
}

TEST("components and their sides are those of a plain search") {
  for (size_t seed = 0; seed < 60; ++seed) {
    const Turned small(tuning::grain, 8);
    const size_t n = 1 + 3 * seed;
    const auto ends = random_values<Vertex>(2 * (n * (seed % 7) / 6), n, seed);
    std::vector<Edge> edges;
    for (size_t i = 0; i < ends.size(); i += 2) edges.push_back({ends[i], ends[i + 1]});
    // Each vertex has two copies, and an edge joins unlike ones. An odd cycle then joins them both.
    std::vector<size_t> lowest(2 * n);
    std::iota(lowest.begin(), lowest.end(), 0);
    for (size_t pass = 0; pass < 2 * n; ++pass) {
      for (const auto [u, v] : edges) {
        for (size_t side = 0; side < 2 && u != v; ++side) {
          size_t& a = lowest[size_t{2} * u + side];
          size_t& b = lowest[size_t{2} * v + 1 - side];
          a = b = std::min(a, b);
        }
      }
    }
    const EdgeList list{n, edges};
    const Components found(list, count_degrees(list));
    for (size_t v = 0; v < n; ++v) {
      const size_t first = lowest[2 * v] / 2;
      const bool is_bipartite = lowest[2 * v] != lowest[2 * v + 1];
      CHECK(size_t(std::find(found.label.begin(), found.label.end(), found.label[v]) -
                   found.label.begin()) == first);
      CHECK(found.all[found.label[v]].is_bipartite == is_bipartite);
      CHECK(!is_bipartite || found.is_odd[v] == lowest[2 * v] % 2);
    }
  }
}

TEST("a summary has the low colors of a list of any length, and tells of an open vertex or rival") {
  RandomStream stream(Random(1));
  for (size_t size = 0; size < 2000; ++size) {
    const size_t n = 1 + size % 40;
    std::vector<Color> wide(n);
    std::vector<uint16_t> piece_of(n);
    std::vector<Vertex> list;
    for (Vertex u = 0; u < n; ++u) {
      wide[u] = stream.below(stream.below(2) == 0 ? 70 : 300);
      piece_of[u] = stream.below(n);
      if (stream.below(8) > 0) list.push_back(u);
    }
    const auto first = static_cast<Vertex>(stream.below(n));
    uint64_t colors = 0;
    bool has_rival = false;
    for (const Vertex u : list) {
      if (wide[u] >= 1 && wide[u] <= 62) colors |= uint64_t{1} << wide[u];
      has_rival |= u < first && piece_of[u] == piece_of[first];
    }
    const Buffer<ColorStore::Cell> cells = ColorStore::cells_of(wide, piece_of);
    const ColorStore store(wide, cells);
    CHECK(store.summarize(list) == colors);
    CHECK(store.summarize(list, piece_of[first], first) ==
          (has_rival ? colors | ColorStore::kInnerBit : colors));
    for (const Vertex u : list) {
      if (store.open(u)) CHECK(store.summarize(list) == (colors | ColorStore::kInnerBit));
    }
  }
}
