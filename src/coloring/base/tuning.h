// The tuning numbers of coloring. See runtime/knob.h, and effort/tuning.h for the
// steps of a level.
#pragma once

#include "effort/tuning.h"
#include "framework/tuning.h"

namespace whp::tuning {

// What a sweep defers first gets this many rounds that waste no color, which settle nearly all.
inline Knob thrifty_rounds{"thrifty_rounds", 6, {1, 4}};

// A draw from a short palette is tried this often before the colors that are left are listed.
constexpr size_t kPaletteTries = 4;

// ---- Leaders

// Up to this size a graph fits the cache, and one pass in order costs less than sharing it out.
inline Knob all_leaders_size{"all_leaders_size", 1 << 20, {1, 1024}};
// In a larger graph, vertices from this degree lead: they are the ones that need many colors. Their
// number is capped, since each waits for the one before.
inline Knob leader_degree{"leader_degree", 256, {4, 64}};
inline Knob most_leaders{"most_leaders", 1 << 14, {1, 64}};
// From this degree, the lists of a batch of leaders are worth a parallel loop. A larger batch would
// leave too few values of a byte to the colors.
inline Knob batched_degree{"batched_degree", 256, {1, 64}};
constexpr size_t kLeadersPerBatch = 64;

// ---- What a level does. A *divisor* gives a step its part of the level's steps.

// Above this volume, a serial pass over the lists takes longer than the rest of the call.
inline Knob serial_volume{"serial_volume", 1 << 22, {32, 4096}};
// Up to this many vertices, which fit the second cache, three serial orders are cheap enough to
// try before the search: the natural order, smallest last and DSATUR.
inline Knob ordered_vertices{"ordered_vertices", 1 << 15, {8, 512}};
// Up to this many, DSATUR alone takes about as long as the search, and so runs beside it.
inline Knob saturated_vertices{"saturated_vertices", 1 << 17, {16, 1024}};
// Greedy cliques are found early or not at all. The first look, which only has to say how far the
// graph can be peeled, gets at most a step for each so much of its size.
constexpr uint64_t kCliqueDivisor = 32;
constexpr uint64_t kSizePerCliqueStep = 16;
constexpr uint64_t kLatticeDivisor = 4;
// Within one part in this many of the lower bound, half a pass of search often closes the gap.
constexpr uint32_t kNearBoundParts = 16;
constexpr uint64_t kNearBoundDivisor = 2;
// A graph up to this size can afford to go on for one last color: a pass for each kSizePerLastPass
// of its size, up to kMostLastPasses.
inline Knob last_color_size{"last_color_size", 1 << 16, {64, 1024}};
constexpr uint64_t kSizePerLastPass = 64;
constexpr uint64_t kMostLastPasses = 256;
// A graph is like a real *network* if one vertex in so many has this many times the mean degree.
constexpr uint64_t kVerticesPerBusyOne = 64;
constexpr uint64_t kBusyFactor = 3;
// Its core gets this many passes of eviction, and some thousands of moves more, whose steps follow
// the colors: beyond that, few gain a color.
// DSATUR takes as long as some of those passes. The cliques get a part of their usual steps, since
// in a network the first few starts find the best.
constexpr uint64_t kNetworkPasses = 8;
constexpr uint64_t kNetworkStepsPerColor = 28'000;
constexpr uint64_t kSaturationPasses = 4;
constexpr uint64_t kNetworkCliqueDivisor = 4;
// A stage of the search aims to drop one color in this many. A lower goal would peel less.
constexpr uint32_t kColorsPerStage = 6;

// ---- Peeling and local search

// A core is copied out if it has under this share of the volume, which keeps the work linear.
// Up to `cheap_copy_volume` a copy costs so little that a smaller gain will do.
constexpr double kCoreShare = 2.0 / 3;
constexpr double kCheapCoreShare = 0.9;
inline Knob cheap_copy_volume{"cheap_copy_volume", 1 << 20, {16, 4096}};
// The most cells of a core of unlisted pairs, or of a tabu table: 64 and 200 MB.
inline Knob most_table_cells{"most_table_cells", 1 << 24, {1024, 1 << 16}};
// Tabu search joins in only if the steps left are this many times those of setting it up.
constexpr uint64_t kTabuSetups = 4;
// Tests divide the steps of eviction by this while tabu search runs, which seldom wins otherwise.
inline Knob eviction_handicap{"eviction_handicap", 1, {1, 1024}};
// The searches compare notes after at most this many steps, so the loser wastes about 10 ms.
inline Knob longest_slice{"longest_slice", 1 << 23, {32, 4096}};
// A slice of search *gains* if it cuts the faults (clashes, or vertices without a color) to this
// share. Level 1 gives up on a goal after so many slices in a row that do not. Each slice is twice
// as long as the last, so giving up saves most of the steps. But it goes on while few faults are
// left, since those can vanish at any moment: up to `hopeful_faults`, and for the last color of a
// small graph one more for each so many vertices.
constexpr unsigned kMostIdleSlices = 2;
constexpr double kGainingShare = 0.75;
inline Knob hopeful_faults{"hopeful_faults", 16, {1, 16}};
constexpr size_t kVerticesPerHopefulFault = 64;
// With over this many times the hopeful faults, one slice without a gain is enough.
constexpr size_t kHopelessFactor = 8;
// What a move costs beside its list, in steps: as timed for eviction and for tabu search.
constexpr uint64_t kEvictionOverhead = 16;
constexpr uint64_t kTabuOverhead = 64;
constexpr uint64_t kStepsPerClash = 8;
constexpr uint64_t kStepsPerTabuNeighbor = 2;
// In a brief eviction search, a vertex starts with a weight of 8 + 8 (degree / colors)^3, and gains
// an eighth of its weight each time that it takes a color. This is that 8. On real networks the
// cube reached the colors of a linear rule in a quarter of the steps. From a ratio of 64 eighths
// the weight does grow linearly, or else hubs would only ever evict each other.
constexpr uint32_t kWeightParts = 8;
constexpr uint64_t kSteepRatio = 64;
// The weight at which an evicted vertex stops gaining, so that sums seldom reach that of a ban.
constexpr uint32_t kHeaviestEvicted = 1U << 24;
// Evictions are chosen in parallel rounds if the graph is large enough that they seldom meet, and
// so many wait that the round repays its start. Its tasks are small, since few vertices wait.
inline Knob eviction_round_vertices{"eviction_round_vertices", 1 << 15, {4, 128}};
inline Knob least_evictions{"least_evictions", 48, {1, 4}};
inline size_t eviction_volume() { return task_volume() / 4; }

// Crossing gets this many steps at level 2, or so many for each unit of size on a tiny graph.
inline Knob crossing_steps{"crossing_steps", 2'000'000'000, {1 << 10, 1 << 18}};
constexpr uint64_t kCrossingStepsPerSize = 200'000;
// A child gets this many moves for each vertex at first, and a cycle has so many generations: the
// values of its authors for DSJC500.5. A copy of its colors is considered after each few moves.
inline Knob moves_per_vertex{"moves_per_vertex", 16, {1, 4}};
inline Knob generations_per_cycle{"generations_per_cycle", 10, {1, 4}};
constexpr uint64_t kMovesPerLook = 8;
// Such a copy takes a step for each cache line, which has this many colors.
constexpr uint64_t kColorsPerLine = 16;

// ---- Cliques, orders and lattices

// From this many vertices, some tasks share out the starts of cliques, after a few that set a mark.
inline Knob parallel_clique_vertices{"parallel_clique_vertices", 1 << 15, {32, 128}};
constexpr size_t kCliqueTasks = 16;
constexpr size_t kMarkingStarts = 8;
// The candidates whose links fit in 512 KB. While there are more, degree alone chooses.
inline Knob most_linked{"most_linked", 2047, {2, 64}};
// whp_clique() gets this many steps for each unit of size, up to a cap of about half a second, and
// some passes more. Each further level has kLongestFactor times as many.
constexpr uint64_t kCliqueStepsPerSize = 10'000;
inline Knob most_clique_steps{"most_clique_steps", 400'000'000, {256, 1 << 16}};
constexpr uint64_t kCliquePasses = 32;
// The candidates of one vertex whose links fit in 32 MB.
inline Knob most_candidates{"most_candidates", 1 << 14, {8, 64}};
// What reading a clause or a row of bits costs beside its length.
constexpr uint64_t kStepsPerMiss = 4;
// The table of candidates is this sparse, so that most lookups meet an empty slot.
constexpr size_t kSlotsPerCandidate = 16;
// A layer of the search for two colors is expanded in parallel from this many tasks' worth.
constexpr size_t kTasksPerLayer = 2;
// DSATUR may take this many words beyond the graph's own size: 32 MB.
constexpr uint64_t kSpareSaturationWords = uint64_t{1} << 22;
// The vertices that are looked at for a regular numbering, and for a stencil. No list of a mesh
// or a grid is longer than kLongestStencil.
constexpr size_t kStructureSample = 32;
constexpr size_t kStencilSample = 128;
constexpr size_t kLongestStencil = 1024;
// Testing one step of a stencil takes a division, which costs about this much.
constexpr uint64_t kStepsPerDivision = 8;
// What a new order costs beside first fit, in steps: for sorting the classes, or moving a vertex.
constexpr uint64_t kReorderStepsPerVertex = 4;
constexpr uint64_t kReorderOverhead = 256;
constexpr uint64_t kPromotionOverhead = 64;

// ---- Stars

// A vertex of higher degree is guarded (see greedy/star_fit.h). One that is not can cost a color
// for each neighbor, but guarding all would waste colors on meshes.
inline Knob guarded_degree{"guarded_degree", 8, {2, 8}};

// ---- Crowds

// A set of colors has a word of its own for each so many members that it expects, and hashes the
// rest. A crowd expects more than its size, since its members' other groups push their colors up.
constexpr size_t kColorsPerOwnWord = 8;
constexpr size_t kColorsPerMember = 8;
// Crowds get some passes of recoloring, and the level's steps unless the pairs are searched too.
constexpr uint64_t kCrowdPasses = 16;
constexpr uint64_t kCrowdDivisor = 8;

// ---- Loads. Costs and temperatures are in units of the mean weight.

// A vertex chooses among this many of the lightest classes, a bit each.
inline Knob balance_targets{"balance_targets", 64, {2, 64}};
// The most vertices that choose at once. Larger batches would overshoot the room.
inline size_t balance_batch() { return 2 * grain(); }
// Classes are even within one part in this many of their vertices. Sweeps stop there, or when they
// move less than one vertex in kVerticesPerMove, or after the steps of level 1 and so many more.
constexpr size_t kEvenParts = 1000;
constexpr size_t kVerticesPerMove = 2000;
constexpr uint64_t kBalanceSweeps = 16;
// Exchanges get the steps of level 1 and this many passes. Their subset sums are exact up to this
// many cells, which fit the cache.
constexpr uint64_t kExchangePasses = 2;
inline Knob subset_cells{"subset_cells", 1 << 18, {2, 1024}};
// A vertex that seeks room gives up after this many classes that its crowds hold, which keeps a
// pass linear.
constexpr size_t kMostCrowdedClasses = 32;
// Every coloring is tried for up to this many free vertices, for a few tenths of a second.
constexpr size_t kMostToExhaust = 64;
// Rounded weights can miss a fit that needs no backtracking at all, so they get a try on more.
constexpr size_t kMostToPlaceExactly = 2048;
// What it costs to round an exact sum.
constexpr uint64_t kStepsPerExactSum = 100;
inline Knob exhaustion_steps{"exhaustion_steps", 100'000'000, {1 << 10, 1 << 16}};
// In a large graph most of two classes is one chain, whose swap seldom helps. So all but one move
// in kMovesPerLongChain stop at this length.
inline Knob longest_chain{"longest_chain", 64, {2, 64}};
constexpr uint64_t kMovesPerLongChain = 256;
// What a move costs beside its lists, in steps: the draws and two powers.
constexpr uint64_t kChainOverhead = 48;
// A move that costs as much as a vertex or two is taken at first, and in the end none is.
constexpr double kHottest = 4;
constexpr double kCooling = 1000;
// The caps that are tried on the highest load. They close all but a 64th of its gap to the mean.
constexpr unsigned kLoadCaps = 6;
// To make room, a vertex compares this many members of a class, at so many steps each.
inline Knob most_compared_members{"most_compared_members", 32, {1, 8}};
constexpr uint64_t kStepsPerSeat = 4;

}  // namespace whp::tuning
