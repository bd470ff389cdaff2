// The audit of a matching, and of the proof that it is a best one. See audit.h. O(n + m) work, and
// for a proof a logarithm for each edge within an odd set.
#pragma once

#include "audit/audit.h"
#include "graph/edge_list.h"
#include "primitives/wide.h"

namespace whp {

// `chosen` has 1 for the edges of a matching. It must have no loop, and room for no other edge.
Fault audit_matching(const EdgeList& list, Span<const int32_t> chosen);

// What a matching is to achieve. There is a finite value for each edge, or none. The aim is the
// most pairs and then the least total cost; or if the values are no costs, their greatest total.
struct MatchAim {
  Span<const double> values;
  bool are_costs;
};

// How the values are written as whole numbers, none of them rounded, so that any two matchings
// compare as they do by the values themselves.
//
// Doubles span over 2,000 binary places, but the values of one problem use few of them. They fall
// into *tiers*, which are so far apart that no sum of lower values reaches the last place of a
// higher one. The unused places between two tiers can then be left out. With costs, each pair also
// gets a bonus that outweighs them all. An edge's *weight* is twice its value, or twice the bonus
// less its cost, so that half of it is whole too. Without values, each edge weighs 2.
struct WeightScale {
  // A weight is under 2^(bonus_place + 2), and sums of several weights must fit with their sign.
  static constexpr int kSpareBits = 7;

  struct Tier {
    int lowest;   // its values are multiples of 2^lowest,
    int highest;  // and their size is under 2^highest
    int place;    // 2^lowest is written as 2^place
  };

  std::vector<Tier> tiers;  // rising
  int bonus_place = 0;      // the bonus is 2^bonus_place, which is above all values
};

// The widest numbers, which hold any scale.
using Widest = Wide<34>;

// A solution of the dual of Edmonds' linear program. Vertices and some sets of them have *prices*.
// If each edge weighs no more than the prices of its ends and of the sets that hold both, no
// matching weighs more than all prices together, a set counting once for each pair that it can
// hold.
template <class Number>
struct Cover {
  struct Set {
    uint32_t parent;  // the next larger set, which comes earlier; or kAbsent
    Number price;
  };

  Buffer<Number> price;
  Buffer<uint32_t> smallest_set;  // of each vertex, or kAbsent
  std::vector<Set> sets;
};

struct CoverVerdict {
  Fault fault;
  bool is_met;        // by the matching, exactly, which is then a best one
  size_t most_pairs;  // a bound for any matching, which is a close one only without values
};

// Checks the scale too, and makes the weights anew from the user's values. `Number` is int64_t,
// Wide<2>, Wide<4> or Widest.
template <class Number>
CoverVerdict audit_cover(const EdgeList& list, const MatchAim& aim, const WeightScale& scale,
                         Span<const int32_t> chosen, const Cover<Number>& cover);

// For edges between two kinds of vertices, each of which may be in several.
struct Capacities {
  Span<const uint32_t> most;
  Span<const uint32_t> held;  // pairs that it has anyway, and that are not among the edges
};

// The scale must leave room for sums over so many edges, and the numbers need these further bits.
inline size_t terms_with_capacities(const EdgeList& list) { return 2 * list.size() + 2; }
inline int bits_for_bonuses(const EdgeList& list) {
  return 3 + static_cast<int>(ceil_log2(list.n));
}

// The dual here is a price for each vertex. Unless the values are weights, each pair earns a bonus
// of 2^(bonus_place + bits_for_bonuses()), and each vertex one of 2^(bonus_place + 2) for its
// first. The `chosen` are best if just they weigh more than the prices of their ends, ties aside,
// and each price is between minus the bonuses of the vertex's last pair and of its next.
template <class Number>
Fault audit_capacity_prices(const EdgeList& list, const MatchAim& aim, const WeightScale& scale,
                            const Capacities& limits, Span<const int32_t> chosen,
                            Span<const Number> price);

// As audit_matching(), where each vertex may be in up to `most` pairs.
Fault audit_capacities(const EdgeList& list, Span<const uint32_t> most, Span<const int32_t> chosen);

}  // namespace whp
