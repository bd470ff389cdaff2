#include "coloring/search/tabu.h"

namespace whp {

bool TabuSearch::suits(const Instance& instance, Color colors) {
  const Graph& graph = instance.graph;
  return graph.stores_lists() && graph.size() * uint64_t{colors} <= tuning::most_table_cells() &&
         max_degree(graph) < INT16_MAX / 2;
}

TabuSearch::TabuSearch(const Instance& instance, Span<const Color> start, Color colors,
                       Random random)
    : instance_(instance),
      colors_(colors),
      width_(block_count(colors, kLanes) * kLanes),
      random_(random),
      color_(start.size(), 0),
      neighbors_of_(color_.size() * width_, INT16_MAX),  // the padding is never a move
      tabu_until_(neighbors_of_.size(), 0),
      place_(color_.size(), 0),
      affected_(color_.size()) {
  for (Vertex v = 0; v < color_.size(); ++v) {
    std::fill_n(&neighbors_of_[cell(v, 1)], colors, 0);
    // A ban counts as a neighbor that never moves.
    for (const Color c : instance.bans[v]) {
      if (c <= colors && instance.fixed[v] == 0) neighbors_of_[cell(v, c)] = 1;
    }
  }
  const auto give = [&](Vertex v, Color color) {
    color_[v] = color;
    clashes_ += neighbors_of_[cell(v, color)];
    for (const Vertex u : instance.graph.neighbors(v)) ++neighbors_of_[cell(u, color)];
    count_work(instance.graph.degree(v) + colors);
  };
  for (Vertex v = 0; v < color_.size(); ++v) {
    if (start[v] != 0 && start[v] <= colors) give(v, start[v]);
  }
  for (Vertex v = 0; v < color_.size(); ++v) {
    if (color_[v] != 0 || instance.fixed[v] != 0) continue;
    const Count* const row = &neighbors_of_[cell(v, 1)];
    const Count fewest = *std::min_element(row, row + colors);
    Color at = random_.below(colors);
    while (row[at] != fewest) at = (at + 1) % colors;
    give(v, at + 1);
  }
  for (Vertex v = 0; v < color_.size(); ++v) refresh(v);
  fewest_clashes_ = clashes_;
}

void TabuSearch::refresh(Vertex v) {
  const bool clashes = instance_.fixed[v] == 0 && neighbors_of_[cell(v, color_[v])] > 0;
  if (clashes == (place_[v] != 0)) return;
  if (clashes) {
    clashing_.push_back(v);
    place_[v] = clashing_.size();
  } else {
    place_[clashing_.back()] = place_[v];
    clashing_[place_[v] - 1] = clashing_.back();
    clashing_.pop_back();
    place_[v] = 0;
  }
}

void TabuSearch::recolor(Vertex v, Color color) {
  const Color old = std::exchange(color_[v], color);
  clashes_ += neighbors_of_[cell(v, color)] - neighbors_of_[cell(v, old)];
  Count* const lost = &neighbors_of_[cell(0, old)];
  Count* const gained = &neighbors_of_[cell(0, color)];
  const Color* const colors = color_.data();
  const size_t width = width_;
  // The few neighbors of these two colors are collected without a branch, which would be
  // mispredicted.
  Vertex* affected = affected_.data();
  for (const Vertex u : instance_.graph.neighbors(v)) {
    --lost[u * width];
    ++gained[u * width];
    *affected = u;
    affected += static_cast<size_t>(colors[u] == old) | static_cast<size_t>(colors[u] == color);
  }
  for (const Vertex* u = affected_.data(); u != affected; ++u) refresh(*u);
  refresh(v);
}

// The moves that remove most clashes, among those that are not tabu or would set a record, and that
// add at most `best_change`. Few colors come near that, so a row is sifted 64 colors at a time.
void TabuSearch::list_best_moves(int32_t best_change) {
  ties_.clear();
  const size_t width = width_;
  for (const Vertex v : clashing_) {
    const Count* const row = &neighbors_of_[cell(v, 1)];
    const size_t own = color_[v] - 1;
    for (size_t first = 0; first < width; first += 64) {
      const auto limit = static_cast<Count>(row[own] + best_change + 1);
      uint64_t lanes = 0;
      for (size_t at = first; at < std::min(width, first + 64); at += kLanes)
        lanes |= uint64_t{bits_below(row + at, limit)} << at % 64;
      lanes &= ~(uint64_t{own - first < 64} << own % 64);
      for (; lanes != 0; lanes &= lanes - 1) {
        const Color c = first + lowest_bit(lanes) + 1;
        const int32_t change = row[c - 1] - row[own];
        if (change > best_change) continue;
        if (tabu_until_[cell(v, c)] > moves_ && clashes_ + change >= fewest_clashes_) continue;
        if (change < best_change) ties_.clear();
        best_change = change;
        ties_.push_back({v, c});
      }
    }
  }
}

TabuSearch::Move TabuSearch::best_move() {
  list_best_moves(1);  // which is nearly always enough
  if (ties_.empty()) list_best_moves(INT16_MAX / 2);
  if (!ties_.empty()) return ties_[random_.below(ties_.size())];
  return {clashing_[random_.below(clashing_.size())],
          1 + static_cast<Color>(random_.below(colors_))};
}

Vertex TabuSearch::make_move() {
  const auto [v, color] = best_move();
  // The tenure of Galinier and Hao, "Hybrid evolutionary algorithms for graph coloring".
  tabu_until_[cell(v, color_[v])] = ++moves_ + random_.below(10) + 6 * clashing_.size() / 10;
  recolor(v, color);
  fewest_clashes_ = std::min(fewest_clashes_, clashes_);
  return v;
}

bool TabuSearch::run(Budget& budget) {
  while (clashes_ > 0 && !budget.spent()) {
    const size_t rows = clashing_.size();
    const size_t degree = instance_.graph.degree(make_move());
    budget.spend(rows * colors_ + degree);
    budget.charge(rows * tuning::kStepsPerClash + tuning::kTabuOverhead +
                  degree * tuning::kStepsPerTabuNeighbor);
  }
  return clashes_ == 0;
}

uint64_t TabuSearch::run_moves(uint64_t moves) {
  Budget steps(0);
  for (; clashes_ > 0 && moves > 0; --moves) {
    const size_t rows = clashing_.size();
    steps.spend(rows * (width_ / kLanes + tuning::kStepsPerClash) + tuning::kTabuOverhead +
                instance_.graph.degree(make_move()));
  }
  return steps.used();
}

void TabuSearch::write_back() const {
  for (Vertex v = 0; v < color_.size(); ++v) {
    if (color_[v] != 0) instance_.color[v] = color_[v];
  }
  count_work(color_.size());
}

}  // namespace whp
