#include "sets/exact/chordal.h"

namespace whp {
namespace {

constexpr uint32_t kVisited = 1U << 31;

// Whether the visited vertices of a list are adjacent to the one of them that was visited last.
bool closes_up(const Graph& graph, Span<const Vertex> visited, Span<const uint32_t> mark) {
  if (visited.size() < 2) return true;
  const auto earlier = [=](Vertex a, Vertex b) { return mark[a] < mark[b]; };
  const Vertex last = *std::max_element(visited.begin(), visited.end(), earlier);
  const Neighbors list = graph.neighbors(last);
  const Vertex* at = list.begin();
  count_work(visited.size());
  return std::all_of(visited.begin(), visited.end(), [&](Vertex u) {
    if (u == last) return true;
    if (at == list.end() || *at != u) at = std::lower_bound(at, list.end(), u);
    return at != list.end() && *at++ == u;
  });
}

// Always visits a vertex with the most visited neighbors. Empty unless those form a clique.
std::vector<Vertex> visiting_order(const Graph& graph) {
  // The count of visited neighbors, and then kVisited plus the vertex's turn.
  const Buffer<uint32_t> mark = filled<uint32_t>(graph.size(), 0);
  std::vector<std::vector<Vertex>> waiting(1);  // by that count, with stale entries
  std::vector<Vertex> order;
  std::vector<Vertex> visited;
  for (size_t top = 0, root = 0; order.size() < graph.size();) {
    while (top > 0 && waiting[top].empty()) --top;
    const Vertex v = top == 0 ? root++ : waiting[top].back();
    if (top > 0) waiting[top].pop_back();
    if (mark[v] != top) continue;
    mark[v] = kVisited + order.size();
    order.push_back(v);
    if (waiting.size() <= ++top) waiting.emplace_back();
    visited.clear();
    for (const Vertex u : graph.neighbors(v)) {
      if (mark[u] >= kVisited) {
        visited.push_back(u);
      } else {
        waiting[++mark[u]].push_back(u);
      }
    }
    count_work(1 + graph.degree(v));
    if (!closes_up(graph, visited, mark)) return {};
  }
  return order;
}

}  // namespace

bool solve_if_chordal(SetJob& job, Budget& /*budget*/) {
  const Graph graph = job.graph;
  const Span<uint8_t> state = job.state;
  const std::vector<Vertex> order = visiting_order(graph);
  if (order.size() < graph.size()) return false;
  // Frank's algorithm. A vertex that still has weight in its turn becomes a candidate, and that
  // weight is subtracted from its neighbors. The candidates are then taken greedily in the opposite
  // order.
  const auto left = tabulate(graph.size(), [&](size_t v) { return weight_of(job.weights, v); });
  fill<uint8_t>(state, kOut);
  for (auto v = order.rbegin(); v != order.rend(); ++v) {
    if (left[*v] <= 0) continue;
    state[*v] = kUndecided;
    for (const Vertex u : graph.neighbors(*v)) left[u] -= left[*v];
    count_work(1 + graph.degree(*v));
  }
  for (const Vertex v : order) {
    if (state[v] != kUndecided) continue;
    state[v] = kIn;
    for (const Vertex u : graph.neighbors(v)) state[u] = kOut;
    count_work(1 + graph.degree(v));
  }
  job.bound = weight_of_set(job.weights, state);
  job.is_maximal = job.weights.empty();
  return job.is_heaviest = true;
}

}  // namespace whp
