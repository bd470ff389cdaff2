// Periodic colorings of grids whose cells are numbered row by row: the cell (x, y, z) gets the
// color a x + b y + c z mod k (Goldfarb and Toint, "Optimal estimation of Jacobian and Hessian
// matrices that arise in finite difference calculations"). For most stencils no other coloring is
// as good, and neither an order nor a local search finds it.
//
// The grid's sides and the stencil are guessed from the graph, and a result is verified on all of
// it. O(n + m) work beside the budget.
#pragma once

#include "coloring/base/instance.h"

namespace whp {

// Recolors the graph with as few colors as it can, if those are fewer than now. It does not try if
// there are presets or bans.
bool try_lattice(ColorJob& job, Budget& budget);

}  // namespace whp
