// Simulated annealing over Kempe chains (Thompson and Dowsland, "A robust simulated annealing based
// examination timetabling system"). A move takes a vertex to another class, its neighbors there the
// other way, and so on, which always leaves a valid coloring. Serial, under a budget.
#pragma once

#include "coloring/loads/classes.h"
#include "framework/budget.h"

namespace whp {

// Lowers the sum of the squared loads, within the capacities. It never leaves that sum higher.
void anneal_unevenness(Classes& classes, Budget& budget, Random random);

}  // namespace whp
