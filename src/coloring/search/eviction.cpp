#include "coloring/search/eviction.h"

namespace whp {
namespace {

constexpr uint32_t kFixed = UINT32_MAX;
constexpr uint32_t kHeaviest = 1U << 20;

}  // namespace

EvictionSearch::EvictionSearch(const Instance& instance, Random random)
    : instance_(instance), random_(random), cells_(instance.graph.size()) {}

void EvictionSearch::aim_at(Color colors) {
  colors_ = colors;
  cost_.resize(colors + 1);
  uncolored_.clear();
  for_each_block(cells_.size(), kGrain, [&, cells = cells_.data()](Block block) {
    const Instance in = instance_;
    for (auto v = static_cast<Vertex>(block.begin); v < block.end; ++v) {
      cells[v] = {in.color[v] <= colors ? in.color[v] : 0, in.fixed[v] != 0 ? kFixed : 1};
    }
  });
  const Buffer<Vertex> uncolored = filter_indices(cells_.size(), [cells = cells_.data()](size_t v) {
    return cells[v].color == 0 && cells[v].weight != kFixed;
  });
  uncolored_.assign(uncolored.begin(), uncolored.end());
}

// Ties go to a random color. Returns 0 if fixed neighbors hold all the colors.
Color EvictionSearch::cheapest_color(Neighbors list) {
  uint64_t* const cost = cost_.data();
  const Cell* const cells = cells_.data();
  std::fill(cost_.begin(), cost_.end(), 0);
  for (const Vertex u : list) cost[cells[u].color] += cells[u].weight;
  uint64_t least = UINT64_MAX;
  for (Color c = 1; c <= colors_; ++c) least = std::min(least, cost[c]);
  if (least >= kFixed) return 0;
  Color color = 1 + random_.below(colors_);
  while (cost[color] != least) color = color == colors_ ? 1 : color + 1;
  return color;
}

bool EvictionSearch::run(Budget& budget) {
  constexpr uint64_t kStepsPerMove = 16;
  while (!uncolored_.empty() && !budget.spent()) {
    const Vertex v = uncolored_.front();
    uncolored_.pop_front();
    const Neighbors list = instance_.graph.neighbors(v);
    const Color color = cheapest_color(list);
    if (color == 0) {
      uncolored_.push_back(v);
    } else if (cost_[color] > 0) {
      for (const Vertex u : list) {
        if (cells_[u].color != color) continue;
        cells_[u].color = 0;
        uncolored_.push_back(u);
      }
    }
    cells_[v] = {color, std::min(kHeaviest, cells_[v].weight + 1)};
    budget.spend(2 * list.size() + 2 * colors_ + kStepsPerMove);
  }
  return uncolored_.empty();
}

void EvictionSearch::write_back() const {
  parallel_for(cells_.size(), [cells = cells_.data(), color = instance_.color](size_t v) {
    if (cells[v].color != 0) color[v] = cells[v].color;
  });
}

}  // namespace whp
