#include "coloring/search/lattice.h"

#include <set>

#include "graph/verify.h"
#include "primitives/random.h"

namespace whp {
namespace {

constexpr size_t kAxes = 4;
using Point = std::array<int64_t, kAxes>;

class Grid {
 public:
  // A line along an axis ends at the first cell that is not adjacent to the one before.
  explicit Grid(const Graph& graph) {
    for (uint64_t stride = 1; axes_ < kAxes && stride < graph.size(); ++axes_) {
      strides_[axes_] = stride;
      uint64_t end = stride;
      for (; end < graph.size(); end += stride) {
        const Neighbors list = graph.neighbors(end);
        count_work(list.size());
        if (std::find(list.begin(), list.end(), end - stride) == list.end()) break;
      }
      stride = end > stride ? end : graph.size();
    }
  }

  size_t axes() const { return axes_; }

  Point point(Vertex v) const {
    Point point{};
    for (size_t axis = axes_; axis-- > 0; v %= strides_[axis]) point[axis] = v / strides_[axis];
    return point;
  }

 private:
  std::array<Vertex, kAxes> strides_{};
  size_t axes_ = 0;
};

// The steps from a sample of cells to their later neighbors; none if they are too many for a grid.
std::vector<Point> find_stencil(const Graph& graph, const Grid& grid) {
  std::set<Point> steps;
  size_t longest = 0;
  for (size_t i = 0; i < std::min(tuning::kStencilSample, graph.size()); ++i) {
    const Vertex v = graph.size() <= tuning::kStencilSample ? i : scale_to(mix(i), graph.size());
    const Point from = grid.point(v);
    longest = std::max(longest, graph.degree(v));
    if (longest > tuning::kLongestStencil || steps.size() > 2 * longest) return {};
    for (const Vertex u : graph.neighbors(v)) {
      if (u < v) continue;
      Point step = grid.point(u);
      for (size_t axis = 0; axis < kAxes; ++axis) step[axis] -= from[axis];
      steps.insert(step);
    }
    count_work(graph.degree(v) * bit_width(steps.size()));
  }
  return {steps.begin(), steps.end()};
}

int64_t dot(const Point& a, const Point& b) {
  int64_t sum = 0;
  for (size_t axis = 0; axis < kAxes; ++axis) sum += a[axis] * b[axis];
  return sum;
}

// Chooses the factors from `axis` on, so that no step keeps its color. steps[a] are those whose
// last move is along axis a.
bool choose_factors(const std::vector<std::vector<Point>>& steps, size_t axis, int64_t colors,
                    Point& factors, Budget& budget) {
  if (axis == steps.size()) return true;
  for (int64_t factor = 1; factor < colors && !budget.spent(); ++factor) {
    if (axis == 0 && colors % factor != 0) continue;  // the others only rename the colors
    factors[axis] = factor;
    const auto clash = std::find_if(steps[axis].begin(), steps[axis].end(), [&](const Point& step) {
      return dot(step, factors) % colors == 0;
    });
    budget.spend(tuning::kStepsPerDivision * (clash - steps[axis].begin() + 1));
    if (clash == steps[axis].end() && choose_factors(steps, axis + 1, colors, factors, budget)) {
      return true;
    }
  }
  return false;
}

}  // namespace

bool try_lattice(ColorJob& job, Budget& budget) {
  const Instance& instance = job.instance;
  const Graph graph = instance.graph;
  const size_t n = graph.size();
  if (!instance.bans.empty() || largest_of(instance.fixed) != 0) return false;
  const Grid grid(graph);
  const std::vector<Point> stencil = find_stencil(graph, grid);
  if (stencil.empty()) return false;
  std::vector<std::vector<Point>> steps(grid.axes());
  for (const Point& step : stencil) {
    size_t axis = kAxes - 1;
    while (step[axis] == 0) --axis;
    steps[axis].push_back(step);
  }
  for (Color colors = job.floor; colors < job.highest && !budget.spent(); ++colors) {
    Point factors{};
    if (!choose_factors(steps, 0, colors, factors, budget)) continue;
    const auto color =
        tabulate(n, [&](size_t v) -> Color { return 1 + dot(grid.point(v), factors) % colors; });
    if (find_clashes(graph, color, 0).total > 0) return false;
    note(Route::lattice);
    copy<Color>(color, instance.color.data());
    return true;
  }
  return false;
}

}  // namespace whp
