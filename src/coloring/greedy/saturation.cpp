#include "coloring/greedy/saturation.h"

#include "framework/schedule.h"

namespace whp {
namespace {

// Yields the vertices of highest saturation, then of highest degree class, then the oldest.
class Waiting {
 public:
  Waiting(Color colors, size_t classes)
      : classes_(classes), queues_((colors + 1) * classes), occupied_(colors + 1, 0) {}

  bool empty() const { return occupied_[top_] == 0; }
  Color top() const { return top_; }

  void push(Vertex v, Color saturation, unsigned degree_class) {
    queues_[saturation * classes_ + degree_class].vertices.push_back(v);
    occupied_[saturation] |= uint64_t{1} << degree_class;
    top_ = std::max(top_, saturation);
  }

  Vertex pop() {
    const Color saturation = top_;
    const unsigned degree_class = highest_bit(occupied_[saturation]);
    auto& [vertices, next] = queues_[saturation * classes_ + degree_class];
    const Vertex v = vertices[next++];
    if (next < vertices.size()) return v;
    vertices.clear();
    next = 0;
    occupied_[saturation] ^= uint64_t{1} << degree_class;
    while (top_ > 0 && occupied_[top_] == 0) --top_;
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
  Color top_ = 0;
};

class Saturation {
 public:
  Saturation(const Graph& graph, size_t max_degree, Color colors)
      : graph_(graph),
        colors_(colors),
        width_(width_for(colors)),
        rows_(filled<uint64_t>(uint64_t{graph.size()} * width_, 0)),
        waiting_(colors, degree_class(max_degree) + 1),
        surprised_(max_degree) {}

  static size_t width_for(Color colors) { return (kCountBits + colors) / 64 + 1; }

  void set_aside(Vertex v) { row(v)[0] = kDone; }

  // Rules out a color for v.
  void show(Vertex v, Color color) {
    uint64_t* const words = row(v);
    uint64_t& word = words[(kCountBits + color) / 64];
    const uint64_t bit = uint64_t{1} << (kCountBits + color) % 64;
    if (((words[0] & kDone) | (word & bit)) != 0) return;
    word |= bit;
    const auto saturation = static_cast<Color>(++words[0]);
    // One that is among the most saturated will soon have its turn.
    if (saturation >= waiting_.top()) graph_.prefetch_list(v);
    waiting_.push(v, saturation, degree_class(graph_.degree(v)));
  }

  void assign(Vertex v, Color color) {
    row(v)[0] = kDone | color;
    const Neighbors list = graph_.neighbors(v);
    // Those that had not seen the color are collected without a branch, which would be
    // mispredicted.
    const uint64_t* const rows = rows_.data();
    const size_t width = width_;
    const size_t word = (kCountBits + color) / 64;
    const uint64_t bit = uint64_t{1} << (kCountBits + color) % 64;
    Vertex* last = surprised_.data();
    for (const Vertex u : list) {
      *last = u;
      last += ((rows[u * width] & kDone) | (rows[u * width + word] & bit)) == 0 ? 1 : 0;
    }
    for (const Vertex* u = surprised_.data(); u != last; ++u) show(*u, color);
    count_work(width_ + list.size());
  }

  // Colors `root`, unless it is done, and all that waits. False if a vertex sees every color.
  bool spread(Vertex root) {
    if ((row(root)[0] & kDone) == 0) waiting_.push(root, 0, 0);
    while (!waiting_.empty()) {
      const bool stuck = waiting_.top() == colors_;
      const Vertex v = waiting_.pop();
      if ((row(v)[0] & kDone) != 0) continue;  // an older entry
      if (stuck) return false;
      assign(v, first_unseen(row(v)));
    }
    return true;
  }

  Color color_of(Vertex v) const { return static_cast<Color>(row(v)[0]); }

 private:
  // A vertex's row of bits starts with its saturation or, once done, its color. Then come kDone and
  // a bit for each color that it sees.
  static constexpr unsigned kCountBits = 32;
  static constexpr uint64_t kDone = uint64_t{1} << kCountBits;

  uint64_t* row(Vertex v) const { return &rows_[v * width_]; }

  static Color first_unseen(const uint64_t* words) {
    size_t w = 0;
    uint64_t unseen = ~(words[0] | (2 * kDone - 1));
    while (unseen == 0) unseen = ~words[++w];
    return 64 * w + lowest_bit(unseen) - kCountBits;
  }

  Graph graph_;
  Color colors_;
  size_t width_;
  Buffer<uint64_t> rows_;
  Waiting waiting_;
  Buffer<Vertex> surprised_;
};

bool try_saturation_order(const Instance& instance, Color colors) {
  const size_t n = instance.graph.size();
  if (uint64_t{n} * Saturation::width_for(colors) >
      instance.graph.cost() + tuning::kSpareSaturationWords)
    return false;
  const size_t largest = max_degree(instance.graph);
  Saturation saturation(instance.graph, largest, colors);
  const auto is_bound = [=](size_t v) {
    return instance.fixed[v] != 0 || !instance.bans[v].empty();
  };
  for (const Vertex v : filter_indices(n, is_bound)) {
    if (instance.fixed[v] != 0) saturation.set_aside(v);
    if (instance.fixed[v] != 0 && instance.color[v] <= colors)
      saturation.assign(v, instance.color[v]);
    for (const Color c : instance.bans[v]) {
      if (c <= colors) saturation.show(v, c);
    }
    count_work(1 + instance.bans[v].size());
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

}  // namespace

bool saturate_below_highest(ColorJob& job, Budget& /*budget*/) {
  return try_saturation_order(job.instance, job.highest - 1);
}

bool saturate_to_floor(ColorJob& job, Budget& /*budget*/) {
  note(Route::late_saturation);
  return try_saturation_order(job.instance, job.floor);
}

}  // namespace whp
