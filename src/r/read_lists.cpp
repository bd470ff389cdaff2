// Graphs from lists of neighbors. A fault is a list and an entry, or a list and 0 if that list is
// of the wrong type.
#include "r/read.h"
#include "semisort/label_index.h"

using namespace whp;

namespace {

constexpr uint64_t kNoVertex = 0;

// The elements of an R list, as workers can read them.
class Elements {
 public:
  explicit Elements(SEXP list) : elements_(Rf_xlength(list)), starts_(elements_.size() + 1) {
    const size_t n = elements_.size();
    starts_[0] = 0;
    // Elements of a lazy list may be made on demand, and so are kept here.
    kept_ = ALTREP(list) != 0 ? new_vector(VECSXP, n) : Rcpp::RObject(list);
    for (size_t i = 0; i < n && kept_ != list; ++i) {
      Rcpp::unwindProtect([&] { return SET_VECTOR_ELT(kept_, i, VECTOR_ELT(list, i)); });
    }
    for (size_t i = 0; i < n; ++i) {
      if (i + tuning::kLookAhead < n)
        prefetch(VECTOR_ELT(kept_, static_cast<R_xlen_t>(i + tuning::kLookAhead)));
      SEXP element = VECTOR_ELT(kept_, static_cast<R_xlen_t>(i));
      const auto size = static_cast<size_t>(Rf_xlength(element));
      starts_[i + 1] = starts_[i] + size;
      if (size > 0 && !open(element, i)) throw BadInput{i, UINT64_MAX};
      count_in_stretches(i, n);
    }
  }

  bool has_names() const { return has_names_; }

  // Positions, or the addresses of names.
  Lists lists(bool zero_is_none) const {
    const Lists bounds{starts_, {}};
    const auto read = [this, bounds, zero_is_none](size_t first, Span<uint64_t> out) {
      for (size_t list = bounds.owner(first), done = 0; done < out.size(); ++list) {
        if (list + tuning::kStateLead < elements_.size()) {
          const auto* ahead = static_cast<const char*>(elements_[list + tuning::kStateLead].data);
          for (size_t line = 0; line < 3 && ahead != nullptr; ++line) prefetch(ahead + 64 * line);
        }
        const size_t from = first + done - starts_[list];
        const size_t size = std::min<uint64_t>(out.size(), starts_[list + 1] - first) - done;
        elements_[list].read(from, out.slice(done, done + size), zero_is_none);
        done += size;
      }
    };
    return {starts_, {static_cast<size_t>(starts_[elements_.size()]), read}};
  }

 private:
  struct Element {
    const void* data;
    const SEXP* levels;  // of a factor
    uint32_t level_count;
    SEXPTYPE type;

    void read(size_t from, Span<uint64_t> out, bool zero_is_none) const {
      const auto convert = [&](const auto* cells, const auto& word_of) {
        for (size_t i = 0; i < out.size(); ++i) out[i] = word_of(cells[from + i]);
      };
      const auto address = [](SEXP string) { return reinterpret_cast<uintptr_t>(string); };
      const uint64_t zero = zero_is_none ? Words::kBlank : kNoVertex;
      if (type == STRSXP) {
        convert(static_cast<const SEXP*>(data), address);
      } else if (levels != nullptr) {
        convert(static_cast<const uint32_t*>(data), [&](uint32_t code) {
          return address(code - 1 < level_count ? levels[code - 1] : NA_STRING);
        });
      } else if (type == INTSXP) {
        convert(static_cast<const uint32_t*>(data), [=](uint64_t v) { return v == 0 ? zero : v; });
      } else {
        convert(static_cast<const double*>(data), [=](double v) -> uint64_t {
          if (!(v >= 1 && v <= INT32_MAX)) return v == 0 ? zero : kNoVertex;
          return static_cast<int32_t>(v) == v ? static_cast<int32_t>(v) : kNoVertex;
        });
      }
    }
  };

  // False unless the element holds positions or names, as those before it do.
  bool open(SEXP element, size_t i) {
    const SEXPTYPE type = type_of(element);
    if (type != INTSXP && type != REALSXP && type != STRSXP) return false;
    elements_[i] = {data_of(element), nullptr, 0, type};
    if (Rf_isObject(element) != FALSE) {
      if (Rf_inherits(element, "integer64") || Rf_inherits(element, "igraph.es")) return false;
      if (Rf_isFactor(element) != FALSE) {
        SEXP levels = Rf_getAttrib(element, R_LevelsSymbol);
        if (TYPEOF(levels) != STRSXP || Rf_xlength(levels) == 0) return false;
        elements_[i].levels = read<SEXP>(levels).data();
        elements_[i].level_count = Rf_length(levels);
      }
    }
    const bool named = type == STRSXP || elements_[i].levels != nullptr;
    if (starts_[i] == 0) has_names_ = named;
    return named == has_names_;
  }

  std::vector<Element> elements_;
  Buffer<uint64_t> starts_;
  Rcpp::RObject kept_;
  bool has_names_ = false;
};

Rcpp::RObject strings_at(const Words& addresses, Span<const uint32_t> positions) {
  const Buffer<uint64_t> found(positions.size());
  parallel_for(found.size(), [&](size_t i) { addresses.read(positions[i], {&found[i], 1}); });
  Rcpp::RObject strings = new_vector(STRSXP, found.size());
  for (size_t i = 0; i < found.size(); ++i) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): these words are the strings' addresses
    SET_STRING_ELT(strings, static_cast<R_xlen_t>(i), reinterpret_cast<SEXP>(found[i]));
  }
  return strings;
}

}  // namespace

// `find(names)` gives the vertex of each name, or a number beyond the last. With `zero_is_none`, a
// 0 is no neighbor, as in the lists of spdep.
SEXP cpp_read_lists(SEXP list, bool zero_is_none, SEXP find, SEXP options, SEXP settings) {
  return run_reader(settings, [=] {
    const Phase phase("read edges");
    const Elements elements(list);
    const Lists lists = elements.lists(zero_is_none);
    const VertexRule rule{lists.size()};
    if (!elements.has_names()) return read_lists(lists, rule, fresh_random());
    if (lists.entries.size >= INT32_MAX) {
      throw std::length_error("Lists of names can have up to 2^31 - 2 entries in all.");
    }
    LabelIndex index({lists.entries}, group_options(options));
    const Rcpp::RObject found = call_hook(find, strings_at(lists.entries, index.first()));
    index.renumber(read<uint32_t>(found));
    return read_lists({lists.starts, index.numbers(0)}, rule, fresh_random());
  });
}

// Row i of an integer matrix has the neighbors of vertex i, or NA.
SEXP cpp_read_neighbor_matrix(SEXP matrix, int n, SEXP settings) {
  return run_reader(settings, [=] {
    const Phase phase("read edges");
    const Span<const uint32_t> cells = read<uint32_t>(matrix);
    const size_t k = n == 0 ? 0 : cells.size() / n;
    const auto read = [=](size_t first, Span<uint64_t> out) {
      for (size_t i = 0; i < out.size(); ++i) {
        const uint32_t cell = cells[(first + i) % k * n + (first + i) / k];
        out[i] = cell == 1U << 31 ? Words::kBlank : cell;
      }
    };
    const Buffer<uint64_t> starts = run_starts(n, [=](size_t /*v*/) { return k; });
    return read_lists({starts, {cells.size(), read}}, {static_cast<size_t>(n)}, fresh_random());
  });
}
