// DSATUR (Brelaz, "New methods to color the vertices of a graph"): always color a vertex that sees
// the most colors. It follows forced choices, so it finds the regular patterns of meshes and
// stencils, which a local search cannot assemble.
//
// Ties go by degree class, not by exact degree, which keeps the work O(n + m). Serial.
#pragma once

#include "coloring/search/instance.h"

namespace whp {

// Recolors the free vertices within `colors`, or gives up and changes nothing. It takes a bit for
// each vertex and color, and gives up at once if those would far outweigh the graph.
bool try_saturation_order(const Instance& instance, Color colors);

}  // namespace whp
