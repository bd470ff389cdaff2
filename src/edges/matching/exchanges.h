// Local moves on a matching, for what searches that were cut short have left.
// Each pass takes linear work, on one thread.
#pragma once

#include "edges/matching/problem.h"
#include "primitives/marks.h"

namespace whp {

// Each free vertex in turn takes its heaviest edge to another one. Of equal edges it takes
// that to the lowest degree, which has the fewest other chances.
inline void add_free_pairs(const MatchProblem& problem, Span<Mate> mates) {
  const ArcLists& graph = problem.graph;
  const auto is_better = [&](const Arc& a, const Arc& b) {
    return a.value == b.value ? graph.degree(a.to) < graph.degree(b.to) : a.value > b.value;
  };
  Budget steps(0);  // only counts the work
  for (const Vertex v : problem.order) {
    if (mates[v].exists()) continue;
    const Arc* best = nullptr;
    for (const Arc& arc : graph.arcs(v)) {
      if (mates[arc.to].exists()) continue;
      if (best == nullptr || is_better(arc, *best)) best = &arc;
    }
    steps.spend(1 + graph.degree(v));
    if (best == nullptr) continue;
    mates[v] = {best->to, best->edge};
    mates[best->to] = {v, best->edge};
  }
}

// In an *exchange*, a vertex takes a heavier edge than it has. The two partners that this leaves
// behind take each other, if they can.
template <class Number>
class Exchanges {
 public:
  Exchanges(const MatchProblem& problem, Span<Mate> mates)
      : graph_(problem.graph),
        weights_(problem.weights),
        mates_(mates),
        held_(tabulate(graph_.size(),
                       [&](size_t v) {
                         return mates[v].exists() ? weights_.of_edge<Number>(mates[v].edge) : 0;
                       })),
        closing_(graph_.size()) {}

  // Makes the best exchange at each of the vertices, and returns whether there was any. The budget
  // guards against a hub that is the partner of many in turn.
  bool pass(Span<const Vertex> vertices) {
    Budget budget(3 * graph_.cost());
    bool has_gained = false;
    for (size_t i = 0; i < vertices.size() && !budget.spent(); ++i)
      has_gained |= improve(vertices[i], budget);
    return note_if(Route::exchanged_pairs, has_gained);
  }

 private:
  using Way = const Arc*;

  bool improve(Vertex v, Budget& budget) {
    const Vertex left = mates_[v].to;
    Way best = nullptr;
    Number most = 0;
    bool is_listed = false;
    for (const Arc& arc : graph_.arcs(v)) {
      const Number weight = weights_.of_code<Number>(arc.value);
      if (held_[v] >= weight) continue;
      if (!std::exchange(is_listed, true)) list_ways_from(left, budget);
      Number gain = weight - held_[v] - (arc.to == left ? 0 : held_[arc.to]);
      if (const Way way = way_behind(v, arc.to)) gain += weights_.of_code<Number>(way->value);
      if (gain > most) {
        most = gain;
        best = &arc;
      }
    }
    budget.spend(1 + graph_.degree(v));
    if (best == nullptr) return false;
    const Way behind = way_behind(v, best->to);
    join(v, *best);
    if (behind != nullptr) join(left, *behind);
    return true;
  }

  void list_ways_from(Vertex left, Budget& budget) {
    reached_.clear(graph_.size());
    if (left == kAbsent) return;
    for (const Arc& arc : graph_.arcs(left)) {
      if (!reached_.has(arc.to) || arc.value > closing_[arc.to]->value) closing_[arc.to] = &arc;
      reached_.add(arc.to);
    }
    budget.spend(graph_.degree(left));
  }

  // From the partner of v to that of u.
  Way way_behind(Vertex v, Vertex u) const {
    const Vertex other = mates_[u].to;
    return other != kAbsent && other != v && reached_.has(other) ? closing_[other] : nullptr;
  }

  void join(Vertex v, const Arc& arc) {
    for (const Vertex old : {mates_[v].to, mates_[arc.to].to}) {
      if (old == kAbsent) continue;
      mates_[old] = {};
      held_[old] = 0;
    }
    mates_[v] = {arc.to, arc.edge};
    mates_[arc.to] = {v, arc.edge};
    held_[v] = held_[arc.to] = weights_.of_code<Number>(arc.value);
  }

  const ArcLists& graph_;
  const WholeWeights& weights_;
  Span<Mate> mates_;
  Buffer<Number> held_;  // the weight of each vertex's pair
  Marks reached_;
  std::vector<Way> closing_;
};

}  // namespace whp
