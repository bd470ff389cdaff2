#include "sets/search/swaps.h"

#include "sets/search/crossover.h"

namespace whp {
namespace {

class Annealer {
 public:
  Annealer(const Graph& graph, Weights weights, Span<uint8_t> best, Random random, Budget& budget)
      : graph_(graph),
        weights_(weights),
        best_(best),
        crossover_(graph, weights, best),
        budget_(budget),
        random_(random),
        cells_(filled(graph.size(), Cell{0, 0})),
        cover_(filled<double>(weights.size(), 0)),
        freed_(graph.size() + 1) {
    const auto members = filter_indices(graph.size(), [=](size_t v) { return best[v] == kIn; });
    for (const Vertex v : members) join(v);
    best_weight_ = gain_;
    mean_weight_ = gain_ / static_cast<double>(std::max<size_t>(1, members.size()));
  }

  // Kept by adding up the moves, so its rounding can be large if the weights differ widely.
  double best_weight() const { return best_weight_; }

  // Tries the moves of about half the vertices of a stretch.
  void visit(Vertex begin, Vertex end, double coldness) {
    weights_.empty() ? visit_plain(begin, end, coldness) : visit_weighted(begin, end, coldness);
    budget_.spend(end - begin);
  }

  // Whether a save would cost little beside the moves since the last.
  bool save_is_due() const {
    return saved_at_ - budget_.left() > tuning::kStepsPerSavingStep * save_cost_;
  }

  void save() {
    const uint64_t before = budget_.left();
    std::vector<Vertex> differing;
    for (Vertex v = 0; v < best_.size(); ++v) {
      if (is_member(v) != (best_[v] == kIn)) differing.push_back(v);
    }
    const double lead = crossover_.absorb(
        differing, [&](Vertex u) { return is_member(u); }, budget_);
    best_weight_ += std::exchange(lead_, lead) - lead;
    budget_.spend(best_.size());
    saved_at_ = budget_.left();
    save_cost_ = before - saved_at_;
  }

 private:
  static constexpr uint32_t kMember = 1U << 31;

  struct Cell {
    uint32_t blockers;  // adjacent members, plus kMember
    Vertex blocker;     // the exclusive or of them, which is the one if there is but one
  };

  bool is_member(Vertex v) const { return cells_[v].blockers >= kMember; }

  // Without weights, a swap of one for one loses nothing, and is always made. A move that loses a
  // vertex is accepted so seldom that it is cheaper to draw how many to make than to test each.
  void visit_plain(Vertex begin, Vertex end, double coldness) {
    std::array<Vertex, tuning::kLongestVisit> lone;
    size_t size = 0;
    for (Vertex v = begin; v < end;) {
      uint64_t chosen = random_.bits();
      for (const Vertex stop = std::min(end, v + 64); v < stop; ++v, chosen >>= 1) {
        lone[size] = v;
        size += (cells_[v].blockers == 1) & chosen;
      }
    }
    for (const Vertex v : Span<Vertex>(lone.data(), size)) {
      if (cells_[v].blockers == 1 && !budget_.spent()) swap(v);
    }
    const double chance = std::exp2(-coldness);
    for (losses_due_ += unfused(chance * (end - begin) / 2); losses_due_ >= 1; --losses_due_) {
      const Vertex v = begin + random_.below(end - begin);
      if (cells_[v].blockers == 2 && !budget_.spent()) force(v, HUGE_VAL);
    }
  }

  // A move is kept if it loses at most a random share of the mean weight, or of the vertex's if
  // that is far less.
  void visit_weighted(Vertex begin, Vertex end, double coldness) {
    for (Vertex v = begin; v < end && !budget_.spent(); ++v) {
      const uint64_t bits = random_.bits();
      if ((v += bits >> 63) == end || is_member(v)) continue;
      // Minus the logarithm of a uniform number, with a straight line between powers of two.
      const double luck =
          lowest_bit(bits | uint64_t{1} << 40) + static_cast<double>(bits >> 48 & 255) / 256;
      const double allowance =
          luck / coldness * std::min(mean_weight_, tuning::kOwnWeightsRisked * weights_[v]);
      // One blocker is always worth a try, for what its leaving may free.
      if (cells_[v].blockers == 1 || cover_[v] - weights_[v] <= allowance) force(v, allowance);
    }
    budget_.charge(end - begin);
  }

  void swap(Vertex v) {
    const Vertex blocker = cells_[v].blocker;
    gain_ = 0;
    join(v);
    const Vertex* const end = leave(blocker, freed_.data());
    for (const Vertex* u = freed_.data(); u != end; ++u) {
      if (cells_[*u].blockers == 0) join(*u);
    }
    if (gain_ > 0) keep();
  }

