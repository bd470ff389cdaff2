// The tuning numbers of matchings and edge colorings. See runtime/knob.h.
#pragma once

#include "effort/tuning.h"

namespace whp::tuning {

// A piece has at least this many edges, which repay the loops of its rounds.
inline Knob least_piece_edges{"least_piece_edges", 1 << 10, {2, 256}};

// ---- Matching

// Rounds in a given order go on while each settles one edge in this many, so their work is linear.
constexpr size_t kEdgesPerSettled = 4;
// Components are solved together until they have this many vertices and arcs, to repay a task.
inline Knob part_size{"part_size", 1 << 13, {2, 256}};
// They are not solved apart if all but one have under one part in this many of the volume.
constexpr uint64_t kVolumePerOutside = 8;
// A short search may read the lists of this many vertices of the mean degree. All of them together
// may read the graph so many times.
inline Knob short_search_lists{"short_search_lists", 64, {1, 16}};
constexpr uint64_t kShortSearchPasses = 16;
// For the most pairs, all trees then grow together, up to this many times. Each gains a
// large share of the pairs that are still missing.
inline Knob forest_passes{"forest_passes", 8, {1, 4}};
// Effort 1 stops that once under a thousandth of the pairs are at stake.
constexpr size_t kVerticesPerMissingPair = 1000;
// At effort 1, longer searches then get this many steps in all, in which real networks of 200,000
// edges are solved exactly.
inline Knob long_search_steps{"long_search_steps", 1 << 23, {1, 1 << 12}};
// An exchange can make room for another, but a fixed number of passes keeps the work linear.
constexpr size_t kPairExchangePasses = 3;
// whp_check() lets a matching's total miss the best by this share of the fractions in which the two
// differ, and says so. A distance that took a thousand steps to compute is about that uncertain.
constexpr double kMatchingRounding = 1e-12;

// ---- Edge coloring

// A vertex has this many bits for each of its edges, so few colors are taken for used by mistake.
constexpr size_t kBitsPerEdge = 16;
// A trial looks at this many words of the least possible palette before it looks above it. More
// looks leave fewer of a hub's low colors unused, but each is a trip to memory.
constexpr size_t kWordsPerTrial = 3;
// Above it, the first round has one part in 2^6 of the other colors, and each later one twice that.
constexpr size_t kWideningRounds = 6;
// The cells in which an edge of a round claims its color. With two claims each, few meet by chance.
constexpr size_t kCellsPerTrial = 12;
// A vertex has a cell for every color if it has an edge for one in this many.
inline Knob colors_per_edge{"colors_per_edge", 4, {1, 4}};
// Effort 1 seeks the least possible palette for this many steps for each vertex and arc, which
// settles leagues, up to a cap; and then for so many passes.
constexpr uint64_t kRecoloringStepsPerSize = 4000;
inline Knob most_recoloring_steps{"most_recoloring_steps", 1 << 24, {1, 1 << 16}};
constexpr uint64_t kRecoloringPasses = 2;
// From this many repeats of one pair, half of all repeats are colored first. With fewer, the colors
// that they add fit a few words.
inline Knob many_repeats{"many_repeats", 128, {2, 256}};
// Doubling also doubles what rounding up has added, so this many of the last colors are taken back.
constexpr uint32_t kUndoubledColors = 2;
// The search after each doubling has few edges to place, and gets a part of the steps of level 1.
constexpr uint64_t kDoubledSearchParts = 4;
// Once searching is over, the palette grows by one part in this many of what it has grown so far.
constexpr uint32_t kPaletteGrowthParts = 16;

}  // namespace whp::tuning
