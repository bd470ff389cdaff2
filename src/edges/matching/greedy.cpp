#include "edges/matching/greedy.h"

#include "edges/base/pieces.h"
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
      : list_(list),
        chosen_(chosen),
        is_matched_(filled<uint8_t>(list.n, 0)),
        claim_(filled(list.n, UINT64_MAX)) {
    fill(chosen, 0);
  }

  // Those of the edges edge_at(i) of a piece that earlier pieces have left open.
  template <class EdgeAt>
  Buffer<Open> open_edges(Block piece, const EdgeAt& edge_at) const {
    return still_open(tabulate(piece.size(), [&](size_t i) {
      const uint32_t e = edge_at(piece.begin + i);
      return Open{list_[e], e};
    }));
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

  Buffer<Open> still_open(Span<const Open> edges) const {
    return values_if(edges, [this](const Open& edge) { return is_open(edge.ends); });
  }

  void take(const Open& edge) {
    chosen_[edge.edge] = 1;
    is_matched_[edge.ends.from] = is_matched_[edge.ends.to] = 1;
  }

  EdgeList list_;
  Span<int32_t> chosen_;
  Buffer<uint8_t> is_matched_;
  Buffer<uint64_t> claim_;
};

// The positions of the values, from 1, by a stable radix sort of their bits: the low half first.
Buffer<uint32_t> order_of_numbers(Span<const double> values, bool reversed) {
  const Phase phase("sort edges");
  const auto key_at = [=](size_t i) {
    const double value = (reversed ? -values[i] : values[i]) + 0.0;  // the sum turns -0 into 0
    return value < 0 ? ~bits_of(value) : bits_of(value) | uint64_t{1} << 63;
  };
  const auto by_low = tabulate(values.size(), [&](size_t i) -> uint32_t { return key_at(i); });
  counted_order({by_low.data(), 0}, 32, by_low);
  const auto by_high =
      tabulate(values.size(), [&](size_t i) -> uint32_t { return key_at(by_low[i] - 1) >> 32; });
  counted_order({by_high.data(), 0}, 32, by_high);
  return tabulate(values.size(), [&](size_t i) { return by_low[by_high[i] - 1]; });
}

}  // namespace

void match_at_random(const EdgeList& list, Random random, Span<int32_t> chosen) {
  const Phase phase("greedy matching");
  MatchingRounds rounds(list, chosen);
  for_each_piece(list, [&](Block piece) {
    auto open = rounds.open_edges(piece, [](size_t e) { return e; });
    for (size_t round = 0; !open.empty(); ++round) {
      const Random ranks = random.fork(piece.index).fork(round);
      open = rounds.round(open, [ranks](size_t i) -> uint64_t { return ranks.bits(i) << 32 | i; });
    }
  });
}

void match_by_cost(const EdgeList& list, Span<const double> cost, bool reversed,
                   Span<int32_t> chosen) {
  const Buffer<uint32_t> order = order_of_numbers(cost, reversed);
  const Phase phase("greedy matching");
  MatchingRounds rounds(list, chosen);
  for_each_piece(list, [&](Block piece) {
    auto open = rounds.open_edges(piece, [&](size_t i) { return order[i] - 1; });
    while (!open.empty()) {
      const size_t before = open.size();
      open = rounds.round(open, [](size_t i) -> uint64_t { return i; });
      if (note_if(Route::stalled_rounds, before - open.size() < before / tuning::kEdgesPerSettled))
        return rounds.take_in_turn(open);
    }
  });
}

}  // namespace whp
