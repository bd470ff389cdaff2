#include "sets/greedy/priority.h"

namespace whp {
namespace {

Buffer<uint32_t> ranks_of(Span<const uint32_t> order) {
  Buffer<uint32_t> rank(order.size());
  parallel_for(order.size(), [&](size_t i) { rank[order[i] - 1] = i; });
  return rank;
}

// Puts v in and its neighbors out. Several threads may, for vertices that are not adjacent. A cell
// that is out already is not written, which spares its cache line a trip to another core.
void join_set(Vertex v, Neighbors list, Span<uint8_t> state) {
  state[v] = kIn;
  for_each_neighbor(list, [cells = state.data()](Vertex u) {
    uint8_t ignored = 0;
    store_shared(*(load_shared(cells[u]) == kOut ? &ignored : &cells[u]), kOut);
  });
}

// Turns `best`, the least rank of a member adjacent to each vertex, into that member's number.
void name_ranks(Span<const uint32_t> best, Span<const uint32_t> order, Span<const int32_t> member,
                uint32_t none, Span<uint32_t> representative) {
  parallel_for(best.size(), [&](size_t v) {
    representative[v] = member[v] != 0 ? v + 1 : best[v] == UINT32_MAX ? none : order[best[v]];
  });
}

}  // namespace

void take_in_order(const Graph& graph, Span<const uint32_t> order, Span<uint8_t> state) {
  const Phase phase("priority");
  exclude_neighbors(graph, state);
  const Buffer<uint32_t> rank = ranks_of(order);
  const Buffer<bool> waits(graph.size());
  const uint64_t stretches =
      tuning::kLeastStretches + tuning::kStretchesPerNeighbor * graph.volume() / (1 + graph.size());
  const size_t stretch = std::max<size_t>(tuning::shortest_stretch(), graph.size() / stretches);
  for (size_t first = 0; first < order.size(); first += stretch) {
    const Span<const uint32_t> turn = order.slice(first, std::min(order.size(), first + stretch));
    const Buffer<Vertex> open = filter(
        turn.size(), [=](size_t i) { return state[turn[i] - 1] == kUndecided; },
        [=](size_t i) { return turn[i] - 1; });
    for_each_list(graph, open, [&](Vertex v, Neighbors list) {
      const auto is_ahead = [&](Vertex u) { return state[u] == kUndecided && rank[u] < rank[v]; };
      waits[v] = count_neighbors(list, is_ahead) > 0;
    });
    for_each_list(graph, open, [&](Vertex v, Neighbors list) {
      if (!waits[v]) join_set(v, list, state);
    });
    for (const Vertex v : open) {
      if (state[v] != kUndecided) continue;
      note(Route::waiting_by_priority);
      join_set(v, graph.neighbors(v), state);
      count_work(own_steps(graph.degree(v)));
    }
    count_work(open.size());
    count(Counter::rounds);
  }
}

void take_in_order(const Groups& groups, Span<const uint32_t> order, Span<uint8_t> state) {
  const Phase phase("priority");
  exclude_neighbors(groups, state);
  for (const uint32_t number : order) {
    count_work(1);
    if (state[number - 1] != kUndecided) continue;
    groups.for_each_group(number - 1, [&](Vertex g) {
      groups.for_each_member(g, [=](Vertex u) { state[u] = kOut; });
      count_work(groups.size_of(g));
    });
    state[number - 1] = kIn;
  }
}

void find_representatives(const Graph& graph, Span<const uint32_t> order,
                          Span<const int32_t> member, uint32_t none,
                          Span<uint32_t> representative) {
  const Phase phase("representatives");
  const Buffer<uint32_t> rank = ranks_of(order);
  const Buffer<uint32_t> best = filled(graph.size(), UINT32_MAX);
  const auto members = filter_indices(graph.size(), [=](size_t v) { return member[v] != 0; });
  for_each_list(graph, members, [&](Vertex v, Neighbors list) {
    for_each_neighbor(list, [&](Vertex u) { lower_shared(best[u], rank[v]); });
  });
  name_ranks(best, order, member, none, representative);
}

void find_representatives(const Groups& groups, Span<const uint32_t> order,
                          Span<const int32_t> member, uint32_t none,
                          Span<uint32_t> representative) {
  const Phase phase("representatives");
  const Buffer<uint32_t> rank = ranks_of(order);
  const auto best_in = [&](size_t g) {
    uint32_t best = UINT32_MAX;
    groups.for_each_member(
        g, [&](Vertex v) { best = std::min(best, member[v] != 0 ? rank[v] : best); });
    count_work(groups.size_of(g));
    return best;
  };
  const auto in_group = tabulate(groups.size(), best_in, groups.grain());
  const auto best_for = [&](size_t v) {
    uint32_t best = UINT32_MAX;
    groups.for_each_group(v, [&](Vertex g) { best = std::min(best, in_group[g]); });
    return best;
  };
  name_ranks(tabulate(order.size(), best_for, groups.grain()), order, member, none, representative);
}

}  // namespace whp
