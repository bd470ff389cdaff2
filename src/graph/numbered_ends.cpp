#include "graph/numbered_ends.h"

#include <cstring>

namespace whp {
namespace {

// Four numbers, on which one instruction works if the processor allows. A comparison gives each
// lane of Wholes all ones or all zeros.
using Doubles = double __attribute__((vector_size(32)));
using Wholes = int64_t __attribute__((vector_size(32)));

// Writes four edges, each with its lower end first, and sets a lane of `faults` for an end that is
// no vertex. Adding 2^52 to a whole number leaves it in the low bits of the sum. Unlike a cast,
// that is defined for any value.
void convert_four(const double* from, const double* to, double first, double n, Edge* out,
                  Wholes& faults) {
  constexpr int64_t kBitsOfShift = 0x4330000000000000;
  const double shift = 0x1p52 - first;
  Doubles a;
  Doubles b;
  std::memcpy(&a, from, sizeof(a));
  std::memcpy(&b, to, sizeof(b));
  const Doubles low = a < b ? a : b;
  const Doubles high = a < b ? b : a;
  faults |= (low + shift - shift != low) | (high + shift - shift != high) | (low < first) |
            (high >= first + n);
  const Wholes lows = reinterpret_cast<Wholes>(low + shift) & ~kBitsOfShift;
  const Wholes highs = reinterpret_cast<Wholes>(high + shift) & ~kBitsOfShift;
  const Wholes both =
      __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? lows << 32 | highs : highs << 32 | lows;
  std::memcpy(out, &both, sizeof(both));
}

void convert(const NumberedEnds& ends, Block block, Edge* out) {
  const bool is_sound = with_wide_instructions([ends, block, out] {
    const auto n = static_cast<double>(ends.n);
    Wholes faults = {};
    size_t i = block.begin;
    for (; i + 4 <= block.end; i += 4)
      convert_four(&ends.from[i], &ends.to[i], ends.first, n, out + (i - block.begin), faults);
    for (; i < block.end; ++i) {
      const std::array<double, 4> from{ends.from[i], ends.first, ends.first, ends.first};
      const std::array<double, 4> to{ends.to[i], ends.first, ends.first, ends.first};
      std::array<Edge, 4> edges;
      convert_four(from.data(), to.data(), ends.first, n, edges.data(), faults);
      out[i - block.begin] = edges[0];
    }
    return (faults[0] | faults[1] | faults[2] | faults[3]) == 0;
  });
  if (!is_sound) throw BadInput{block.begin};
}

// Adds up the degrees. Returns whether the edges come in strict order, by their lower ends or by
// their higher ones, and have no loop, as those of a simplified igraph. Then each vertex meets its
// neighbors in order, and each just once.
bool count_and_check_order(Span<const Edge> edges, uint32_t* degree) {
  bool rise_by_low = true;
  bool rise_by_high = true;
  uint64_t last_by_low = 0;
  uint64_t last_by_high = 0;
  for (const auto [low, high] : edges) {
    if (low == high) {
      rise_by_low = rise_by_high = false;
      continue;
    }
    ++degree[low];
    ++degree[high];
    const uint64_t by_low = uint64_t{low} << 32 | high;
    const uint64_t by_high = uint64_t{high} << 32 | low;
    rise_by_low &= std::exchange(last_by_low, by_low) < by_low;
    rise_by_high &= std::exchange(last_by_high, by_high) < by_high;
  }
  return rise_by_low || rise_by_high;
}

// Edges in no order come out sorted from three passes that each place half of the arcs: those to
// higher vertices as they come, from these the arcs to lower ones, and from those the first again.
void place_unordered(Span<const Edge> edges, uint32_t* next, OwnedGraph& graph) {
  const size_t n = graph.view().size();
  Vertex* const targets = graph.targets.data();
  const uint64_t* const offsets = graph.offsets.data();
  const Buffer<uint32_t> higher(n);  // where those neighbors start
  std::copy_n(offsets + 1, n, higher.data());
  for (const auto [low, high] : edges) {
    if (low != high) targets[--higher[low]] = high;
  }
  for (Vertex v = 0; v < n; ++v) {
    for (const Vertex u : graph.targets.slice(higher[v], offsets[v + 1])) targets[next[u]++] = v;
  }
  for (Vertex v = 0; v < n; ++v) {
    for (const Vertex u : graph.targets.slice(offsets[v], higher[v])) targets[next[u]++] = v;
  }
}

// A plain counting sort of the arcs. While the graph fits the cache, the builder's bands gain
// nothing, and its second pass costs more than its threads save.
OwnedGraph place_directly(Span<const Edge> edges, size_t n) {
  const Buffer<uint32_t> places(n);
  uint32_t* const next = places.data();
  std::fill_n(next, n, 0);
  const bool is_ordered = count_and_check_order(edges, next);
  OwnedGraph graph{Buffer<uint64_t>(n + 1), {}};
  uint64_t* const offsets = graph.offsets.data();
  uint32_t volume = 0;
  for (size_t v = 0; v < n; ++v) {
    offsets[v] = volume;
    volume += std::exchange(next[v], volume);
  }
  offsets[n] = volume;
  graph.targets = Buffer<Vertex>(volume);
  bring_to_cache<Vertex>(graph.targets);
  count_work(n + 2 * edges.size());
  note(Route::direct_arcs);
  if (!note_if(Route::ordered_edges, is_ordered)) {
    place_unordered(edges, next, graph);
    return sort_lists(std::move(graph));  // for the repeats
  }
  Vertex* const targets = graph.targets.data();
  for (const auto [low, high] : edges) {
    targets[next[low]++] = high;
    targets[next[high]++] = low;
  }
  return graph;
}

}  // namespace

PendingGraph read_numbered_ends(const NumberedEnds& ends) {
  const size_t size = ends.from.size();
  if (ends.n + size <= tuning::direct_size()) {
    const Buffer<Edge> edges(size);
    for_each_block(size, tuning::copy_grain(),
                   [&](Block block) { convert(ends, block, &edges[block.begin]); });
    return {{}, place_directly(edges, ends.n)};
  }
  auto builder = std::make_unique<GraphBuilder>(ends.n, size);
  builder->add_blocks(size, tuning::batch_of(size), [&](Block block, std::vector<Edge>& edges) {
    edges.resize(block.size());
    convert(ends, block, edges.data());
  });
  note(Route::numbered_ends);
  return {std::move(builder), {}};
}

}  // namespace whp
