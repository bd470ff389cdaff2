#include "coloring/loads/loads.h"

#include "coloring/loads/annealing.h"
#include "coloring/loads/greedy_moves.h"
#include "coloring/loads/reseating.h"
#include "graph/square.h"

namespace whp {
namespace {

Budget level_budget(const Classes& classes, unsigned level) {
  return Budget(search_steps(size_of(classes.graph()), level));
}

// As with `max_colors`, an unmet capacity gets the search of level 2 at any effort.
bool meet_capacity(Classes& classes, unsigned effort, Random random) {
  if (relieve_by_first_fit(classes)) return true;
  for (unsigned level = 2; level <= std::max(2U, effort); ++level) {
    Budget budget = level_budget(classes, level);
    if (reseat(classes, budget, random.fork(level))) return true;
  }
  return false;
}

size_t classes_in_use(const Classes& classes) {
  return sum_of(classes.size(), [&](size_t c) { return !classes.members(c).empty(); });
}

// Closes the classes past the last one in use.
void close_spare_classes(Classes& classes) {
  for (size_t c = classes.size(); c-- > 0 && classes.members(c).empty();)
    classes.set_capacity(c, -1);
}

// Whether the other open classes could hold the load of this one, if weights could be cut up.
bool has_room_without(const Classes& classes, uint32_t closing) {
  Load lacking = classes.load(closing);
  for (uint32_t c = 0; c < classes.size() && lacking > 0; ++c) {
    if (c != closing && classes.is_open(c)) lacking -= classes.capacity(c) - classes.load(c);
  }
  return lacking <= 0;
}

// Empties the last class that has no preset, again and again, until `fewest` are in use.
void close_last_classes(Classes& classes, size_t fewest, Budget budget, Random random) {
  for (size_t c = classes.size(); c-- > 0 && !budget.spent();) {
    const std::vector<Vertex>& members = classes.members(c);
    const auto is_fixed = [&](Vertex v) { return classes.is_fixed(v); };
    if (!classes.is_open(c) || std::any_of(members.begin(), members.end(), is_fixed)) continue;
    budget.spend((classes.size() + classes.graph().size()) / tuning::kCellsPerStep);
    if (classes_in_use(classes) <= fewest || !has_room_without(classes, c)) return;
    const std::vector<uint32_t> before = classes.snapshot();
    const Load capacity = classes.capacity(c);
    classes.set_capacity(c, -1);
    if (route::class_closed.note_if(reseat(classes, budget, random.fork(c)))) continue;
    classes.set_capacity(c, capacity);
    return classes.restore(before);
  }
}

// Heavy vertices with the same neighbors stay together under any chain. So the highest load is
// lowered first: a cap is set between it and the mean, and halves that range each time.
void lower_highest_load(Classes& classes, const Budget& whole, Random random) {
  std::vector<Load> capacity;
  Load total = 0;
  Load open = 0;
  for (uint32_t c = 0; c < classes.size(); ++c) {
    capacity.push_back(classes.capacity(c));
    total += classes.load(c);
    open += classes.is_open(c) ? 1 : 0;
  }
  if (classes.by_weight().empty()) return;
  Load too_low = std::max(total / open, classes.weight(classes.by_weight()[0]));
  for (unsigned turn = 0; turn < tuning::kLoadCaps; ++turn) {
    const Load highest = max_of(classes.size(), [&](size_t c) { return classes.load(c); });
    if (highest <= too_low) break;
    const Load cap = too_low + (highest - too_low) / 2;
    for (uint32_t c = 0; c < classes.size(); ++c)
      classes.set_capacity(c, std::min(capacity[c], cap));
    Budget budget(whole.left() / tuning::kLoadCaps);
    if (!reseat(classes, budget, random.fork(turn))) too_low = cap;
  }
  for (uint32_t c = 0; c < classes.size(); ++c) classes.set_capacity(c, capacity[c]);
}

void even_out_loads(Classes& classes, unsigned effort, Random random) {
  for (unsigned pass = 0; pass < tuning::kMostBalanceSweeps; ++pass) {
    if (level_by_moves(classes) <= classes.graph().size() / tuning::kVerticesPerMove) break;
  }
  for (unsigned level = 1; level <= effort; ++level) {
    Budget budget = level_budget(classes, level);
    lower_highest_load(classes, budget, random.named("cap").fork(level));
    anneal_unevenness(classes, budget, random.fork(level));
  }
}

}  // namespace

bool fit_loads(const Graph& graph, const ColorOptions& options, const LoadOptions& loads,
               Span<Color> color) {
  if (color.empty()) return true;
  const Phase phase("loads");
  const Random random = options.partition.random.named("loads");
  Classes classes(graph, options, loads, color);
  const size_t without_capacity = classes_in_use(classes);
  if (!meet_capacity(classes, options.effort, random.named("meet"))) return false;
  // Balancing spreads the vertices over all of `max_colors`. Otherwise few colors come first.
  if (!options.balance || options.max_colors == 0) {
    close_spare_classes(classes);
    for (unsigned level = 1; level <= options.effort; ++level) {
      close_last_classes(classes, without_capacity, level_budget(classes, level),
                         random.named("close").fork(level));
    }
  }
  if (options.balance) even_out_loads(classes, options.effort, random.named("even"));
  classes.write(color);
  return true;
}

bool fit_loads(const Groups& groups, const ColorOptions& options, const LoadOptions& loads,
               Span<Color> color) {
  return fit_loads(Square(groups).view(), options, loads, color);
}

}  // namespace whp
