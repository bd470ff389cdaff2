// The baselines: plain serial loops that do the same jobs; and a probe of the machine.
#include <Rcpp.h>

#include <atomic>
#include <chrono>
#include <numeric>
#include <thread>
#include <vector>

// First fit, with vertex_at(i) in turn i. A color takes two bytes, which keeps more in the cache.
template <class VertexAt>
Rcpp::IntegerVector first_fit(const Rcpp::List& graph, VertexAt vertex_at) {
  const double* offsets = REAL(graph["offsets"]);
  const int* neighbors = INTEGER(graph["neighbors"]);
  const int n = Rf_length(graph["offsets"]) - 1;
  std::vector<uint16_t> color(n, 0);
  std::vector<int> taken_for(1 << 16, -1);
  for (int turn = 0; turn < n; ++turn) {
    const int v = vertex_at(turn);
    const auto end = static_cast<size_t>(offsets[v + 1]);
    for (auto i = static_cast<size_t>(offsets[v]); i < end; ++i) taken_for[color[neighbors[i]]] = v;
    int first_free = 1;
    while (taken_for[first_free] == v) ++first_free;
    color[v] = first_free;
  }
  return {color.begin(), color.end()};
}

// [[Rcpp::export]]
Rcpp::IntegerVector greedy_color(const Rcpp::List& graph) {
  return first_fit(graph, [](int turn) { return turn; });
}

// [[Rcpp::export]]
Rcpp::IntegerVector greedy_color_in_order(const Rcpp::List& graph,
                                          const Rcpp::IntegerVector& order) {
  return first_fit(graph, [&order](int turn) { return order[turn] - 1; });
}

// The whole job on an igraph's own vectors of ends, which it takes on trust: count, place, largest
// first, first fit, check. Its memory is kept between calls, and it removes no repeats.
// [[Rcpp::export]]
Rcpp::IntegerVector plain_color(int n, const Rcpp::NumericVector& from,
                                const Rcpp::NumericVector& to) {
  static std::vector<int> start, next, arcs, order, taken_for;
  const size_t m = from.size();
  const auto end_at = [](const double* ends, size_t i) { return static_cast<int>(ends[i]); };
  const double *a = from.begin(), *b = to.begin();
  start.assign(n + 1, 0);
  for (size_t i = 0; i < m; ++i) ++start[end_at(a, i)], ++start[end_at(b, i)];
  next.assign(n + 1, 0);
  for (int v = 0; v < n; ++v) ++next[start[v]];
  std::partial_sum(next.rbegin(), next.rend(), next.rbegin());
  order.resize(n);
  for (int v = n; v-- > 0;) order[--next[start[v]]] = v;
  std::partial_sum(start.begin(), start.end(), start.begin());
  arcs.resize(2 * m);
  for (size_t i = 0; i < m; ++i) {
    arcs[--start[end_at(a, i)]] = end_at(b, i);
    arcs[--start[end_at(b, i)]] = end_at(a, i);
  }
  Rcpp::IntegerVector result(n);
  int* color = result.begin();
  taken_for.assign(n + 2, -1);
  for (const int v : order) {
    for (int i = start[v]; i < start[v + 1]; ++i) taken_for[color[arcs[i]]] = v;
    int first_free = 1;
    while (taken_for[first_free] == v) ++first_free;
    color[v] = first_free;
  }
  for (size_t i = 0; i < m; ++i) {
    if (color[end_at(a, i)] == color[end_at(b, i)]) Rcpp::stop("Two neighbors have one color.");
  }
  return result;
}

// [[Rcpp::export]]
Rcpp::LogicalVector greedy_mis(const Rcpp::List& graph) {
  const double* offsets = REAL(graph["offsets"]);
  const int* neighbors = INTEGER(graph["neighbors"]);
  const int n = Rf_length(graph["offsets"]) - 1;
  Rcpp::LogicalVector result(n);
  int* member = result.begin();
  std::vector<char> covered(n, 0);
  for (int v = 0; v < n; ++v) {
    if (covered[v] != 0) continue;
    member[v] = 1;
    const auto end = static_cast<size_t>(offsets[v + 1]);
    for (auto i = static_cast<size_t>(offsets[v]); i < end; ++i) covered[neighbors[i]] = 1;
  }
  return result;
}

// The least that any order of rows takes: one thread reads the columns, and writes an integer for
// each row to a new vector.
// [[Rcpp::export]]
Rcpp::IntegerVector read_and_write(const Rcpp::List& columns) {
  const size_t n = Rf_xlength(columns[0]);
  Rcpp::IntegerVector result = Rcpp::no_init(n);
  int* out = result.begin();
  for (SEXP column : columns) {
    const auto* words = static_cast<const int*>(DATAPTR_RO(column));
    const size_t stride = TYPEOF(column) == INTSXP ? 1 : 2;
    for (size_t i = 0; i < n; ++i) out[i] = words[stride * i];
  }
  return result;
}

// How long a cache line takes to pass from one core to another just now.
// [[Rcpp::export]]
double line_nanoseconds() {
  constexpr int kTurns = 20000;
  std::atomic<int> turn{0};
  const auto play = [&turn](int first, int last) {
    for (int mine = first; mine < last; mine += 2) {
      while (turn != mine) continue;
      turn = mine + 1;
    }
  };
  std::thread other(play, 1, kTurns);
  play(0, 4);
  const auto start = std::chrono::steady_clock::now();
  play(4, kTurns);
  const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
  other.join();
  return time.count() / kTurns;
}
