#include "pairs/borders.h"

#include "pairs/contact.h"
#include "pairs/tuning.h"

namespace whp {
namespace {

// For each shape, the gap that it overlooks and how far rounding may have moved its places.
struct Allowances {
  std::vector<double> gaps;
  std::vector<double> roundings;

  Allowances(const Outlines& map, const BorderOptions& options)
      : gaps(map.shapes, options.within.value_or(0)), roundings(map.shapes, 0) {
    for (const Outlines::Path& path : map.paths) {
      const Box box = map.box_of(path.begin, path.end);
      const double farthest = std::max({-box.low.x, -box.low.y, box.high.x, box.high.y});
      const double width = options.within ? 0 : map.distance(box.low, box.high);
      const double unseen =
          std::clamp(options.surveying_gap, tuning::kUnseenGap * width, tuning::kWidestGap * width);
      gaps[path.shape] = std::max(gaps[path.shape], unseen);
      roundings[path.shape] =
          std::max(roundings[path.shape], tuning::kRoundings * DBL_EPSILON * farthest);
    }
  }
};

class BorderFinder {
 public:
  BorderFinder(const Outlines& map, const BorderOptions& options)
      : map_(map),
        corners_(options.corners),
        allowed_(map, options),
        tree_(map, allowed_.roundings) {}

  // Appends the later shapes that are adjacent to this one.
  void list_neighbors(Vertex shape, std::vector<Edge>& found) const {
    if (tree_.shape(shape) == nullptr) return;
    for (const Vertex other : candidates(shape)) {
      if (are_adjacent(shape, other)) found.push_back({shape, other});
    }
  }

 private:
  using Node = OutlineTree::Node;

  // The later shapes that have a path whose bounds are near those of one of this shape's paths.
  std::vector<Vertex> candidates(Vertex shape) const {
    const Node& own = *tree_.shape(shape);
    const double gap = allowed_.gaps[shape];
    const Vicinity around_shape(map_, own.bounds, gap);
    const auto is_wanted = [&](const Node& node) {
      if (node.last_shape <= shape || !around_shape.may_meet(node.bounds)) return false;
      if (own.path != nullptr) return true;
      // The parts of a shape may lie far apart, with many other shapes between them.
      const Vicinity around(map_, node.bounds, gap);
      const auto may_meet = [&](const Node& part) { return around.may_meet(part.bounds); };
      return tree_.any_path(own, may_meet, [](const Node&) { return true; });
    };
    std::vector<Vertex> others;
    tree_.any_path(*tree_.whole(), is_wanted, [&](const Node& path) {
      others.push_back(path.last_shape);
      return false;
    });
    std::sort(others.begin(), others.end());
    others.erase(std::unique(others.begin(), others.end()), others.end());
    return others;
  }

  bool are_adjacent(Vertex a, Vertex b) const {
    const double gap = std::min(allowed_.gaps[a], allowed_.gaps[b]);
    const double rounding = std::max(allowed_.roundings[a], allowed_.roundings[b]);
    const Contact forth(map_, tree_, *tree_.shape(a), *tree_.shape(b), gap, rounding);
    const Contact back(map_, tree_, *tree_.shape(b), *tree_.shape(a), gap, rounding);
    if (forth.outlines_meet() &&
        (corners_ || forth.enters_or_follows() || back.enters_or_follows()))
      return true;
    return forth.starts_inside() || back.starts_inside();
  }

  const Outlines& map_;
  bool corners_;
  Allowances allowed_;
  OutlineTree tree_;
};

}  // namespace

PendingGraph border_graph(const Outlines& map, const BorderOptions& options) {
  const Phase phase("borders");
  const BorderFinder finder(map, options);
  auto builder = std::make_unique<GraphBuilder>(map.shapes, map.paths.size());
  builder->add_blocks(map.shapes, tuning::shapes_per_task(), [&](Block block, auto& edges) {
    for (Vertex shape = block.begin; shape < block.end; ++shape)
      finder.list_neighbors(shape, edges);
  });
  return {std::move(builder), {}};
}

}  // namespace whp
