// Graphs from dense matrices, in one parallel pass over the cells.
#pragma once

#include <cmath>

#include "graph/readers.h"

namespace whp {

inline bool is_missing(int32_t cell) { return cell == INT32_MIN; }
inline bool is_missing(double cell) { return std::isnan(cell); }

enum class MatrixPart { all, upper, lower, below_diagonal };

// Stored by columns. Cell is int32_t or double.
template <class Cell>
struct DenseMatrix {
  const Cell* cells;
  size_t rows;
  size_t columns;
  MatrixPart part = MatrixPart::all;
  bool packed = false;  // whether the cells outside the part are left out
};

// Any cell but a zero is an edge. Throws BadInput{column, row} for a missing value, unless its cell
// is a loop.
template <class Cell>
PendingGraph read_dense(const DenseMatrix<Cell>& matrix, VertexRule rule);

}  // namespace whp
