// Graphs from edge tables and from lists of neighbors, read where they lie and in parallel.
// O(n + m) work. Vertices count from 1 in the words that these read.
#pragma once

#include <memory>

#include "graph/builder.h"
#include "graph/edge_list.h"
#include "primitives/random.h"
#include "primitives/words.h"

namespace whp {

// What a reader makes: the graph, or edges that wait in a builder. The caller can free whatever
// served the reading before the graph takes its memory.
struct PendingGraph {
  std::unique_ptr<GraphBuilder> builder;
  OwnedGraph graph;
  uint64_t rows_used = 0;  // from a table: the rows that were neither blank nor left out
  // For results that have a value for each edge, these are made in place of a graph.
  size_t n = 0;
  Buffer<Edge> rows = {};
  // From a table: whether its rows are just the graph's edges, in the order of their lower ends and
  // then of their higher ones.
  bool is_in_order = false;

  OwnedGraph finish() { return builder ? builder->finish() : std::move(graph); }
};

// The first fault in the input, as two positions from 0 whose meaning each reader gives.
struct BadInput {
  uint64_t first;
  uint64_t second = 0;
};

// Keeps the least of the positions that parallel tasks report, so that an error is the same on any
// threads.
class FirstFault {
 public:
  void report(uint64_t position) { lower_shared(position_, position); }
  bool found() const { return position_ != UINT64_MAX; }
  uint64_t position() const { return position_; }

 private:
  alignas(8) uint64_t position_ = UINT64_MAX;
};

// The vertices that the rows and columns of a matrix stand for. An adjacency matrix has no shift;
// a matrix of memberships has its items, the columns, first.
struct VertexRule {
  size_t n;
  size_t shift = 0;                         // row i is vertex i + shift
  Span<const uint32_t> column_vertex = {};  // from 1; if empty, column j is vertex j

  Vertex of_column(size_t j) const { return column_vertex.empty() ? j : column_vertex[j] - 1; }
  bool is_loop(size_t i, size_t j) const { return i + shift == of_column(j); }
};

// Row i joins from[i] to to[i] + shift, unless both are blank or `keep` is given and 0 there.
// Throws BadInput{row} if a row that counts has one blank.
PendingGraph read_edge_table(const Words& from, const Words& to, Span<const int32_t> keep,
                             VertexRule rule);

// The same, but the rows stay as they are.
PendingGraph read_edge_rows(const Words& from, const Words& to, VertexRule rule);

// Lists laid end to end, of which list i starts at starts[i].
struct Lists {
  Span<const uint64_t> starts;
  Words entries;  // a blank is skipped

  size_t size() const { return starts.size() - 1; }
  size_t owner(uint64_t entry) const {
    return std::upper_bound(starts.begin(), starts.end(), entry) - starts.begin() - 1;
  }
};

// List j has the rows, from 1, of column j. Throws BadInput{list, entry} for one out of range.
//
// Symmetric lists are copied as they are. The test compares sums of random 64-bit hashes of the
// arcs and of their reverses, and so errs with probability about 2^-64.
PendingGraph read_lists(const Lists& lists, VertexRule rule, Random random);

}  // namespace whp
