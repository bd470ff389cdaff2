// Graphs from edge tables, from igraph's stored ends, and from edges that R fetches in batches.
#include "graph/numbered_ends.h"
#include "r/labels.h"
#include "r/read.h"

using namespace whp;

namespace {

// All first ends and then all second ones, from 1, as in a two-column matrix.
struct Ends {
  explicit Ends(SEXP ends = R_NilValue)
      : vector(ends),
        size(Rf_xlength(ends) / 2),
        data(data_of(ends)),
        is_integer(TYPEOF(ends) == INTSXP) {
    if (size > 0 && !is_integer && TYPEOF(ends) != REALSXP) {
      throw std::runtime_error("The ends of the edges are not numbers.");
    }
  }

  // One that is out of range stays so, for the builder to refuse.
  Vertex operator[](size_t i) const {
    if (is_integer) return static_cast<const Vertex*>(data)[i] - 1;
    const double end = static_cast<const double*>(data)[i];
    return end >= 1 && end <= INT32_MAX ? static_cast<Vertex>(end) - 1 : UINT32_MAX;
  }

  Rcpp::RObject vector;
  size_t size;
  const void* data;
  bool is_integer;
};

}  // namespace

// `from` and `to` are numbered columns, and `keep` is NULL or logical. A fault is a row.
SEXP cpp_read_table(SEXP from, SEXP to, SEXP keep, SEXP rule, bool keeps_rows, SEXP settings) {
  return run_reader(settings, [=] {
    if (keeps_rows) return read_edge_rows(words_of(from), words_of(to), vertex_rule(rule));
    return read_edge_table(words_of(from), words_of(to), read<int32_t>(keep), vertex_rule(rule));
  });
}

// `from` and `to` are doubles that count from 0. A worker reads them while R runs
// `meanwhile(NULL)`. A fault means that some end is no vertex.
SEXP cpp_read_in_place(size_t n, SEXP from, SEXP to, SEXP meanwhile, SEXP settings) {
  return run_reader(settings, [=] {
    const Phase phase("read edges");
    require_rows(to, Rf_xlength(from));
    const NumberedEnds ends{read<double>(from), read<double>(to), n};
    PendingGraph pending;
    run_beside([=] { call_hook(meanwhile); }, 1,
               [&](size_t /*task*/) { pending = read_numbered_ends(ends); });
    return pending;
  });
}

// The same ends, which count from `first`, as rows.
SEXP cpp_read_rows(size_t n, SEXP from, SEXP to, double first, SEXP settings) {
  return run_reader(settings, [=] {
    const Phase phase("read edges");
    require_rows(to, Rf_xlength(from));
    const auto vertex_of = [=](double end) {
      const auto v = static_cast<Vertex>(
          end >= first && end - first < static_cast<double>(n) ? end - first : 0);
      return v + first == end && v < n ? v : throw BadInput{0};
    };
    const auto row_at = [&, a = read<double>(from), b = read<double>(to)](size_t e) {
      return Edge{vertex_of(a[e]), vertex_of(b[e])};
    };
    return PendingGraph{nullptr,
                        {},
                        static_cast<uint64_t>(Rf_xlength(from)),
                        n,
                        tabulate(Rf_xlength(from), row_at)};
  });
}

// `next_ends(NULL)` returns the next ends, or NULL, of about `expected` edges among `n` vertices.
// Workers take one batch while R fetches the next.
SEXP cpp_read_batches(size_t n, double expected, SEXP next_ends, SEXP settings) {
  return run_reader(settings, [=] {
    const Phase phase("read edges");
    const size_t batch = tuning::batch_edges();
    auto builder = std::make_unique<GraphBuilder>(n, static_cast<size_t>(expected));
    PerLane<std::vector<Edge>> scratch;
    Ends next;
    const auto fetch = [&] { next = Ends(call_hook(next_ends)); };
    fetch();
    for (uint64_t rank = 0; !next.vector.isNULL();) {
      const Ends ends = next;
      const auto add = [&](size_t block) {
        std::vector<Edge>& edges = scratch.local();
        const size_t first = block * batch;
        edges.resize(std::min(batch, ends.size - first));
        for (size_t i = 0; i < edges.size(); ++i) {
          edges[i] = {ends[first + i], ends[ends.size + first + i]};
        }
        builder->add(edges, rank + block);
      };
      if (ends.size > std::min(tuning::grain(), batch)) {
        run_beside(fetch, block_count(ends.size, batch), add);
      } else {
        add(0);
        fetch();
      }
      rank += 1 + ends.size / batch;
    }
    return PendingGraph{std::move(builder), {}};
  });
}

void cpp_trim_heap() { trim_heap(); }

void cpp_keep_spares(bool keeping) { keep_spares(keeping); }
