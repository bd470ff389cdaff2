#include "graph/dense.h"

#include <cstring>

namespace whp {
namespace {

// A bit for each of 64 cells that is not zero. One multiplication gathers eight flags.
template <class Cell>
uint64_t nonzero_bits(const Cell* cells, bool& missing) {
  uint8_t flags[64];
  for (size_t i = 0; i < 64; ++i)
    flags[i] = (cells[i] != 0 ? 1 : 0) | (is_missing(cells[i]) ? 2 : 0);
  constexpr uint64_t kOnes = 0x0101010101010101;
  uint64_t bits = 0;
  uint64_t any = 0;
  for (size_t group = 0; group < 8; ++group) {
    uint64_t eight = 0;
    std::memcpy(&eight, flags + 8 * group, 8);
    if constexpr (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__) eight = __builtin_bswap64(eight);
    bits |= (eight & kOnes) * 0x0102040810204080 >> 56 << 8 * group;
    any |= eight;
  }
  missing = (any & ~kOnes) != 0;
  return bits;
}

template <class Cell>
class Scanner {
 public:
  Scanner(const DenseMatrix<Cell>& matrix, VertexRule rule) : matrix_(matrix), rule_(rule) {}

  // Calls visit(word, bits) for the rows 64 * word to 64 * word + 63 of a column.
  template <class Visit>
  void scan(size_t column, const Visit& visit) {
    const auto [begin, end, cells] = stretch_of(column);
    with_wide_instructions([&, begin = begin, end = end, cells = cells] {
      for (size_t row = begin / 64 * 64; row < end; row += 64) {
        std::array<Cell, 64> padded;
        const Cell* block = padded.data();
        if (row >= begin && row + 64 <= end) {
          block = cells + (row - begin);
        } else {
          padded.fill(0);
          const size_t first = std::max(row, begin);
          std::copy(cells + (first - begin), cells + (std::min(row + 64, end) - begin),
                    padded.begin() + (first - row));
        }
        bool missing = false;
        const uint64_t bits = nonzero_bits(block, missing);
        if (missing) report_missing(block, row, column);
        visit(row / 64, bits);
      }
    });
    count_work(end - begin);
  }

  // The share of the cells that are not zero, in some evenly spaced columns.
  double density() {
    const size_t step = 1 + matrix_.columns / tuning::kDensitySample;
    uint64_t found = 0;
    for (size_t column = 0; column < matrix_.columns; column += step) {
      scan(column, [&](size_t /*word*/, uint64_t bits) { found += count_bits(bits); });
    }
    return static_cast<double>(found) /
           (1.0 + 1.0 * block_count(matrix_.columns, step) * matrix_.rows);
  }

  void throw_if_missing() const {
    if (fault_.found()) throw BadInput{fault_.position() >> 32, fault_.position() & UINT32_MAX};
  }

 private:
  struct Stretch {
    size_t begin;
    size_t end;
    const Cell* cells;  // from row `begin`
  };

  Stretch stretch_of(size_t j) const {
    const size_t n = matrix_.rows;
    const size_t skipped = matrix_.part == MatrixPart::below_diagonal ? 1 : 0;
    const bool lower = matrix_.part == MatrixPart::lower || skipped == 1;
    const size_t begin = lower ? j + skipped : 0;
    const size_t end = matrix_.part == MatrixPart::upper ? j + 1 : n;
    if (!matrix_.packed) return {begin, end, matrix_.cells + j * n + begin};
    const uint64_t triangle = uint64_t{j} * (j + 1) / 2;
    return {begin, end,
            matrix_.cells + (lower ? uint64_t{j} * (n + 1 - skipped) - triangle : triangle)};
  }

  __attribute__((noinline)) void report_missing(const Cell* block, size_t row, size_t column) {
    for (size_t i = 0; i < 64; ++i) {
      if (is_missing(block[i]) && !rule_.is_loop(row + i, column)) {
        fault_.report(uint64_t{column} << 32 | (row + i));
      }
    }
  }

  DenseMatrix<Cell> matrix_;
  VertexRule rule_;
  FirstFault fault_;
};

// Transposes 64 x 64 bits, by swapping the off-diagonal quarters of ever smaller squares.
void transpose(std::array<uint64_t, 64>& tile) {
  uint64_t mask = UINT32_MAX;
  for (size_t half = 32; half > 0; half /= 2, mask ^= mask << half) {
    for (size_t i = 0; i < 64; i = (i + half + 1) & ~half) {
      const uint64_t swapped = (tile[i] >> half ^ tile[i + half]) & mask;
      tile[i] ^= swapped << half;
      tile[i + half] ^= swapped;
    }
  }
}

// The adjacency matrix as bits. Reading off a row gives its list already sorted.
class BitMatrix {
 public:
  explicit BitMatrix(size_t n)
      : n_(n), words_(block_count(n, 64)), bits_(filled<uint64_t>(64 * words_ * words_, 0)) {}

