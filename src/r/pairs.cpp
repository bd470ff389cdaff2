// Near points, matched units and correlated columns, for R.
#include "assignment/match_units.h"
#include "pairs/correlations.h"
#include "pairs/near.h"
#include "r/handle.h"
#include "r/record.h"

using namespace whp;

namespace {

// All first ends and then all second ones, from 1.
Rcpp::RObject new_ends(Span<const Edge> edges) {
  Rcpp::RObject ends = new_vector(INTSXP, 2 * edges.size());
  parallel_for(edges.size(), [=, out = write<Vertex>(ends)](size_t i) {
    out[i] = edges[i].from + 1;
    out[edges.size() + i] = edges[i].to + 1;
  });
  return ends;
}

// From near_points() in R. `columns` has the coordinates, and then those with a caliper.
struct Points : Record {
  SEXP columns = object("columns", VECSXP);
  Space space{
      count("n"),      {},           count("axes"), vector<double>("calipers"), number("within"),
      flag("longlat"), flag("fuses")};
  Span<const uint32_t> groups = vector<uint32_t>("groups");
  std::array<Buffer<double>, 3> globe = {};
};

Points read_points(SEXP record) {
  auto points = read_record<Points>(record);
  Space& space = points.space;
  for (R_xlen_t j = 0; j < Rf_xlength(points.columns); ++j) {
    require_rows(VECTOR_ELT(points.columns, j), space.size);
    space.columns.push_back(read<double>(VECTOR_ELT(points.columns, j)));
  }
  require_input(space.columns.size() == space.axes + space.calipers.size(), "columns",
                "are not those counted");
  if (!space.on_globe) return points;
  points.globe = unit_vectors(space.columns[0], space.columns[1]);
  space.columns.insert(space.columns.begin(), Span<const double>());
  std::copy(points.globe.begin(), points.globe.end(), space.columns.begin());
  space.axes = points.globe.size();
  return points;
}

// From near_request() in R.
struct NearRequest : Record {
  NearOptions near{static_cast<uint64_t>(number("max_edges")),
                   {},
                   optional_count("first_side"),
                   optional_count("nearest").value_or(0),
                   static_cast<int64_t>(number("seed"))};
};

std::optional<PendingGraph> find_near(const Points& points, SEXP request, SEXP options) {
  NearOptions near = read_record<NearRequest>(request).near;
  near.groups = points.groups;
  return near_graph(points.space, near, group_options(options));
}

// From whp_match_units() in R.
struct UnitRequest : Record {
  UnitOptions options{vector<int32_t>("treated"),
                      {},
                      static_cast<uint32_t>(count("ratio")),
                      flag("full"),
                      static_cast<int64_t>(number("seed"))};
};

}  // namespace

// Gives a pending graph, or NULL if it would be too large.
SEXP cpp_near_graph(SEXP points, SEXP request, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const Points given = read_points(points);
    auto found = find_near(given, request, options);
    return found ? hold(std::move(*found)) : Rcpp::RObject();
  });
}

// The same as `from`, `to` and `distance`, with each pair once and in order.
SEXP cpp_near_pairs(SEXP points, SEXP request, SEXP options, SEXP settings) {
  return run_call(settings, [=] {
    const Points given = read_points(points);
    auto found = find_near(given, request, options);
    if (!found) return Rcpp::RObject();
    const OwnedGraph built = found->finish();
    const Graph graph = built.view();
    const Phase phase("distances");
    const auto later = [graph](size_t v) {
      const Neighbors list = graph.neighbors(v);
      return list.slice(std::upper_bound(list.begin(), list.end(), v) - list.begin(), list.size());
    };
    const auto starts = run_starts(graph.size(), [&](size_t v) { return later(v).size(); });
    const Rcpp::RObject from = new_vector(INTSXP, graph.volume() / 2);
    const Rcpp::RObject to = new_vector(INTSXP, graph.volume() / 2);
    const Rcpp::RObject distance = new_vector(REALSXP, graph.volume() / 2);
    const Span<Vertex> froms = write<Vertex>(from);
    const Span<Vertex> tos = write<Vertex>(to);
    const Span<double> distances = write<double>(distance);
    const Ruler ruler(given.space);
    for_each_list(graph, [&](Vertex v, Neighbors /*list*/) {
      size_t at = starts[v];
      for (const Vertex u : later(v)) {
        froms[at] = v + 1;
        tos[at] = u + 1;
        distances[at++] = ruler.between(v, u).value_or(NAN);
      }
    });
    return named_list({{"from", from}, {"to", to}, {"distance", distance}});
  });
}

// Each unit's `set` and `weight`, the total `distance`, and whether that `is_best`.
SEXP cpp_match_units(SEXP points, SEXP request, SEXP settings) {
  return run_call(settings, [=] {
    const Points given = read_points(points);
    UnitOptions options = read_record<UnitRequest>(request).options;
    options.groups = given.groups;
    const Buffer<uint32_t> center(given.space.size);
    const UnitOutcome outcome = match_units(given.space, options, center);
    const Rcpp::RObject set = new_vector(INTSXP, center.size());
    const Rcpp::RObject weight = new_vector(REALSXP, center.size());
    weigh_sets(center, options.is_treated, static_cast<uint32_t>(INT32_MIN), write<uint32_t>(set),
               write<double>(weight));
    return named_list({{"set", set},
                       {"weight", weight},
                       {"distance", new_number(outcome.distance)},
                       {"is_best", new_number(outcome.is_best)}});
  });
}

// The `scores` of a double matrix, and the `handle` that cpp_correlated_pairs() takes.
SEXP cpp_correlations(SEXP values, int rows, int columns, bool ranked, SEXP settings) {
  return run_call(settings, [=] {
    require_rows(values, size_t{1} * rows * columns);
    const Rcpp::RObject scores =
        Rcpp::unwindProtect([=] { return Rf_allocMatrix(REALSXP, rows, columns); });
    Correlations correlations(read<double>(values), rows, columns, ranked, write<double>(scores));
    const Rcpp::RObject inputs = named_list({{"values", values}, {"scores", scores}});
    return named_list({{"scores", scores}, {"handle", hold(std::move(correlations), inputs)}});
  });
}

// `products` has a row for each column from `first` on, and a column for each from `second` on.
SEXP cpp_correlated_pairs(SEXP handle, SEXP products, unsigned first, unsigned second, double above,
                          size_t window, SEXP settings) {
  return run_call(settings, [=] {
    const size_t height = Rf_nrows(products);
    const Correlations::Products block{read<double>(products), height, first - 1, second - 1};
    const Correlations::Pairs pairs = held<Correlations>(handle).find(block, above, window);
    return named_list(
        {{"strong", new_ends(pairs.strong)}, {"borderline", new_ends(pairs.borderline)}});
  });
}
