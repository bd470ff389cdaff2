// What is asked of a coloring.
#pragma once

#include "coloring/base/bans.h"
#include "framework/partition.h"

namespace whp {

struct ColorOptions {
  PartitionOptions partition;
  unsigned effort = 0;
  Span<const Color> presets = {};  // empty, or one per vertex with 0 for none
  Color max_colors = 0;            // 0 for no limit; no preset may exceed it
  bool balance = false;
  Bans bans = {};     // no preset may be among them
  bool star = false;  // only for a stored graph, and without `balance` or a `capacity`
  // The *load* of a color is the weight of its vertices, and its *capacity* is the most load that
  // it may have: students, and the seats of a time slot. The presets alone must overload no color.
  Span<const double> weights = {};   // empty for 1 each
  Span<const double> capacity = {};  // none, one for all colors, or one for each of `max_colors`

  // If so, the aim is few colors, and they leave no gaps. Otherwise it is a low highest color.
  bool are_colors_alike() const { return bans.empty() && capacity.size() <= 1; }
  // Whether the vertices are to be spread over all of `max_colors`.
  bool spreads() const { return balance && max_colors > 0; }
};

// The same options for some of the vertices.
class OptionsOfSome : public ColorOptions {
 public:
  OptionsOfSome(const ColorOptions& all, Span<const Vertex> vertices)
      : ColorOptions(all),
        presets_(values_at(all.presets, vertices)),
        bans_(values_at(all.bans.lists(), vertices)),
        weights_(values_at(all.weights, vertices)) {
    presets = presets_;
    weights = weights_;
    const bool has_bans = any_below(bans_.size(), [this](size_t v) { return !bans_[v].empty(); });
    bans = has_bans ? Bans(bans_) : Bans();
  }

 private:
  Buffer<Color> presets_;
  Buffer<Bans::List> bans_;
  Buffer<double> weights_;
};

}  // namespace whp
