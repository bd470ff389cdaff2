// A coloring that is being improved, with its graph and its constraints. All are views.
#pragma once

#include "coloring/bans.h"

namespace whp {

// The colors and their constraints, without the graph.
struct Assignment {
  Span<Color> color;
  Span<const uint8_t> fixed;  // 1 where the color must stay
  Bans bans;

  // The highest color of a vertex that is not fixed. Searches lower this, and treat fixed vertices
  // of higher colors as absent.
  Color highest() const {
    return max_of(color.size(), [*this](size_t v) { return fixed[v] != 0 ? 0 : color[v]; });
  }
};

struct Instance : Assignment {
  Graph graph;
};

}  // namespace whp
