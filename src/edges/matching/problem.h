// The matching problem as a linear program, and what its solvers share.
//
// Edmonds ("Maximum matching and a polyhedron with 0,1-vertices") showed that a heaviest matching
// solves this *primal*, where x(e) is 1 for a chosen edge and B is any odd set of vertices:
//
//   maximize    the sum of weight(e) x(e), with x(e) >= 0,
//   subject to  the edges at a vertex v have at most 1 of x in all,
//               the edges within B have at most (|B| - 1) / 2.
//
// Its *dual* has a *price* y(v) for each vertex and z(B) for each odd set:
//
//   minimize    the sum of y(v), plus the sum of z(B) (|B| - 1) / 2, with y, z >= 0,
//   subject to  y(u) + y(v) + the z(B) of the sets that hold both >= weight(uv), for each edge.
//
// An edge is *tight* if that is an equation. Both optima are reached once every chosen edge is
// tight, every set with a price is full of pairs, and every vertex with a price is matched. The
// solvers keep the dual feasible and the first two conditions true. A *root* is a vertex that
// breaks the third, and each search from a root leaves one fewer. So a search can be cut short at
// any point, which is what effort 1 does. The bookkeeping follows Galil, "Efficient algorithms for
// finding maximum matching in graphs".
#pragma once

#include "edges/base/tuning.h"
#include "edges/matching/weights.h"
#include "effort/step.h"
#include "graph/arcs.h"

namespace whp {

// A vertex's partner in a matching, and the edge to it.
struct Mate {
  Vertex to = kAbsent;
  uint32_t edge = kAbsent;

  bool exists() const { return to != kAbsent; }
};

struct MatchProblem {
  const ArcLists& graph;  // the values of its arcs are the codes of their weights
  const WholeWeights& weights;
  // A vertex's first price is so many halves of its heaviest edge. The numbers at the two ends of
  // an edge add up to two, which makes the prices feasible.
  Span<const uint8_t> halves_paid;
  // The vertices at random. That makes ties fair, and in a sorted table it keeps each root from
  // pushing the same long row of pairs one step further.
  Span<const Vertex> order;
  uint64_t long_steps;  // what the long searches may take in all
};

template <class Number>
struct Solution {
  Buffer<Mate> mates;
  Cover<Number> dual;
  bool is_best;  // no root is left
};

// What a step of a solver sees. A step returns whether no root is left.
template <class Search>
struct RootsJob {
  static constexpr uint64_t kUnlimited = UINT64_MAX / 2;

  const MatchProblem& problem;
  Search& search;
  Buffer<Vertex> roots;  // and perhaps other vertices

  bool keep_roots() {
    roots = values_if<Vertex>(roots, [this](Vertex v) { return search.forest.is_root(v); });
    return roots.empty();
  }

  // Searches from one root after another, for up to `each` steps.
  bool search_all(uint64_t each, Budget& budget) {
    for (size_t i = 0; i < roots.size() && !budget.spent(); ++i) {
      if (search.forest.is_root(roots[i]))
        budget.charge(search.run(roots[i], std::min(each, budget.left())));
      if (each == kUnlimited)
        report_progress(static_cast<double>(i) / static_cast<double>(roots.size()));
    }
    return keep_roots();
  }

  // Most roots are settled by a short search, and the long ones then have fewer to pass.
  static constexpr Step<RootsJob> kShortSearches{
      "augmenting paths", always,
      [](const RootsJob& job) { return tuning::kShortSearchPasses * job.problem.graph.cost(); },
      [](RootsJob& job, Budget& budget) {
        const ArcLists& graph = job.problem.graph;
        return job.search_all(tuning::short_search_lists() * graph.cost() / (1 + graph.size()),
                              budget);
      }};
  static constexpr Step<RootsJob> kLongSearches{
      "augmenting paths", always, [](const RootsJob& job) { return job.problem.long_steps; },
      [](RootsJob& job, Budget& budget) { return job.search_all(kUnlimited, budget); }};
};

}  // namespace whp
