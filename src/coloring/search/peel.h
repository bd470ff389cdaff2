// The part of a graph that can stand in the way of k colors.
//
// A vertex with fewer than k neighbors always finds one of k colors. So such vertices are *peeled*
// off, again and again, and colored last. What remains is the *core*. O(n + m) work.
#pragma once

#include "coloring/base/instance.h"

namespace whp {

// Calls recolor(core) on the core for `goal` colors, or on as small a graph around it as repays
// the copying, and carries its changes back. Both return whether the coloring changed.
bool recolor_core(const Instance& instance, Color goal, RandomStream& seeds,
                  FunctionRef<bool(const Instance&)> recolor);

// Recolors the classes in turn, first fit. That undoes the spread of the paper's palette.
bool compress_colors(ColorJob& job, Budget& budget);

}  // namespace whp
