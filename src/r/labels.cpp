// Numbering columns of labels, whole or as a stream of batches, for R/label-numbering.R.
#include "r/labels.h"

#include <cmath>

#include "primitives/sequence.h"
#include "r/handle.h"
#include "r/record.h"
#include "semisort/label_index.h"
#include "semisort/label_stream.h"

namespace whp {
namespace {

using Index = std::unique_ptr<LabelIndex>;

// Whole numbers take consecutive words among those of NaN, so integers and doubles agree, and a
// narrow range of ids stays narrow.
constexpr uint64_t kZero = 0x7ffc000000000000;

uint64_t word_of(int32_t value) { return value == INT32_MIN ? Words::kBlank : kZero + value; }

uint64_t word_of(double value) {
  if (std::abs(value) < 0x1p50) {
    const auto whole = static_cast<int64_t>(value);
    if (static_cast<double>(whole) == value) return kZero + whole;
  }
  return std::isnan(value) ? Words::kBlank : bits_of(value);
}

// An integer64, whose NA is the least value.
uint64_t word_of(int64_t value) {
  return static_cast<uint64_t>(value) ^ uint64_t { INT64_MAX };
}

uint64_t word_of(SEXP string) { return reinterpret_cast<uintptr_t>(string); }

template <class T>
Words words_in(SEXP data, size_t skip, size_t size) {
  if (skip + size > static_cast<size_t>(Rf_xlength(data))) {
    throw std::length_error("A column does not have one value for each row.");
  }
  return {size, [cells = read<T>(data).data() + skip](size_t first, Span<uint64_t> out) {
            for (size_t i = 0; i < out.size(); ++i) out[i] = word_of(cells[first + i]);
          }};
}

Words pairs_of(const Words& high, const Words& low) {
  return {high.size, [high, low](size_t first, Span<uint64_t> out) {
            Words::Scratch other;
            high.read(first, out);
            low.read(first, {other.data(), out.size()});
            for (size_t i = 0; i < out.size(); ++i) out[i] = out[i] << 32 | (other[i] & UINT32_MAX);
          }};
}

Words vector_words(SEXP data, size_t skip, size_t size) {
  if (TYPEOF(data) == STRSXP) return words_in<SEXP>(data, skip, size);
  if (TYPEOF(data) != REALSXP) return words_in<int32_t>(data, skip, size);
  return Rf_inherits(data, "integer64") != FALSE ? words_in<int64_t>(data, skip, size)
                                                 : words_in<double>(data, skip, size);
}

// The four forms of a column: see r/labels.h.
struct LabelColumn : Record {
  Words words = read_form();

  Words read_form() {
    if (has("data")) return vector_words(any("data"), count("skip"), count("size"));
    if (has("index")) return held<Index>(any("index"))->numbers(count("part") - 1);
    if (has("high")) return pairs_of(words_of(any("high")), words_of(any("low")));
    LabelStream& stream = held<LabelStream>(any("stream"));
    require_rows(any("numbers"), stream.labels());
    return stream.rows(vector<int32_t>("numbers"));
  }
};

std::vector<Words> parts_of(SEXP columns) {
  std::vector<Words> parts;
  for (R_xlen_t p = 0; p < Rf_xlength(columns); ++p)
    parts.push_back(words_of(VECTOR_ELT(columns, p)));
  return parts;
}

}  // namespace

Words words_of(SEXP column) { return read_record<LabelColumn>(column).words; }

}  // namespace whp

using namespace whp;

// The `index` of some columns, and for each of them the `rows` at which a label first appears.
SEXP cpp_index_labels(SEXP columns, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const std::vector<Words> parts = parts_of(columns);
    auto index = std::make_unique<LabelIndex>(parts, group_options(options));
    const Phase phase("number labels");
    const Rcpp::RObject rows = new_vector(VECSXP, parts.size());
    const uint32_t* first = index->first().begin();
    for (size_t p = 0; p < parts.size(); ++p) {
      const uint32_t* const last =
          std::lower_bound(first, index->first().end(), index->start(p + 1));
      const Rcpp::RObject in_part = new_vector(INTSXP, last - first);
      parallel_for(last - first, [first, start = index->start(p), out = write<uint32_t>(in_part)](
                                     size_t i) { out[i] = first[i] - start + 1; });
      SET_VECTOR_ELT(rows, static_cast<R_xlen_t>(p), in_part);
      first = last;
    }
    return named_list({{"rows", rows}, {"index", hold(std::move(index), columns)}});
  });
}

// Label i of the index gets numbers[i], or becomes blank for 0.
SEXP cpp_renumber(SEXP index, SEXP numbers, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("number labels");
    require_rows(numbers, held<Index>(index)->first().size());
    held<Index>(index)->renumber(read<uint32_t>(numbers));
    return Rcpp::RObject();
  });
}

// The numbers in these rows of a numbered column, or for NULL in all, with NA for a blank.
SEXP cpp_label_numbers(SEXP column, SEXP rows, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("number labels");
    const Words words = words_of(column);
    const Span<const uint32_t> wanted = read<uint32_t>(rows);
    const size_t size = rows == R_NilValue ? words.size : wanted.size();
    Rcpp::RObject numbers = new_vector(INTSXP, size);
    parallel_for(size, [&, out = write<int32_t>(numbers)](size_t i) {
      uint64_t word = 0;
      words.read(wanted.empty() ? i : wanted[i] - 1, {&word, 1});
      out[i] = word == Words::kBlank ? INT32_MIN : static_cast<int32_t>(word);
    });
    return numbers;
  });
}

SEXP cpp_new_stream(SEXP settings) {
  return run_call(settings, [] { return hold(LabelStream(fresh_random())); });
}

// Adds a batch to each of the `streams` while R runs `meanwhile(NULL)`. `batches` has a list
// of columns for each. Returns the rows at which labels first appear. R must keep those labels,
// since a string is known by its address.
SEXP cpp_stream_labels(SEXP streams, SEXP batches, SEXP meanwhile, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("number labels");
    struct Side {
      LabelStream* stream;
      std::vector<Words> columns;
      std::vector<uint32_t> firsts;
    };
    std::vector<Side> sides;
    for (R_xlen_t s = 0; s < Rf_xlength(streams); ++s) {
      sides.push_back(
          {&held<LabelStream>(VECTOR_ELT(streams, s)), parts_of(VECTOR_ELT(batches, s)), {}});
    }
    run_beside([=] { call_hook(meanwhile); }, sides.size(),
               [&](size_t s) { sides[s].firsts = sides[s].stream->add(sides[s].columns); });
    Rcpp::RObject rows = new_vector(VECSXP, sides.size());
    for (size_t s = 0; s < sides.size(); ++s) {
      SET_VECTOR_ELT(rows, static_cast<R_xlen_t>(s), new_indices(sides[s].firsts));
    }
    return rows;
  });
}

void cpp_forget_labels(SEXP stream) { held<LabelStream>(stream).forget(); }
