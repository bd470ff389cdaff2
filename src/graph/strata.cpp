#include "graph/strata.h"

#include "primitives/distribution.h"

namespace whp {

Strata::Strata(const Graph& graph, std::optional<size_t> items, Span<const uint32_t> stratum)
    : graph_(graph), items_(items), sorted_(graph.size()), place_(graph.size()) {
  const Phase phase("split by groups");
  const size_t n = items.value_or(graph.size());
  if (stratum.size() != n || any_below(n, [=](size_t v) { return stratum[v] - 1 >= n; }))
    throw std::invalid_argument("Its `by` does not give each vertex a group.");
  const uint32_t count = largest_of(stratum);
  // A stored group goes with its members, and an empty one after all strata.
  const auto home = tabulate(graph.size(), [=](size_t v) {
    if (v < n) return stratum[v] - 1;
    return graph.degree(v) == 0 ? count : stratum[graph.neighbors(v)[0]] - 1;
  });
  for_each_list(graph, [home = home.data()](Vertex v, Neighbors list) {
    if (count_neighbors(list, [=](Vertex u) { return home[u] != home[v]; }) > 0)
      throw std::invalid_argument("An edge joins two groups of its `by`.");
  });
  const IndexDistribution<uint32_t> dealt(graph.size(), count + 1,
                                          [home = home.data()](size_t v) { return home[v]; });
  starts_ = tabulate(count + 1, [&](size_t s) -> uint32_t { return dealt.buckets().start(s); });
  dealt.for_each([&](size_t at, size_t v) {
    sorted_[at] = v;
    place_[v] = at - starts_[home[v]];
  });
}

Span<const Vertex> Strata::vertices(size_t s) const {
  const Span<const Vertex> all = sorted_.slice(starts_[s], starts_[s + 1]);
  return items_ ? all.slice(0, std::lower_bound(all.begin(), all.end(), *items_) - all.begin())
                : all;
}

OwnedGraph Strata::graph(size_t s) const {
  const Span<const Vertex> all = sorted_.slice(starts_[s], starts_[s + 1]);
  OwnedGraph part{run_starts(all.size(), [&](size_t i) { return graph_.degree(all[i]); }), {}};
  part.targets = Buffer<Vertex>(part.view().volume());
  for_each_list(graph_, all, [&part, place = place_.data()](Vertex v, Neighbors list) {
    Vertex* const out = part.targets.data() + part.offsets[place[v]];
    const auto rename = [=](size_t i) { out[i] = place[list[i]]; };
    if (is_hub(list.size())) return parallel_for(list.size(), rename);
    for (size_t i = 0; i < list.size(); ++i) rename(i);
  });
  return part;
}

void Strata::for_each(size_t distance, FunctionRef<void(const Part&)> solve) const {
  const Phase phase("solve by groups");
  expect_jobs(size());
  for_each_task(size(), [&](size_t s) {
    const OwnedGraph part = graph(s);
    const Span<const Vertex> own = vertices(s);
    const auto items = items_ ? std::optional(own.size()) : std::nullopt;
    solve({s, own, Conflicts::of(part.view(), items, distance)});
    finish_jobs(1);
  });
}

}  // namespace whp
