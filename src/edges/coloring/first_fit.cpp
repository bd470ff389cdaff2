// The start of efforts 1 and up: first fit, with the edges of the highest degrees first. On a
// network with hubs, that as a rule colors every edge within the largest degree.
#include "edges/coloring/job.h"
#include "edges/coloring/used_colors.h"

namespace whp {

std::vector<uint32_t> color_first_fit(const EdgeJob& job, Span<uint32_t> color) {
  const Phase phase("first fit");
  const EdgeList list = job.list;
  const size_t palette = job.least_palette();
  const size_t words = block_count(palette, 64);
  const UsedColors used(list, job.degree, palette, color);
  // A hub's full words are passed over.
  const Buffer<uint32_t> full_words = filled<uint32_t>(words > 1 ? list.n : 0, 0);
  const auto first_open_word = [&](Vertex v) {
    uint32_t& w = full_words[v];
    while (w < words && used.word(v, w) == UINT64_MAX) ++w;
    return w;
  };

  std::vector<uint32_t> left;
  Budget steps(0);  // only counts the work
  const auto fit = [&](uint32_t e) {
    const Edge ends = list[e];
    size_t w = words > 1 ? std::max(first_open_word(ends.from), first_open_word(ends.to)) : 0;
    for (; w < words; ++w) {
      steps.spend(1);
      const uint64_t free = used.free_bits(ends, w) & bits_between(w, 0, palette);
      if (free == 0) continue;
      color[e] = 64 * w + lowest_bit(free);
      return used.add(ends, color[e]);
    }
    left.push_back(e);
  };

  // An edge whose ends both have at most half of the largest degree can wait until the end.
  enum Turn : uint8_t { kFirst, kSecond, kLast, kNever };
  const auto turn = tabulate(list.size(), [&](size_t e) {
    if (list.is_loop(e) || color[e] != kAbsent) return kNever;
    const uint32_t degree = std::max(job.degree[list[e].from], job.degree[list[e].to]);
    return degree == job.max_degree ? kFirst : degree > job.max_degree / 2 ? kSecond : kLast;
  });
  for (const Turn now : {kFirst, kSecond, kLast}) {
    for (uint32_t e = 0; e < list.size(); ++e) {
      if (turn[e] == now) fit(e);
    }
    count_work(list.size());
  }
  return left;
}

}  // namespace whp
