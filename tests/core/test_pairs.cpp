#include <cmath>

#include "check.h"
#include "pairs/correlations.h"
#include "pairs/near.h"

using namespace whp;

TEST("near points are those that comparing all pairs finds") {
  constexpr size_t kPoints = 3000;
  for (size_t axes = 1; axes <= 3; ++axes) {
    std::vector<double> cells = random_values<double>(axes * kPoints, 60);
    cells[0] = axes == 2 ? -1e300 : 0;
    const GroupOptions options{Method::tuned, Random(1), {}};
    const OwnedGraph graph = near_graph(cells, {axes, false, 5, UINT32_MAX}, options)->finish();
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
    CHECK(!near_graph(cells, {axes, false, 5, graph.view().volume() / 2 - 1}, options));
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
