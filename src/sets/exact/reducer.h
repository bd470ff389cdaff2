// Exact reductions: rules that shrink a graph to a kernel, such that a heaviest set of the kernel
// lifts to a heaviest set of the graph. Plain sets are the case of equal weights, and stay so.
//
// The rules are those of Lamm, Schulz, Strash, Williger and Zhang, "Exactly solving the maximum
// weight independent set problem on large real-world graphs"; the fold of a light and a heavy
// neighbor is from Gu, Zheng, Cai and Peng, and unconfined vertices from Xiao, Huang, Zhou and
// Ding. They run serially, within a budget.
#pragma once

#include "primitives/marks.h"
#include "sets/base/weights.h"
#include "sets/exact/shrinking_graph.h"

namespace whp {

struct Kernel {
  Buffer<Vertex> vertices;  // of the whole graph
  OwnedGraph graph;
  Buffer<double> weights;  // empty if the whole graph's are
};

class Reducer {
 public:
  // It starts with `steps`, and each vertex that it removes earns more, so the work stays linear.
  // Passes over all vertices go on while each removes more than `least_gain` of them.
  Reducer(const Graph& graph, Weights weights, uint64_t steps, double least_gain);

  void reduce();
  // Takes the vertices of the last kernel that `state` puts in, which some heaviest set must have.
  // Returns false if there are none.
  bool decide(const Kernel& kernel, Span<const uint8_t> state);

  // Empties the graph inexactly: whenever the rules for low degrees are stuck, it takes a vertex of
  // least degree, or drops one of highest (Chang, Li and Zhang, "Computing a near-maximum
  // independent set in linear time by reducing-peeling").
  enum class Guess { take_lowest, drop_highest };
  void guess(Guess how);

  Kernel kernel() const;
  // What the heaviest set of the graph weighs beyond that of the kernel.
  Sum offset() const { return offset_; }
  // Decides all vertices of the graph from a set of the kernel.
  void lift(const Kernel& kernel, Span<const uint8_t> in_kernel, Span<uint8_t> state) const;

 private:
  // How to decide a removed vertex, once the later ones are decided. It joins unless one of its
  // `blockers` has. A *fold* merged `other` into `kept`: then `other` joins if `kept` has, and the
  // removed vertex joins unless `other` has.
  struct Undo {
    Vertex vertex;
    bool folded;
    Vertex kept;
    Vertex other;
    Neighbors blockers;
  };

  double weight(Vertex v) const { return weight_of(weights_, v); }
  void touch(Vertex v);
  Neighbors detach(Vertex v);
  void remove(Vertex v);
  void take(Vertex v);
  void pass_weight_on(Vertex v);
  void adopt_neighbors(Vertex heir, Vertex from);
  void reduce_low_degrees();
  void reduce_path(Vertex v, Vertex light, Vertex heavy);
  void reduce_neighborhood(Vertex v);
  bool is_simplicial(Vertex v, Neighbors list);
  bool is_unconfined(Vertex v);
  void confine(Vertex v);

  Budget budget_;
  double least_gain_;
  Graph whole_;
  ShrinkingGraph graph_;
  Buffer<double> weights_;
  Sum offset_;
  size_t alive_;
  std::vector<Undo> undo_;

  std::vector<Vertex> low_;  // vertices that may have at most two neighbors
  std::vector<Vertex> changed_;
  Buffer<bool> is_changed_;
  Marks marks_;
  std::vector<Vertex> border_;
  Buffer<double> pressure_;  // on a vertex of the border: the weight of its confined neighbors
};

}  // namespace whp
