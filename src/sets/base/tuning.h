// The tuning numbers of independent sets. See runtime/knob.h, and effort/tuning.h for
// the steps of a level and a graph's size.
#pragma once

#include "effort/tuning.h"
#include "framework/tuning.h"

namespace whp::tuning {

// Lanes beyond this many share a bitmap, because a read has to visit every copy.
inline Knob bitmap_copies{"bitmap_copies", 8, {1, 2}};

// Up to this size a graph fits the cache, and one pass takes a set by priority fastest.
inline Knob serial_priority_size{"serial_priority_size", 1 << 21, {1, 1024}};
// A larger one is taken in stretches. In a random order about one open vertex in so many then waits
// for a neighbor in its stretch; a shorter stretch would not repay its loops.
constexpr uint64_t kStretchParts = 16;
inline Knob shortest_stretch{"shortest_stretch", 256, {2, 128}};
// A serial pass sifts up to this many vertices together, which hides the trips to their lists. In a
// smaller graph it makes about so many sifts, lest many be neighbors, of at least as many vertices.
constexpr size_t kMostSifted = 2048;
constexpr size_t kLeastSifts = 64;

// Crowds are thinned until their pairs take this many passes over the small groups' pairs, plus
// an allowance of about a millisecond; from effort 2, a larger one.
constexpr uint64_t kThinningPasses = 4;
inline Knob thinning_steps{"thinning_steps", 1 << 20, {1, 1024}};
constexpr uint64_t kLongThinningFactor = 32;
// Unlisted pairs are stored for the reductions up to this volume: 64 MB.
inline Knob most_reduced_volume{"most_reduced_volume", 1 << 24, {16, 1 << 16}};

// ---- Weights

// A weight meets a bound if it is within this share. That is a thousand roundings of one weight,
// which covers the reductions and the flow, since long sums are compensated. Annealing keeps its
// total by plain steps, and so looks more closely once that is within kDriftShare.
constexpr double kRoundingShare = 1e-13;
constexpr double kDriftShare = 1e-11;
// A total proves a set heaviest by itself if the lightest weight is at least this share of it. With
// each connected part on its own scale, it is enough that no weight could hide in the rounding.
constexpr double kPlainProofShare = 0x1p-20;
constexpr double kScaledProofShare = 100 * kRoundingShare;
// A weight under this share of the heaviest keeps few of its digits in a sum. Such light vertices
// get some sweeps of swaps that compare them with their neighbors only.
constexpr double kLightShare = 0x1p-30;
constexpr unsigned kMostLightSweeps = 8;
// What is left of a sum after a member leaves is rounding if it is under this share of that member.
constexpr double kNoiseShare = 0x1p-40;

// ---- Reductions, most of which are serial

// At level 1 a larger graph is reduced only if one vertex in kVerticesPerLowDegree has at most two
// neighbors, or it has small components. Otherwise the rules cost more than the call, for little.
inline Knob serial_size{"serial_size", 1 << 21, {16, 4096}};
constexpr uint64_t kVerticesPerLowDegree = 32;
// Such a graph first loses its pendants in parallel rounds, while a round decides over one vertex
// in kVerticesPerPendant. The rest is copied out if it has at most this share of the volume.
constexpr unsigned kMostPendantRounds = 16;
constexpr size_t kVerticesPerPendant = 16;
constexpr double kMostLeftByPendants = 0.75;

struct ReductionLevel {
  double least_gain;  // a pass over all vertices is repeated if it removed over this share
  unsigned rounds;    // of the relaxation, each followed by the rules
};
constexpr ReductionLevel kShortReduction{0.05, 2};
constexpr ReductionLevel kLongReduction{0.001, 8};
// The rules start with half a pass and a tiny graph's worth of steps, or a quarter of level 2's.
constexpr uint64_t kShortRuleDivisor = 2;
inline Knob first_rule_steps{"first_rule_steps", 1 << 15, {1, 4096}};
constexpr uint64_t kLongRuleDivisor = 4;
// Each vertex that they remove earns them more, so they go on just as long as they succeed.
constexpr uint64_t kStepsPerRemoval = 128;
constexpr uint64_t kStepsPerRemovedEdge = 24;
// A neighborhood is tested for a clique if its lists are at most so many times as long as a
// clique's, plus some slack. Longer ones are those of hubs.
constexpr uint64_t kCliqueVolumeFactor = 8;
constexpr uint64_t kCliqueVolumeSlack = 256;
// Few vertices are found unconfined after confining more than this many.
constexpr size_t kMostConfined = 8;
// A full list drops its dead entries, and does not grow, if they are over one in this many.
constexpr uint32_t kLivingPerDead = 8;
// Growing lists take their room from slabs of this many cells.
inline Knob growth_slab{"growth_slab", 1 << 15, {1, 64}};

// The relaxation decides nothing in dense graphs and is slow to finish in large ones, so level 1
// gives it a few passes over small, sparse kernels only. Later levels let it finish as a rule.
inline Knob relaxed_size{"relaxed_size", 1 << 15, {32, 4096}};
constexpr uint64_t kShortFlowPasses = 16;
constexpr uint64_t kLongFlowPasses = 1000;
// A graph is *sparse* up to this mean degree. Reductions and guesses by degree work well there.
constexpr uint64_t kSparseDegree = 16;
// A cover by cliques turns to single edges after this many passes.
constexpr uint64_t kCoverPasses = 16;

// ---- The components of a kernel

// A *small* component has a row of bits for each vertex in one word, and level 1 branches on it.
// Later levels branch up to four words, and add a part of the component's steps.
constexpr size_t kSmallComponent = 64;
constexpr size_t kMostToBranch = 256;
constexpr uint64_t kBranchingDivisor = 8;
// Enough to solve nearly every small component. The cost of that doubles with every few vertices,
// so where a kernel has too many components to afford it, only those up to kSureComponent are sure
// of these steps. A larger one is sure of half as many for each kVerticesPerHalving more vertices.
inline Knob branching_steps_per_vertex{"branching_steps_per_vertex", 4000, {1, 4096}};
constexpr size_t kSureComponent = 32;
constexpr size_t kVerticesPerHalving = 4;
// What a branch costs for a word of a vertex.
constexpr uint64_t kStepsPerBranchedWord = 4;
// Level 1 bounds components up to this size. A search of a larger one never meets its bound.
inline Knob bounded_size{"bounded_size", 1 << 14, {32, 4096}};

// ---- Local search. These come from trials on road networks, meshes, codes and random graphs.

// A graph above this size, whose steps allow under kAnnealingPasses, gets rounds of swaps in place
// of annealing: at least two, or three if its lists are local, which makes them cheaper.
inline Knob annealed_size{"annealed_size", 1 << 21, {16, 4096}};
constexpr uint64_t kAnnealingPasses = 100;
constexpr uint64_t kLeastSwapRounds = 2;
constexpr uint64_t kLeastLocalSwapRounds = 3;
// A member tries this many of the neighbors that only it keeps out. Each is tested against all.
constexpr size_t kMostSwapCandidates = 8;

// How annealing cools (see search/swaps.h), and the halves of the level's steps that it takes. At
// level 1 those keep each kind's time in line, for a step costs more with weights or long lists.
struct Cooling {
  double first;
  double last;
  uint64_t short_halves;
  uint64_t long_halves;
};
constexpr Cooling kWeightedCooling{0.6, 10, 2, 4};
constexpr Cooling kDenseCooling{3, 8, 3, 6};
constexpr Cooling kSparseCooling{6, 12, 6, 6};
// The steps are cut into runs of this many passes: a small graph repays many short runs.
constexpr uint64_t kPassesPerRun = 20000;
constexpr uint64_t kMostRuns = 32;
// The passes of the reductions that guess a first set.
constexpr uint64_t kGuessingPasses = 4;
// Annealing visits this many consecutive vertices at one temperature, which is kind to the cache.
constexpr size_t kLongestVisit = 256;
inline Knob visit_length{"visit_length", kLongestVisit, {8, kLongestVisit}};
// What a vertex's joining or leaving costs beside its list.
constexpr uint64_t kStepsPerFlip = 8;
// A light vertex may lose this many times its weight, if that is under the mean weight.
constexpr double kOwnWeightsRisked = 4;
// The best set is saved after moves that cost this many times the last save. Up to
// `copied_vertices` records are brief and a copy is cheap, so each is saved at once.
constexpr uint64_t kStepsPerSavingStep = 24;
inline Knob copied_vertices{"copied_vertices", 4096, {8, 256}};

// ---- The greedy set by least degree

// A region's lists fit the second cache, and it takes kLeastRegions to repay their mail. Mail grows
// with the square of the regions, so beyond the usual number there is one per
// kVolumePerExtraRegion.
inline Knob region_volume{"region_volume", 1 << 18, {8, 128}};
constexpr uint64_t kLeastRegions = 8;
constexpr uint64_t kUsualRegions = 12;
constexpr uint64_t kVolumePerExtraRegion = uint64_t{1} << 22;
constexpr uint64_t kMostRegions = 64;
// Below this mean degree one pick forces the next along chains and grids, which rounds would spoil.
inline Knob region_degree{"region_degree", 10, {1, 4}};
// Keys above this would give each region too many buckets.
constexpr uint32_t kHighestRegionKey = 4096;
// Regions are whole pages of 2^9 vertices, so that a bit for each fills whole cache lines. They
// must at least fill whole words.
inline Knob page_bits{"page_bits", 9, {6, 6}};
// A round picks a few vertices, and one for each so many that are undecided. Those are too small a
// part of the graph to affect each other much.
inline Knob least_picks{"least_picks", 64, {1, 32}};
constexpr size_t kVerticesPerPick = 384;
// A refill gives buckets to the lowest keys in kRefillParts of a sample, and to at least one part
// in kHorizonGrowth more keys than before, so that an unlucky sample cannot make refills frequent.
constexpr size_t kKeySample = 256;
constexpr size_t kRefillParts = 128;
constexpr size_t kHorizonGrowth = 8;

// To find a member's twins, their crowds may be walked for this many steps for each of its
// neighbors. Only a twin with a lower ticket is looked at, which is about log n of them.
constexpr uint64_t kTwinWalks = 256;
// Only the members' lists are read for that, so a task takes this many times the usual vertices.
constexpr size_t kTwinGrains = 8;

}  // namespace whp::tuning
