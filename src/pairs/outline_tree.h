// An index of a map's outlines: binary trees of bounds, built in O(n log n) work for n edges.
//
// Each path is halved, again and again, into *stretches* of consecutive edges. Whole paths are
// gathered by where they lie, into *bundles*: one tree for each shape, and one for the map. So a
// question about one shape never looks at another.
#pragma once

#include "pairs/bounds.h"

namespace whp {

class OutlineTree {
 public:
  struct Node {
    Bounds bounds;
    const Outlines::Path* path;  // null for a bundle
    size_t begin;                // a stretch has the edges from `begin` to `end`
    size_t end;
    uint32_t halves[2];  // both 0 for a leaf
    Vertex last_shape;

    bool is_leaf() const { return halves[0] == halves[1]; }
  };

  // A shape's bounds are wider by its `margin`, which must cover the rounding of its coordinates.
  OutlineTree(const Outlines& map, Span<const double> margins);

  // These are null if there is no path.
  const Node* whole() const { return root(whole_); }
  const Node* shape(Vertex v) const { return root(shapes_[v]); }

  // Whether found(node) holds for a whole path under `top`. A node is skipped, with all below it,
  // unless wanted(node). The search ends with its first find.
  template <class Wanted, class Found>
  bool any_path(const Node& top, const Wanted& wanted, const Found& found) const {
    return search(top, wanted, found, [](const Node& node) { return node.path != nullptr; });
  }

  // The same for the leaves, which come in their order along each path.
  template <class Wanted, class Found>
  bool any_leaf(const Node& top, const Wanted& wanted, const Found& found) const {
    return search(top, wanted, found, [](const Node& node) { return node.is_leaf(); });
  }

  // Whether the place is inside a polygon of the shape. On an outline, either answer may come.
  bool holds(const Node& shape, Place place) const;

 private:
  static constexpr uint32_t kEmpty = UINT32_MAX;

  const Node* root(uint32_t index) const { return index == kEmpty ? nullptr : &nodes_[index]; }
  uint32_t add_stretch(const Outlines::Path& path, size_t begin, size_t end, double margin);
  uint32_t add_bundle(Span<uint32_t> members);
  uint32_t join(uint32_t first, uint32_t second, const Outlines::Path* path);
  bool passes_north_oddly(const Node& stretch, Place place, const Vicinity& spot) const;

  template <class Wanted, class Found, class IsEnd>
  bool search(const Node& top, const Wanted& wanted, const Found& found, IsEnd is_end) const {
    // Every node halves what it holds, so no tree is deeper than the bits of two counts.
    const Node* waiting[2 * 64];
    size_t count = 0;
    waiting[count++] = &top;
    uint64_t steps = 0;
    bool is_found = false;
    for (; count > 0 && !is_found; ++steps) {
      const Node& node = *waiting[--count];
      if (!wanted(node)) continue;
      if (is_end(node)) {
        is_found = found(node);
      } else {
        waiting[count++] = &nodes_[node.halves[1]];
        waiting[count++] = &nodes_[node.halves[0]];
      }
    }
    count_work(steps);
    return is_found;
  }

  const Outlines& map_;
  std::vector<Node> nodes_;
  std::vector<uint32_t> shapes_;
  uint32_t whole_ = kEmpty;
};

}  // namespace whp
