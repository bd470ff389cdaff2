// What a step of the search for fewer colors sees. The steps are listed in fewer_colors.cpp.
#pragma once

#include "coloring/search/instance.h"
#include "framework/step.h"

namespace whp {

struct ColorJob {
  Instance instance;  // a valid coloring, which the step may replace
  unsigned level;
  unsigned last_level;  // for the progress bar
  Color highest;        // of the free vertices
  Color floor;          // a step need not go below this
  Color absent;  // how many colors only fixed vertices have, beyond the reach of the free ones
  Color& lower_bound;   // a step may raise it, if it has a proof
  RandomStream& seeds;  // draw one for each random source
};

}  // namespace whp
