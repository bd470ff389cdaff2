#include "pairs/borders.h"

#include <cfloat>
#include <unordered_map>

#include "pairs/tuning.h"

namespace whp {
namespace {

// Some consecutive edges of one path, from its place `begin` to its place `last`.
struct Strand {
  size_t begin;
  size_t last;
  uint32_t area;
};

// Where two shapes have been seen to run side by side.
struct Contact {
  Box places;
  bool is_border = false;
};
using Contacts = std::unordered_map<Vertex, Contact>;

// Positive if p is to the left of the line, and negative if to the right.
double side_of(Place p, Place from, Place to) {
  return (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x);
}

bool are_opposite(double a, double b) { return (a < 0 && b > 0) || (a > 0 && b < 0); }

class BorderFinder {
 public:
  BorderFinder(const Outlines& map, const BorderOptions& options)
      : map_(map),
        corners_(options.corners),
        first_path_(map.shapes + 1, 0),
        reach_(reaches(map, options)),
        edges_(cut_paths()),
        areas_(box_areas()) {
    for (const Outlines::Path& path : map.paths) ++first_path_[path.shape];
    scan(Span<size_t>(first_path_));
  }

  // Appends the later shapes that this one's outline meets, and the shapes that it lies inside.
  void list_neighbors(Vertex shape, std::vector<Edge>& found) const {
    Contacts contacts;
    for (size_t p = first_path_[shape]; p < first_path_[shape + 1]; ++p) {
      const Outlines::Path& path = map_.paths[p];
      for_each_strand(path, [&](const Strand& own) { meet(own, shape, contacts); });
      // Two edges are tried, since one could lie along the other shape's outline.
      for (const size_t i : {path.begin, (path.begin + path.end - 1) / 2}) {
        const Place a = map_.places[i];
        const Place b = map_.places[i + 1];
        list_holders({(a.x + b.x) / 2, (a.y + b.y) / 2}, shape, found);
      }
    }
    for (const auto& [other, contact] : contacts) {
      if (contact.is_border) found.push_back({shape, other});
    }
  }

 private:
  // The gap that each shape overlooks. It is never less than the rounding of its coordinates.
  static std::vector<double> reaches(const Outlines& map, const BorderOptions& options) {
    std::vector<double> reach(map.shapes, options.within.value_or(0));
    for (const Outlines::Path& path : map.paths) {
      const Box box = map.box_of(path.begin, path.end);
      const double farthest = std::max({-box.low.x, -box.low.y, box.high.x, box.high.y});
      const double width = options.within ? 0 : map.distance(box.low, box.high);
      const double unseen =
          std::clamp(options.surveying_gap, tuning::kUnseenGap * width, tuning::kWidestGap * width);
      reach[path.shape] =
          std::max({reach[path.shape], unseen, tuning::kRoundings * DBL_EPSILON * farthest});
    }
    return reach;
  }

  template <class Visit>
  static void for_each_strand(const Outlines::Path& path, const Visit& visit) {
    const size_t edges = tuning::edges_per_box();
    for (size_t i = path.begin; i + 1 < path.end; i += edges)
      visit(Strand{i, std::min(i + edges, path.end - 1), path.area});
  }

  BoxTree cut_paths() {
    std::vector<BoxTree::Item> items;
    for (const Outlines::Path& path : map_.paths) {
      for_each_strand(path, [&](const Strand& strand) {
        items.push_back({map_.box_of(strand.begin, strand.last + 1), path.shape,
                         static_cast<uint32_t>(strands_.size())});
        strands_.push_back(strand);
      });
    }
    return BoxTree(std::move(items));
  }

  BoxTree box_areas() const {
    std::vector<BoxTree::Item> items;
    for (const Outlines::Path& path : map_.paths) {
      if (path.area != Outlines::kNoArea)
        items.push_back({map_.box_of(path.begin, path.end), path.shape, path.area});
    }
    return BoxTree(std::move(items));
  }

