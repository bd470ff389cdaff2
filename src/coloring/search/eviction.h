// A search for a k-coloring that keeps a proper partial one: an uncolored vertex takes the color
// whose holders among its neighbors weigh least, and evicts them. A vertex gains weight each time
// it has to choose. (Crombez, da Fonseca, Gerard and Gonzalez-Lorenzo, "Shadoks approach to minimum
// partition into plane subgraphs".)
//
// A move reads one list and there is no table, so it suits graphs of any size. On large ones the
// moves are chosen in parallel rounds.
#pragma once

#include <deque>

#include "coloring/search/instance.h"

namespace whp {

class EvictionSearch {
 public:
  EvictionSearch(const Instance& instance, Random random);

  // Starts from the instance's coloring, and uncolors the free vertices above `colors`.
  void aim_at(Color colors);
  // True once all vertices have a color.
  bool run(Budget& budget);
  void write_back() const;

 private:
  struct Cell {
    Color color;
    uint32_t weight;
  };

  // What one task of a round has chosen: for each vertex a color, a count, and so many neighbors.
  struct alignas(64) Moves {
    std::vector<uint32_t> words;
    std::vector<uint64_t> cost;
    uint64_t volume = 0;
  };

  Color cheapest_color(Vertex v, Neighbors list, std::vector<uint64_t>& costs, uint64_t bits) const;
  void take(Vertex v, Color color);
  void evict(Vertex v);
  void move_one(Budget& budget);
  void move_many(Budget& budget);

  Instance instance_;
  RandomStream random_;
  Color colors_ = 0;
  Buffer<Cell> cells_;
  std::deque<Vertex> uncolored_;
  std::vector<uint64_t> cost_;
  std::vector<Moves> moves_;
};

}  // namespace whp
