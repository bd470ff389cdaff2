#include "coloring/greedy/leaders.h"

#include "effort/budget.h"
#include "framework/schedule.h"

namespace whp {
namespace {

void fit_in_turn(const Graph& graph, Bans bans, Span<const Vertex> leaders, Span<Color> color) {
  const auto cells = tabulate(
      color.size(), [=](size_t v) { return ColorStore::cell_of(color[v], 0); },
      tuning::copy_grain());
  const ColorStore store(color, cells);
  Marks taken;
  bool was_high = false;  // then the next is likely beyond a summary too
  const auto settle = [=, &taken, &was_high](Vertex v, Neighbors list) {
    const bool may_be_low = !was_high && bans.empty() && !is_hub(list.size());
    const uint64_t free = may_be_low ? ~store.summarize(list) & ColorStore::kColorBits : 0;
    const auto color_of = [store](Vertex u) { return store.get(u); };
    color[v] = free != 0 ? lowest_bit(free) : first_unmarked(taken, {list, bans[v]}, color_of);
    store.set_code(v, ColorStore::code_of(color[v]));
    was_high = color[v] > ColorStore::kSummarized;
  };
  if (size_of(graph) > tuning::all_leaders_size()) return graph.visit_lists<true>(leaders, settle);
  // The lists are in the cache, so fetching them ahead would only cost time.
  for (const Vertex v : leaders) settle(v, graph.neighbors(v));
  count_work(size_of(graph));
}

// Those of vertex_at(0), vertex_at(1), ... that have no color. Equal degrees keep their order,
// which often follows the graph's structure, but start at a random place in it.
template <class VertexAt>
Schedule by_falling_degree(const Graph& graph, size_t size, const VertexAt& vertex_at,
                           size_t max_degree, Random random, Span<const Color> color) {
  const auto rotated = [=, start = random.named("leaders").below(size, 0)](size_t i) {
    return static_cast<Vertex>(vertex_at(i + start < size ? i + start : i + start - size));
  };
  // Higher degrees than this are too few to be worth a bucket each.
  const size_t top = std::min(max_degree, tuning::hub_degree() + 1);
  const IndexDistribution<uint16_t> sorted(size, top + 2, [=](size_t i) {
    const Vertex v = rotated(i);
    return static_cast<uint16_t>(color[v] != 0 ? top + 1 : top - std::min(top, graph.degree(v)));
  });
  Schedule order{Buffer<Vertex>(size), {}};
  sorted.for_each([=, out = order.vertices.data()](size_t at, size_t i) { out[at] = rotated(i); });
  order.pieces.emplace_back(order.vertices.slice(0, sorted.buckets().end(top)));
  return order;
}

}  // namespace

bool color_leaders(const Graph& graph, Bans bans, size_t max_degree, Random random,
                   Span<Color> color) {
  const Phase phase("leaders");
  if (note_if(Route::all_leaders, size_of(graph) <= tuning::all_leaders_size())) {
    const auto itself = [](size_t v) { return v; };
    const Schedule all = by_falling_degree(graph, graph.size(), itself, max_degree, random, color);
    fit_in_turn(graph, bans, all.pieces[0], color);
    return true;
  }
  if (max_degree < tuning::leader_degree()) return false;
  const Buffer<Vertex> high = filter_indices(
      graph.size(), [=](size_t v) { return graph.degree(v) >= tuning::leader_degree(); });
  const auto high_at = [cells = high.data()](size_t i) { return cells[i]; };
  const Schedule order = by_falling_degree(graph, high.size(), high_at, max_degree, random, color);
  const Span<const Vertex> free = order.pieces[0];
  fit_in_turn(graph, bans, free.slice(0, std::min(free.size(), tuning::most_leaders())), color);
  return false;
}

}  // namespace whp
