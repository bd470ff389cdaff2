// The color classes of a valid coloring, with their loads: what every part of the balancer works
// on. A count is a load with weights of 1. Weights are scaled to whole numbers, so that sums never
// drift.
#pragma once

#include <cmath>
#include <unordered_map>

#include "coloring/base/numbering.h"

namespace whp {

using Load = int64_t;

// What stays the same while vertices move. The classes are the inner colors from 1 to `classes`.
struct Loads {
  Loads(const Rivals& rivals, const ColorOptions& options, const Numbering& numbering);

  Load weight(Vertex v) const { return weights.empty() ? 1 : weights[v]; }
  // As the user gave it, before scaling.
  double given_capacity(Color c) const {
    if (options.capacity.empty()) return HUGE_VAL;
    return options.capacity[options.capacity.size() > 1 ? names[c] - 1 : 0];
  }

  Rivals rivals;
  const ColorOptions& options;
  Span<const uint8_t> fixed;
  Bans bans;
  Color preset_classes;
  Color classes;
  Buffer<Load> weights;
  bool is_rounded = false;     // whether scaling has changed the proportions of the weights
  std::vector<Color> names;    // the user's color for each class
  std::vector<Load> capacity;  // by class
  Buffer<Vertex> free;         // the heaviest first
  Load lightest = 1;           // of those that weigh anything
};

class Classes {
 public:
  // The class of a vertex that waits for one, or whose preset no free vertex may share.
  static constexpr Color kApart = 0;

  // Moves change `color`.
  Classes(const Loads& loads, Span<Color> color);

  const Loads& given() const { return loads_; }
  const Graph& graph() const { return loads_.rivals.graph; }
  // Above the last class.
  Color end() const { return load_.size(); }
  Color of(Vertex v) const { return color_[v] < end() ? color_[v] : kApart; }
  Load weight(Vertex v) const { return loads_.weight(v); }
  Load load(Color c) const { return load_[c]; }
  bool is_empty(Color c) const { return size_[c] == 0; }
  // Listed when first asked for, since single moves do without.
  const std::vector<Vertex>& members(Color c);

  // A closed class has less than none, so that even a vertex without weight overloads it.
  Load capacity(Color c) const { return capacity_[c]; }
  Load room(Color c) const { return capacity_[c] - load_[c]; }
  void set_capacity(Color c, Load capacity) { capacity_[c] = capacity; }
  void close(Color c) { capacity_[c] = -1; }
  bool is_open(Color c) const { return capacity_[c] >= 0; }
  bool is_overloaded(Color c) const { return c != kApart && !is_empty(c) && room(c) < 0; }
  bool has_overload() const;
  std::vector<Color> open_classes() const;
  Color highest() const;  // in use

  bool is_fixed(Vertex v) const { return loads_.fixed[v] != 0; }
  // Whether v's own constraints let it move to class c.
  bool admits(Color c, Vertex v) const { return !is_fixed(v) && !loads_.bans.has(v, c); }

  // Calls visit(u) for the member of class c in each crowd of v. All its other rivals are in its
  // list.
  template <class Visit>
  void for_each_in_crowds(Vertex v, Color c, const Visit& visit) const {
    for_each_crowd(v, [&](Vertex g) {
      const auto found = holders_.find(seat(g, c));
      if (found != holders_.end()) visit(found->second);
    });
  }
  bool is_held_in_crowds(Vertex v, Color c) const {
    bool is_held = false;
    for_each_in_crowds(v, c, [&](Vertex /*u*/) { is_held = true; });
    return is_held;
  }
  // Calls visit(u) for each rival of v in class c, perhaps twice.
  template <class Visit>
  void for_each_rival(Vertex v, Color c, Budget& budget, const Visit& visit) const {
    for (const Vertex u : budget.read(graph(), v)) {
      if (color_[u] == c) visit(u);
    }
    for_each_in_crowds(v, c, visit);
    budget.spend(1 + loads_.bans[v].size());
  }
  // Leaves in `taken` the classes that v's list and its bans rule out. Returns how many they may
  // be.
  size_t mark_taken(Vertex v, Marks& taken) const;

  void move(Vertex v, Color c);
  Buffer<Color> snapshot() const { return copy_of<Color>(color_); }
  void restore(Span<const Color> snapshot);

 private:
  static uint64_t seat(Vertex crowd, Color c) { return uint64_t{crowd} << 32 | c; }
  template <class Visit>
  void for_each_crowd(Vertex v, const Visit& visit) const {
    if (!loads_.rivals.groups) return;
    loads_.rivals.groups->for_each_group(v, [&](Vertex g) {
      if (loads_.rivals.groups->is_crowd(g)) visit(g);
    });
  }
  void enter(Vertex v);

  const Loads& loads_;
  Span<Color> color_;
  std::vector<Load> load_;
  std::vector<uint32_t> size_;
  std::vector<Load> capacity_;
  std::vector<std::vector<Vertex>> members_;
  std::vector<uint32_t> place_;                   // among its class's members
  std::unordered_map<uint64_t, Vertex> holders_;  // of each seat that is taken
};

}  // namespace whp
