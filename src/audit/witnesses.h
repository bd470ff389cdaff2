// The audit of patterns that force a number of colors. See audit.h. The work is O(n) and that of
// the lists of the pattern's vertices.
#pragma once

#include "audit/audit.h"

namespace whp {

// The vertices differ, and every two conflict.
Fault audit_clique(const Conflicts& conflicts, Span<const Vertex> vertices);

// The vertices differ, and each conflicts with the next.
Fault audit_path(const Conflicts& conflicts, Span<const Vertex> vertices);

// They are such a path, of an odd number, and the last conflicts with the first.
Fault audit_odd_cycle(const Conflicts& conflicts, Span<const Vertex> vertices);

}  // namespace whp
