// The tuning numbers and routes of the audit. See runtime/knob.h.
#pragma once

#include "graph/tuning.h"

namespace whp::tuning {

// The audit does little for a neighbor, so its tasks are large enough to repay two binary searches.
inline Knob audit_volume{"audit_volume", 1 << 17, {4, 256}};

// If 1, every result or every candidate is made wrong before its audit, as a fault in a solver
// would have it. This is how tests see that the audit stands in the way.
inline Knob spoil_results{"spoil_results", 0, {0, 0}};
inline Knob spoil_candidates{"spoil_candidates", 0, {0, 0}};

}  // namespace whp::tuning

namespace whp::route {

// No input should take this one.
inline Route refused_candidate{"fault: a candidate refused"};

}  // namespace whp::route
