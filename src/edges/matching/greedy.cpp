#include "edges/matching/greedy.h"

#include "designs/orders.h"
#include "edges/base/pieces.h"
#include "primitives/distribution.h"
#include "semisort/counted_order.h"

namespace whp {
namespace {

class MatchingRounds {
 public:
  struct Open {
    Edge ends;
    uint32_t edge;
  };

  MatchingRounds(const EdgeList& list, Span<int32_t> chosen)
      : chosen_(chosen),
        is_matched_(filled<uint8_t>(list.n, 0)),
        claim_(filled(list.n, UINT64_MAX)) {
    fill(chosen, 0);
  }

  // Those of the edges that are no loops, and whose ends are both free.
  Buffer<Open> still_open(Span<const Open> edges) const {
    return values_if(edges, [this](const Open& edge) { return is_open(edge.ends); });
  }

  // The lowest rank_of(i) wins, and no two are equal. Returns the edges that stay open.
  template <class RankOf>
  Buffer<Open> round(Span<const Open> open, const RankOf& rank_of) {
    count(Counter::rounds);
    parallel_for(open.size(), [&](size_t i) {
      lower_shared(claim_[open[i].ends.from], rank_of(i));
      lower_shared(claim_[open[i].ends.to], rank_of(i));
    });
    parallel_for(open.size(), [&](size_t i) {
      const uint64_t rank = rank_of(i);
      if (claim_[open[i].ends.from] == rank && claim_[open[i].ends.to] == rank) take(open[i]);
    });
    Buffer<Open> left = still_open(open);
    parallel_for(left.size(), [&](size_t i) {
      store_shared(claim_[left[i].ends.from], UINT64_MAX);
      store_shared(claim_[left[i].ends.to], UINT64_MAX);
    });
    return left;
  }

  void take_in_turn(Span<const Open> open) {
    for (size_t i = 0; i < open.size(); ++i) {
      if (is_open(open[i].ends)) take(open[i]);
      count_in_stretches(i, open.size());
    }
  }

 private:
  bool is_open(Edge ends) const {
    return ends.from != ends.to && (is_matched_[ends.from] | is_matched_[ends.to]) == 0;
  }

  void take(const Open& edge) {
    chosen_[edge.edge] = 1;
    is_matched_[edge.ends.from] = is_matched_[edge.ends.to] = 1;
  }

  Span<int32_t> chosen_;
  Buffer<uint8_t> is_matched_;
  Buffer<uint64_t> claim_;
};

// An earlier piece has the first choice, so the pieces may not follow the rows. The edges are
// ranked roughly by their lower degree, since such an end has few other chances, and at random
// among equals. Each piece gets an equal share of the ranks.
IndexDistribution<uint8_t> deal_by_degree(const EdgeList& list, size_t pieces, Random random) {
  const Buffer<uint32_t> degree = count_degrees(list);
  const auto size_class =
      tabulate(list.n, [&](size_t v) -> uint8_t { return bit_width(degree[v]); });
  const auto classes = tabulate(list.size(), [&](size_t e) -> uint8_t {
    return list.is_loop(e) ? 0 : std::min(size_class[list[e].from], size_class[list[e].to]);
  });
  const Distribution ranks(list.size(), 1 + bit_width(UINT32_MAX),
                           [&](Block block, size_t* counts) {
                             for (size_t e = block.begin; e < block.end; ++e) ++counts[classes[e]];
                           });
  return {list.size(), pieces, [&, length = piece_length(list)](size_t e) {
            const uint32_t rank = ranks.start(classes[e]) + random.below(ranks.size(classes[e]), e);
            return static_cast<uint8_t>(rank / static_cast<uint32_t>(length));
          }};
}

// The positions of the values, from 1. A stable sort keeps equal values in the random order that it
// starts from.
Buffer<uint32_t> order_with_fair_ties(Span<const double> values, bool reversed, Random random) {
  const Buffer<uint32_t> shuffled(values.size());
  RandomOrders({}, random).write(0, shuffled);
  const Phase phase("sort edges");
  const Buffer<uint32_t> order = order_of_numbers(tabulate(values.size(), [&](size_t i) {
    return reversed ? -values[shuffled[i] - 1] : values[shuffled[i] - 1];
  }));
  return tabulate(values.size(), [&](size_t i) { return shuffled[order[i] - 1]; });
}

}  // namespace

void match_at_random(const EdgeList& list, Random random, Span<int32_t> chosen) {
  const Phase phase("greedy matching");
  MatchingRounds rounds(list, chosen);
  const size_t pieces = std::max<size_t>(1, block_count(list.size(), piece_length(list)));
  const IndexDistribution<uint8_t> dealt = deal_by_degree(list, pieces, random.named("deal"));
  const Buffer<MatchingRounds::Open> edges(list.size());
  dealt.for_each([list, out = edges.data()](size_t at, size_t e) {
    out[at] = {list[e], static_cast<uint32_t>(e)};
  });
  for (size_t piece = 0; piece < pieces; ++piece) {
    auto open =
        rounds.still_open(edges.slice(dealt.buckets().start(piece), dealt.buckets().end(piece)));
    for (size_t round = 0; !open.empty(); ++round) {
      const Random ranks = random.fork(piece).fork(round);
      open = rounds.round(open, [ranks](size_t i) -> uint64_t { return ranks.bits(i) << 32 | i; });
    }
  }
}

void match_by_cost(const EdgeList& list, Span<const double> cost, bool reversed, Random random,
                   Span<int32_t> chosen) {
  const Buffer<uint32_t> order = order_with_fair_ties(cost, reversed, random);
  const Phase phase("greedy matching");
  MatchingRounds rounds(list, chosen);
  for_each_piece(list, [&](Block piece) {
    auto open = rounds.still_open(tabulate(piece.size(), [&](size_t i) {
      const uint32_t e = order[piece.begin + i] - 1;
      return MatchingRounds::Open{list[e], e};
    }));
    while (!open.empty()) {
      const size_t before = open.size();
      open = rounds.round(open, [](size_t i) -> uint64_t { return i; });
      if (note_if(Route::stalled_rounds, before - open.size() < before / tuning::kEdgesPerSettled))
        return rounds.take_in_turn(open);
    }
  });
}

}  // namespace whp
