#include <cmath>

#include "cases.h"
#include "pairs/borders.h"
#include "pairs/correlations.h"
#include "pairs/near.h"

using namespace whp;

TEST("near points are those that comparing all pairs finds") {
  constexpr size_t kPoints = 3000;
  for (size_t axes = 1; axes <= 3; ++axes) {
    std::vector<double> cells = random_values<double>(axes * kPoints, 60);
    cells[0] = axes == 2 ? -1e300 : 0;
    const Space space = space_of(cells, axes, 5);
    const GroupOptions options{Method::tuned, Random(1), {}};
    const OwnedGraph graph = near_graph(space, {UINT32_MAX}, options)->finish();
    for (size_t v = 0; v < kPoints; v += 7) {
      std::vector<Vertex> expected;
      for (Vertex u = 0; u < kPoints; ++u) {
        double squares = 0;
        for (size_t a = 0; a < axes; ++a)
          squares += std::pow(cells[a * kPoints + u] - cells[a * kPoints + v], 2);
        if (u != v && squares <= 25) expected.push_back(u);
      }
      CHECK(same(graph.view().neighbors(v), expected));
    }
    CHECK(!near_graph(space, {graph.view().volume() / 2 - 1}, options));
  }
}

TEST("columns are correlated over the rows that both have") {
  // Without its last row, the second column is the first; the third is constant.
  const std::vector<double> values{1, 2, 4, NAN, 1, 2, 4, -50, 7, 7, 7, 7};
  for (const bool ranked : {false, true}) {
    std::vector<double> scores(12);
    const Correlations correlations(values, 4, 3, ranked, scores);
    std::vector<double> products(9, 0);
    for (size_t i = 0; i < 36; ++i) products[i / 4] += scores[i / 12 * 4 + i % 4] * scores[i % 12];
    const Correlations::Pairs pairs = correlations.find({products, 3, 0, 0}, 0.99, 3);
    CHECK(pairs.borderline.empty() && pairs.strong.size() == 1 && pairs.strong[0].to == 1);
  }
}

TEST("rectangles are adjacent if the gap between them is small enough") {
  constexpr Vertex kShapes = 300;
  const std::vector<double> cells = random_values<double>(4 * kShapes, 80);
  Outlines map(kShapes, false, 0);
  std::vector<Box> boxes;
  for (Vertex v = 0; v < kShapes; ++v) {
    const double* const draw = &cells[4 * v];
    const Place low{draw[0], draw[1]};
    const Place high{low.x + 1 + std::floor(draw[2] / 8), low.y + 1 + std::floor(draw[3] / 8)};
    map.add(std::vector{low.x, high.x, high.x, low.x}, std::vector{low.y, low.y, high.y, high.y}, v,
            v);
    boxes.push_back({low, high});
  }
  const OwnedGraph graph = border_graph(map, {1.5, 0, true}).finish();
  for (Vertex v = 0; v < kShapes; ++v) {
    std::vector<Vertex> expected;
    for (Vertex u = 0; u < kShapes; ++u) {
      const Box a = boxes[u];
      const Box b = boxes[v];
      const double gap = std::hypot(std::max({0.0, a.low.x - b.high.x, b.low.x - a.high.x}),
                                    std::max({0.0, a.low.y - b.high.y, b.low.y - a.high.y}));
      if (u != v && gap <= 1.5) expected.push_back(u);
    }
    CHECK(same(graph.view().neighbors(v), expected));
  }
}

// Products of such coordinates are rounded, and so differ where a compiler fuses them with a sum.
TEST("slices of a pie have a border only with the next, on any processor") {
  constexpr Vertex kSlices = 9;
  for (int turn = 0; turn < 200; ++turn) {
    const Place center{0.1 * turn, 1e3 / (turn + 7)};
    const auto rim = [&](Vertex v) {
      const double angle = turn + 6.283185307179586 * (v % kSlices) / kSlices;
      return Place{center.x + 3.7 * std::cos(angle), center.y + 3.7 * std::sin(angle)};
    };
    Outlines map(kSlices, false, 0);
    for (Vertex v = 0; v < kSlices; ++v) {
      // One side has a vertex that the next slice lacks, and that is not quite on its edge.
      const Place extra = Segment{center, rim(v + 1)}.at(0.3);
      map.add(std::vector{center.x, rim(v).x, rim(v + 1).x, extra.x},
              std::vector{center.y, rim(v).y, rim(v + 1).y, extra.y}, v, v);
      CHECK(!(Segment{center, rim(v)}.crosses({center, rim(v + 2)})));
      CHECK(!(Segment{rim(v), center}.crosses({rim(v + 2), center})));
    }
    const OwnedGraph queen = border_graph(map, {0, 0, true}).finish();
    const OwnedGraph rook = border_graph(map, {0, 0, false}).finish();
    CHECK(queen.view().volume() == kSlices * (kSlices - 1));
    for (Vertex v = 0; v < kSlices; ++v) {
      std::vector<Vertex> expected{(v + 1) % kSlices, (v + kSlices - 1) % kSlices};
      std::sort(expected.begin(), expected.end());
      CHECK(same(rook.view().neighbors(v), expected));
    }
  }
}
