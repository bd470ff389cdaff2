// The paper's way to turn expected linear work into linear work whp, for problems on edges.
//
// Random rounds that each settle a share of the open edges in expectation take linear work, but
// not whp: one unlucky round costs as much as all others. So the edges are cut into about log n
// *pieces*, which are solved in turn. Their costs are independent, have exponential tails, and so
// add up to O(m) whp. Unlike vertices, edges need no culling for that, and any partition into
// pieces of about one size will do.
#pragma once

#include "edges/base/tuning.h"
#include "graph/edge_list.h"

namespace whp {

inline size_t piece_length(const EdgeList& list) {
  return std::max(tuning::least_piece_edges(), block_count(list.size(), bit_width(list.n + 1)));
}

template <class Solve>
void for_each_piece(const EdgeList& list, const Solve& solve) {
  const size_t length = piece_length(list);
  for (size_t index = 0; index * length < list.size(); ++index)
    solve(Block{index, index * length, std::min(list.size(), (index + 1) * length)});
}

}  // namespace whp