  Span<uint64_t> row(size_t v) const { return bits_.slice(v * words_, (v + 1) * words_); }

  OwnedGraph to_graph() const {
    parallel_for(
        words_, [&](size_t a) { mirror_tiles(a); }, 1 + tuning::grain() / n_);
    const size_t grain = 1 + tuning::word_grain() / words_;
    const auto degree = [&](size_t v) {
      row(v)[v / 64] &= ~(uint64_t{1} << v % 64);
      count_work(words_);
      return with_wide_instructions([&] {
        size_t total = 0;
        for (const uint64_t word : row(v)) total += count_bits(word);
        return total;
      });
    };
    OwnedGraph graph{run_starts(n_, degree, grain), {}};
    graph.targets = Buffer<Vertex>(graph.offsets[n_]);
    const auto write_list = [&](size_t v) {
      Vertex* out = graph.targets.data() + graph.offsets[v];
      for (size_t w = 0; w < words_; ++w) {
        for (uint64_t bits = row(v)[w]; bits != 0; bits &= bits - 1)
          *out++ = 64 * w + lowest_bit(bits);
      }
      count_work(words_ + graph.offsets[v + 1] - graph.offsets[v]);
    };
    parallel_for(n_, write_list, grain);
    return graph;
  }

 private:
  // Joins each tile (a, b), for b from a on, with the transpose of tile (b, a).
  void mirror_tiles(size_t a) const {
    std::array<uint64_t, 64> tile{};
    for (size_t b = a; b < words_; ++b) {
      for (size_t i = 0; i < 64; ++i) tile[i] = row(64 * b + i)[a];
      transpose(tile);
      for (size_t i = 0; i < 64; ++i) tile[i] = row(64 * a + i)[b] |= tile[i];
      transpose(tile);
      for (size_t i = 0; i < 64; ++i) row(64 * b + i)[a] = tile[i];
    }
    count_work(128 * (words_ - a));
  }

  size_t n_;
  size_t words_;
  Buffer<uint64_t> bits_;
};

template <class Cell>
PendingGraph scan_matrix(const DenseMatrix<Cell>& matrix, VertexRule rule) {
  const Phase phase("read edges");
  const size_t n = rule.n;
  Scanner<Cell> scanner(matrix, rule);
  const double density = scanner.density();
  const size_t rows = std::max<size_t>(1, matrix.rows);
  if (rule.shift == 0 && n == matrix.columns && density > tuning::kBitMatrixDensity) {
    note(Route::bit_matrix);
    const BitMatrix bits(n);
    const auto read_column = [&](size_t j) {
      uint64_t* const row = bits.row(rule.of_column(j)).data();
      scanner.scan(j, [row](size_t word, uint64_t found) { row[word] = found; });
    };
    parallel_for(n, read_column, 1 + tuning::cells_per_task() / rows);
    scanner.throw_if_missing();
    return {{}, bits.to_graph()};
  }
  note(Route::thin_matrix);
  auto builder = std::make_unique<GraphBuilder>(n, density * matrix.rows * matrix.columns + n);
  builder->add_blocks(
      matrix.columns, 1 + tuning::sparse_cells_per_task() / rows, [&](Block block, auto& edges) {
        for (size_t j = block.begin; j < block.end; ++j) {
          scanner.scan(j, [&, v = rule.of_column(j)](size_t word, uint64_t bits) {
            for (; bits != 0; bits &= bits - 1) {
              edges.push_back({v, static_cast<Vertex>(64 * word + lowest_bit(bits) + rule.shift)});
            }
          });
        }
      });
  scanner.throw_if_missing();
  return {std::move(builder), {}};
}

}  // namespace

template <class Cell>
PendingGraph read_dense(const DenseMatrix<Cell>& matrix, VertexRule rule) {
  return scan_matrix(matrix, rule);
}

template PendingGraph read_dense(const DenseMatrix<int32_t>&, VertexRule);
template PendingGraph read_dense(const DenseMatrix<double>&, VertexRule);

}  // namespace whp
