// The framework of Hutton and Melrod for locally extendable problems.
//
// A Problem supplies
//   extend(piece, residual)  Deterministic, in work linear in the piece's lists: carries the
//                            solution so far across the cut, and leaves in `residual` what is
//                            still open inside the piece.
//   solve(residual)          Settles that in O(log n) rounds whp, each linear in the inner edges.
// The k pieces have O(m / k) inner edges in all, so for k = log n the work is O(n + m) whp.
#pragma once

#include "framework/residual.h"
#include "framework/schedule.h"

namespace whp {

template <class Problem>
void solve_piece_by_piece(const Graph& graph, const Schedule& schedule, Problem& problem) {
  Residual residual(graph);
  for (const Span<const Vertex> piece : schedule.pieces) {
    const Phase extending("extend");
    problem.extend(piece, residual);
    const Phase solving("solve");
    problem.solve(residual);
  }
}

}  // namespace whp
