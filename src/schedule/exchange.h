// The moves of a search for a schedule, and their prices. A single move or a swap is priced in
// constant time, and a Kempe chain in that of finding its vertices.
#pragma once

#include <cmath>

#include "primitives/marks.h"
#include "schedule/board.h"

namespace whp {

// Some vertices that change between two slots.
class Exchange {
 public:
  Exchange(const Tariff& tariff, const Board& board)
      : tariff_(tariff), board_(board), unseen_(tariff.words) {}

  Change of_one(Vertex v, uint32_t to) {
    begin(v, to);
    return price(0, 0);
  }

  Change of_two(Vertex v, Vertex u) {
    begin(v, board_.slot(u));
    movers.push_back(u);
    const Neighbors list = tariff_.graph.neighbors(v);
    const Vertex* const at = std::lower_bound(list.begin(), list.end(), u);
    steps += bit_width(list.size());
    return at != list.end() && *at == u ? price(-tariff_.costs_at(v)[at - list.begin()], -1)
                                        : price(0, 0);
  }

  // All that are connected to v within the two slots, so that no pair among those changes its gap.
  Change of_chain(Vertex v, uint32_t to) {
    begin(v, to);
    if (!(tariff_.words > 0 ? grow_by_bits() : grow_by_lists())) return {HUGE_VAL, 0};
    double costs = 0;
    int64_t pairs = 0;
    for (const Vertex u : movers) {
      const Board::Company& own = board_.company(u, board_.slot(u));
      const Board::Company& other = board_.company(u, other_slot(u));
      costs += own.cost - other.cost;
      pairs += int64_t{own.count} - other.count;
    }
    return price(costs / 2, pairs / 2);
  }

  uint32_t other_slot(Vertex v) const { return board_.slot(v) ^ a_ ^ b_; }

  std::vector<Vertex> movers;
  uint64_t steps = 0;

 private:
  void begin(Vertex v, uint32_t to) {
    movers.assign(1, v);
    a_ = board_.slot(v);
    b_ = to;
  }

  bool grow_by_bits() {
    const size_t words = tariff_.words;
    for (size_t w = 0; w < words; ++w) unseen_[w] = board_.members(a_)[w] | board_.members(b_)[w];
    unseen_[movers[0] / 64] ^= uint64_t{1} << movers[0] % 64;
    for (size_t next = 0; next < movers.size() && movers.size() <= tuning::longest_exchange();
         ++next) {
      const uint64_t* const row = &tariff_.adjacent[movers[next] * words];
      for (size_t w = 0; w < words; ++w) {
        for (uint64_t found = row[w] & unseen_[w]; found != 0; found &= found - 1)
          movers.push_back(64 * w + lowest_bit(found));
        unseen_[w] &= ~row[w];
      }
    }
    steps += movers.size() * (2 + words / 4);
    return movers.size() <= tuning::longest_exchange();
  }

  bool grow_by_lists() {
    note(Route::chain_by_lists);
    seen_.clear(tariff_.graph.size());
    seen_.add(movers[0]);
    for (size_t next = 0; next < movers.size() && movers.size() <= tuning::longest_exchange();
         ++next) {
      for (const Vertex u : tariff_.graph.neighbors(movers[next])) {
        if ((board_.slot(u) != a_ && board_.slot(u) != b_) || seen_.has(u)) continue;
        seen_.add(u);
        movers.push_back(u);
      }
      steps += 2 + tariff_.graph.degree(movers[next]) / 2;
    }
    return movers.size() <= tuning::longest_exchange();
  }

  // Each mover is priced as if the others stayed, which is wrong for the edges among the movers.
  // The arguments correct that. They are the cost and the number of those edges within a slot, less
  // those between the two slots.
  Change price(double inner_cost, int64_t inner_pairs) {
    const Tariff::Row& a = tariff_.rows[a_];
    const Tariff::Row& b = tariff_.rows[b_];
    double cost = unfused(inner_cost * (a.finite[a_] + b.finite[b_] - 2 * a.finite[b_]));
    int64_t pairs = inner_pairs * (a.forbids[a_] + b.forbids[b_] - 2 * a.forbids[b_]);
    double shifted = 0;
    for (const Vertex v : movers) {
      const uint32_t from = board_.slot(v);
      cost += board_.cost(v, from ^ a_ ^ b_) - board_.cost(v, from);
      pairs += board_.forbidden_pairs(v, from ^ a_ ^ b_) - board_.forbidden_pairs(v, from);
      shifted += from == a_ ? tariff_.weight(v) : -tariff_.weight(v);
    }
    steps += movers.size();
    return {cost, static_cast<double>(pairs) + board_.overload_by(a_, -shifted) +
                      board_.overload_by(b_, shifted)};
  }

  const Tariff& tariff_;
  const Board& board_;
  uint32_t a_ = 0;
  uint32_t b_ = 0;
  std::vector<uint64_t> unseen_;
  Marks seen_;
};

}  // namespace whp
