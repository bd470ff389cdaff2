// First fit is only as good as its order. These are some orders of all the vertices, each made in
// O(n + m) work, and two searches that go from order to order under a budget.
#pragma once

#include "coloring/base/instance.h"
#include "coloring/greedy/first_fit.h"

namespace whp {

Buffer<Vertex> natural_order(size_t n);
Buffer<Vertex> largest_first(const Graph& graph);

// Removes a vertex of least degree again and again (Matula and Beck, "Smallest-last ordering and
// clustering and graph coloring algorithms"). The `order` is the reverse of that, and a vertex's
// `degree` is the one that it had when it went. Each degree counts `extra[v]` more, if that is
// given. Serial, O(n + m).
struct Peeling {
  Buffer<Vertex> order;
  Buffer<uint32_t> degree;
};
Peeling smallest_last(const Graph& graph, Span<const uint32_t> extra = {});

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
