// Which edge has which color at each vertex, for steps that change colors. O(n + m) memory.
//
// A vertex of high degree has a cell and a bit for each color, and any other a hash table. A
// *chain* is a path whose edges have two colors in turn. Exchanging those along a whole chain keeps
// a coloring valid.
#pragma once

#include "edges/coloring/job.h"

namespace whp {

class ColorTable {
 public:
  // Takes the edges that have a color, and keeps `color` up to date. All colors are below `room`.
  ColorTable(const EdgeJob& job, uint32_t room, Span<uint32_t> color);

  // Or kAbsent.
  uint32_t edge_at(Vertex v, uint32_t color) const { return cells_[cell_of(v, color)]; }
  void put(uint32_t e, uint32_t color);
  // Returns the color that the edge had.
  uint32_t take(uint32_t e);

  // The lowest color from `begin` up to `end` that u and v both lack, or kAbsent. They may be
  // equal.
  uint32_t free_color(Vertex u, Vertex v, uint32_t begin, uint32_t end);

  // Follows the chain from v, which lacks the color `second`. Returns its other end, or kAbsent if
  // it has a preset edge.
  Vertex trace(Vertex v, uint32_t first, uint32_t second);
  // The edges of the chain that was last traced, and the exchange of its colors.
  Span<const uint32_t> chain() const { return chain_; }
  void flip();

  Budget steps{0};  // only counts the work

 private:
  struct Row {
    uint64_t first_cell;
    uint32_t first_word;
    uint32_t hash_bits;  // 0 if it has a cell for each color
  };

  size_t home_of(const Row& row, uint32_t color) const;
  // Where the color is, or else would go.
  size_t cell_of(Vertex v, uint32_t color) const;
  void add(Vertex v, uint32_t e);
  void remove(Vertex v, uint32_t color);

  const EdgeJob& job_;
  Span<uint32_t> color_;
  Buffer<Row> rows_;
  Buffer<uint32_t> cells_;
  Buffer<uint64_t> words_;
  std::vector<uint32_t> chain_;
  uint32_t chain_colors_ = 0;  // one xor the other
};

}  // namespace whp
