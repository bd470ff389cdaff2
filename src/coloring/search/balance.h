// Evens out the sizes of color classes by moving free vertices to smaller classes.
//
// The members of a class are never adjacent, so their options are found in parallel and stay true
// while they move. A bounded number of sweeps keeps the work O(n log k + m) for k classes. If they
// leave the classes uneven, colors are swapped along connected parts.
#pragma once

#include "coloring/search/instance.h"

namespace whp {

// Uses the colors 1..classes, which must cover those of the free vertices.
void balance_classes(const Instance& instance, Color classes);

}  // namespace whp
