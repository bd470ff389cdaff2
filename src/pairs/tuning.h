// The tuning numbers of near points, correlated columns and maps. See runtime/knob.h.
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

// A leaf of a k-d tree has this many sites, which four vector instructions measure. The axis of a
// cut is chosen from a sample of so many.
constexpr size_t kLeafSites = 16;
constexpr size_t kSampledSites = 32;
// So many random pairs take some hundredths of a second. They refuse a graph if its estimate is
// this many standard errors over the limit, which errs once in a billion times. Under a lower limit
// than the last, counting the pairs is as quick.
constexpr size_t kSampledPairs = 1 << 19;
constexpr double kSureErrors = 6;
inline Knob least_sampled_limit{"least_sampled_limit", 1 << 22, {1, 1 << 10}};

// A correlation this near the threshold is left to R's cor(). It is far above any rounding.
constexpr double kBorderline = 1e-9;
// If missing rows leave under this share of a variance, too many digits have cancelled.
constexpr double kLeastSpread = 1e-3;

// A shape has tens to thousands of edges, and the bounds of a few are hardly wider than of one.
inline Knob shapes_per_task{"shapes_per_task", 16, {1, 4}};
inline Knob edges_per_leaf{"edges_per_leaf", 8, {1, 8}};
// A gap of this share of a shape's width is under a pixel, even if the shape fills the screen.
constexpr double kUnseenGap = 5e-4;
// One of this share can be seen, and so is meant, however few meters it is.
constexpr double kWidestGap = 1e-2;
// A place on an edge may miss it by this many units in the last digit. That covers both the
// rounding of its coordinates and the doubt of Segment::side_of().
constexpr double kRoundings = 16;
// Where two corners face each other, their edges stay near for about this many times the gap.
constexpr double kGapsPerCorner = 3;
// Longitudes within this many degrees of a whole turn apart are one meridian, as 180 and -179.9999.
constexpr double kWholeTurnSlack = 1e-3;
// A path is stored once for each turn round the globe. A line with more than this many is cut, and
// a ring is refused: on a globe it would be a spiral.
constexpr int kMostTurns = 3;
// A ring halves the globe if its sides differ by at most this share of it, which rounding explains.
constexpr double kEvenHalves = 1e-9;

}  // namespace whp::tuning
