#include "coloring/loads/greedy_moves.h"

#include <set>

namespace whp {
namespace {

// The room in each class, under a tree of maxima.
class Rooms {
 public:
  explicit Rooms(const Classes& classes)
      : classes_(classes),
        leaves_(size_t{1} << ceil_log2(classes.size() + 1)),
        most_(2 * leaves_, -1) {
    for (uint32_t c = 0; c < classes.size(); ++c) refresh(c);
    count_work(classes.size() * bit_width(leaves_));
  }

  void refresh(uint32_t c) {
    size_t at = leaves_ + c;
    most_[at] = classes_.capacity(c) - classes_.load(c);
    for (at /= 2; at > 0; at /= 2) most_[at] = std::max(most_[2 * at], most_[2 * at + 1]);
  }

  // The first class from `start` on with this much room, or a number past the last.
  size_t first_with(Load room, size_t start) const {
    size_t at = leaves_ + start;
    while (most_[at] < room) {
      while (at % 2 == 1) at /= 2;
      if (at++ == 0) return leaves_;
    }
    while (at < leaves_) at = most_[2 * at] >= room ? 2 * at : 2 * at + 1;
    return at - leaves_;
  }

 private:
  const Classes& classes_;
  size_t leaves_;
  std::vector<Load> most_;
};

void mark_neighbors(const Classes& classes, Vertex v, Marks& taken) {
  taken.clear(classes.size());
  const Neighbors list = classes.graph().neighbors(v);
  for (const Vertex u : list) {
    if (classes.of(u) != Classes::kApart) taken.add(classes.of(u));
  }
  count_work(list.size() + classes.bans(v).size() + bit_width(classes.size()));
}

}  // namespace

bool relieve_by_first_fit(Classes& classes) {
  Rooms rooms(classes);
  Marks taken;
  for (const Vertex v : classes.by_weight()) {
    const uint32_t old = classes.of(v);
    if (!classes.is_overloaded(old) || (classes.weight(v) == 0 && classes.is_open(old))) continue;
    mark_neighbors(classes, v, taken);
    size_t c = rooms.first_with(classes.weight(v), 0);
    while (c < classes.size() && (taken.has(c) || !classes.admits(c, v)))
      c = rooms.first_with(classes.weight(v), c + 1);
    if (c >= classes.size()) continue;
    classes.move(v, c);
    rooms.refresh(old);
    rooms.refresh(c);
  }
  return !any_below(classes.size(), [&](size_t c) { return classes.is_overloaded(c); });
}

size_t level_by_moves(Classes& classes) {
  std::set<std::pair<Load, uint32_t>> by_load;
  for (uint32_t c = 0; c < classes.size(); ++c) {
    if (classes.is_open(c)) by_load.emplace(classes.load(c), c);
  }
  Marks taken;
  size_t moved = 0;
  for (const Vertex v : classes.by_weight()) {
    const uint32_t old = classes.of(v);
    const Load weight = classes.weight(v);
    const Load rest = classes.load(old) - weight;
    if (weight == 0 || by_load.begin()->first >= rest) continue;
    mark_neighbors(classes, v, taken);
    size_t full = 0;
    for (const auto& [load, lighter] : by_load) {
      const uint32_t c = lighter;
      if (load >= rest || full > tuning::kMostFullClasses) break;
      if (taken.has(c) || !classes.admits(c, v)) continue;
      if (load + weight > classes.capacity(c)) {
        ++full;
        continue;
      }
      for (const uint32_t changed : {old, c}) by_load.erase({classes.load(changed), changed});
      classes.move(v, c);
      for (const uint32_t changed : {old, c}) by_load.emplace(classes.load(changed), changed);
      ++moved;
      break;
    }
  }
  count_work(classes.by_weight().size() + classes.size());
  return moved;
}

}  // namespace whp
