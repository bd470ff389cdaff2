#include "sets/luby.h"

#include "framework/framework.h"
#include "sets/lane_bits.h"

namespace whp {
namespace {

// While its piece is being solved, an undecided vertex is in one of these states.
constexpr uint8_t kInPiece = 4;
constexpr uint8_t kWinner = kInPiece | 8;

// No neighbor of a member is a member. Threads may write a cell at once, but all write kOut.
void exclude(Neighbors list, uint8_t* state) {
  for_each_neighbor(list, [state](Vertex u) {
    uint8_t ignored = 0;
    store_shared(*(load_shared(state[u]) == kOut ? &ignored : &state[u]), kOut);
  });
}

class IndependentSet {
 public:
  IndependentSet(const Graph& graph, Span<uint8_t> state, Random random, bool sweeps)
      : graph_(graph), state_(state.data()), random_(random.named("luby")) {
    if (sweeps) covered_.emplace(graph.size());
  }

  // A vertex with a rival may or may not see that the rival has joined. If not, recall() does.
  void sweep(Span<const Vertex> vertices, Span<const uint16_t> piece_of, DeferredList& deferred) {
    std::vector<Vertex>& open = open_.local();
    open.resize(vertices.size());
    size_t size = 0;
    for (const Vertex v : vertices) {
      open[size] = v;
      size += recall(v) ? 1 : 0;
    }
    count_work(vertices.size());
    const Vertex first = vertices[0];
    const auto in_piece = [of = piece_of.data(), piece = piece_of[first]](Vertex u) {
      return of[u] == piece;
    };
    graph_.visit_lists<true>({open.data(), size}, [&](Vertex v, Neighbors list) {
      if (!recall(v)) return;
      if (is_hub(list.size()) || count_earlier(list, first, in_piece) > 0) {
        return deferred.push_back({v, count_earlier(list, v, in_piece)});
      }
      state_[v] = kIn;
      covered_->add(list);
    });
  }

  bool recall(Vertex v) const {
    const uint8_t state = state_[v];
    const bool undecided = state == kUndecided;
    state_[v] = (undecided & covered_->has(v)) ? uint8_t{kOut} : state;
    return state_[v] == kUndecided;
  }

  // Members put their neighbors out when they join, so the cut has already done its work, and only
  // the lists of the survivors are read. One with no inner neighbor wins any round, and joins now.
  void extend(Span<const Vertex> piece, Residual& residual) {
    uint8_t* const state = state_;
    const auto admit = [this, state](Vertex v) {
      const bool survives = covered_ ? recall(v) : state[v] == kUndecided;
      if (survives) state[v] = kInPiece;
      return survives;
    };
    const auto is_inner = [state](Vertex u) { return load_shared(state[u]) == kInPiece; };
    residual.start(piece, state, admit,
                   [=, self = this](Vertex v, Neighbors list, Residual::Chunk& chunk) {
                     if (count_neighbors(list, is_inner) > 0) {
                       chunk.keep(v, list, is_inner, [](auto&&...) {});
                     } else {
                       store_shared(state[v], kIn);
                       self->exclude_outside(list);
                     }
                   });
  }

  // Luby's algorithm: the vertices that draw a local maximum join, and their neighbors go out.
  void solve(Residual& residual) {
    while (!residual.empty()) {
      const Random draws = random_.fork(round_++);  // distinct vertices draw distinct bits
      count(Counter::rounds);
      residual.step([&](const Residual::Entry& open) {
        if (state_[open.vertex] == kOut) return true;
        const auto beats = [&, mine = draws.bits(open.vertex)](Vertex u) {
          return (load_shared(state_[u]) & kInPiece) != 0 && draws.bits(u) > mine;
        };
        if (count_neighbors(open.inner, beats) == 0) store_shared(state_[open.vertex], kWinner);
        return false;
      });
      residual.step([&](const Residual::Entry& open) {
        if (load_shared(state_[open.vertex]) != kWinner) return false;
        state_[open.vertex] = kIn;
        exclude(graph_.neighbors(open.vertex), state_);
        count_work(graph_.degree(open.vertex));
        return true;
      });
    }
  }

 private:
  void exclude_outside(Neighbors list) const {
    if (covered_ && !is_hub(list.size())) return covered_->add(list);
    exclude(list, state_);
  }

  Graph graph_;
  uint8_t* state_;
  std::optional<LaneBits> covered_;  // the neighbors of members, as the sweeps note them
  PerLane<std::vector<Vertex>> open_;
  Random random_;
  uint64_t round_ = 0;
};

template <class StageOf>
void solve_by_stages(const Graph& graph, const PartitionOptions& options, Span<uint8_t> state,
                     size_t max_degree, size_t stages, const StageOf& stage_of) {
  const bool sweeps = Sweep::suits(graph, options);
  IndependentSet problem(graph, state, options.random, sweeps);
  if (sweeps) {
    const Sweep sweep(graph, stages, stage_of, options.random.named("runs"));
    solve_in_sweeps(graph, sweep, max_degree, options, problem);
  } else {
    solve_piece_by_piece(graph, make_schedule(graph, max_degree, options, stages, stage_of),
                         problem);
  }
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
  // Half powers of two again, of (degree + 1) / weight.
  const Prices prices(weights);
  const auto stage_of = [&prices, graph](size_t v) {
    return prices(v, graph.degree(v)) / (Prices::kStepsPerDoubling / 2);
  };
  solve_by_stages(graph, options, state, largest, max_of(graph.size(), stage_of) + 1, stage_of);
}

void join_set(Vertex v, Neighbors list, Span<uint8_t> state) {
  state[v] = kIn;
  exclude(list, state.data());
}

void exclude_neighbors(const Graph& graph, Span<uint8_t> state) {
  const Phase phase("extend");
  const auto members = filter_indices(graph.size(), [=](size_t v) { return state[v] == kIn; });
  if (members.empty()) return;
  const LaneBits covered(graph.size());
  for_each_list(graph, members, [&](Vertex /*v*/, Neighbors list) {
    is_hub(list.size()) ? exclude(list, state.data()) : covered.add(list);
  });
  parallel_for(
      block_count(graph.size(), 64),
      [&](size_t w) {
        for (uint64_t bits = covered.word(w).first; bits != 0; bits &= bits - 1) {
          state[64 * w + lowest_bit(bits)] = kOut;
        }
      },
      tuning::word_grain());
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
