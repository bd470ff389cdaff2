// A matching of the most pairs, whatever the edges weigh (Edmonds, "Paths, trees, and flowers").
//
// In problem.h, each edge then weighs 2, and the prices are 0, 1 or 2. So the search needs no
// clock: it follows the tight edges, and only if that gains no pair do the prices of its tree
// change.
#pragma once

#include "edges/matching/forest.h"

namespace whp {

class MostPairsSearch {
 public:
  // Every edge is tight at first, so any matching is a sound start.
  MostPairsSearch(const MatchProblem& problem, Span<Mate> mates);

  // Reads the root's list, and others for up to `limit` steps. Returns the steps that it took.
  uint64_t run(Vertex root, uint64_t limit);
  // Grows the trees of all roots at once, in one pass, and returns how many pairs that gains. Two
  // trees meet long before one would reach the other's root.
  size_t run_together(Span<const Vertex> roots);

  Forest<int64_t> forest;

 private:
  void claim_newcomers(uint32_t tree);
  bool scan(Vertex v, uint32_t tree);

  const ArcLists& graph_;
  Buffer<uint32_t> tree_of_;          // each even vertex
  size_t claimed_ = 0;                // so many of the queue have theirs
  std::vector<uint8_t> is_finished_;  // for each tree, whether its root has found a partner
};

Solution<int64_t> find_most_pairs(const MatchProblem& problem);

// Adds to a matching until it has no fewer pairs than find_most_pairs() gives.
void add_pairs(const MatchProblem& problem, Buffer<Mate>& mates);

}  // namespace whp
