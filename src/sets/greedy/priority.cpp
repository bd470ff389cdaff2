#include "sets/greedy/priority.h"

#include "effort/budget.h"

namespace whp {
namespace {

constexpr uint8_t kInStretch = 4;  // the state of an open vertex while its stretch is taken

Buffer<uint32_t> ranks_of(Span<const uint32_t> order) {
  Buffer<uint32_t> rank(order.size());
  parallel_for(order.size(), [&](size_t i) { rank[order[i] - 1] = i; });
  return rank;
}

// Puts v in and its neighbors out. Several threads may, for vertices that are not adjacent. A cell
// that is out already is not written, which spares its cache line a trip to another core.
void join_set(Vertex v, Neighbors list, Span<uint8_t> state) {
  store_shared(state[v], kIn);
  for_each_neighbor(list, [cells = state.data()](Vertex u) {
    uint8_t ignored = 0;
    store_shared(*(load_shared(cells[u]) == kOut ? &ignored : &cells[u]), kOut);
  });
}

// Members mostly have short lists, whose ends would be mispredicted. So this writes four cells at a
// time, and the last one again if there are fewer.
void put_out(Neighbors list, uint8_t* state) {
  const size_t last = list.size() - 1;
  for (size_t i = 0; i < list.size(); i += 4) {
    state[list[i]] = state[list[std::min(i + 1, last)]] = kOut;
    state[list[std::min(i + 2, last)]] = state[list[std::min(i + 3, last)]] = kOut;
  }
}

// Puts v in, and the others in its groups out. Returns the steps taken.
uint64_t join_groups(const Groups& groups, Vertex v, Span<uint8_t> state) {
  uint64_t steps = 0;
  groups.for_each_group(v, [&](Vertex g) {
    groups.for_each_member(g, [=](Vertex u) { store_shared(state[u], kOut); });
    steps += groups.size_of(g);
  });
  store_shared(state[v], kIn);
  return steps;
}

// Cuts the order into stretches. join_some(open, end) takes in parallel those open vertices of a
// stretch that need not wait, and the others follow in turn. Stretches grow, since ever fewer of a
// vertex's neighbors are open.
template <class AnyGraph>
void by_stretches(const AnyGraph& graph, uint64_t volume, Span<const uint32_t> order,
                  Span<uint8_t> state, FunctionRef<void(Span<const Vertex>, size_t)> join_some) {
  const uint64_t n = order.size();
  if (n + volume <= tuning::serial_priority_size()) return take_in_turn(graph, order, state);
  const size_t shortest = tuning::shortest_stretch() + n * n / (n + volume) / tuning::kStretchParts;
  const auto is_open = [state](uint32_t number) { return state[number - 1] == kUndecided; };
  for (size_t first = 0, end = 0; first < n; first = end) {
    end = std::min<uint64_t>(n, first + shortest + first / tuning::kStretchParts);
    const Buffer<uint32_t> open = values_if(order.slice(first, end), is_open);
    join_some(tabulate(open.size(), [&](size_t i) { return open[i] - 1; }), end);
    const Buffer<uint32_t> waiting = values_if<uint32_t>(open, is_open);
    note_if(Route::waiting_by_priority, !waiting.empty());
    take_in_turn(graph, waiting, state);
    count(Counter::rounds);
  }
}

// Turns `best`, the least rank of a member adjacent to each vertex, into that member's number.
void name_ranks(Span<const uint32_t> best, Span<const uint32_t> order, Span<const int32_t> member,
                uint32_t none, Span<uint32_t> representative) {
  parallel_for(best.size(), [&](size_t v) {
    representative[v] = member[v] != 0 ? v + 1 : best[v] == UINT32_MAX ? none : order[best[v]];
  });
}

}  // namespace

// An open vertex joins at once if no neighbor is open in the same stretch.
void take_in_order(const Graph& graph, Span<const uint32_t> order, Span<uint8_t> state) {
  const Phase phase("priority");
  exclude_neighbors(graph, state);
  by_stretches(graph, graph.volume(), order, state, [&](Span<const Vertex> open, size_t /*end*/) {
    parallel_for(open.size(), [=](size_t i) { state[open[i]] = kInStretch; });
    for_each_list(graph, open, [state](Vertex v, Neighbors list) {
      const auto is_rival = [=](Vertex u) { return load_shared(state[u]) == kInStretch; };
      if (count_neighbors(list, is_rival) == 0) join_set(v, list, state);
    });
    parallel_for(open.size(), [=](size_t i) {
      if (state[open[i]] == kInStretch) state[open[i]] = kUndecided;
    });
  });
}

// Each open vertex claims its groups, and joins at once if no earlier one claims any of them. The
// claims of a later stretch are lower, so none has to be withdrawn.
void take_in_order(const Groups& groups, Span<const uint32_t> order, Span<uint8_t> state) {
  const Phase phase("priority");
  exclude_neighbors(groups, state);
  const Buffer<uint32_t> claim = filled(groups.size(), UINT32_MAX);
  by_stretches(
      groups, groups.memberships(), order, state, [&](Span<const Vertex> open, size_t end) {
        note(Route::claimed_groups);
        const auto claim_of = [&](size_t i) {
          return static_cast<uint32_t>(order.size() - end + i);
        };
        const auto make_claims = [&](size_t i) {
          groups.for_each_group(open[i], [&](Vertex g) { lower_shared(claim[g], claim_of(i)); });
        };
        const auto join_if_first = [&](size_t i) {
          bool is_first = true;
          groups.for_each_group(open[i], [&](Vertex g) { is_first &= claim[g] == claim_of(i); });
          if (is_first) count_work(join_groups(groups, open[i], state));
        };
        parallel_for(open.size(), make_claims, groups.grain());
        parallel_for(open.size(), join_if_first, groups.grain());
      });
}

// Whether a vertex is still open cannot be predicted. So a few at a time are first sifted without a
// branch, which also tells whose lists to ask for.
void take_in_turn(const Graph& graph, Span<const uint32_t> order, Span<uint8_t> state) {
  std::array<Vertex, tuning::kMostSifted> open;
  const size_t sifted =
      std::clamp(graph.size() / tuning::kLeastSifts, tuning::kLeastSifts, open.size());
  const bool is_cached = size_of(graph) <= tuning::serial_priority_size();
  const Graph local = graph;  // which the writes cannot alias
  for (size_t first = 0; first < order.size(); first += sifted) {
    size_t count = 0;
    uint64_t steps = std::min(sifted, order.size() - first);
    for (const uint32_t number : order.slice(first, first + steps)) {
      open[count] = number - 1;
      count += state[number - 1] == kUndecided ? 1 : 0;
    }
    for (size_t i = 0; i < count && !is_cached; ++i) prefetch(&local.offsets()[open[i]]);
    for (size_t i = 0; i < count; ++i) {
      if (!is_cached && i + tuning::kListLead < count)
        local.prefetch_list(open[i + tuning::kListLead]);
      const Vertex v = open[i];
      if (state[v] != kUndecided) continue;
      const Neighbors list = local.neighbors(v);
      put_out(list, state.data());
      state[v] = kIn;
      steps += list.size();
    }
    count_work(steps);
  }
}

void take_in_turn(const Groups& groups, Span<const uint32_t> order, Span<uint8_t> state) {
  for (size_t i = 0; i < order.size(); ++i) {
    count_in_stretches(i, order.size());
    if (state[order[i] - 1] == kUndecided) count_work(join_groups(groups, order[i] - 1, state));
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
