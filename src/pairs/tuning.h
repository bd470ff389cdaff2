// The tuning numbers and routes of near points and correlated columns. See runtime/knob.h.
#pragma once

#include "graph/tuning.h"

namespace whp::tuning {

// A point is compared with tens of others, and a column with a block of hundreds.
inline Knob points_per_task{"points_per_task", 256, {1, 32}};
inline Knob columns_per_task{"columns_per_task", 32, {1, 8}};

// Cells are wider than the distance by this share, which covers the rounding of a division for
// coordinates of up to kMostSlabs cells.
constexpr double kCellMargin = 0x1p-10;
constexpr double kMostSlabs = 0x1p40;
// The table of cells is at most a quarter full, since most of its lookups find nothing.
constexpr size_t kSlotsPerCell = 4;

// A correlation this near the threshold is left to R's cor(). It is far above any rounding.
constexpr double kBorderline = 1e-9;
// If missing rows leave under this share of a variance, too many digits have cancelled.
constexpr double kLeastSpread = 1e-3;

}  // namespace whp::tuning

namespace whp::route {

inline Route counted_pairs{"points: pairs counted against the limit"};
inline Route full_batch{"points: a full batch handed over"};

}  // namespace whp::route
