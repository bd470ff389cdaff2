#include "framework/sweep.h"

#include <numeric>

namespace whp {

void Sweep::arrange(const Graph& graph, IndexDistribution<uint16_t> sorted) {
  vertices_ = Buffer<Vertex>(graph.size());
  sorted.for_each([out = vertices_.data()](size_t at, size_t v) { out[at] = v; });
  piece_of_ = sorted.take_buckets();
  const Distribution& pieces = sorted.buckets();

  cuts_.resize(pieces.buckets());
  run_tasks(cuts_.size(), [&](size_t p) {
    cuts_[p] = cut_by_volume(graph, vertices_.slice(pieces.start(p), pieces.end(p)));
    parallel_for(cuts_[p].size(), [&](size_t t) { cuts_[p][t] += pieces.start(p); });
  });
}

std::optional<Sweep> Sweep::in_stripes(const Graph& graph, size_t max_degree) {
  const Phase phase("partition");
  const size_t n = graph.size();
  const std::optional<size_t> reach = mesh_reach(graph, max_degree);
  if (!reach) return std::nullopt;
  const uint64_t width =
      std::max<uint64_t>(tuning::least_stripe(), tuning::kReachesPerStripe * *reach);
  if (tuning::kLeastStripes * width > n || width * max_degree > tuning::kMostStripeVolume)
    return std::nullopt;
  note(Route::swept_in_stripes);
  Sweep sweep;
  sweep.piece_of_ = Buffer<uint16_t>(n);
  sweep.vertices_ = Buffer<Vertex>(n);
  const size_t in_first = n / (2 * width) * width + std::min(width, n % (2 * width));
  for (const Block piece : {Block{0, 0, in_first}, Block{1, in_first, n}}) {
    const auto cut = [=](size_t t) -> uint32_t {
      return std::min<uint64_t>(piece.end, piece.begin + t * width);
    };
    sweep.cuts_.push_back(tabulate(block_count(piece.size(), width) + 1, cut));
    for_each_block(piece.size(), width, [&](Block stripe) {
      const size_t first = (2 * stripe.index + piece.index) * width;
      Vertex* const out = &sweep.vertices_[piece.begin + stripe.begin];
      std::iota(out, out + stripe.size(), first);
      std::fill_n(&sweep.piece_of_[first], stripe.size(), piece.index);
    });
  }
  return sweep;
}

std::pair<Schedule, uint64_t> collect_deferred(Span<DeferredList> lists,
                                               FunctionRef<bool(Vertex)> is_unsettled) {
  const auto drop_settled = [&](size_t t) {
    DeferredList& list = lists[t];
    count_work(list.size());
    const auto settled = [&](Deferred d) { return !is_unsettled(d.vertex); };
    list.erase(std::remove_if(list.begin(), list.end(), settled), list.end());
    return list.size();
  };
  const Buffer<uint64_t> starts = run_starts(lists.size(), drop_settled, tuning::lists_per_task());
  Schedule schedule{Buffer<Vertex>(starts[lists.size()]), {}};
  const auto copy_list = [&](size_t t) {
    uint64_t inner_edges = 0;
    Vertex* out = schedule.vertices.data() + starts[t];
    for (const Deferred deferred : lists[t]) {
      *out++ = deferred.vertex;
      inner_edges += deferred.earlier;
    }
    return inner_edges;
  };
  const uint64_t inner_edges = sum_of(lists.size(), copy_list, tuning::lists_per_task());
  schedule.add_piece(0, schedule.vertices.size());
  return {std::move(schedule), inner_edges};
}

}  // namespace whp
