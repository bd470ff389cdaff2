// Evens out color classes two at a time. Within a connected part of the two (a Kempe chain), the
// colors can be swapped; the parts to swap are chosen as a subset sum.
//
// Serial, under a budget of O(n + m) steps.
#pragma once

#include "coloring/search/instance.h"

namespace whp {

// Uses the colors 1..classes, which must cover those of the free vertices.
void balance_by_swaps(const Instance& instance, Color classes);

}  // namespace whp
