// A search for a k-coloring that keeps a proper partial one: an uncolored vertex takes the color
// whose holders among its neighbors weigh least, and evicts them. A vertex gains weight each time
// it has to choose. (Crombez, da Fonseca, Gerard and Gonzalez-Lorenzo, "Shadoks approach to minimum
// partition into plane subgraphs".)
//
// A move reads one list and there is no table, so it suits graphs of any size. On large ones the
// moves are chosen in parallel rounds.
#pragma once

#include <deque>

#include "coloring/base/instance.h"

namespace whp {

class EvictionSearch {
 public:
  // A brief search has no time to learn which vertices are hard. So their weights start from the
  // degree, grow by a share of themselves, and are kept from aim to aim. In a long one they count
  // the choices.
  EvictionSearch(const Instance& instance, bool is_brief, Random random);

  // Starts from the instance's coloring, and uncolors the free vertices above `colors`.
  void aim_at(Color colors);
  // True once all vertices have a color.
  bool run(Budget& budget);
  // How many have none.
  size_t waiting() const { return uncolored_.size(); }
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

  uint32_t first_weight(size_t degree) const;
  Color cheapest_color(Vertex v, Neighbors list, std::vector<uint64_t>& costs, uint64_t bits) const;
  void take(Vertex v, Color color);
  void evict(Vertex v);
  void move_one(Budget& budget);
  void move_many(Budget& budget);

  Instance instance_;
  bool is_brief_;
  RandomStream random_;
  Color colors_ = 0;
  Buffer<Cell> cells_;
  std::deque<Vertex> uncolored_;
  std::vector<uint64_t> cost_;
  std::vector<Moves> moves_;
};

}  // namespace whp
