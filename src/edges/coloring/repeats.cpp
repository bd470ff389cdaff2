#include "edges/coloring/repeats.h"

#include <unordered_set>

#include "edges/base/tuning.h"
#include "primitives/merge_sort.h"

namespace whp {

HalvedRepeats::HalvedRepeats(const EdgeJob& job) : job_(job) {
  const size_t often = tuning::many_repeats();
  if (job.max_degree < often) return;
  const EdgeList list = job.list;
  const auto pair_of = [list](uint32_t e) {
    return uint64_t{std::max(list[e].from, list[e].to)} << 32 | std::min(list[e].from, list[e].to);
  };
  const Buffer<uint32_t> busy = filter_indices(list.size(), [&](size_t e) {
    return !list.is_loop(e) && std::min(job.degree[list[e].from], job.degree[list[e].to]) >= often;
  });
  // Counting the pairs by their hashes spares most graphs the sort.
  const Buffer<uint32_t> counts = filled<uint32_t>(busy.size(), 0);
  parallel_for(busy.size(), [&](size_t i) {
    add_shared(counts[scale_to(mix(pair_of(busy[i])), counts.size())], 1U);
  });
  if (!note_if(Route::repeats_halved, largest_of<uint32_t>(counts) >= often)) return;

  merge_sort<uint32_t>(busy, [&](uint32_t a, uint32_t b) {
    return std::pair(pair_of(a), a) < std::pair(pair_of(b), b);
  });
  for (size_t i = 1; i < busy.size(); ++i) {
    if (pair_of(busy[i - 1]) != pair_of(busy[i])) continue;
    halves_.push_back(list[busy[i]]);
    doubles_.insert(doubles_.end(), {busy[i - 1], busy[i]});
    ++i;
  }
  count_work(busy.size());
}

void HalvedRepeats::double_colors(Span<const uint32_t> of_halves, uint32_t palette,
                                  Span<uint32_t> color) const {
  const auto seat = [](Vertex v, uint32_t c) { return uint64_t{v} << 32 | c; };
  std::unordered_set<uint64_t> preset;
  for (size_t e = 0; e < job_.presets.size(); ++e) {
    if (job_.is_preset(e))
      preset.insert({seat(job_.list[e].from, color[e]), seat(job_.list[e].to, color[e])});
  }
  count_work(job_.presets.size());
  parallel_for(doubles_.size(), [&](size_t i) {
    const uint32_t c = 2 * of_halves[i / 2] + i % 2;
    const Edge ends = halves_[i / 2];
    const bool is_taken = preset.count(seat(ends.from, c)) + preset.count(seat(ends.to, c)) > 0;
    if (c < palette && !is_taken && !job_.is_preset(doubles_[i])) color[doubles_[i]] = c;
  });
}

}  // namespace whp
