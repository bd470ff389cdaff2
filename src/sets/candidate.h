// Sets are compared by weight, so one with adjacent members would beat every sound one. Each
// candidate is therefore audited first. One that fails is passed over, and the call goes on.
#pragma once

#include "audit/audit.h"

namespace whp {

template <class AnyGraph>
bool may_compete(const AnyGraph& graph, Span<uint8_t> candidate) {
  if (tuning::spoil_candidates() != 0) fill<uint8_t>(candidate, kIn);
  return !route::refused_candidate.note_if(audit_set(graph, candidate, {{}, {}, false}) != nullptr);
}

}  // namespace whp
