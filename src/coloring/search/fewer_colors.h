// Lowers the number of colors of a proper coloring, one level of effort at a time.
//
// A level takes O(n + m) work (see budget.h) and never adds a color.
#pragma once

#include "coloring/search/eviction.h"
#include "framework/budget.h"
#include "primitives/random.h"

namespace whp {

class ColorReducer {
 public:
  // `absent` is how many colors fixed vertices have beyond the reach of the free ones.
  ColorReducer(const Instance& instance, Color absent, Random random);

  Color highest() const { return highest_; }
  // If `absent` is 0, no coloring that keeps the fixed colors has fewer.
  Color lower_bound() const { return lower_bound_; }

  // Recolors the classes in turn, first fit, each in parallel. This undoes the spread of the
  // paper's palette.
  void compress();

  // Searches until no free vertex is above `enough`, or the level's steps are spent.
  void reduce(unsigned level, unsigned last_level, Color enough);

 private:
  // The count at which searching is pointless.
  Color floor() const;
  void raise_lower_bound(uint64_t steps);
  void try_saturation(Color aim);
  void search_in_stages(uint64_t steps);
  bool reduce_core(const Instance& instance, Color goal);
  bool search(const Instance& instance, Color goal);
  bool reach(const Instance& instance, Color colors, EvictionSearch& eviction);

  Instance instance_;
  Color absent_;
  RandomStream seeds_;
  Color highest_;
  Color lower_bound_;
  Budget budget_{0};
  Color enough_ = 0;
  unsigned level_ = 0;
  unsigned last_level_ = 0;
};

}  // namespace whp
