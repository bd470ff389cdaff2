// The colors at each vertex as bits, in O(n + m) words however many colors there are.
//
// A vertex with few edges has fewer bits than there are colors, and the colors wrap round them. So
// a free color may pass for used, but never the reverse. That hides under an eighth of the colors.
#pragma once

#include "edges/base/tuning.h"
#include "graph/edge_list.h"

namespace whp {

// The bits of word w that stand for the colors from `begin` up to `end`, which must meet that word.
inline uint64_t bits_between(size_t w, size_t begin, size_t end) {
  const uint64_t from_begin = begin <= 64 * w ? UINT64_MAX : UINT64_MAX << begin % 64;
  return end >= 64 * (w + 1) ? from_begin : from_begin & ~(UINT64_MAX << end % 64);
}

class UsedColors {
 public:
  // Starts with the edges that have a color. All colors are below `palette`.
  UsedColors(const EdgeList& list, Span<const uint32_t> degree, size_t palette,
             Span<const uint32_t> color)
      : is_narrow_(palette <= 64) {
    const auto words_of = [=](size_t v) {
      const uint64_t bits = std::min<uint64_t>(palette, uint64_t{tuning::kBitsPerEdge} * degree[v]);
      return uint64_t{1} << ceil_log2((bits + 63) / 64);
    };
    if (!is_narrow_) starts_ = run_starts(list.n, words_of);
    words_ = filled<uint64_t>(is_narrow_ ? list.n : starts_[list.n], 0);
    parallel_for(list.size(), [&](size_t e) {
      if (color[e] != kAbsent) add(list[e], color[e]);
    });
  }

  uint64_t& word(Vertex v, size_t w) const {
    if (is_narrow_) return words_[v];
    return words_[starts_[v] + (w & (starts_[v + 1] - starts_[v] - 1))];
  }

  // Those of the colors from 64 w on that both ends surely lack.
  uint64_t free_bits(Edge ends, size_t w) const { return ~(word(ends.from, w) | word(ends.to, w)); }

  void add(Edge ends, uint32_t color) const {
    for (const Vertex v : {ends.from, ends.to})
      set_bits_shared(word(v, color / 64), uint64_t{1} << color % 64);
  }

 private:
  bool is_narrow_;  // with one word for each vertex
  Buffer<uint64_t> starts_;
  Buffer<uint64_t> words_;
};

}  // namespace whp
