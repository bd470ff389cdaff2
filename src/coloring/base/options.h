// What is asked of a coloring.
#pragma once

#include "coloring/base/bans.h"
#include "framework/partition.h"
#include "graph/split.h"

namespace whp {

struct ColorOptions {
  PartitionOptions partition{Method::tuned, 0, Random(0)};
  unsigned effort = 0;
  Span<const Color> presets = {};  // empty, or one per vertex with 0 for none
  Color max_colors = 0;            // 0 for no limit; no preset may exceed it
  bool balance = false;
  Bans bans = {};     // no preset may be among them
  bool star = false;  // only for a stored graph, and without `balance` or a `capacity`
  // The *load* of a color is the weight of its vertices, and its *capacity* is the most load that
  // it may have: students, and the seats of a time slot.
  Span<const double> weights = {};   // empty for 1 each
  Span<const double> capacity = {};  // none, one for all colors, or one for each of `max_colors`

  // If so, the aim is few colors, and they leave no gaps. Otherwise it is a low highest color.
  bool are_colors_alike() const { return bans.empty() && capacity.size() <= 1; }
  // Whether the vertices are to be spread over all of `max_colors`.
  bool spreads() const { return balance && max_colors > 0; }

  // The same options for some of the vertices.
  ColorOptions of_part(Part& part) const {
    ColorOptions own = *this;
    own.presets = part.gather(presets);
    own.weights = part.gather(weights);
    const Span<const Bans::List> lists = part.gather(bans.lists());
    own.bans =
        any_below(lists.size(), [=](size_t v) { return !lists[v].empty(); }) ? Bans(lists) : Bans();
    return own;
  }
};

}  // namespace whp
