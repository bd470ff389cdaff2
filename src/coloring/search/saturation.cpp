#include "coloring/search/saturation.h"

#include "framework/schedule.h"

namespace whp {
namespace {

// Yields the vertices of highest saturation, then of highest degree class, then the oldest.
class Waiting {
 public:
  Waiting(Color colors, size_t classes)
      : classes_(classes), queues_((colors + 1) * classes), occupied_(colors + 1, 0) {}

  bool empty() const { return levels_ == 0; }
  unsigned top() const { return highest_bit(levels_); }

  void push(Vertex v, unsigned saturation, unsigned degree_class) {
    queues_[saturation * classes_ + degree_class].vertices.push_back(v);
    occupied_[saturation] |= uint64_t{1} << degree_class;
    levels_ |= uint64_t{1} << saturation;
  }

  Vertex pop() {
    const unsigned saturation = top();
    const unsigned degree_class = highest_bit(occupied_[saturation]);
    auto& [vertices, next] = queues_[saturation * classes_ + degree_class];
    const Vertex v = vertices[next++];
    if (next < vertices.size()) return v;
    vertices.clear();
    next = 0;
    occupied_[saturation] ^= uint64_t{1} << degree_class;
    if (occupied_[saturation] == 0) levels_ ^= uint64_t{1} << saturation;
    return v;
  }

 private:
  struct Queue {
    std::vector<Vertex> vertices;
    size_t next = 0;
  };

  size_t classes_;
  std::vector<Queue> queues_;
  std::vector<uint64_t> occupied_;  // per saturation, a bit per class
  uint64_t levels_ = 0;             // a bit per saturation
};

class Saturation {
 public:
  Saturation(const Graph& graph, size_t max_degree, Color colors)
      : graph_(graph),
        colors_(colors),
        seen_(filled<uint64_t>(graph.size(), 0)),
        waiting_(colors, degree_class(max_degree) + 1) {}

  void set_aside(Vertex v) { seen_[v] = kDone; }

  void assign(Vertex v, Color color) {
    const uint64_t bit = uint64_t{1} << color;
    seen_[v] = kDone | bit;
    const Neighbors list = graph_.neighbors(v);
    for (const Vertex u : list) {
      if ((seen_[u] & (bit | kDone)) != 0) continue;
      waiting_.push(u, count_bits(seen_[u] |= bit), degree_class(graph_.degree(u)));
    }
    count_work(1 + list.size());
  }

  // Colors `root`, unless it is done, and all that waits. False if a vertex sees every color.
  bool spread(Vertex root) {
    if ((seen_[root] & kDone) == 0) waiting_.push(root, 0, 0);
    while (!waiting_.empty()) {
      const bool stuck = waiting_.top() == colors_;
      const Vertex v = waiting_.pop();
      if ((seen_[v] & kDone) != 0) continue;  // an older entry
      if (stuck) return false;
      assign(v, lowest_bit(~(seen_[v] | kDone)));
    }
    return true;
  }

  Color color_of(Vertex v) const { return lowest_bit(seen_[v] & ~kDone); }

 private:
  static constexpr uint64_t kDone = 1;

  Graph graph_;
  Color colors_;
  Buffer<uint64_t> seen_;  // bit c: a neighbor has color c; once done, the vertex itself has
  Waiting waiting_;
};

}  // namespace

bool try_saturation_order(const Instance& instance, Color colors) {
  const Phase phase("saturation order");
  const size_t n = instance.graph.size();
  const size_t largest = max_degree(instance.graph);
  Saturation saturation(instance.graph, largest, colors);
  for (const Vertex v : filter_indices(n, [=](size_t v) { return instance.fixed[v] != 0; })) {
    saturation.set_aside(v);
    if (instance.color[v] <= colors) saturation.assign(v, instance.color[v]);
  }
  const size_t hub = find_first(n, [=](size_t v) { return instance.graph.degree(v) == largest; });
  if (!saturation.spread(hub)) return false;
  for (Vertex root = 0; root < n; ++root) {
    if (!saturation.spread(root)) return false;
  }
  parallel_for(n, [&](size_t v) {
    if (instance.fixed[v] == 0) instance.color[v] = saturation.color_of(v);
  });
  return true;
}

}  // namespace whp
