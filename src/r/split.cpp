// Cutting columns into groups, for R.
#include "primitives/sequence.h"
#include "r/record.h"
#include "r/strings.h"

using namespace whp;

namespace {

// As cpp_group_starts() gives them.
struct GroupedRows : Record {
  Span<const uint32_t> order = vector<uint32_t>("order");
  Span<const uint32_t> starts = vector<uint32_t>("starts");

  size_t size() const { return starts.size() - 1; }
  size_t begin(size_t group) const { return starts[group] - 1; }
  size_t length(size_t group) const { return starts[group + 1] - starts[group]; }
  size_t group_at(size_t place) const {
    return std::upper_bound(starts.begin(), starts.end(), place + 1) - starts.begin() - 1;
  }
};

// The list of make(i), which may use R but must not throw.
template <class Make>
Rcpp::RObject new_list(size_t size, const Make& make) {
  Rcpp::RObject list = new_vector(VECSXP, size);
  for (size_t first = 0; first < size; first += tuning::serial_stretch()) {
    Rcpp::unwindProtect([&] {
      for (size_t i = first; i < std::min(size, first + tuning::serial_stretch()); ++i) {
        SET_VECTOR_ELT(list, static_cast<R_xlen_t>(i), make(i));
      }
      return R_NilValue;
    });
    count_work(tuning::kStepsPerAllocation * tuning::serial_stretch());
  }
  return list;
}

// Calls visit(group, place in it, place in the order, count) on the stretches of [begin, end).
template <class Visit>
void for_each_stretch(const GroupedRows& runs, size_t begin, size_t end, const Visit& visit) {
  for (size_t group = runs.group_at(begin); begin < end; ++group) {
    const size_t last = std::min(end, runs.begin(group + 1));
    visit(group, begin - runs.begin(group), begin, last - begin);
    begin = last;
  }
}

template <class Word, class ValueOf>
void fill_numbers(SEXP pieces, const GroupedRows& runs, const ValueOf& value_of) {
  const Buffer<Word*> cells(runs.size());
  for (size_t group = 0; group < runs.size(); ++group) {
    cells[group] = write<Word>(VECTOR_ELT(pieces, static_cast<R_xlen_t>(group))).data();
  }
  for_each_block(runs.order.size(), tuning::grain(), [&](Block block) {
    for_each_stretch(runs, block.begin, block.end,
                     [&](size_t group, size_t at, size_t from, size_t count) {
                       Word* const out = cells[group] + at;
                       for (size_t i = 0; i < count; ++i) out[i] = value_of(runs.order[from + i]);
                     });
  });
}

void fill_strings(SEXP pieces, const GroupedRows& runs, SEXP column) {
  const Span<const SEXP> strings = read<SEXP>(column);
  for (size_t first = 0; first < runs.order.size(); first += tuning::grain()) {
    const size_t last = std::min(runs.order.size(), first + tuning::grain());
    for_each_stretch(runs, first, last, [&](size_t group, size_t at, size_t from, size_t count) {
      SEXP piece = VECTOR_ELT(pieces, static_cast<R_xlen_t>(group));
      for (size_t i = 0; i < count; ++i) {
        SET_STRING_ELT(piece, static_cast<R_xlen_t>(at + i),
                       string_at(strings, runs.order, from + i));
      }
    });
    count_work(last - first);
  }
}

}  // namespace

// The groups of a logical, integer, double or character column, each with its attributes. NULL
// stands for the numbers of the rows.
SEXP cpp_split(SEXP column, SEXP groups, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("split");
    const auto runs = read_record<GroupedRows>(groups);
    const bool is_rows = column == R_NilValue;
    if (!is_rows) require_rows(column, runs.order.size());
    const SEXPTYPE type = is_rows ? INTSXP : TYPEOF(column);
    Rcpp::RObject pieces = new_list(runs.size(), [&](size_t group) {
      SEXP piece = PROTECT(Rf_allocVector(type, static_cast<R_xlen_t>(runs.length(group))));
      if (Rf_isObject(column) != FALSE) Rf_copyMostAttrib(column, piece);
      UNPROTECT(1);
      return piece;
    });
    if (is_rows) {
      fill_numbers<uint32_t>(pieces, runs, [](uint32_t row) { return row; });
    } else if (type == STRSXP) {
      fill_strings(pieces, runs, column);
    } else if (type == REALSXP) {
      fill_numbers<uint64_t>(pieces, runs,
                             [in = read<uint64_t>(column)](uint32_t row) { return in[row - 1]; });
    } else {
      fill_numbers<uint32_t>(pieces, runs,
                             [in = read<uint32_t>(column)](uint32_t row) { return in[row - 1]; });
    }
    return pieces;
  });
}

// A frame for each group, with the attributes of `model`. Each of `columns`, and `row_names`, is a
// list with a piece for each group.
SEXP cpp_frames(SEXP columns, SEXP row_names, SEXP model, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("split");
    const R_xlen_t width = Rf_xlength(columns);
    for (R_xlen_t j = 0; j < width; ++j)
      require_rows(VECTOR_ELT(columns, j), Rf_xlength(row_names));
    return new_list(Rf_xlength(row_names), [=](size_t group) {
      const auto at = static_cast<R_xlen_t>(group);
      SEXP frame = PROTECT(Rf_allocVector(VECSXP, width));
      for (R_xlen_t j = 0; j < width; ++j)
        SET_VECTOR_ELT(frame, j, VECTOR_ELT(VECTOR_ELT(columns, j), at));
      Rf_setAttrib(frame, R_NamesSymbol, Rf_getAttrib(model, R_NamesSymbol));
      Rf_copyMostAttrib(model, frame);
      Rf_setAttrib(frame, R_RowNamesSymbol, VECTOR_ELT(row_names, at));
      UNPROTECT(1);
      return frame;
    });
  });
}
