// A search for a k-coloring that colors every vertex and lowers the number of clashes: TabuCol
// (Hertz and de Werra, "Using tabu search techniques for graph coloring").
//
// It keeps a table of n k cells. It is strong on random-like graphs, where eviction is weak.
#pragma once

#include "coloring/base/instance.h"

namespace whp {

class TabuSearch {
 public:
  // Whether the table is small enough, and its counts fit their cells.
  static bool suits(const Instance& instance, Color colors);

  // Starts from `start`, with the free vertices that have no color up to `colors` recolored.
  TabuSearch(const Instance& instance, Span<const Color> start, Color colors, Random random);

  // True once no edge clashes.
  bool run(Budget& budget);
  // The same for a number of moves. Returns the steps that they took.
  uint64_t run_moves(uint64_t moves);
  // The fewest clashing edges that it has seen.
  uint64_t clashes() const { return fewest_clashes_; }
  // As of the last move, with 0 for the fixed vertices of higher colors.
  const std::vector<Color>& colors() const { return color_; }
  uint64_t clashes_now() const { return clashes_; }
  void write_back() const;

 private:
  using Count = int16_t;
  static constexpr size_t kLanes = 16;  // of bits_below()

  struct Move {
    Vertex vertex;
    Color color;
  };

  size_t cell(Vertex v, Color color) const { return v * width_ + color - 1; }
  void list_best_moves(int32_t best_change);
  Move best_move();
  Vertex make_move();
  void recolor(Vertex v, Color color);
  void refresh(Vertex v);

  Instance instance_;
  Color colors_;
  size_t width_;  // of a row, in whole lanes
  RandomStream random_;
  std::vector<Color> color_;
  std::vector<Count> neighbors_of_;   // per vertex and color
  std::vector<uint64_t> tabu_until_;  // likewise
  std::vector<Vertex> clashing_;      // the free vertices that clash
  std::vector<uint32_t> place_;       // in clashing_, from 1
  std::vector<Move> ties_;
  std::vector<Vertex> affected_;
  int64_t clashes_ = 0;
  int64_t fewest_clashes_ = 0;
  uint64_t moves_ = 0;
};

}  // namespace whp
