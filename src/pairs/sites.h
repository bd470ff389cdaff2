// Equal points, gathered. A *site* is a place with all the units that are there. Nothing tells
// those apart, so a search treats them as one, and a random order decides among them afterwards.
#pragma once

#include "pairs/space.h"
#include "primitives/random.h"

namespace whp {

struct Sites {
  Buffer<uint32_t> members;  // site by site, each in a random order
  Buffer<uint32_t> starts;
  // A random number that decides ties between sites. It is the least of one for each member, so a
  // site comes first in proportion to its units. No two are equal.
  Buffer<uint64_t> rank;

  size_t size() const { return rank.size(); }
  uint32_t count(size_t s) const { return starts[s + 1] - starts[s]; }
  Span<const uint32_t> of(size_t s) const { return members.slice(starts[s], starts[s + 1]); }
  // The unit that stands for a site.
  uint32_t first(size_t s) const { return members[starts[s]]; }
};

// The sites of some units, by semisort. Their order is that of a k-d tree: each aligned stretch of
// kLeafSites times a power of two is one of its cells. O(n log n) work.
Sites gather_sites(const Space& space, Span<const uint32_t> units, Random random);

// The same in the order of the first column, by radix sort. There must be no other.
Sites sorted_sites(const Space& space, Span<const uint32_t> units, Random random);

}  // namespace whp
