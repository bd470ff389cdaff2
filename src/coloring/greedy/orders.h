// First fit is only as good as its order. These are some orders of all the vertices, each made in
// O(n + m) work, and two searches that go from order to order under a budget.
#pragma once

#include "coloring/greedy/first_fit.h"
#include "coloring/search/instance.h"

namespace whp {

Buffer<Vertex> natural_order(size_t n);
Buffer<Vertex> largest_first(const Graph& graph);
// The reverse of removing a vertex of least degree again and again (Matula and Beck, "Smallest-last
// ordering and clustering and graph coloring algorithms"). Serial, O(n + m).
Buffer<Vertex> smallest_last(const Graph& graph);

// Whether consecutive vertices tend to share neighbors, as in bands and meshes. By an even sample.
bool follows_structure(const Graph& graph);

// Steps of the search: first fit in one of those orders, kept if it has fewer colors.
bool try_natural_order(ColorJob& job, Budget& budget);
bool try_smallest_last(ColorJob& job, Budget& budget);

// Lowers the highest free color by running first fit in other orders. It never raises it.
class OrderSearch {
 public:
  // It stops once the highest color is down to `floor`.
  OrderSearch(FirstFit& fit, Color floor, Budget& budget)
      : fit_(fit), floor_(floor), highest_(fit.assignment().highest()), budget_(budget) {}

  bool done() const { return highest_ <= floor_; }

  // Keeps the result if it has fewer colors, and says so. It stops as soon as it cannot.
  bool try_order(Span<const Vertex> order);

  // Takes the color classes in new orders, which in a plain coloring never adds a color (Culberson
  // and Luo, "Exploring the k-colorable landscape with iterated greedy"). Goes on while the budget
  // lasts.
  void reorder_classes(Random random);

  // Aims at one color less, and moves each vertex that finds no color to an earlier place. Goes on
  // while the budget lasts.
  void promote_failures(Span<Vertex> order, Random random);

 private:
  FirstFit& fit_;
  Color floor_;
  Color highest_;
  Budget& budget_;
};

}  // namespace whp
