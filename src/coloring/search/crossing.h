// A search for graphs that are too hard for all others, such as dense random ones: HEAD (Moalic and
// Gondran, "Variations on memetic algorithms for graph coloring problems").
//
// It keeps two colorings with k colors and some clashes. A child takes whole classes from each in
// turn, and is improved by tabu search; the two children of a generation are made side by side. Now
// and then an earlier best coloring comes back, which keeps the two apart.
#pragma once

#include "coloring/base/instance.h"

namespace whp {

// A step. It takes off one color after another.
bool search_by_crossing(ColorJob& job, Budget& budget);

}  // namespace whp
