// Matching units as a transportation problem between sites.
//
// The units of one side are *seekers*, and those of the other are *targets*. Each unit may be in up
// to its side's *share* of pairs. The aim is the least total distance, where each pair that a
// seeker lacks adds a *penalty*. The dual gives each target a *price* from 0 up. A matching is a
// best one if only full targets have a price, each pair has the least distance plus price that its
// seeker can find, and a seeker lacks a pair only if all of those are at least the penalty.
#pragma once

#include "pairs/sites.h"

namespace whp {

struct Side {
  Sites sites;
  uint64_t share;

  uint64_t amount(size_t site) const { return share * sites.count(site); }
};

struct Market {
  const Space& space;
  Side seekers;
  Side targets;
};

// So many pairs join two sites.
struct Flow {
  uint32_t seeker;
  uint32_t target;
  uint64_t amount;
};

struct Clearing {
  std::vector<Flow> flows;
  Buffer<double> prices;
};

// For one coordinate and no calipers, with sorted sites. The penalty is the space's `within`. If
// that is infinite, the targets must have room for all. O(n) work on one thread. See line.cpp.
Clearing clear_line(const Market& market);

// For any space, with each seeker's own penalty. Prices start at `base`, if that is not empty,
// which then counts as a part of each distance. See transport.cpp.
Clearing clear_market(const Market& market, Span<const double> penalties, Span<const double> base);

// The same for a space without limits, whose targets have room for all. Where overlap is poor,
// prices have far to rise, and start from those of a sample of the units.
Clearing clear_unbounded_market(const Market& market, Random random);

// The targets that a seeker who lacks a pair could reach by taking another's place, and so on. The
// flows have the most pairs if all of those are full.
Buffer<uint8_t> contested_targets(const Market& market, Span<const Flow> flows);

}  // namespace whp
