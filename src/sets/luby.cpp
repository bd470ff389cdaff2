#include "sets/luby.h"

#include "framework/framework.h"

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
  IndependentSet(const Graph& graph, Span<uint8_t> state, Random random)
      : graph_(graph), state_(state.data()), random_(random.named("luby")) {}

  // Members put their neighbors out when they join, so the cut has already done its work, and only
  // the lists of the survivors are read. One with no inner neighbor wins any round, and joins now.
  void extend(Span<const Vertex> piece, Residual& residual) {
    uint8_t* const state = state_;
    const auto admit = [state](Vertex v) {
      const bool survives = state[v] == kUndecided;
      if (survives) state[v] = kInPiece;
      return survives;
    };
    const auto is_inner = [state](Vertex u) { return load_shared(state[u]) == kInPiece; };
    residual.start(piece, state, admit, [=](Vertex v, Neighbors list, Residual::Chunk& chunk) {
      if (count_neighbors(list, is_inner) > 0) {
        chunk.keep(v, list, is_inner, [](auto&&...) {});
      } else {
        state[v] = kIn;
        exclude(list, state);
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
  Graph graph_;
  uint8_t* state_;
  Random random_;
  uint64_t round_ = 0;
};

Schedule schedule_for(const Graph& graph, Span<const double> weights,
                      const PartitionOptions& options) {
  const size_t largest = max_degree(graph);
  if (weights.empty()) {
    return make_schedule(graph, largest, options, degree_class(largest) + 1,
                         [graph](size_t v) { return degree_class(graph.degree(v)); });
  }
  // Half powers of two again, of (degree + 1) / weight.
  const Prices prices(weights);
  const auto stage_of = [&](size_t v) {
    return prices(v, graph.degree(v)) / (Prices::kStepsPerDoubling / 2);
  };
  return make_schedule(graph, largest, options, max_of(graph.size(), stage_of) + 1, stage_of);
}

}  // namespace

void complete_independent_set(const Graph& graph, Span<const double> weights,
                              const PartitionOptions& options, Span<uint8_t> state) {
  const Phase phase("partition");
  IndependentSet problem(graph, state, options.random);
  solve_piece_by_piece(graph, schedule_for(graph, weights, options), problem);
}

void exclude_neighbors(const Graph& graph, Span<uint8_t> state) {
  const Phase phase("extend");
  const auto members = filter_indices(graph.size(), [=](size_t v) { return state[v] == kIn; });
  for_each_list(graph, members, [=](Vertex /*v*/, Neighbors list) { exclude(list, state.data()); });
}

}  // namespace whp
