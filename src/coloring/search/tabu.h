// A search for a k-coloring that colors every vertex and lowers the number of clashes: TabuCol
// (Hertz and de Werra, "Using tabu search techniques for graph coloring").
//
// It keeps a table of n k cells. It is strong on random-like graphs, where eviction is weak.
#pragma once

#include "coloring/search/instance.h"

namespace whp {

class TabuSearch {
 public:
  // Starts from the instance's coloring, with the free vertices above `colors` recolored.
  TabuSearch(const Instance& instance, Color colors, Random random);

  // True once no edge clashes.
  bool run(Budget& budget);
  // The fewest clashing edges that it has seen.
  uint64_t clashes() const { return fewest_clashes_; }
  void write_back() const;

 private:
  struct Move {
    Vertex vertex;
    Color color;
  };

  size_t cell(Vertex v, Color color) const { return size_t{v} * (colors_ + 1) + color; }
  Move best_move();
  void recolor(Vertex v, Color color);
  void refresh(Vertex v);

  Instance instance_;
  Color colors_;
  RandomStream random_;
  std::vector<Color> color_;           // 0 for fixed vertices above colors_
  std::vector<int32_t> neighbors_of_;  // per vertex and color
  std::vector<uint64_t> tabu_until_;   // likewise
  std::vector<Vertex> clashing_;       // the free vertices that clash
  std::vector<uint32_t> place_;        // in clashing_, from 1
  std::vector<Move> ties_;
  int64_t clashes_ = 0;
  int64_t fewest_clashes_ = 0;
  uint64_t moves_ = 0;
};

}  // namespace whp
