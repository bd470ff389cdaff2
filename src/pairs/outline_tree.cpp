#include "pairs/outline_tree.h"

#include "pairs/tuning.h"

namespace whp {

OutlineTree::OutlineTree(const Outlines& map, Span<const double> margins)
    : map_(map), shapes_(map.shapes, kEmpty) {
  // Growing would copy all nodes several times. A leaf is at least half full, or a path's only one.
  nodes_.reserve(4 * map.places.size() / tuning::edges_per_leaf() + 3 * map.paths.size());
  std::vector<uint32_t> roots;
  size_t first = 0;  // of this shape's paths
  for (const Outlines::Path& path : map.paths) {
    roots.push_back(add_stretch(path, path.begin, path.end - 1, margins[path.shape]));
    if (roots.size() < map.paths.size() && map.paths[roots.size()].shape == path.shape) continue;
    shapes_[path.shape] = add_bundle(Span<uint32_t>(roots).slice(first, roots.size()));
    first = roots.size();
  }
  if (!roots.empty()) whole_ = add_bundle(roots);
}

uint32_t OutlineTree::add_stretch(const Outlines::Path& path, size_t begin, size_t end,
                                  double margin) {
  if (end - begin > tuning::edges_per_leaf()) {
    const size_t middle = (begin + end) / 2;
    const uint32_t first = add_stretch(path, begin, middle, margin);
    return join(first, add_stretch(path, middle, end, margin), &path);
  }
  const Bounds bounds = Bounds::around({&map_.places[begin], end - begin + 1}, margin);
  nodes_.push_back({bounds, &path, begin, end, {0, 0}, path.shape});
  count_work(end - begin);
  return nodes_.size() - 1;
}

// Splits at the median, along the axis on which the members' middles are spread more.
uint32_t OutlineTree::add_bundle(Span<uint32_t> members) {
  if (members.size() == 1) return members[0];
  const auto middle = [&](uint32_t member) { return nodes_[member].bounds.box.middle(); };
  Box spread;
  for (const uint32_t member : members) spread.add(middle(member));
  const bool is_wide = spread.high.x - spread.low.x > spread.high.y - spread.low.y;
  const auto precedes = [&](uint32_t a, uint32_t b) {
    const Box& first = nodes_[a].bounds.box;
    const Box& second = nodes_[b].bounds.box;
    return is_wide ? first.low.x + first.high.x < second.low.x + second.high.x
                   : first.low.y + first.high.y < second.low.y + second.high.y;
  };
  const size_t half = members.size() / 2;
  std::nth_element(members.begin(), members.begin() + half, members.end(), precedes);
  count_work(members.size());
  const uint32_t first = add_bundle(members.slice(0, half));
  return join(first, add_bundle(members.slice(half, members.size())), nullptr);
}

uint32_t OutlineTree::join(uint32_t first, uint32_t second, const Outlines::Path* path) {
  const Node& a = nodes_[first];
  const Node& b = nodes_[second];
  const Bounds bounds = Bounds::around(a.bounds, b.bounds);
  const Vertex last_shape = std::max(a.last_shape, b.last_shape);
  nodes_.push_back({bounds, path, a.begin, b.end, {first, second}, last_shape});
  return nodes_.size() - 1;
}

// A place is inside a polygon if a ray to the north crosses its rings an odd number of times.
bool OutlineTree::holds(const Node& shape, Place place) const {
  const Vicinity spot(map_, Bounds::of({place, place}), 0);
  std::vector<uint32_t> areas;  // one for each ring that is round the place
  const auto is_near = [&](const Node& node) { return spot.may_meet(node.bounds); };
  any_path(shape, is_near, [&](const Node& ring) {
    if (ring.path->area != Outlines::kNoArea && passes_north_oddly(ring, place, spot))
      areas.push_back(ring.path->area);
    return false;
  });
  std::sort(areas.begin(), areas.end());
  for (size_t i = 0; i < areas.size(); i += 2) {
    if (i + 1 == areas.size() || areas[i] != areas[i + 1]) return true;
  }
  return false;
}

// A stretch whose bounds miss the place can be pulled straight without passing over it, so its two
// ends tell. The ray may thus cross any number of edges at no cost.
bool OutlineTree::passes_north_oddly(const Node& stretch, Place place, const Vicinity& spot) const {
  count_work(1);
  if (!spot.may_meet(stretch.bounds))
    return Segment{map_.places[stretch.begin], map_.places[stretch.end]}.passes_north_of(place);
  if (!stretch.is_leaf()) {
    return passes_north_oddly(nodes_[stretch.halves[0]], place, spot) !=
           passes_north_oddly(nodes_[stretch.halves[1]], place, spot);
  }
  bool is_odd = false;
  for (size_t i = stretch.begin; i < stretch.end; ++i)
    is_odd ^= map_.edge(i).passes_north_of(place);
  return is_odd;
}

}  // namespace whp
