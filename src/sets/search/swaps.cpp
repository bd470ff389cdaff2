#include "sets/search/swaps.h"

#include "graph/subgraph.h"
#include "sets/search/crossover.h"

namespace whp {
namespace {

class Annealer {
 public:
  Annealer(const Graph& graph, Weights weights, Span<const Vertex> movable, Span<uint8_t> state,
           Budget& budget)
      : graph_(graph),
        weights_(weights),
        best_(graph, weights, state),
        budget_(budget),
        cells_(filled(graph.size(), Cell{kImmovable, false, false})),
        cover_(filled<double>(weights.size(), 0)) {
    parallel_for(movable.size(), [&](size_t i) { cells_[movable[i]].blockers = 0; });
    const Buffer<Vertex> members = filter(
        movable.size(), [=](size_t i) { return state[movable[i]] == kIn; },
        [=](size_t i) { return movable[i]; });
    graph.visit_lists(members, [&](Vertex v, Neighbors list) { join(v, list); });
    mean_weight_ = gain_ / static_cast<double>(std::max<size_t>(1, members.size()));
  }

  uint64_t improvements() const { return improvements_; }

  // Keeps the move if it loses at most `share` of the mean weight, or of v's if that is far less.
  void try_move(Vertex v, double share) {
    if (cells_[v].member) return;
    const double weight = weight_of(weights_, v);
    const double allowance = share * std::min(mean_weight_, 4 * weight);
    const double cover = weights_.empty() ? cells_[v].blockers : cover_[v];
    if (cells_[v].blockers > 1 && cover - weight > allowance) return;

    gain_ = 0;
    flipped_.clear();
    force(v);
    if (-gain_ > allowance) {
      std::for_each(flipped_.rbegin(), flipped_.rend(), [&](Vertex u) { flip(u); });
      return;
    }
    for (const Vertex u : flipped_) {
      if (!std::exchange(cells_[u].unsaved, true)) unsaved_.push_back(u);
    }
    lead_ += gain_;
    if (lead_ <= 0) return;
    save();
    ++improvements_;
  }

  // Whether a save would cost little beside the moves since the last.
  bool save_is_due() const { return saved_at_ - budget_.left() > 16 * save_cost_; }

  void save() {
    const uint64_t before = budget_.left();
    for (const Vertex u : unsaved_) cells_[u].unsaved = false;
    lead_ = best_.absorb(
        unsaved_, [&](Vertex u) { return cells_[u].member; },
        [&](Vertex u) { return cells_[u].blockers < kImmovable; }, budget_);
    for (const Vertex u : unsaved_) cells_[u].unsaved = true;
    saved_at_ = budget_.left();
    save_cost_ = before - saved_at_;
  }

 private:
  static constexpr uint32_t kImmovable = 1U << 31;

  struct Cell {
    uint32_t blockers;  // adjacent members, plus kImmovable
    bool member;
    bool unsaved;  // changed since the best set
  };

  void force(Vertex v) {
    const Neighbors list = budget_.read(graph_, v);
    std::copy_if(list.begin(), list.end(), std::back_inserter(flipped_),
                 [&](Vertex u) { return cells_[u].member; });
    join(v, list);
    budget_.spend(list.size());
    freed_.clear();
    for (const Vertex u : flipped_) flip(u);
    flipped_.push_back(v);
    std::sort(freed_.begin(), freed_.end(), [&](Vertex a, Vertex b) {
      return std::make_pair(weight_of(weights_, b), a) < std::make_pair(weight_of(weights_, a), b);
    });
    for (const Vertex u : freed_) {
      if (cells_[u].blockers != 0) continue;
      flip(u);
      flipped_.push_back(u);
    }
  }

  void flip(Vertex v) {
    constexpr uint64_t kStepsPerFlip = 16;
    const Neighbors list = budget_.read(graph_, v);
    if (cells_[v].member) {
      leave(v, list);
    } else {
      join(v, list);
    }
    budget_.charge(kStepsPerFlip);
  }

  void join(Vertex v, Neighbors list) {
    cells_[v].member = true;
    for (const Vertex u : list) ++cells_[u].blockers;
    shift_cover(list, weight_of(weights_, v));
  }

  void leave(Vertex v, Neighbors list) {
    cells_[v].member = false;
    for (const Vertex u : list) {
      if (--cells_[u].blockers == 0 && !cells_[u].member) freed_.push_back(u);
    }
    shift_cover(list, -weight_of(weights_, v));
  }

  // What rounding leaves of a much heavier member counts as nothing. Too low a cover is harmless.
  void shift_cover(Neighbors list, double weight) {
    gain_ += weight;
    if (weights_.empty()) return;
    const double noise = -0x1p-40 * weight;
    for (const Vertex u : list) cover_[u] = cover_[u] + weight > noise ? cover_[u] + weight : 0;
  }

  Graph graph_;
  Weights weights_;
  Crossover best_;
  Budget& budget_;
  Buffer<Cell> cells_;
  Buffer<double> cover_;  // the weight of the adjacent members; empty without weights
  double gain_ = 0;       // of this move
  double lead_ = 0;       // over the best set
  double mean_weight_ = 0;
  uint64_t saved_at_ = budget_.left();
  uint64_t save_cost_ = 0;
  uint64_t improvements_ = 0;
  std::vector<Vertex> flipped_;
  std::vector<Vertex> freed_;
  std::vector<Vertex> unsaved_;
};

}  // namespace

// A move that loses the mean weight is kept with probability 2^-coldness. A search too short to
// recover from losses starts cold.
void swap_vertices(const Graph& graph, Weights weights, Span<const Vertex> movable, unsigned level,
                   unsigned last_level, Random random, Span<uint8_t> state) {
  constexpr size_t kMovesPerStage = 256;
  constexpr uint64_t kStepsPerLook = 4;
  const Phase phase("swaps");
  const uint64_t size = movable.size() + volume_of(graph, movable);
  Budget budget(search_steps(size, level) / 2);  // its steps take twice as long as a coloring's
  Annealer annealer(graph, weights, movable, state, budget);
  const bool partial = budget.left() < size;
  const bool long_search = budget.left() > 100 * size;
  const double scale = weights.empty() ? 1 : 3;  // weighted losses are fractions of the mean
  const double first = scale * (long_search ? 4 : 16);
  const double last = scale * (long_search ? 10 : 32);

  RandomStream stream(random);
  for (size_t next = stream.below(movable.size()); !budget.spent();) {
    const double coldness = first + (last - first) * budget.share_spent();
    for (size_t move = 0; move < kMovesPerStage && !budget.spent(); ++move) {
      const uint64_t bits = stream.bits();
      next += 1 + (bits >> 62);  // a sweep with random skips, which is kind to the cache
      while (next >= movable.size()) next -= movable.size();
      annealer.try_move(movable[next], lowest_bit(bits | uint64_t{1} << 40) / coldness);
    }
    budget.spend(kMovesPerStage);
    budget.charge((kStepsPerLook - 1) * kMovesPerStage);
    if (annealer.save_is_due()) annealer.save();
    report_search(budget, level, last_level);
    // A search that will not get round the graph even once stops if its start was barren.
    if (partial && budget.share_spent() > 0.125 && annealer.improvements() < 8) break;
  }
  annealer.save();
}

}  // namespace whp
