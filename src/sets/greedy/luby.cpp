#include "sets/greedy/luby.h"

#include "framework/framework.h"
#include "sets/greedy/standings.h"

namespace whp {
namespace {

class IndependentSet {
 public:
  IndependentSet(const Graph& graph, const Standings& standings, Random random)
      : graph_(graph), standings_(standings), random_(random.named("luby")) {}

  // Puts in each undecided vertex that has no rival. A hub is always deferred, so that its list can
  // be read in parallel. Whether a vertex sees in time that its rival has joined depends on timing,
  // but the outcome does not: if it misses that, it is deferred, and then found to be out.
  void sweep(Span<const Vertex> vertices, Span<const uint16_t> piece_of, DeferredList& deferred) {
    std::vector<Vertex>& open = open_.local();
    open.resize(vertices.size());
    size_t size = 0;
    for (const Vertex v : vertices) {
      open[size] = v;
      size += is_unsettled(v) ? 1 : 0;
    }
    count_work(vertices.size());
    const Vertex first = vertices[0];
    const auto in_piece = [of = piece_of.data(), piece = piece_of[first]](Vertex u) {
      return of[u] == piece;
    };
    graph_.visit_lists<true>({open.data(), size}, [&](Vertex v, Neighbors list) {
      if (!is_unsettled(v)) return;
      if (is_hub(list.size()) || count_earlier(list, first, in_piece) > 0) {
        return deferred.push_back({v, count_earlier(list, v, in_piece)});
      }
      standings_.join(v, list);
    });
  }

  bool is_unsettled(Vertex v) const { return standings_.is_undecided(v); }

  // Members put their neighbors out when they join, so the cut has already done its work, and only
  // the lists of the survivors are read. One with no inner neighbor wins any round, and joins now.
  void extend(Span<const Vertex> piece, Residual& residual) {
    const auto admit = [this](Vertex v) {
      const bool survives = is_unsettled(v);
      if (survives) standings_.compete(v);
      return survives;
    };
    const auto is_inner = [this](Vertex u) { return standings_.is_in_piece(u); };
    const auto extend_to = [this, is_inner](Vertex v, Neighbors list, Residual::Chunk& chunk) {
      const size_t inner = count_neighbors(list, is_inner);
      if (inner == 0) return standings_.join(v, list);
      chunk.keep(v, list, inner, is_inner, [](auto& /*notes*/) {});
    };
    residual.start(piece, standings_.to_prefetch(), admit, extend_to);
  }

  // Luby's algorithm: the vertices that draw a local maximum join, and their neighbors go out.
  void solve(Residual& residual) {
    while (!residual.empty()) {
      const Random draws = random_.fork(round_++);  // distinct vertices draw distinct bits
      count(Counter::rounds);
      residual.step([&](const Residual::Entry& open) {
        if (standings_.leaves_piece(open.vertex)) return true;
        const auto beats = [&, mine = draws.bits(open.vertex)](Vertex u) {
          return draws.bits(u) > mine && standings_.is_competing(u);
        };
        if (!any_neighbor(open.inner, beats)) standings_.win(open.vertex);
        return false;
      });
      residual.step([&](const Residual::Entry& open) {
        if (!standings_.has_won(open.vertex)) return false;
        standings_.join(open.vertex, graph_.neighbors(open.vertex));
        count_work(own_steps(graph_.degree(open.vertex)));
        return true;
      });
    }
  }

 private:
  Graph graph_;
  const Standings& standings_;
  PerLane<std::vector<Vertex>> open_;
  Random random_;
  uint64_t round_ = 0;
};

template <class StageOf>
void solve_by_stages(const Graph& graph, const PartitionOptions& options, Span<uint8_t> state,
                     size_t max_degree, size_t stages, const StageOf& stage_of) {
  const Standings standings(state, is_hub(max_degree));
  IndependentSet problem(graph, standings, options.random);
  if (Sweep::suits(graph, options)) {
    const Sweep sweep(graph, stages, stage_of, options.random.named("runs"));
    solve_in_sweeps(graph, sweep, max_degree, options, problem);
  } else {
    solve_piece_by_piece(graph, make_schedule(graph, max_degree, options, stages, stage_of),
                         problem);
  }
  standings.write_out();
}

}  // namespace

void complete_independent_set(const Graph& graph, Weights weights, const PartitionOptions& options,
                              Span<uint8_t> state) {
  const Phase phase("partition");
  const size_t largest = max_degree(graph);
  if (weights.empty()) {
    const auto class_of = [fine = Sweep::suits(graph, options)](uint64_t degree) {
      return fine ? fine_degree_class(degree) : degree_class(degree);
    };
    return solve_by_stages(graph, options, state, largest, class_of(largest) + 1,
                           [=](size_t v) { return class_of(graph.degree(v)); });
  }
  // With weights, a stage holds the vertices whose (degree + 1) / weight is within a factor of 1.4.
  const Prices prices(weights);
  const auto stage_of = [&prices, graph](size_t v) {
    return prices(v, graph.degree(v)) / (Prices::kStepsPerDoubling / 2);
  };
  solve_by_stages(graph, options, state, largest, max_of(graph.size(), stage_of) + 1, stage_of);
}

void exclude_neighbors(const Graph& graph, Span<uint8_t> state) {
  const Phase phase("extend");
  const auto members = filter_indices(graph.size(), [=](size_t v) { return state[v] == kIn; });
  if (members.empty()) return;
  const Standings standings(state, true);
  for_each_list(graph, members, [&](Vertex v, Neighbors list) { standings.join(v, list); });
  standings.write_out();
}

void exclude_neighbors(const Groups& groups, Span<uint8_t> state) {
  const auto members = filter_indices(state.size(), [=](size_t v) { return state[v] == kIn; });
  const auto exclude_around = [&](size_t i) {
    groups.for_each_group(members[i], [&](Vertex g) {
      groups.for_each_member(g, [&](Vertex u) {
        if (u != members[i]) store_shared(state[u], kOut);
      });
      count_work(groups.size_of(g));
    });
  };
  parallel_for(members.size(), exclude_around, groups.grain());
}

}  // namespace whp
