// All that whp_color() does: validate, construct, improve, fit, audit. Plain graphs, crowds and
// stars differ only in their rule (rules/rule.h). Between the first stage and the last, the colors
// are as base/numbering.h renumbers them.
#pragma once

#include "coloring/base/options.h"
#include "graph/verify.h"

namespace whp {

struct ColorOutcome {
  enum Verdict : uint8_t {
    kColored,
    kPresetsClash,
    kTooHeavy,         // the `witness` fits no color
    kTooLittleRoom,    // all the weight, which is `load`, is more than all the capacity
    kPresetsOverload,  // the presets of the `witness` give their color that `load`
    kOverLimit,
    kOverCapacity,
    kNoRoom,  // the same, with an audited proof that no coloring fits
  };
  Verdict verdict = kColored;
  // For kPresetsClash, the first edge or else the first path of two colors.
  Clashes clashes = {};
  Paths paths = {};
  // For kOverLimit, the fewest colors that were found, and those that are proved to be needed. If
  // those are over the limit, so are the vertices of the `witness` by themselves.
  Color colors = 0;
  Color lower_bound = 0;
  std::vector<Vertex> witness = {};
  double load = 0;
};

// `color` is meaningful only for kColored. Throws InternalError if that fails the audit.
ColorOutcome color_graph(const Conflicts& conflicts, const ColorOptions& options,
                         Span<Color> color);

}  // namespace whp
