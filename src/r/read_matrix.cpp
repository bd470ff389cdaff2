// Graphs from dense and sparse matrices.
#include <cmath>

#include "graph/dense.h"
#include "r/read.h"

using namespace whp;

namespace {

// The stored values of a sparse matrix: doubles, logicals or, for a pattern, none.
class Values {
 public:
  explicit Values(SEXP x)
      : reals_(TYPEOF(x) == REALSXP ? read<double>(x) : Span<const double>()),
        flags_(TYPEOF(x) == REALSXP ? Span<const int32_t>() : read<int32_t>(x)) {}

  // Blanks the words of the zeros, and replaces those of missing values by on_missing(position).
  template <class OnMissing>
  void apply(size_t first, Span<uint64_t> words, const OnMissing& on_missing) const {
    const auto each = [&](const auto* cells) {
      for (size_t i = 0; i < words.size(); ++i) {
        if (cells[i] == 0) words[i] = Words::kBlank;
        if (is_missing(cells[i])) words[i] = on_missing(first + i);
      }
    };
    if (!reals_.empty()) each(&reals_[first]);
    if (!flags_.empty()) each(&flags_[first]);
  }

 private:
  Span<const double> reals_;
  Span<const int32_t> flags_;
};

}  // namespace

// The arguments are those of a DenseMatrix. A fault is the column and row of a missing value.
SEXP cpp_read_dense(SEXP cells, size_t rows, size_t columns, int part, bool packed, SEXP rule,
                    SEXP settings) {
  return run_reader(settings, [=] {
    const auto read_as = [=](auto cell) {
      using Cell = decltype(cell);
      const DenseMatrix<Cell> matrix{read<Cell>(cells).data(), rows, columns,
                                     static_cast<MatrixPart>(part), packed};
      return read_dense(matrix, vertex_rule(rule));
    };
    return TYPEOF(cells) == REALSXP ? read_as(double{}) : read_as(int32_t{});
  });
}

// Compressed columns, whose `starts` R has checked. A fault is a column and an entry of it that is
// missing or out of range.
SEXP cpp_read_compressed(SEXP starts, SEXP rows, SEXP values, SEXP rule, SEXP settings) {
  return run_reader(settings, [=] {
    const Phase phase("read edges");
    const Span<const int32_t> narrow = read<int32_t>(starts);
    const auto wide = tabulate(narrow.size(), [=](size_t j) -> uint64_t { return narrow[j]; });
    const Lists bounds{wide, {}};
    const VertexRule vertices = vertex_rule(rule);
    const auto read_entries = [&, row = read<uint32_t>(rows), stored = Values(values)](
                                  size_t first, Span<uint64_t> out) {
      for (size_t i = 0; i < out.size(); ++i) out[i] = uint64_t{row[first + i]} + 1;
      stored.apply(first, out, [&](size_t at) {
        return vertices.is_loop(row[at], bounds.owner(at)) ? Words::kBlank : 0;
      });
    };
    const auto entries = static_cast<size_t>(wide[wide.size() - 1]);
    return read_lists({wide, {entries, read_entries}}, vertices, fresh_random());
  });
}

// Triplets of a square matrix whose repeats cannot cancel. A fault is one that is missing or out of
// range.
SEXP cpp_read_triplets(SEXP rows, SEXP columns, SEXP values, int n, SEXP settings) {
  return run_reader(settings, [=] {
    const Values stored(values);
    const Span<const uint32_t> row = read<uint32_t>(rows);
    const Span<const uint32_t> column = read<uint32_t>(columns);
    // One blank end makes a fault.
    const auto ends = [&](Span<const uint32_t> index, uint64_t if_faulty) {
      const auto read = [=, &stored](size_t first, Span<uint64_t> out) {
        for (size_t i = 0, at = first; i < out.size(); ++i, ++at) {
          const bool sound = std::max(row[at], column[at]) < static_cast<uint32_t>(n);
          out[i] = sound ? index[at] + 1 : if_faulty;
        }
        stored.apply(first, out,
                     [=](size_t at) { return row[at] == column[at] ? Words::kBlank : if_faulty; });
      };
      return Words{index.size(), read};
    };
    return read_edge_table(ends(column, 1), ends(row, Words::kBlank), {}, {static_cast<size_t>(n)});
  });
}
