// Reordering the rows of columns, for R.
#include "r/strings.h"
#include "semisort/row_moves.h"

using namespace whp;

namespace {

// One call, for the columns of one frame.
class Gather {
 public:
  Gather(Span<const uint32_t> order, SEXP results)
      : order_(order), moves_(order), results_(results) {}

  void add(SEXP column, R_xlen_t j) {
    require_rows(column, order_.size());
    if (TYPEOF(column) == STRSXP) return void(texts_.emplace_back(read<SEXP>(column), j));
    SEXP result = new_result(type_of(column), j);
    numbers_.push_back(TYPEOF(column) == REALSXP ? words_of<uint64_t>(column, result)
                                                 : words_of<uint32_t>(column, result));
  }

  // Workers take the numbers while the calling thread makes and sets the strings.
  void run() const {
    const auto set_all_strings = [&] {
      for (const auto& [strings, j] : texts_) set_strings(strings, new_result(STRSXP, j));
    };
    const size_t tasks = moves_.tasks();
    const auto move_numbers = [&](size_t task) { numbers_[task / tasks](task % tasks); };
    if (tasks > 1) return run_beside(set_all_strings, numbers_.size() * tasks, move_numbers);
    for (size_t task = 0; task < numbers_.size() * tasks; ++task) move_numbers(task);
    set_all_strings();
  }

 private:
  SEXP new_result(SEXPTYPE type, R_xlen_t j) const {
    return SET_VECTOR_ELT(results_, j, new_vector(type, order_.size()));
  }

  void set_strings(Span<const SEXP> strings, SEXP result) const {
    const SEXP* const cells = read<SEXP>(result).data();
    for (size_t task = 0; task < moves_.tasks(); ++task) {
      moves_.for_each_stretch(task, cells, [=, order = order_](size_t begin, size_t end) {
        const Span<const uint32_t> rows = order.slice(0, end);
        for (size_t i = begin; i < end; ++i)
          SET_STRING_ELT(result, static_cast<R_xlen_t>(i), string_at(strings, rows, i));
      });
    }
  }

  template <class Word>
  std::function<void(size_t)> words_of(SEXP column, SEXP result) const {
    return [this, in = read<Word>(column), out = write<Word>(result).data()](size_t task) {
      moves_.for_each_stretch(task, out, [=, order = order_](size_t begin, size_t end) {
        size_t i = begin;
        for (; i + tuning::kCellsAhead < end; ++i) {
          prefetch(&in[order[i + tuning::kCellsAhead] - 1]);
          out[i] = in[order[i] - 1];
        }
        for (; i < end; ++i) out[i] = in[order[i] - 1];
      });
    };
  }

  Span<const uint32_t> order_;
  RowMoves moves_;
  SEXP results_;
  std::vector<std::function<void(size_t)>> numbers_;
  std::vector<std::pair<Span<const SEXP>, R_xlen_t>> texts_;
};

}  // namespace

// column[order], with the column's attributes, for each of a list of logical, integer, double and
// character columns.
SEXP cpp_gather(SEXP columns, SEXP order, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("gather");
    const R_xlen_t count = Rf_xlength(columns);
    Rcpp::RObject results = new_vector(VECSXP, count);
    Gather gather(read<uint32_t>(order), results);
    for (R_xlen_t j = 0; j < count; ++j) gather.add(VECTOR_ELT(columns, j), j);
    gather.run();
    Rcpp::unwindProtect([&] {
      for (R_xlen_t j = 0; j < count; ++j)
        Rf_copyMostAttrib(VECTOR_ELT(columns, j), VECTOR_ELT(results, j));
      return R_NilValue;
    });
    return results;
  });
}
