#include "coloring/loads/balance.h"

#include "coloring/loads/chains.h"
#include "coloring/loads/moves.h"
#include "coloring/loads/reseating.h"

namespace whp {
namespace {

// Heavy vertices with the same neighbors stay together under any chain. So a cap is set between
// the highest load and the mean, and halves that range each time.
void lower_highest_load(Classes& classes, uint64_t steps, Random random) {
  const std::vector<Color> open = classes.open_classes();
  const auto load_at = [&](size_t i) { return classes.load(open[i]); };
  const auto set_cap = [&](Load cap) {
    for (const Color c : open) classes.set_capacity(c, std::min(classes.given().capacity[c], cap));
  };
  Load too_low = std::max<Load>(sum_of(open.size(), load_at) / open.size(),
                                classes.weight(classes.given().free[0]));
  for (unsigned turn = 0; turn < tuning::kLoadCaps; ++turn) {
    const Load highest = max_of(open.size(), load_at);
    if (highest <= too_low) break;
    const Load cap = too_low + (highest - too_low) / 2;
    set_cap(cap);
    Budget budget(steps / tuning::kLoadCaps);
    if (!reseat(classes, budget, random.fork(turn))) too_low = cap;
  }
  set_cap(INT64_MAX);
}

// Whether no two loads differ by more than 1, which no coloring can better.
bool is_level(const Classes& classes) {
  const std::vector<Color> open = classes.open_classes();
  const auto is_lighter = [&](Color a, Color b) { return classes.load(a) < classes.load(b); };
  const auto [least, most] = std::minmax_element(open.begin(), open.end(), is_lighter);
  return classes.load(*most) - classes.load(*least) <= 1;
}

}  // namespace

void balance_loads(const Loads& loads, Span<Color> color, Random random) {
  if (loads.free.empty()) return;
  const Phase phase("balance");
  Classes classes(loads, color);
  for (Color c = 1; c < classes.end() && !loads.options.spreads(); ++c) {
    if (classes.is_empty(c)) classes.close(c);
  }
  // A class that fits only before rounding looks overloaded, and chains would trade on that.
  const bool is_just_fitting = classes.has_overload();
  if ((even_out_by_moves(classes) && loads.weights.empty()) || is_just_fitting) return;
  for (unsigned level = 1; level <= loads.options.effort && !loads.weights.empty(); ++level) {
    if (is_level(classes)) break;
    Budget budget(search_steps(size_of(classes.graph()), level));
    lower_highest_load(classes, budget.left(), random.named("cap").fork(level));
    anneal_chains(classes, budget, random.fork(level));
  }
  exchange_chains(classes);
  // Annealing measures in mean weights, and so is blind to the moves of light vertices.
  even_out_by_moves(classes);
}

}  // namespace whp
