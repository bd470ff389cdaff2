// Lowers the number of colors of a proper coloring, one level of effort at a time.
//
// A level takes O(n + m) work (see budget.h) and never adds a color.
#pragma once

#include "coloring/search/eviction.h"
#include "coloring/search/levels.h"
#include "framework/budget.h"
#include "primitives/method.h"
#include "primitives/random.h"

namespace whp {

class ColorReducer : public ColorSearch {
 public:
  // `method` is the one that made the coloring.
  ColorReducer(const Instance& instance, Color absent, Method method, Random random);

  void reduce(unsigned level, unsigned last_level, Color enough) override;

 private:
  Color floor() const { return ColorSearch::floor(enough_); }
  bool is_proper_since(Span<const Color> before) const override {
    return changes_are_proper(instance_.graph, before, instance_.color);
  }
  void compress();
  void raise_lower_bound(uint64_t steps);
  void try_constructions(uint64_t steps, bool large);
  void try_saturation(Color aim);
  void search_in_stages(uint64_t steps);
  bool reduce_core(const Instance& instance, Color goal);
  bool search(const Instance& instance, Color goal);
  bool reach(const Instance& instance, Color colors, EvictionSearch& eviction);

  Instance instance_;
  Method method_;
  RandomStream seeds_;
  Budget budget_{0};
  Color enough_ = 0;
  unsigned level_ = 0;
  unsigned last_level_ = 0;
};

}  // namespace whp
