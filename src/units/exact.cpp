// The exact searches of coloring, compiled as one unit. See Makevars.
#include "coloring/exact/decide.cpp"
#include "coloring/exact/encoding.cpp"
#include "coloring/exact/formula.cpp"
#include "coloring/exact/largest_clique.cpp"
#include "coloring/exact/solver.cpp"
