#include <map>
#include <set>

#include "check.h"
#include "graph/dense.h"
#include "graph/numbered_ends.h"
#include "semisort/label_index.h"

using namespace whp;

namespace {

Words words_in(const std::vector<uint64_t>& values) {
  return {values.size(), [&values](size_t first, Span<uint64_t> out) {
            std::copy_n(values.data() + first, out.size(), out.begin());
          }};
}

void check_graph(const OwnedGraph& graph, size_t n, const std::vector<Edge>& edges) {
  std::set<std::pair<Vertex, Vertex>> arcs;
  for (const auto [u, v] : edges) {
    if (u != v) arcs.insert({{u, v}, {v, u}});
  }
  CHECK(graph.view().size() == n && graph.view().volume() == arcs.size());
  size_t at = 0;
  for (const auto& [u, v] : arcs) {
    CHECK(graph.targets[at] == v && graph.offsets[u] <= at && at < graph.offsets[u + 1]);
    ++at;
  }
}

}  // namespace

TEST("batches make one graph, with hubs, and with too many vertices to pack an arc") {
  for (const size_t n : {700, 5000000}) {
    const auto ends = random_values<Vertex>(200000, n);
    std::vector<Edge> edges;
    for (size_t e = 0; e < ends.size(); ++e)
      edges.push_back({e % 8 == 0 ? ends[e / 8] : 3, ends[e]});
    GraphBuilder builder(n, edges.size());
    builder.add_blocks(edges.size(), 9000, [&](Block block, std::vector<Edge>& out) {
      out.assign(edges.data() + block.begin, edges.data() + block.end);
    });
    check_graph(builder.finish(), n, edges);
  }
}

TEST("igraph's ends make one graph, in any order, placed directly or by bands") {
  const auto ends = random_values<Vertex>(600, 40);
  std::set<std::pair<Vertex, Vertex>> ordered;
  std::vector<Edge> as_drawn;
  for (size_t i = 0; i < ends.size(); i += 2) {
    as_drawn.push_back({ends[i], ends[i + 1]});
    ordered.insert(std::minmax(ends[i], ends[i + 1]));
  }
  std::vector<Edge> in_order;
  in_order.reserve(ordered.size());
  for (const auto& [u, v] : ordered) in_order.push_back({v, u});
  for (const std::vector<Edge>& edges : {as_drawn, in_order}) {
    std::vector<double> from(edges.size());
    std::vector<double> to(edges.size());
    for (size_t i = 0; i < edges.size(); ++i) {
      from[i] = edges[i].from;
      to[i] = edges[i].to;
    }
    for (const size_t size : {1, 1000}) {
      const Turned direct(tuning::direct_size, size);
      check_graph(read_numbered_ends({from, to, 41}).finish(), 41, edges);
    }
  }
}

TEST("labels are numbered by first appearance, by each route") {
  for (const uint64_t stride : {1, 1000003}) {
    for (const bool unlucky : {false, true}) {
      std::vector<uint64_t> labels = random_values<uint64_t>(90000, 30000);
      for (uint64_t& label : labels) label = label % 50 == 0 ? Words::kBlank : label * stride;
      const LabelIndex index({words_in(labels)},
                             {Method::tuned, Random(1), {false, false, unlucky}});
      std::map<uint64_t, uint64_t> known{{Words::kBlank, Words::kBlank}};
      index.numbers(0).for_each_stretch(0, labels.size(), [&](size_t at, Span<uint64_t> numbers) {
        for (const uint64_t number : numbers) {
          const auto [entry, is_new] = known.try_emplace(labels[at], known.size());
          CHECK(number == entry->second && (!is_new || index.first()[number - 1] == at));
          ++at;
        }
      });
      CHECK(index.first().size() == known.size() - 1);
    }
  }
}

TEST("lists and dense matrices give their edges, symmetric or not") {
  const size_t n = 450;
  for (const uint64_t rarity : {2, 200}) {
    for (const bool symmetric : {false, true}) {
      auto cells = random_values<int32_t>(n * n, rarity);
      std::vector<Edge> edges;
      std::vector<uint64_t> starts{0};
      std::vector<uint64_t> entries;
      for (Vertex j = 0; j < n; ++j, starts.push_back(entries.size())) {
        for (Vertex i = 0; i < n; ++i) {
          int32_t& cell = cells[j * n + i];
          cell = symmetric && i < j ? cells[i * n + j] : cell == 0 && j % 7 > 0 ? 1 : 0;
          if (cell != 0) edges.push_back({i, j});
          if (cell != 0 || i % 9 == 1) entries.push_back(cell != 0 ? i + 1 : Words::kBlank);
        }
      }
      check_graph(read_dense<int32_t>({cells.data(), n, n}, {n}).finish(), n, edges);
      PendingGraph pending = read_lists({starts, words_in(entries)}, {n}, Random(1));
      CHECK((pending.builder == nullptr) == symmetric);
      check_graph(pending.finish(), n, edges);
    }
  }
}
