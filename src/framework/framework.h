// The framework of Hutton and Melrod for locally extendable problems.
//
// A Problem supplies
//   extend(piece, residual)  Deterministic, in work linear in the piece's lists: carries the
//                            solution so far across the cut, and leaves in `residual` what is
//                            still open inside the piece.
//   solve(residual)          Settles that in O(log n) rounds whp, each linear in the inner edges.
// The k pieces have O(m / k) inner edges in all, so for k = log n the work is O(n + m) whp.
// For the tuned schedule of large graphs (see sweep.h) it also supplies
//   sweep(vertices, piece_of, deferred)  Settles in order those of a task that have no rival, and
//                                        appends the others.
//   is_unsettled(vertex)                 Whether a deferred vertex still needs the solver.
#pragma once

#include <optional>

#include "framework/residual.h"
#include "framework/sweep.h"

namespace whp {

template <class Problem>
void solve_pieces(const Schedule& schedule, Problem& problem, Residual& residual) {
  for (const Span<const Vertex>& piece : schedule.pieces) {
    const Phase extending("extend");
    problem.extend(piece, residual);
    const Phase solving("solve");
    note_if(Route::inner_edges, !residual.empty());
    problem.solve(residual);
  }
}

template <class Problem>
void solve_piece_by_piece(const Graph& graph, const Schedule& schedule, Problem& problem) {
  Residual residual(graph);
  solve_pieces(schedule, problem, residual);
}

// The solver may read its edges log n times. So the deferred vertices of a piece go to it together
// only if their edges are at most 1 / log n of the piece's volume. Otherwise the paper's partition
// splits them first, which leaves that few edges inside its pieces.
template <class Problem>
void solve_in_sweeps(const Graph& graph, const Sweep& sweep, size_t max_degree,
                     const PartitionOptions& options, Problem& problem) {
  Residual residual(graph);
  std::optional<Partition> partition;
  std::vector<DeferredList> lists;
  note(Route::swept);
  for (size_t piece = 0; piece < sweep.pieces(); ++piece) {
    const Phase phase("extend");
    const size_t tasks = sweep.tasks(piece);
    if (lists.size() < tasks) lists.resize(tasks);
    for_each_task(tasks, [&](size_t t) {
      lists[t].clear();
      problem.sweep(sweep.vertices(piece, t), sweep.piece_of(), lists[t]);
    });
    auto [deferred, inner_edges] =
        collect_deferred({lists.data(), tasks}, [&](Vertex v) { return problem.is_unsettled(v); });
    if (inner_edges * ceil_log2(graph.size()) > tasks * tuning::task_volume()) {
      if (!partition) partition.emplace(graph, max_degree, options);
      deferred = split_by_partition(*partition, deferred.vertices);
      note(Route::deferred_split);
    } else {
      note_if(Route::deferred_together, inner_edges > 0);
    }
    solve_pieces(deferred, problem, residual);
  }
}

}  // namespace whp
