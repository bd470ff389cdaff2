#include "coloring/search/tabu.h"

namespace whp {

TabuSearch::TabuSearch(const Instance& instance, Color colors, Random random)
    : instance_(instance),
      colors_(colors),
      random_(random),
      color_(instance.color.size(), 0),
      neighbors_of_(color_.size() * (colors + 1), 0),
      tabu_until_(neighbors_of_.size(), 0),
      place_(color_.size(), 0) {
  for (Vertex v = 0; v < color_.size(); ++v) {
    // A ban counts as a neighbor that never moves.
    for (const Color c : instance.bans[v]) {
      if (c <= colors && instance.fixed[v] == 0) ++neighbors_of_[cell(v, c)];
    }
    if (instance.color[v] > colors) continue;
    color_[v] = instance.color[v];
    for (const Vertex u : instance.graph.neighbors(v)) ++neighbors_of_[cell(u, color_[v])];
    count_work(instance.graph.degree(v) + colors);
  }
  for (Vertex v = 0; v < color_.size(); ++v) {
    if (color_[v] != 0 || instance.fixed[v] != 0) continue;
    const int32_t* const row = &neighbors_of_[cell(v, 0)];
    recolor(v, std::min_element(row + 1, row + 1 + colors) - row);
    count_work(instance.graph.degree(v) + colors);
  }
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

// Column 0 of the table, for "no color", is only ever decremented. So it is never positive, and
// refresh() never takes an uncolored vertex for a clashing one.
void TabuSearch::recolor(Vertex v, Color color) {
  const Color old = std::exchange(color_[v], color);
  clashes_ += neighbors_of_[cell(v, color)] - (old == 0 ? 0 : neighbors_of_[cell(v, old)]);
  int32_t* const table = neighbors_of_.data();
  const size_t width = colors_ + 1;
  for (const Vertex u : instance_.graph.neighbors(v)) {
    --table[u * width + old];
    ++table[u * width + color];
    if (color_[u] == old || color_[u] == color) refresh(u);
  }
  refresh(v);
}

// The move that removes most clashes, among those that are not tabu or would set a record.
TabuSearch::Move TabuSearch::best_move() {
  ties_.clear();
  int32_t best_change = INT32_MAX / 2;
  const Color colors = colors_;
  for (const Vertex v : clashing_) {
    const int32_t* const row = &neighbors_of_[cell(v, 0)];
    const int32_t now = row[color_[v]];
    for (Color c = 1; c <= colors; ++c) {
      const int32_t change = row[c] - now;
      if (change > best_change || c == color_[v]) continue;
      if (tabu_until_[cell(v, c)] > moves_ && clashes_ + change >= fewest_clashes_) continue;
      if (change < best_change) ties_.clear();
      best_change = change;
      ties_.push_back({v, c});
    }
  }
  if (!ties_.empty()) return ties_[random_.below(ties_.size())];
  return {clashing_[random_.below(clashing_.size())],
          1 + static_cast<Color>(random_.below(colors))};
}

bool TabuSearch::run(Budget& budget) {
  while (clashes_ > 0 && !budget.spent()) {
    const auto [v, color] = best_move();
    budget.spend(clashing_.size() * colors_ + instance_.graph.degree(v));
    budget.charge(clashing_.size() * tuning::kStepsPerClash + tuning::kTabuOverhead +
                  instance_.graph.degree(v) * tuning::kStepsPerTabuNeighbor);
    // The tenure of Galinier and Hao, "Hybrid evolutionary algorithms for graph coloring".
    tabu_until_[cell(v, color_[v])] = ++moves_ + random_.below(10) + 6 * clashing_.size() / 10;
    recolor(v, color);
    fewest_clashes_ = std::min(fewest_clashes_, clashes_);
  }
  return clashes_ == 0;
}

void TabuSearch::write_back() const {
  for (Vertex v = 0; v < color_.size(); ++v) {
    if (color_[v] != 0) instance_.color[v] = color_[v];
  }
  count_work(color_.size());
}

}  // namespace whp
