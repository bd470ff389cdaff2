// Who conflicts with whom, read straight from the user's edges or groups.
#pragma once

#include "graph/groups.h"

namespace whp {

// Calls visit(u) for each u that conflicts with v, once for each group that they share.
template <class Visit>
void for_each_conflict(const Conflicts& conflicts, Vertex v, const Visit& visit) {
  if (!conflicts.groups) {
    for (const Vertex u : conflicts.graph.neighbors(v)) visit(u);
    return count_work(conflicts.graph.degree(v));
  }
  conflicts.groups->for_each_group(v, [&](Vertex g) {
    conflicts.groups->for_each_member(g, [&](Vertex u) {
      if (u != v) visit(u);
    });
    count_work(conflicts.groups->size_of(g));
  });
}

}  // namespace whp
