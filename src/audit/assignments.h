// The audit of matched sets of units, and of the prices that prove them best among all pairs. See
// audit.h, and assignment/market.h for the problem. It measures every distance anew.
//
// The pairs are not listed. Each seeker's least distance plus price comes from boxes around
// stretches of the targets. The solver's order of those bears on the speed only.
#pragma once

#include <optional>

#include "audit/audit.h"
#include "pairs/space.h"

namespace whp {

enum class Role : uint8_t { none, treated, control };

// The units of one role in runs of equal ones, and how many partners each may have.
struct AuditedSide {
  Span<const uint32_t> members;
  Span<const uint32_t> starts;
  uint64_t share;

  size_t runs() const { return starts.size() - 1; }
  Span<const uint32_t> run(size_t r) const { return members.slice(starts[r], starts[r + 1]); }
};

struct AuditedSides {
  Span<const Role> role;
  Role seeking;
  AuditedSide seekers;
  AuditedSide targets;
};

struct PriceProof {
  Span<const double> prices;  // for each run of targets
  // Nothing for a full matching. There minus a price is what a target pays towards the total, and a
  // seeker pays the least distance plus price. No set can cost less than its units pay.
  std::optional<double> penalty;
  // For a penalty under the space's `within`: full runs of targets, which are all that their own
  // seekers and those who lack a pair can reach. By Hall's theorem no matching then has more pairs.
  Span<const uint8_t> contested;
};

struct SetsVerdict {
  Fault fault;
  double distance = 0;
  // No valid result has a total that is lower by more than kUnitTolerance of this one's.
  bool is_best = false;
};

// `center` is as match_units() gives it.
SetsVerdict audit_sets(const Space& space, const AuditedSides& sides, Span<const uint32_t> center,
                       const PriceProof& proof);

}  // namespace whp
