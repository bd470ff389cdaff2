// Periodic colorings of grids whose cells are numbered row by row: the cell (x, y, z) gets the
// color a x + b y + c z mod k (Goldfarb and Toint, "Optimal estimation of Jacobian and Hessian
// matrices that arise in finite difference calculations"). For most stencils no other coloring is
// as good, and neither an order nor a local search finds it.
//
// The grid's sides and the stencil are guessed from the graph, and a result is verified on all of
// it. O(n + m) work beside the budget.
#pragma once

#include "coloring/search/instance.h"
#include "framework/budget.h"

namespace whp {

// Recolors the graph with as few colors from `least` to `most` as it can, or changes nothing. It
// does not try if there are presets or bans.
bool try_lattice(const Instance& instance, Color least, Color most, Budget budget);

}  // namespace whp
