// Residual palettes: the colors that the cut leaves to a vertex, kept in O(degree) words.
//
// The tuned palette is the first d + 1 free colors, for d uncolored inner neighbors. The paper's is
// all the free colors of 1..Delta + 1. Either way a draw is uniform over the palette less the
// colors that inner neighbors have taken since, and costs O(inner degree).
#pragma once

#include "coloring/base/first_free.h"
#include "framework/residual.h"
#include "graph/list_sort.h"
#include "primitives/method.h"
#include "primitives/random.h"

namespace whp {

// One thread's means to write palettes and draw from them.
class Palettes {
 public:
  struct Rule {
    Method method;
    Color colors;  // Delta + 1, where a banned color counts as a neighbor
  };

  Color first_free(ColorStore store, Limits limits) {
    return whp::first_free(taken_, limits, [store](Vertex u) { return store.get(u); });
  }

  void write(ColorStore store, Rule rule, Limits limits, uint32_t inner_degree,
             std::vector<uint32_t>& notes);
  // The tuned palette, if the summary of the list has enough free colors for it.
  static bool write_from_summary(uint64_t summary, uint32_t inner_degree,
                                 std::vector<uint32_t>& notes);

  // Of a tuned palette, the first color that no inner neighbor has taken.
  Color first_left(ColorStore store, const Residual::Entry& open);
  // In the first round of a piece no inner neighbor has a color, so none is read.
  Color draw(ColorStore store, Rule rule, const Residual::Entry& open, bool is_first,
             Random random);

 private:
  template <class Palette>
  Color draw_from(const Palette& palette, ColorStore store, Rule rule, const Residual::Entry& open,
                  Random random);
  size_t mark_colors(ColorStore store, Neighbors list, Color highest);
  void list_free(ColorStore store, Limits limits, Color highest, size_t count,
                 std::vector<uint32_t>& out);
  void write_gaps(ColorStore store, Limits limits, Color colors, std::vector<uint32_t>& notes);

  Marks taken_;
  ListSorter sorter_;
  std::vector<Color> scratch_;
};

}  // namespace whp
