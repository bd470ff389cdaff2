// The graph of a map, for R. sf stores a shape as nested lists of matrices, with a row for each
// place, and the shape's type as its class.
#include "pairs/borders.h"
#include "pairs/tuning.h"
#include "r/handle.h"

using namespace whp;

namespace {

class ShapeReader {
 public:
  explicit ShapeReader(Outlines& map) : map_(map) {}

  // False if the shape is malformed, curved or unclear, or has a coordinate that is out of range.
  bool read_shape(SEXP shape, Vertex v, unsigned depth = 0) {
    shape_ = v;
    const auto is = [=](const char* type) { return Rf_inherits(shape, type) != 0; };
    const auto line = [&](SEXP part) { return read_path(part, Outlines::kNoArea); };
    const auto polygon = [&](SEXP part) {
      return each(part, [&, area = areas_++](SEXP ring) { return read_path(ring, area); });
    };
    if (is("POLYGON") || is("TRIANGLE")) return polygon(shape);
    if (is("MULTIPOLYGON") || is("POLYHEDRALSURFACE") || is("TIN")) return each(shape, polygon);
    if (is("LINESTRING")) return line(shape);
    if (is("MULTILINESTRING")) return each(shape, line);
    if (is("POINT") || is("MULTIPOINT")) return read_points(shape);
    return is("GEOMETRYCOLLECTION") && depth < kDeepestCollection &&
           each(shape, [&](SEXP part) { return read_shape(part, v, depth + 1); });
  }

  // Whether the reading ended at a ring that does not make clear what it encloses.
  bool is_unclear() const { return is_unclear_; }

 private:
  static constexpr unsigned kDeepestCollection = 64;

  static bool each(SEXP parts, FunctionRef<bool(SEXP)> read_part) {
    if (TYPEOF(parts) != VECSXP) return false;
    for (R_xlen_t i = 0; i < Rf_xlength(parts); ++i) {
      if (!read_part(VECTOR_ELT(parts, i))) return false;
    }
    return true;
  }

  // Copies the first two columns. A vector is one row, and an empty point has missing values.
  bool read_places(SEXP cells) {
    if (TYPEOF(cells) != REALSXP && TYPEOF(cells) != INTSXP) return false;
    const size_t rows = Rf_isMatrix(cells) != 0 ? Rf_nrows(cells) : 1;
    if (static_cast<size_t>(Rf_xlength(cells)) < 2 * rows) return false;
    places_.clear();
    if (TYPEOF(cells) == REALSXP) {
      places_.assign(read<double>(cells).begin(), read<double>(cells).begin() + 2 * rows);
    } else {
      for (const int cell : read<int>(cells).slice(0, 2 * rows))
        places_.push_back(cell == NA_INTEGER ? NAN : static_cast<double>(cell));
    }
    if (Rf_isMatrix(cells) == 0 && std::isnan(places_[0])) places_.clear();
    const double most = map_.longlat ? kMostDegrees : kLargestCoordinate;
    return std::all_of(places_.begin(), places_.end(),
                       [=](double x) { return std::abs(x) <= most; });
  }
  static constexpr double kMostDegrees = 540;
  static constexpr double kLargestCoordinate = 1e150;  // its square is finite

  bool add(size_t first, size_t count, uint32_t area) {
    const double* const x = places_.data() + first;
    is_unclear_ = !map_.add({x, count}, {x + places_.size() / 2, count}, shape_, area);
    return !is_unclear_;
  }

  bool read_path(SEXP cells, uint32_t area) {
    if (!read_places(cells)) return false;
    // This is how sf stores POLYGON FULL, the whole globe. In a plane it has no meaning.
    if (area != Outlines::kNoArea && places_.size() == 4 &&
        places_ == std::vector<double>{0, 0, -90, -90}) {
      is_unclear_ = !map_.longlat;
      if (is_unclear_) return false;
      places_ = {-180, 180, 180, -180, -90, -90, 90, 90};
    }
    return add(0, places_.size() / 2, area);
  }

  bool read_points(SEXP cells) {
    if (!read_places(cells)) return false;
    for (size_t i = 0; i < places_.size() / 2; ++i) add(i, 1, Outlines::kNoArea);
    return true;
  }

  Outlines& map_;
  bool is_unclear_ = false;
  Vertex shape_ = 0;
  uint32_t areas_ = 0;
  std::vector<double> places_;  // all x, and then all y
};

}  // namespace

// Distances are in degrees if `longlat`, and `within` may be NULL. Gives a `pending` graph and the
// `x` and `y` of each shape's middle, or else the `fault`y shape and whether it `is_unclear`.
SEXP cpp_map_graph(SEXP shapes, bool longlat, SEXP within, double surveying_gap, bool corners,
                   SEXP settings) {
  return run_call(settings, [=] {
    require_input(TYPEOF(shapes) == VECSXP, "shapes", "is no list");
    BorderOptions options{std::nullopt, surveying_gap, corners};
    if (within != R_NilValue) options.within = read<double>(within)[0];
    // No shape is wider than half a turn, which bounds the gap that one may overlook.
    Outlines map(Rf_xlength(shapes), longlat,
                 options.within.value_or(0) + 180 * tuning::kUnseenGap);
    ShapeReader reader(map);
    for (Vertex v = 0; v < map.shapes; ++v) {
      if (reader.read_shape(VECTOR_ELT(shapes, v), v)) continue;
      return named_list(
          {{"fault", new_number(v + 1)}, {"is_unclear", new_number(reader.is_unclear() ? 1 : 0)}});
    }
    const std::vector<Place> middles = map.middles();
    const Rcpp::RObject x = new_vector(REALSXP, map.shapes);
    const Rcpp::RObject y = new_vector(REALSXP, map.shapes);
    parallel_for(map.shapes, [&, xs = write<double>(x), ys = write<double>(y)](size_t v) {
      xs[v] = middles[v].x;
      ys[v] = middles[v].y;
    });
    return named_list({{"pending", hold(border_graph(map, options))}, {"x", x}, {"y", y}});
  });
}
