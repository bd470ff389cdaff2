#include "coloring/greedy/leaders.h"

#include "effort/budget.h"
#include "framework/schedule.h"

namespace whp {
namespace {

// First fit for a batch of leaders, with the result of taking them in turn. Their lists are read in
// parallel, for the colors that are taken and for the neighbors within the batch. The turns that
// follow read no list.
class BatchFit {
 public:
  BatchFit(const Graph& graph, Span<Color> color)
      : graph_(graph),
        color_(color),
        code_(tabulate(
            color.size(), [=](size_t v) { return code_of(color[v]); }, tuning::copy_grain())) {}

  // Returns how many it colored, which is all unless one needs a color that has no code.
  size_t fit(Span<const Vertex> batch) {
    note(Route::leader_batch);
    for (size_t i = 0; i < batch.size(); ++i) code_[batch[i]] = kFirstTurn + i;
    for_each_list(graph_, batch, [this](Vertex v, Neighbors list) {
      Seen& seen = seen_[code_[v] - kFirstTurn];
      seen.fill(0);
      for_each_neighbor(list, [code = code_.data(), flags = seen.data()](Vertex u) {
        store_shared(flags[code[u]], 1);
      });
    });
    count_work(batch.size() * sizeof(Seen) / tuning::kCellsPerStep);
    for (size_t i = 0; i < batch.size(); ++i) {
      Seen& seen = seen_[i];
      for (size_t j = 0; j < i; ++j) seen[code_[batch[j]]] |= seen[kFirstTurn + j];
      const Color free = std::find(&seen[1], &seen[kNoCode], 0) - seen.data();
      if (free == kNoCode) return i;
      color_[batch[i]] = code_[batch[i]] = free;
    }
    return batch.size();
  }

 private:
  // A vertex has one byte: its color, or kNoCode for a higher one, or kFirstTurn plus its turn.
  static constexpr Color kFirstTurn = 256 - tuning::kLeadersPerBatch;
  static constexpr Color kNoCode = kFirstTurn - 1;
  static uint8_t code_of(Color color) { return std::min(color, kNoCode); }
  using Seen = std::array<uint8_t, 256>;

  Graph graph_;
  Span<Color> color_;
  Buffer<uint8_t> code_;
  alignas(64) std::array<Seen, tuning::kLeadersPerBatch> seen_;
};

// Colors batches while their lists are long enough to share out, and returns the leaders left.
Span<const Vertex> fit_in_batches(const Graph& graph, Span<const Vertex> leaders,
                                  Span<Color> color) {
  std::optional<BatchFit> batches;
  while (!leaders.empty() && graph.degree(leaders[0]) >= tuning::batched_degree()) {
    if (!batches) batches.emplace(graph, color);
    const size_t size = std::min(leaders.size(), tuning::kLeadersPerBatch);
    const size_t done = batches->fit(leaders.slice(0, size));
    leaders = leaders.slice(done, leaders.size());
    if (done < size) break;
  }
  return leaders;
}

void fit_in_turn(const Graph& graph, Bans bans, Span<const Vertex> leaders, Span<Color> color) {
  if (bans.empty()) leaders = fit_in_batches(graph, leaders, color);
  if (leaders.empty()) return;
  const auto cells = ColorStore::cells_of(color, {});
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
