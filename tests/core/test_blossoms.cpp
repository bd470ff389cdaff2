// The invariants of Edmonds' algorithm (see edges/matching/problem.h), after every search of both
// solvers, whether that ran to its end or was cut short.
#include "check.h"
#include "edges/matching/heaviest.h"

using namespace whp;

namespace {

struct Instance {
  Instance(size_t seed, bool has_weights) : n(2 + seed % 13) {
    const auto draws = random_values<uint32_t>(3 * (n + seed % 23), 1000, seed);
    for (Vertex v = 1; v < n; ++v) edges.push_back({draws[v] % v, v});  // so that none is alone
    for (size_t i = 0; i < draws.size(); i += 3) edges.push_back({draws[i] % n, draws[i + 1] % n});
    if (has_weights) values = random_values<double>(edges.size(), 3 + seed % 9, seed);
  }

  Vertex n;
  std::vector<Edge> edges;
  std::vector<double> values;
};

// Each outermost blossom is odd, holds its base, and has no negative price. Edges between them are
// paid for, and the matched ones exactly.
void check_blossoms(const EdgeList& list, const WholeWeights& weights, Blossoms<int64_t>& state) {
  std::vector<size_t> sizes(list.n, 0);
  for (Vertex v = 0; v < list.n; ++v) {
    ++sizes[state.top(v)];
    CHECK(state.price(v) >= 0 && state.top(state.top(v)) == state.top(v));
  }
  for (Vertex top = 0; top < list.n; ++top) {
    if (sizes[top] == 0) continue;
    CHECK(sizes[top] % 2 == 1 && sizes[top] == state.size_of(top));
    CHECK(state.is_blossom(top) == (sizes[top] > 1) && state.top(state.base(top)) == top);
    CHECK(!state.is_blossom(top) || state.half_price(top) > 0);
    const Mate mate = state.mate_of(top);
    CHECK(state.sites[top].label == (mate.exists() ? Label::matched : Label::free));
    if (!mate.exists()) continue;
    CHECK(state.top(mate.to) != top && state.mate_of(state.top(mate.to)).edge == mate.edge);
    CHECK(state.price(state.base(top)) + state.price(mate.to) == weights.code_of(mate.edge));
  }
  for (size_t e = 0; e < list.size(); ++e) {
    const auto [u, v] = list[e];
    CHECK(state.top(u) == state.top(v) || state.price(u) + state.price(v) >= weights.code_of(e));
  }
}

// With the blossoms opened: the dual is feasible, chosen edges are tight, and priced sets are full.
void check_prices(const EdgeList& list, const WholeWeights& weights, Span<const Mate> mates,
                  const Cover<int64_t>& dual) {
  const auto holds = [&](size_t set, Vertex v) {
    uint32_t around = dual.smallest_set[v];
    while (around != kAbsent && around != set) around = dual.sets[around].parent;
    return around == set;
  };
  for (size_t e = 0; e < list.size(); ++e) {
    const auto [u, v] = list[e];
    if (u == v) continue;
    int64_t paid = dual.price[u] + dual.price[v];
    for (size_t set = 0; set < dual.sets.size(); ++set)
      paid += holds(set, u) && holds(set, v) ? dual.sets[set].price : 0;
    CHECK((mates[u].edge == e) == (mates[v].edge == e));
    CHECK(mates[u].edge == e ? paid == weights.code_of(e) : paid >= weights.code_of(e));
  }
  for (size_t set = 0; set < dual.sets.size(); ++set) {
    size_t open = 0;
    for (Vertex v = 0; v < list.n; ++v)
      open += holds(set, v) && !(mates[v].exists() && holds(set, mates[v].to)) ? 1 : 0;
    CHECK(open == 1 && dual.sets[set].price > 0);
  }
}

// Returns how many sets had a price at the end of a run, over runs of every length.
template <class Start>
size_t check_searches(const Instance& instance, uint64_t limit, const Start& start) {
  const EdgeList list{instance.n, instance.edges};
  const WholeWeights weights(list, {instance.values, false});
  const auto code_of = [&](size_t e) { return weights.code_of(e); };
  const ArcLists graph(list, count_degrees(list), code_of, Random(1));
  const std::vector<uint8_t> halves(list.n, 1);
  const MatchProblem problem{graph, weights, halves, {}, UINT64_MAX};
  size_t priced_sets = 0;
  for (Vertex searches = 1; searches <= list.n; ++searches) {
    std::vector<Mate> mates(list.n);
    auto search = start(problem, mates);
    for (Vertex root = 0; root < searches; ++root) {
      if (search.forest.is_root(root)) search.run(root, limit);
      CHECK(limit < graph.cost() || !search.forest.is_root(root));
    }
    check_blossoms(list, weights, search.forest.state);
    const Cover<int64_t> dual = search.forest.state.finish();
    check_prices(list, weights, mates, dual);
    priced_sets += dual.sets.size();
  }
  return priced_sets;
}

template <class Start>
void check_solver(bool has_weights, const Start& start) {
  size_t priced_sets = 0;
  for (size_t seed = 0; seed < 300; ++seed) {
    const uint64_t limit = seed % 3 == 0 ? seed % 20 : UINT32_MAX;
    priced_sets += check_searches(Instance(seed, has_weights), limit, start);
  }
  CHECK(priced_sets > 50);
}

}  // namespace

TEST("each search for the most pairs keeps the invariants") {
  check_solver(false, [](const MatchProblem& problem, Span<Mate> mates) {
    return MostPairsSearch(problem, mates);
  });
}

TEST("each search for the greatest weight keeps the invariants") {
  check_solver(true, [](const MatchProblem& problem, Span<Mate> mates) {
    return HeaviestSearch<int64_t>(problem, first_prices<int64_t>(problem), mates);
  });
}
