// The *bans*: the colors that each vertex may not take, which R calls `forbidden`. The algorithms
// treat a ban as one more neighbor that has that color for good.
#pragma once

#include "coloring/base/first_free.h"

namespace whp {

// A view. A vertex's colors are in no order.
class Bans {
 public:
  using List = Span<const Color>;

  Bans() = default;
  // A list for each vertex, or none at all.
  explicit Bans(Span<const List> lists) : lists_(lists) {}

  Span<const List> lists() const { return lists_; }
  bool empty() const { return lists_.empty(); }
  List operator[](size_t v) const { return empty() ? List() : lists_[v]; }
  bool has(size_t v, Color color) const {
    const List list = (*this)[v];
    return std::find(list.begin(), list.end(), color) != list.end();
  }

  // As in ColorStore::summarize().
  uint64_t summarize(size_t v) const {
    uint64_t summary = 0;
    for (const Color c : (*this)[v]) summary |= c <= ColorStore::kSummarized ? uint64_t{1} << c : 0;
    return summary;
  }

  // No vertex needs a color above this plus one, whatever its neighbors have.
  size_t most_excluded(const Graph& graph) const {
    return max_of(graph.size(),
                  [*this, graph](size_t v) { return graph.degree(v) + (*this)[v].size(); });
  }

  // The highest of the vertices' first allowed colors. No coloring can end lower.
  Color highest_first_choice() const {
    PerLane<Marks> marks;
    const auto first_choice = [&](size_t v) {
      return first_free(marks.local(), {{}, lists_[v]}, [](Vertex /*u*/) { return Color{0}; });
    };
    return max_of(lists_.size(), first_choice);
  }

 private:
  Span<const List> lists_;
};

}  // namespace whp