  void meet(const Strand& own, Vertex shape, Contacts& contacts) const {
    const auto is_open = [&](Vertex other) {
      if (other <= shape) return false;
      const auto known = contacts.find(other);
      return known == contacts.end() || !known->second.is_border;
    };
    const Box around = map_.grown(map_.box_of(own.begin, own.last + 1), reach_[shape]);
    edges_.search(around, is_open, [&](const BoxTree::Item& item) {
      const Strand& other = strands_[item.index];
      const double reach = std::min(reach_[shape], reach_[item.owner]);
      const bool has_area = own.area != Outlines::kNoArea || other.area != Outlines::kNoArea;
      Contact& contact = contacts[item.owner];
      for (size_t i = own.begin; i < own.last && !contact.is_border; ++i) {
        const Box near = map_.grown(map_.box_of(i, i + 2), reach);
        for (size_t j = other.begin; j < other.last && near.meets(item.box); ++j) {
          if (near.meets(map_.box_of(j, j + 2)))
            compare(&map_.places[i], &map_.places[j], reach, has_area, contact);
        }
      }
      count_work((own.last - own.begin) * (other.last - other.begin));
    });
  }

  // Each edge is two places. Without corners, edges count only if they run side by side or, where
  // there is an area to enter, cross; and all such places must span more than the gap explains.
  void compare(const Place* a, const Place* b, double reach, bool has_area,
               Contact& contact) const {
    Box touching;
    for (const auto& [ends, edge] : {std::pair(a, b), std::pair(b, a)}) {
      for (const Place end : {ends[0], ends[1]}) {
        if (map_.distance(end, map_.nearest(end, edge[0], edge[1])) <= reach) touching.add(end);
      }
    }
    const double start = side_of(a[0], b[0], b[1]);
    const double stop = side_of(a[1], b[0], b[1]);
    const bool cross = are_opposite(start, stop) &&
                       are_opposite(side_of(b[0], a[0], a[1]), side_of(b[1], a[0], a[1]));
    const bool touch = touching.low.x <= touching.high.x;
    if (corners_) {
      contact.is_border |= cross || touch;
      return;
    }
    if (touch && (touching.low.x < touching.high.x || touching.low.y < touching.high.y)) {
      contact.places.add(touching);
    } else if (cross && has_area) {
      const double share = start / (start - stop);
      contact.places.add(
          Place{a[0].x + share * (a[1].x - a[0].x), a[0].y + share * (a[1].y - a[0].y)});
    } else {
      return;
    }
    contact.is_border |=
        map_.distance(contact.places.low, contact.places.high) > tuning::kGapsPerCorner * reach;
  }

  // A place is inside an area if a ray to the north crosses its rings an odd number of times.
  void list_holders(Place place, Vertex shape, std::vector<Edge>& found) const {
    if (map_.longlat) place.x = std::remainder(place.x, 360);
    struct Candidate {
      Vertex shape;
      bool is_inside;
    };
    std::unordered_map<uint32_t, Candidate> candidates;
    const auto is_other = [=](Vertex other) { return other != shape; };
    Box ray{place, place};
    areas_.search({place, place}, is_other, [&](const BoxTree::Item& item) {
      candidates[item.index] = {item.owner, false};
      ray.high.y = std::max(ray.high.y, item.box.high.y);
    });
    if (candidates.empty()) return;
    edges_.search(ray, is_other, [&](const BoxTree::Item& item) {
      const Strand& strand = strands_[item.index];
      const auto candidate = candidates.find(strand.area);
      for (size_t i = strand.begin; i < strand.last && candidate != candidates.end(); ++i) {
        const Place from = map_.places[i];
        const Place to = map_.places[i + 1];
        if ((from.x > place.x) != (to.x > place.x) &&
            (side_of(place, from, to) < 0) == (to.x > from.x))
          candidate->second.is_inside = !candidate->second.is_inside;
      }
    });
    for (const auto& [area, holder] : candidates) {
      if (holder.is_inside && (corners_ || !is_on_outline(place, shape, holder.shape)))
        found.push_back({shape, holder.shape});
    }
  }

  bool is_on_outline(Place place, Vertex shape, Vertex other) const {
    const double reach = std::min(reach_[shape], reach_[other]);
    bool is_near = false;
    const auto is_wanted = [&](Vertex owner) { return owner == other && !is_near; };
    edges_.search(map_.grown({place, place}, reach), is_wanted, [&](const BoxTree::Item& item) {
      for (size_t i = strands_[item.index].begin; i < strands_[item.index].last; ++i) {
        const Place nearest = map_.nearest(place, map_.places[i], map_.places[i + 1]);
        is_near |= map_.distance(place, nearest) <= reach;
      }
    });
    return is_near;
  }

  const Outlines& map_;
  bool corners_;
  std::vector<size_t> first_path_;  // of each shape
  std::vector<double> reach_;
  std::vector<Strand> strands_;
  BoxTree edges_;  // of the strands
  BoxTree areas_;  // of the rings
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
