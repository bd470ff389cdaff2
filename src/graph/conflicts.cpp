#include "graph/conflicts.h"

#include "graph/list_sort.h"

namespace whp {
namespace {

// Each group's members as the words of a bitmap that are not zero.
class GroupBits {
 public:
  GroupBits(const Groups& groups, size_t largest) {
    const auto for_each_word = [&](size_t g, const auto& visit) {
      if (groups.size_of(g) > largest || groups.size_of(g) < 2) return;
      uint32_t last = UINT32_MAX;
      groups.for_each_member(g, [&](Vertex v) { visit(v, std::exchange(last, v / 64) != v / 64); });
      count_work(groups.size_of(g));
    };
    const auto count_words = [&](size_t g) {
      size_t words = 0;
      for_each_word(g, [&](Vertex /*v*/, bool is_new) { words += is_new ? 1 : 0; });
      return words;
    };
    starts = run_starts(groups.size(), count_words, groups.grain());
    places = Buffer<uint32_t>(starts[groups.size()]);
    masks = Buffer<uint64_t>(places.size());
    const auto write_words = [&](size_t g) {
      uint64_t at = starts[g] - 1;
      uint64_t mask = 0;
      for_each_word(g, [&](Vertex v, bool is_new) {
        at += is_new ? 1 : 0;
        places[at] = v / 64;
        masks[at] = mask = (is_new ? 0 : mask) | uint64_t{1} << v % 64;
      });
    };
    parallel_for(groups.size(), write_words, groups.grain());
  }

  Buffer<uint64_t> starts;
  Buffer<uint32_t> places;
  Buffer<uint64_t> masks;
};

// One thread's bitmap of the vertices that share a group with one.
class PairLister {
 public:
  size_t count(const Groups& groups, const GroupBits& words, Vertex v) {
    size_t total = 0;
    for (const uint32_t w : gather(groups, words, v))
      total += count_bits(std::exchange(bits_[w], 0));
    return total;
  }

  void write(const Groups& groups, const GroupBits& words, Vertex v, Vertex* out) {
    const Span<uint32_t> touched = gather(groups, words, v);
    sorter_.sort_distinct(touched, bits_.size());
    for (const uint32_t w : touched) {
      for (uint64_t bits = std::exchange(bits_[w], 0); bits != 0; bits &= bits - 1) {
        *out++ = 64 * w + lowest_bit(bits);
      }
    }
  }

 private:
  // Returns the words of the bitmap that were written.
  Span<uint32_t> gather(const Groups& groups, const GroupBits& words, Vertex v) {
    bits_.resize(groups.vertices() / 64 + 1);
    touched_.resize(bits_.size() + 1);
    uint64_t* const bits = bits_.data();
    uint32_t* const touched = touched_.data();
    size_t size = 0;
    uint64_t steps = 0;
    groups.for_each_group(v, [&](Vertex g) {
      const uint64_t end = words.starts[g + 1];
      for (uint64_t at = words.starts[g]; at < end; ++at) {
        const uint32_t w = touched[size] = words.places[at];
        size += bits[w] == 0 ? 1 : 0;
        bits[w] |= words.masks[at];
      }
      steps += end - words.starts[g];
    });
    bits[v / 64] &= ~(uint64_t{1} << v % 64);
    count_work(steps);
    return {touched, size};
  }

  std::vector<uint64_t> bits_;
  std::vector<uint32_t> touched_;
  ListSorter sorter_;
};

}  // namespace

std::optional<OwnedGraph> list_pairs(const Groups& groups, uint64_t max_edges, size_t largest) {
  const Phase phase("conflicts");
  const uint64_t most = max_of(groups.size(), [&](size_t g) {
    return groups.size_of(g) <= largest ? groups.size_of(g) : 0;
  });
  if (most * (most - 1) / 2 > max_edges) return std::nullopt;

  const size_t n = groups.vertices();
  const GroupBits words(groups, largest);
  PerLane<PairLister> listers;
  OwnedGraph graph{filled<uint64_t>(n + 1, 0), {}};
  alignas(8) uint64_t volume = 0;
  for_each_block(n, tuning::listed_per_task(), [&](Block block) {
    if (load_shared(volume) / 2 > max_edges) return;
    add_shared(volume, with_wide_instructions([&, &lister = listers.local()] {
                 uint64_t total = 0;
                 for (size_t v = block.begin; v < block.end; ++v) {
                   total += graph.offsets[v] = lister.count(groups, words, v);
                 }
                 return total;
               }));
  });
  if (volume / 2 > max_edges) return std::nullopt;

  graph.targets = Buffer<Vertex>(scan<uint64_t>(graph.offsets));
  for_each_block(n, tuning::listed_per_task(), [&](Block block) {
    PairLister& lister = listers.local();
    for (size_t v = block.begin; v < block.end; ++v) {
      lister.write(groups, words, v, graph.targets.data() + graph.offsets[v]);
    }
    count_work(graph.offsets[block.end] - graph.offsets[block.begin]);
  });
  return graph;
}

}  // namespace whp
