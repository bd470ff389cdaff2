#include "graph/square.h"

namespace whp {

Square::Square(const Graph& base) : walker_(base) {
  const Phase phase("square degrees");
  offsets_ = run_starts(
      base.size(), [&](size_t v) { return walker_.reach(v).size(); }, base.grain());
}

Span<Vertex> TwoStepWalker::reach(size_t v) {
  Walk& walk = walks_.local();
  const Span<Vertex> found = walk.found.scratch(graph_.size());
  walk.seen.clear(graph_.size());
  walk.seen.add(v);
  size_t size = 0;
  uint64_t steps = 0;
  const auto add = [&](Neighbors list) {
    for (const Vertex u : list) {
      found[size] = u;
      size += walk.seen.has(u) ? 0 : 1;
      walk.seen.add(u);
    }
    steps += list.size();
  };
  add(graph_.neighbors(v));
  for (const Vertex u : graph_.neighbors(v)) add(graph_.neighbors(u));
  count_work(steps);
  return found.slice(0, size);
}

uint64_t TwoStepWalker::steps(size_t v) const {
  uint64_t steps = graph_.degree(v);
  for (const Vertex u : graph_.neighbors(v)) steps += graph_.degree(u);
  return steps;
}

uint64_t Graph::unstored_steps(size_t v) const { return square_->steps(v); }

Neighbors Graph::unstored_neighbors(size_t v) const { return square_->reach(v); }

}  // namespace whp
