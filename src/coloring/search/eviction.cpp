#include "coloring/search/eviction.h"

namespace whp {
namespace {

constexpr uint32_t kFixed = UINT32_MAX;

}  // namespace

EvictionSearch::EvictionSearch(const Instance& instance, bool is_brief, Random random)
    : instance_(instance), is_brief_(is_brief), random_(random), cells_(instance.graph.size()) {}

uint32_t EvictionSearch::first_weight(size_t degree) const {
  using tuning::kWeightParts;
  if (!is_brief_) return 1;
  const uint64_t ratio = kWeightParts * degree / colors_;
  const uint64_t steep = std::min(ratio, tuning::kSteepRatio);
  const uint64_t weight = kWeightParts + ratio * steep * steep / (kWeightParts * kWeightParts);
  return std::min<uint64_t>(weight, tuning::kHeaviestEvicted);
}

void EvictionSearch::aim_at(Color colors) {
  const bool keeps_weights = std::exchange(colors_, colors) > 0 && is_brief_;
  uncolored_.clear();
  parallel_for(cells_.size(), [=, in = instance_, cells = cells_.data()](size_t v) {
    cells[v].color = in.color[v] <= colors ? in.color[v] : 0;
    if (!keeps_weights)
      cells[v].weight = in.fixed[v] != 0 ? kFixed : first_weight(in.graph.degree(v));
  });
  const Buffer<Vertex> uncolored = filter_indices(cells_.size(), [cells = cells_.data()](size_t v) {
    return cells[v].color == 0 && cells[v].weight != kFixed;
  });
  uncolored_.assign(uncolored.begin(), uncolored.end());
}

// Ties go to a random color. Returns 0 if fixed neighbors and bans rule out all the colors.
Color EvictionSearch::cheapest_color(Vertex v, Neighbors list, std::vector<uint64_t>& costs,
                                     uint64_t bits) const {
  costs.assign(colors_ + 1, 0);
  uint64_t* const cost = costs.data();
  const Cell* const cells = cells_.data();
  for (const Vertex u : list) cost[cells[u].color] += cells[u].weight;
  for (const Color c : instance_.bans[v]) cost[c <= colors_ ? c : 0] = kFixed;
  uint64_t least = UINT64_MAX;
  for (Color c = 1; c <= colors_; ++c) least = std::min(least, cost[c]);
  if (least >= kFixed) return 0;
  Color color = 1 + scale_to(bits, colors_);
  while (cost[color] != least) color = color == colors_ ? 1 : color + 1;
  return color;
}

void EvictionSearch::take(Vertex v, Color color) {
  if (color == 0) uncolored_.push_back(v);
  const uint32_t weight = cells_[v].weight;
  const uint32_t gain = is_brief_ ? weight / tuning::kWeightParts : 1;
  cells_[v] = {color, std::min(tuning::kHeaviestEvicted, weight + gain)};
}

void EvictionSearch::evict(Vertex v) {
  if (std::exchange(cells_[v].color, 0) != 0) uncolored_.push_back(v);
}

void EvictionSearch::move_one(Budget& budget) {
  const Vertex v = uncolored_.front();
  uncolored_.pop_front();
  const Neighbors list = budget.read(instance_.graph, v);
  const Color color = cheapest_color(v, list, cost_, random_.bits());
  if (color != 0 && cost_[color] > 0) {
    for (const Vertex u : list) {
      if (cells_[u].color == color) evict(u);
    }
  }
  take(v, color);
  budget.spend(list.size() + 2 * colors_);
  budget.charge(tuning::kEvictionOverhead);
}

// A round: many vertices choose their colors in parallel, and the moves are then made one by one. A
// move can clash only with a neighbor that has the chosen color, or that is uncolored and may get
// it in this round. Those are noted while choosing, so the serial part reads no whole list.
void EvictionSearch::move_many(Budget& budget) {
  const uint64_t affordable =
      1 + budget.left() / (2 * tuning::task_volume() / instance_.graph.grain() + 1);
  const auto end = uncolored_.begin() + std::min<uint64_t>(uncolored_.size(), affordable);
  const std::vector<Vertex> batch(uncolored_.begin(), end);
  uncolored_.erase(uncolored_.begin(), end);
  const Buffer<uint32_t> cuts = cut_by_volume(instance_.graph, batch, tuning::eviction_volume());
  if (moves_.size() < cuts.size()) moves_.resize(cuts.size());
  const Random random(random_.bits());
  run_tasks(cuts.size() - 1, [&](size_t t) {
    Moves& moves = moves_[t];
    moves.words.clear();
    moves.volume = 0;
    const auto choose = [&](Vertex v, Neighbors list) {
      const Color color = cheapest_color(v, list, moves.cost, random.bits(v));
      const size_t first = moves.words.size();
      moves.words.resize(first + 2 + list.size());
      uint32_t* const others = &moves.words[first + 2];
      uint32_t size = 0;
      for (const Vertex u : list) {
        others[size] = u;
        size += int{cells_[u].color == color} | int{cells_[u].color == 0};
      }
      moves.words[first] = color;
      moves.words[first + 1] = size;
      moves.words.resize(first + 2 + size);
      moves.volume += list.size();
    };
    instance_.graph.visit_lists({&batch[cuts[t]], cuts[t + 1] - cuts[t]}, choose, cells_.data());
    count_work(moves.volume + 2 * uint64_t{colors_} * (cuts[t + 1] - cuts[t]));
  });
  for (size_t t = 0; t + 1 < cuts.size(); ++t) {
    const uint32_t* word = moves_[t].words.data();
    for (size_t i = cuts[t]; i < cuts[t + 1]; ++i, word += 2 + word[1]) {
      if (i + tuning::kListLead < batch.size())
        prefetch<true>(&cells_[batch[i + tuning::kListLead]]);
      for (const Vertex u : Neighbors(word + 2, word[1])) {
        if (cells_[u].color == word[0]) evict(u);
      }
      take(batch[i], word[0]);
    }
    budget.spend(moves_[t].words.size() / 2);
    budget.charge(2 * moves_[t].volume +
                  (2 * colors_ + tuning::kEvictionOverhead - 2) * (cuts[t + 1] - cuts[t]));
  }
}

// Moves in a round are blind to each other, which matters little if they are few beside the graph.
bool EvictionSearch::run(Budget& budget) {
  const bool rounds =
      instance_.graph.stores_lists() && cells_.size() >= tuning::eviction_round_vertices();
  while (!uncolored_.empty() && !budget.spent()) {
    if (note_if(Route::eviction_round, rounds && uncolored_.size() >= tuning::least_evictions())) {
      move_many(budget);
    } else {
      move_one(budget);
    }
  }
  return uncolored_.empty();
}

void EvictionSearch::write_back() const {
  parallel_for(cells_.size(), [cells = cells_.data(), color = instance_.color](size_t v) {
    if (cells[v].color != 0) color[v] = cells[v].color;
  });
}

}  // namespace whp
