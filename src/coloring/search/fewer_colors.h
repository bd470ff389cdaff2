// Lowers the number of colors of a valid coloring, one level of effort at a time. What a level does
// is the list of steps in fewer_colors.cpp. It takes O(n + m) work, and never adds a color.
#pragma once

#include "coloring/base/instance.h"
#include "coloring/search/levels.h"
#include "primitives/method.h"

namespace whp {

class ColorReducer : public ColorSearch {
 public:
  // `method` is the one that made the coloring.
  ColorReducer(const Instance& instance, Color absent, Method method, Random random);

  void reduce(unsigned level, unsigned last_level, Color enough) override;
  Rivals rivals() override { return {graph_}; }

 private:
  bool is_proper_since(Span<const Color> before) const override {
    return changes_are_proper(graph_, before, given_.color);
  }

  Graph graph_;
  Method method_;
  bool is_network_ = false;  // known from level 1
  RandomStream seeds_;
};

}  // namespace whp
