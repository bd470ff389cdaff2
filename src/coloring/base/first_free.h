// The least color that a vertex may take: the step that all greedy colorings share. O(degree) work,
// and a parallel loop for a hub.
#pragma once

#include "coloring/base/color_store.h"
#include "primitives/marks.h"

namespace whp {

// What can keep a vertex from a color.
struct Limits {
  Neighbors list;
  Span<const Color> banned;

  size_t size() const { return list.size() + banned.size(); }
};

// Leaves in `taken` the colors up to `highest` that are banned, or are color_of(u) of a neighbor.
template <class ColorOf>
void mark_taken(Marks& taken, Limits limits, Color highest, const ColorOf& color_of) {
  taken.clear(size_t{highest} + 2);
  const auto add = [add = taken.adder(), highest](Color c) { add(std::min(c, highest + 1)); };
  for_each_neighbor(limits.list, [=](Vertex u) { add(color_of(u)); });
  for_each_neighbor(limits.banned, add);
  if (!limits.banned.empty()) count_work(own_steps(limits.banned.size()));
}

template <class ColorOf>
__attribute__((noinline)) Color first_unmarked(Marks& taken, Limits limits, ColorOf color_of) {
  mark_taken(taken, limits, limits.size() + 1, color_of);
  const auto is_free = [&](size_t i) { return !taken.has(i + 1); };
  if (is_hub(limits.size())) return 1 + find_first(limits.size() + 1, is_free);
  size_t below = 0;
  while (!is_free(below)) ++below;
  return below + 1;
}

// `taken` is scratch. The caller counts the work of a list that is no hub's.
template <class ColorOf>
Color first_free(Marks& taken, Limits limits, const ColorOf& color_of) {
  if (limits.list.size() >= 63 || !limits.banned.empty())
    return first_unmarked(taken, limits, color_of);
  // A short list leaves a color below 64, so a word of bits will do.
  uint64_t bits = 1;
  for (const Vertex u : limits.list) {
    const Color color = color_of(u);
    bits |= uint64_t{color < 64} << color % 64;
  }
  return lowest_bit(~bits);
}

}  // namespace whp
