// A coloring that is being improved, with its graph and its constraints. All are views.
#pragma once

#include "coloring/base/bans.h"
#include "effort/step.h"

namespace whp {

// The colors and their constraints, without the graph.
struct Assignment {
  Span<Color> color;
  Span<const uint8_t> fixed;  // 1 where the color must stay
  Bans bans;

  // The highest color of a vertex that is not fixed. Searches lower this, and treat fixed vertices
  // of higher colors as absent.
  Color highest() const {
    return max_of(color.size(), [*this](size_t v) { return color[v] * Color{fixed[v] == 0}; });
  }
};

struct Instance : Assignment {
  Graph graph;
};

// The vertices that may not share a color with each other: the neighbors in `graph`, and the
// members of each crowd among the `groups`, if there are any.
struct Rivals {
  Graph graph;
  std::optional<Groups> groups = std::nullopt;
};

// What a step of the search for fewer colors sees. The steps are listed in fewer_colors.cpp.
struct ColorJob {
  Instance instance;  // a valid coloring, which the step may replace
  unsigned level;
  unsigned last_level;  // for the progress bar
  Color highest;        // of the free vertices
  Color floor;          // a step need not go below this
  Color absent;  // how many colors only fixed vertices have, beyond the reach of the free ones
  Color& lower_bound;   // a step may raise it, if it has a proof
  RandomStream& seeds;  // draw one for each random source
  Color limit;          // `max_colors` while meeting it is the only aim, and otherwise 0
  bool is_network;      // whether the degrees of the whole graph are as uneven as a real network's
};

}  // namespace whp
