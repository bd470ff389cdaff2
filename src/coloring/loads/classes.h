// The color classes of a weighted coloring, with their members and loads.
//
// Classes are numbered from 0 in the order in which they should be filled: the colors in use, and
// then the lowest unused ones. Weights are scaled to whole numbers, so that sums never drift.
#pragma once

#include "coloring/loads/loads.h"

namespace whp {

using Load = int64_t;

class Classes {
 public:
  // The class of a vertex that waits for one, or whose preset no free vertex may share.
  static constexpr uint32_t kApart = UINT32_MAX;

  Classes(const Graph& graph, const ColorOptions& options, const LoadOptions& loads,
          Span<const Color> color);

  const Graph& graph() const { return graph_; }
  size_t size() const { return names_.size(); }
  uint32_t of(Vertex v) const { return class_[v]; }
  const std::vector<Vertex>& members(uint32_t c) const { return members_[c]; }
  Load weight(Vertex v) const { return weight_[v]; }
  Load load(uint32_t c) const { return load_[c]; }
  // A closed class has less than none, so that even a vertex without weight overloads it.
  Load capacity(uint32_t c) const { return capacity_[c]; }
  bool is_open(uint32_t c) const { return capacity_[c] >= 0; }
  void set_capacity(uint32_t c, Load capacity) { capacity_[c] = capacity; }
  bool is_overloaded(uint32_t c) const { return !members_[c].empty() && load_[c] > capacity_[c]; }

  bool is_fixed(Vertex v) const { return !options_.presets.empty() && options_.presets[v] != 0; }
  Bans::List bans(Vertex v) const { return options_.bans[v]; }
  // Whether v's own constraints let it move to class c.
  bool admits(uint32_t c, Vertex v) const {
    return !is_fixed(v) && !options_.bans.has(v, names_[c]);
  }
  // The free vertices, the heaviest first.
  Span<const Vertex> by_weight() const { return by_weight_; }

  void move(Vertex v, uint32_t c);
  const std::vector<uint32_t>& snapshot() const { return class_; }
  void restore(const std::vector<uint32_t>& snapshot);
  // With the user's numbers. Where colors are all alike, it leaves no gaps among them.
  void write(Span<Color> color) const;

 private:
  void choose_names(Span<const Color> color, const LoadOptions& loads);
  void scale(const LoadOptions& loads);

  Graph graph_;
  ColorOptions options_;
  bool are_alike_;
  std::vector<Color> names_;  // the user's number for each class
  std::vector<uint32_t> class_;
  std::vector<uint32_t> place_;  // among its class's members
  std::vector<std::vector<Vertex>> members_;
  std::vector<Load> weight_;
  std::vector<Load> load_;
  std::vector<Load> capacity_;
  std::vector<Vertex> by_weight_;
};

}  // namespace whp
