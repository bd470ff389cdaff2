// Reordering the rows of columns, for R.
#include "primitives/sequence.h"
#include "r/strings.h"

using namespace whp;

namespace {

struct Move {
  SEXP column;
  Rcpp::RObject result;
};

void gather_strings(const Move& move, Span<const uint32_t> order) {
  const Span<const SEXP> strings = read<SEXP>(move.column);
  SEXP result = move.result;
  const size_t n = order.size();
  for (size_t first = 0; first < n; first += tuning::grain()) {
    const size_t last = std::min(n, first + tuning::grain());
    for (size_t i = first; i < last; ++i) {
      SET_STRING_ELT(result, static_cast<R_xlen_t>(i), string_at(strings, order, i));
    }
    count_work(last - first);
  }
}

using BlockGather = std::function<void(size_t, size_t)>;

template <class Word>
BlockGather words_of(const Move& move, Span<const uint32_t> order) {
  return [=, in = read<Word>(move.column), out = write<Word>(move.result)](size_t from, size_t to) {
    for (size_t i = from; i < to; ++i) out[i] = in[order[i] - 1];
    count_work(to - from);
  };
}

// Workers take the numbers while the calling thread sets the strings.
void gather_all(const std::vector<Move>& moves, Span<const uint32_t> order) {
  std::vector<BlockGather> numbers;
  std::vector<const Move*> texts;
  for (const Move& move : moves) {
    if (TYPEOF(move.column) == STRSXP) {
      texts.push_back(&move);
    } else {
      numbers.push_back(TYPEOF(move.column) == REALSXP ? words_of<uint64_t>(move, order)
                                                       : words_of<uint32_t>(move, order));
    }
  }
  const auto set_strings = [&] {
    for (const Move* move : texts) gather_strings(*move, order);
  };
  const size_t n = order.size();
  if (n <= tuning::grain()) {
    for (const BlockGather& gather_block : numbers) gather_block(0, n);
    return set_strings();
  }
  const size_t blocks = block_count(n, tuning::grain());
  run_beside(set_strings, numbers.size() * blocks, [&](size_t task) {
    const size_t first = task % blocks * tuning::grain();
    numbers[task / blocks](first, std::min(n, first + tuning::grain()));
  });
}

}  // namespace

// column[order], with the column's attributes, for each of a list of logical, integer, double and
// character columns.
SEXP cpp_gather(SEXP columns, SEXP order, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("gather");
    const Span<const uint32_t> rows = read<uint32_t>(order);
    Rcpp::RObject results = new_vector(VECSXP, Rf_xlength(columns));
    std::vector<Move> moves;
    for (R_xlen_t j = 0; j < Rf_xlength(columns); ++j) {
      SEXP column = VECTOR_ELT(columns, j);
      require_rows(column, rows.size());
      moves.push_back({column, new_vector(TYPEOF(column), rows.size())});
      SET_VECTOR_ELT(results, j, moves.back().result);
    }
    gather_all(moves, rows);
    Rcpp::unwindProtect([&] {
      for (const Move& move : moves) Rf_copyMostAttrib(move.column, move.result);
      return R_NilValue;
    });
    return results;
  });
}
