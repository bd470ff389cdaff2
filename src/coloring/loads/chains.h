// A *chain* (Kempe's) is a connected part of two classes, be it one vertex or a whole component of
// the graph. Flipping its two colors always leaves a valid coloring, and flipping two chains
// opposite ways swaps them. Serial, under a budget.
#pragma once

#include "coloring/loads/classes.h"

namespace whp {

// Takes the open classes two at a time, and flips those of their chains that leave the least
// overload or, without any, the closest loads. That is a subset sum.
void exchange_chains(Classes& classes);

// Lowers the sum of the squared loads by simulated annealing, within the capacities (Thompson and
// Dowsland, "A robust simulated annealing based examination timetabling system"). It never leaves
// that sum higher.
void anneal_chains(Classes& classes, Budget& budget, Random random);

}  // namespace whp
