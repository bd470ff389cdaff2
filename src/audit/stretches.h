// The audit's way to share out a graph's lists. The vertices and their neighbors are laid end to
// end and cut into equal stretches, so a hub's list falls to many tasks and needs no case of its
// own.
#pragma once

#include "audit/audit.h"

namespace whp {

class Stretch {
 public:
  Stretch(const Graph& graph, uint64_t from, uint64_t to)
      : begin(vertex_at(graph, from)),
        end(vertex_at(graph, to - 1) + 1),
        graph_(graph),
        from_(from),
        to_(to) {}

  // The vertices that reach into the stretch.
  const Vertex begin;
  const Vertex end;

  // The part of v's list that lies in it.
  Neighbors neighbors(Vertex v) const {
    const Neighbors list = graph_.neighbors(v);
    if (v != begin && v + 1 != end) return list;
    const uint64_t start = start_of(graph_, v);
    return list.slice(std::max(start, from_) - start, std::min<uint64_t>(list.size(), to_ - start));
  }

  uint64_t size() const { return to_ - from_; }

 private:
  // A vertex takes the place after its list.
  static uint64_t start_of(const Graph& graph, size_t v) { return graph.offsets()[v] + v; }

  static Vertex vertex_at(const Graph& graph, uint64_t place) {
    size_t low = 0;
    for (size_t high = graph.size(); high - low > 1;) {
      const size_t middle = (low + high) / 2;
      (start_of(graph, middle) <= place ? low : high) = middle;
    }
    return low;
  }

  Graph graph_;
  uint64_t from_;
  uint64_t to_;
};

// Whether holds(stretch) for any stretch. It is called on all of them, in parallel.
template <class Holds>
bool any_stretch(const Graph& graph, const Holds& holds) {
  const uint64_t total = graph.volume() + graph.size();
  const uint64_t size = tuning::audit_volume();
  const auto in_task = [&](size_t t) {
    return holds(Stretch(graph, t * size, std::min(total, (t + 1) * size))) ? 1 : 0;
  };
  return sum_of((total + size - 1) / size, in_task, 1) > 0;
}

}  // namespace whp
