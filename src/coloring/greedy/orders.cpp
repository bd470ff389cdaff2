#include "coloring/greedy/orders.h"

#include <numeric>

#include "framework/schedule.h"

namespace whp {

Buffer<Vertex> natural_order(size_t n) {
  return tabulate(n, [](size_t v) { return static_cast<Vertex>(v); });
}

Buffer<Vertex> largest_first(const Graph& graph) {
  const size_t top = max_degree(graph);
  return schedule_by(graph.size(), top + 1, [=](size_t v) { return top - graph.degree(v); })
      .vertices;
}

// The vertices that remain stay sorted by falling degree, so the last of them is the next to
// remove. ends[d] is where those of degree d or more end. A neighbor that loses a degree swaps
// places with the last vertex of its old degree.
Peeling smallest_last(const Graph& graph, Span<const uint32_t> extra) {
  const size_t n = graph.size();
  auto degree = tabulate(
      n, [=](size_t v) -> uint32_t { return graph.degree(v) + (extra.empty() ? 0 : extra[v]); });
  const uint32_t top = largest_of<uint32_t>(degree);
  auto order = schedule_by(n, top + 1, [&](size_t v) { return top - degree[v]; }).vertices;
  const Buffer<uint32_t> place(n);
  parallel_for(n, [&](size_t i) { place[order[i]] = i; });
  std::vector<uint32_t> ends(top + 1, 0);
  for (const uint32_t d : degree) ++ends[d];
  std::partial_sum(ends.rbegin(), ends.rend(), ends.rbegin());
  const Buffer<Vertex> remaining(top);
  for (auto left = static_cast<uint32_t>(n); left-- > 0;) {
    const Neighbors list = graph.neighbors(order[left]);
    // Those that remain are collected without a branch, which would be mispredicted.
    Vertex* last = remaining.data();
    for (const Vertex u : list) {
      *last = u;
      last += place[u] < left ? 1 : 0;
    }
    for (const Vertex u : remaining.slice(0, last - remaining.data())) {
      uint32_t& end = ends[degree[u]--];
      end = std::min(end, left) - 1;
      place[order[end]] = place[u];
      std::swap(order[end], order[place[u]]);
      place[u] = end;
    }
    count_work(1 + list.size());
  }
  return {std::move(order), std::move(degree)};
}

bool follows_structure(const Graph& graph) {
  if (graph.size() < 2) return false;
  size_t alike = 0;
  std::vector<Vertex> both;
  for (size_t i = 0; i < tuning::kStructureSample; ++i) {
    const auto v = static_cast<Vertex>(uint64_t{graph.size() - 1} * (2 * i + 1) /
                                       (2 * tuning::kStructureSample));
    both = {v, v + 1};
    for (const Vertex u : {v, v + 1}) {
      const Neighbors list = graph.neighbors(u);
      both.insert(both.end(), list.begin(),
                  list.begin() + std::min(tuning::kLongestStencil, list.size()));
    }
    std::sort(both.begin(), both.end());
    alike += std::adjacent_find(both.begin(), both.end()) != both.end() ? 1 : 0;
    count_work(both.size());
  }
  return 2 * alike >= tuning::kStructureSample;
}

bool try_natural_order(ColorJob& job, Budget& budget) {
  ProperFit fit(job.instance);
  return OrderSearch(fit, job.floor, budget).try_order(natural_order(job.instance.graph.size()));
}

bool try_smallest_last(ColorJob& job, Budget& budget) {
  ProperFit fit(job.instance);
  return OrderSearch(fit, job.floor, budget).try_order(smallest_last(job.instance.graph).order);
}

bool OrderSearch::try_order(Span<const Vertex> order) {
  if (done() || fit_.attempt(order, highest_ - 1, budget_) < order.size()) return false;
  highest_ = fit_.assignment().highest();
  return true;
}

// The classes go in reverse, by falling size or at random, in turn.
void OrderSearch::reorder_classes(Random random) {
  const Assignment& given = fit_.assignment();
  const size_t n = given.color.size();
  for (uint64_t round = 0; !done() && !budget_.spent(); ++round) {
    std::vector<uint64_t> key(highest_ + 1, 0);
    for (size_t v = 0; v < n && round % 4 == 1; ++v)
      ++key[given.fixed[v] != 0 ? 0 : given.color[v]];
    for (Color c = 1; c <= highest_ && round % 4 != 1; ++c) {
      key[c] = round % 2 == 0 ? c : random.fork(round).bits(c);
    }
    std::vector<Color> classes(highest_);
    std::iota(classes.begin(), classes.end(), 1);
    std::stable_sort(classes.begin(), classes.end(),
                     [&](Color a, Color b) { return key[a] > key[b]; });
    for (Color turn = 0; turn < highest_; ++turn) key[classes[turn]] = turn;
    const auto turn_of = [&](size_t v) { return given.fixed[v] != 0 ? 0 : key[given.color[v]]; };
    fit_.attempt(schedule_by(n, highest_, turn_of).vertices, highest_, budget_);
    budget_.charge(tuning::kReorderStepsPerVertex * n + tuning::kReorderOverhead);
    highest_ = given.highest();
    count(Counter::rounds);
  }
}

void OrderSearch::promote_failures(Span<Vertex> order, Random random) {
  for (RandomStream draws(random); !done() && !budget_.spent();) {
    const size_t failed = fit_.attempt(order, highest_ - 1, budget_);
    if (failed == order.size()) {
      highest_ = fit_.assignment().highest();
    } else {
      std::rotate(&order[draws.below(failed + 1)], &order[failed], &order[failed] + 1);
    }
    budget_.charge(tuning::kPromotionOverhead);
    count(Counter::rounds);
  }
}

}  // namespace whp
