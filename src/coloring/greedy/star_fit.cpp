#include "coloring/greedy/star_fit.h"

namespace whp {
namespace {

ColorSets set_per_vertex(const Graph& graph) {
  return {graph.size(), [graph](size_t v) { return graph.degree(v); }};
}

}  // namespace

StarFit::StarFit(const Instance& instance)
    : FirstFit(instance),
      graph_(instance.graph),
      seen_(set_per_vertex(graph_)),
      doubled_(set_per_vertex(graph_)),
      centers_(set_per_vertex(graph_)),
      guarded_(set_per_vertex(graph_)) {}

void StarFit::clear() {
  for (ColorSets* sets : {&seen_, &doubled_, &centers_, &guarded_}) sets->clear();
  steps_ += graph_.cost() / tuning::kCellsPerStep;
}

// Take a colored neighbor u of v, and a neighbor x of u. Giving v the color of x makes a path of
// two colors if it can go on at either end: if v has a second neighbor of u's color, or if x has
// one. In the first case all of u's `seen_` colors are ruled out, and otherwise its `centers_`.
Color StarFit::choose(Vertex v) {
  unblock(v);
  const Neighbors list = graph_.neighbors(v);
  ColorSets& through_uncolored = is_guarded(v) ? seen_ : guarded_;
  for (size_t w = 0, next = 1;; w = next++) {
    uint64_t bits = blocked(w);
    const auto rule_out = [&](ColorSets& sets, Vertex owner) {
      const uint64_t word = sets.word(owner, w);
      if (word == UINT64_MAX) next = sets.past_full(owner, w);
      bits |= word;
    };
    rule_out(seen_, v);
    for (size_t i = 0; i < list.size() && bits != UINT64_MAX; ++i, ++steps_) {
      const Vertex u = list[i];
      if (trial_[u] != 0) {
        rule_out(doubled_.has(v, trial_[u]) ? seen_ : centers_, u);
      } else if (unguarded_degree_ != SIZE_MAX) {
        rule_out(through_uncolored, u);
      }
    }
    if (bits != UINT64_MAX) return 64 * w + lowest_bit(~bits);
  }
}

// Updates the sets of v's neighbors. If v is the second neighbor of u with its color, u has become
// a center for both of them, so the first is looked up.
void StarFit::record(Vertex v) {
  const Color mine = trial_[v];
  for (const Vertex u : graph_.neighbors(v)) {
    const Color theirs = trial_[u];
    if (theirs != 0 && doubled_.has(v, theirs)) centers_.add(u, mine);
    if (theirs == 0 && is_guarded(v)) guarded_.add(u, mine);
    if (seen_.add(u, mine)) continue;
    const bool is_second = doubled_.add(u, mine);
    if (theirs == 0) continue;
    centers_.add(v, theirs);
    if (!is_second) continue;
    const Neighbors list = graph_.neighbors(u);
    const Vertex* first = list.begin();
    while (trial_[*first] != mine || *first == v) ++first;
    centers_.add(*first, theirs);
    steps_ += (first - list.begin()) / tuning::kWrittenCellsPerStep;
  }
  steps_ += 2 * graph_.degree(v);
}

}  // namespace whp
