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

std::optional<Sweep> Sweep::in_bands(const Graph& graph) {
  const Phase phase("partition");
  const size_t n = graph.size();
  const std::optional<size_t> reach = mesh_reach(graph);
  if (!reach) return std::nullopt;
  const unsigned bits = ceil_log2(std::max(tuning::least_band(), tuning::kReachesPerBand * *reach));
  const size_t bands = block_count(n, uint64_t{1} << std::min(bits, 31U));
  const auto start_of = [=](size_t band) { return std::min(n, band << bits); };
  const auto is_heavy = [&](size_t band) {
    return graph.offsets()[start_of(band + 1)] - graph.offsets()[start_of(band)] >
           tuning::kMostBandVolume;
  };
  if (bands < tuning::kLeastBands || any_below(bands, is_heavy)) return std::nullopt;
  note(Route::swept_in_bands);
  Sweep sweep;
  sweep.piece_of_ = Buffer<uint16_t>(n);
  sweep.vertices_ = Buffer<Vertex>(n);
  uint32_t filled = 0;
  for (const size_t piece : {0, 1}) {
    const size_t tasks = (bands + 1 - piece) / 2;
    const Buffer<uint32_t>& cuts =
        sweep.cuts_.emplace_back(tabulate(tasks + 1, [&](size_t t) -> uint32_t {
          return t == 0 ? filled
                        : filled + ((t - 1) << bits) + start_of(2 * t - 1 + piece) -
                              start_of(2 * t - 2 + piece);
        }));
    for_each_task(tasks, [&](size_t t) {
      const size_t first = start_of(2 * t + piece);
      std::iota(&sweep.vertices_[cuts[t]], sweep.vertices_.data() + cuts[t + 1], first);
      std::fill_n(&sweep.piece_of_[first], cuts[t + 1] - cuts[t], piece);
      count_work(cuts[t + 1] - cuts[t]);
    });
    filled = cuts[tasks];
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
