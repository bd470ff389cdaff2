// The pairs of columns whose correlation passes a threshold, from products that the caller makes.
//
// Each column is scaled to mean 0 and length 1, with 0 for a missing value. The product of two such
// scores is their correlation, after a correction for the rows that only one of them has. Ranks
// change with the rows, so such a pair of ranked columns is worked out afresh.
#pragma once

#include "graph/builder.h"
#include "pairs/tuning.h"

namespace whp {

class Correlations {
 public:
  // `values` has `rows` cells for each column: NaN for a missing one and, unless `ranked`, none
  // infinite. The scores are written to a matrix of that shape. Both must outlive this.
  Correlations(Span<const double> values, size_t rows, size_t columns, bool ranked,
               Span<double> scores);

  // The products of the columns from `first` on with those from `second` on, by column.
  struct Products {
    Span<const double> cells;
    size_t height;
    Vertex first;
    Vertex second;
  };

  struct Pairs {
    std::vector<Edge> strong;
    std::vector<Edge> borderline;  // within rounding of the threshold
  };

  // Of the pairs u < v <= u + window, those whose correlation is over `above` in size.
  Pairs find(const Products& products, double above, size_t window) const;

 private:
  struct Scratch {
    std::array<std::vector<double>, 2> columns;
    std::vector<uint32_t> counts;
  };

  Span<const double> column(Span<const double> cells, size_t j) const {
    return cells.slice(j * rows_, (j + 1) * rows_);
  }
  Span<const uint32_t> missing(size_t j) const {
    return missing_.slice(starts_[j], starts_[j + 1]);
  }

  // NaN if there is none.
  double with_missing(Vertex u, Vertex v, double product, Scratch& scratch) const;
  double afresh(Vertex u, Vertex v, Scratch& scratch) const;

  size_t rows_;
  Buffer<double> ranks_;
  Span<const double> values_;  // or the ranks
  Span<const double> scores_;
  Buffer<bool> varies_;
  Buffer<uint64_t> starts_;
  Buffer<uint32_t> missing_;  // the rows, column by column
};

}  // namespace whp