  void force(Vertex v, double allowance) {
    flipped_.clear();
    if (cells_[v].blockers == 1) {
      flipped_.push_back(cells_[v].blocker);
    } else {
      const Neighbors list = budget_.read(graph_, v);
      std::copy_if(list.begin(), list.end(), std::back_inserter(flipped_),
                   [&](Vertex u) { return is_member(u); });
    }
    gain_ = 0;
    join(v);
    Vertex* end = freed_.data();
    for (const Vertex u : flipped_) end = leave(u, end);
    flipped_.push_back(v);
    std::sort(freed_.data(), end, [&](Vertex a, Vertex b) {
      return std::make_pair(weight_of(weights_, b), a) < std::make_pair(weight_of(weights_, a), b);
    });
    for (const Vertex* u = freed_.data(); u != end; ++u) {
      if (cells_[*u].blockers != 0) continue;
      join(*u);
      flipped_.push_back(*u);
    }
    -gain_ > allowance ? undo() : keep();
  }

  void undo() {
    for (auto u = flipped_.rbegin(); u != flipped_.rend(); ++u) {
      if (is_member(*u)) {
        leave(*u, freed_.data());
      } else {
        join(*u);
      }
    }
  }

  // Accepts the move. In a small graph a new best set is soon lost again, so it is copied at once.
  void keep() {
    lead_ += gain_;
    if (lead_ <= 0) return;
    if (best_.size() > tuning::copied_vertices() || !weights_are_close_)
      return note(Route::saved_by_crossing);
    for (Vertex v = 0; v < best_.size(); ++v) best_[v] = is_member(v) ? kIn : kOut;
    best_weight_ += std::exchange(lead_, 0);
    budget_.spend(best_.size() / 4);
  }

  __attribute__((always_inline)) Neighbors flip(Vertex v) {
    cells_[v].blockers ^= kMember;
    budget_.charge(tuning::kStepsPerFlip);
    const Neighbors list = budget_.read(graph_, v);
    const double weight = is_member(v) ? weight_of(weights_, v) : -weight_of(weights_, v);
    gain_ += weight;
    if (!weights_.empty()) shift_cover(list, weight);
    return list;
  }

  __attribute__((always_inline)) void join(Vertex v) {
    Cell* const cells = cells_.data();
    for (const Vertex u : flip(v)) cells[u] = {cells[u].blockers + 1, cells[u].blocker ^ v};
  }

  // Appends the vertices that this frees, and returns the new end.
  __attribute__((always_inline)) Vertex* leave(Vertex v, Vertex* freed) {
    Cell* const cells = cells_.data();
    for (const Vertex u : flip(v)) {
      const Cell cell{cells[u].blockers - 1, cells[u].blocker ^ v};
      cells[u] = cell;
      if (cell.blockers == 0) *freed++ = u;
    }
    return freed;
  }

  // Adds a member's weight to its neighbors' covers, or takes it off. Taking off a huge weight can
  // leave a rounding error that dwarfs the light ones, so such a remainder counts as 0. A cover
  // that is too low only lets a move be tried, which is then undone.
  void shift_cover(Neighbors list, double weight) {
    double* const cover = cover_.data();
    if (weights_are_close_) {
      for (const Vertex u : list) cover[u] += weight;
      return;
    }
    const double noise = -tuning::kNoiseShare * weight;
    for (const Vertex u : list) cover[u] = cover[u] + weight > noise ? cover[u] + weight : 0;
  }

  Graph graph_;
  Weights weights_;
  bool weights_are_close_ = !span_widely(weights_);
  Span<uint8_t> best_;
  Crossover crossover_;
  Budget& budget_;
  RandomStream random_;
  Buffer<Cell> cells_;
  Buffer<double> cover_;  // the weight of the adjacent members; empty without weights
  Buffer<Vertex> freed_;
  double gain_ = 0;  // of this move
  double lead_ = 0;  // over the best set
  double best_weight_ = 0;
  double mean_weight_ = 0;
  double losses_due_ = 0;
  uint64_t saved_at_ = budget_.left();
  uint64_t save_cost_ = graph_.size();
  std::vector<Vertex> flipped_;
};

}  // namespace

void anneal(const Graph& graph, Weights weights, Annealing plan, Random random, Span<uint8_t> state,
            FunctionRef<void(double)> report) {
  const size_t n = graph.size();
  Budget budget(plan.steps);
  Annealer annealer(graph, weights, state, random, budget);
  for (size_t begin = 0; !budget.spent();) {
    const size_t end = std::min(n, begin + tuning::visit_length());
    annealer.visit(begin, end, plan.first * std::pow(plan.last / plan.first, budget.share_spent()));
    begin = end % n;
    if (annealer.save_is_due()) {
      annealer.save();
      report(budget.share_spent());
    }
    if (meets(annealer.best_weight(), plan.bound, tuning::kDriftShare)) {
      if (meets(weight_of_set(weights, state), plan.bound)) return;
      plan.bound = HUGE_VAL;
    }
  }
  annealer.save();
}

}  // namespace whp
