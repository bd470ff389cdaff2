// The start of efforts 1 and up: first fit, with the edges of the highest degrees first. On a
// network with hubs, that as a rule colors every edge within the largest degree.
#include "edges/coloring/job.h"
#include "edges/coloring/used_colors.h"

namespace whp {

std::vector<uint32_t> color_first_fit(const EdgeJob& job, uint32_t palette, Span<uint32_t> color) {
  constexpr uint8_t kTurns = 3;
  const EdgeList list = job.list;
  const size_t words = block_count(palette, 64);
  const UsedColors used(list, job.degree, palette, color);
  // A hub's full words are passed over.
  const Buffer<uint32_t> full_words = filled<uint32_t>(list.n, 0);
  std::vector<uint32_t> left;
  const auto fit = [&](uint32_t e) -> size_t {
    const Edge ends = list[e];
    const size_t first = std::max(full_words[ends.from], full_words[ends.to]);
    for (size_t w = first; w < words; ++w) {
      uint64_t& at_from = used.word(ends.from, w);
      uint64_t& at_to = used.word(ends.to, w);
      const uint64_t free = ~(at_from | at_to);
      if (free == 0) {
        if (at_from == UINT64_MAX && full_words[ends.from] == w) ++full_words[ends.from];
        if (at_to == UINT64_MAX && full_words[ends.to] == w) ++full_words[ends.to];
        continue;
      }
      if (64 * w + lowest_bit(free) >= palette) break;
      color[e] = 64 * w + lowest_bit(free);
      at_from |= free & (0 - free);
      at_to |= free & (0 - free);
      return 1 + w - first;
    }
    left.push_back(e);
    return 1 + words - first;
  };

  // An edge whose ends both have at most half of the largest degree can wait until the end.
  const auto turn_of = [&](size_t e) -> uint8_t {
    if (list.is_loop(e) || color[e] != kAbsent) return kTurns;
    const uint32_t degree = std::max(job.degree[list[e].from], job.degree[list[e].to]);
    return (degree < job.max_degree ? 1 : 0) + (degree <= job.max_degree / 2 ? 1 : 0);
  };
  const Buffer<uint8_t> turn = tabulate(list.size(), turn_of);
  for (uint8_t now = 0; now < kTurns; ++now) {
    for (size_t begin = 0; begin < list.size(); begin += tuning::grain()) {
      const size_t end = std::min(list.size(), begin + tuning::grain());
      uint64_t steps = end - begin;
      for (size_t e = begin; e < end; ++e) {
        if (turn[e] == now) steps += fit(e);
      }
      count_work(steps);
    }
  }
  return left;
}

}  // namespace whp
