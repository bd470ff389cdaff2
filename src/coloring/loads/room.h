// What the weights alone say about the capacities, whatever the edges. The sums are exact, and no
// solver has a part in them. O(n + k log k) work for k capacities.
#pragma once

#include "coloring/base/options.h"
#include "primitives/exact_sum.h"

namespace whp {

// The fewest colors that can hold all the weight of n vertices, even if it could be cut up at will;
// and with several capacities, the lowest color up to which they can, the heaviest vertex included.
// Either is HUGE_VAL if the colors do not suffice.
double colors_to_hold(const ColorOptions& options, size_t n);
double highest_to_hold(const ColorOptions& options, size_t n);

// The classes of some colors, in which 0 is none.
struct ColorClasses {
  ColorClasses(Span<const Color> color, const ColorOptions& options);

  size_t size() const { return names.size() - 1; }
  bool is_overloaded(size_t v) const { return is_over[rank[v]] != 0; }

  Buffer<Color> rank;  // each vertex's class, which count from 1 in the order of their colors
  // These are by class, with a first element for the vertices that have none.
  std::vector<Color> names;
  std::vector<double> sizes;
  std::vector<double> loads;  // empty without weights and a capacity
  std::vector<uint8_t> is_over;
};

}  // namespace whp
