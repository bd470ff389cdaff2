// DSATUR (Brelaz, "New methods to color the vertices of a graph"): always color a vertex that sees
// the most colors. It follows forced choices, so it finds the regular patterns of meshes and
// stencils, which a local search cannot assemble.
//
// Ties go by degree class, not by exact degree, which keeps the work O(n + m). Serial.
#pragma once

#include "coloring/base/instance.h"

namespace whp {

// Each recolors the free vertices within its aim, or gives up and changes nothing. They take a bit
// for each vertex and color, and give up at once if those would far outweigh the graph.
bool saturate_below_highest(ColorJob& job, Budget& budget);
// On a large graph this is a last resort, worth its time only if it meets the lower bound. Most
// such attempts fail early.
bool saturate_to_floor(ColorJob& job, Budget& budget);

}  // namespace whp
