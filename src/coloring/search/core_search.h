// Local search for fewer colors, on the part of the graph that can stand in the way.
//
// A vertex with fewer than k neighbors always finds one of k colors. So such vertices are *peeled*
// off, again and again, and colored last. What remains is the *core*, where eviction (eviction.h)
// and tabu search (tabu.h) look for a k-coloring. O(n + m) work beside the budget.
#pragma once

#include "coloring/search/instance.h"

namespace whp {

// Returns whether the coloring changed.
bool search_core(ColorJob& job, Budget& budget);

// Recolors the classes in turn, first fit. That undoes the spread of the paper's palette.
bool compress_colors(ColorJob& job, Budget& budget);

}  // namespace whp
