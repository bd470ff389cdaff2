// A schedule that is being changed, with what each vertex would cost in each slot. So a move is
// priced in constant time, and made in that of the vertex's degree times the reach of the penalty.
//
// Slots count from 0 here. A *breach* is a pair in forbidden slots, or a load over a capacity.
#pragma once

#include "audit/schedules.h"
#include "coloring/base/options.h"
#include "schedule/tuning.h"

namespace whp {

// The costs, penalties and rules that all boards of a problem share. Costs and penalties are
// divided by their largest and rounded to single precision, so that the search is the same on any
// scale.
class Tariff {
 public:
  Tariff(const Graph& graph, const ScheduleAim& aim, const ColorOptions& rules);

  // A slot's penalties with each other one. They are 0 outside a band, and so are those that
  // forbid.
  struct Row {
    const double* finite;
    const uint8_t* forbids;
    uint32_t begin;
    uint32_t end;
  };

  Span<const float> costs_at(Vertex v) const {
    return costs_.slice(graph.offsets()[v], graph.offsets()[v + 1]);
  }
  double weight(Vertex v) const { return rules.weights.empty() ? 1 : rules.weights[v]; }
  uint32_t home(Vertex v) const { return aim.start.empty() ? kAbsent : aim.start[v] - 1; }
  // What a vertex costs in each slot by itself, or infinity where it may not be.
  void write_own_costs(Vertex v, double* costs) const;
  // How many breaches a load counts for: none within the capacity, and otherwise a half plus its
  // excess in mean weights.
  double overload(uint32_t slot, double load) const {
    const double excess = load - rules.capacity[rules.capacity.size() == 1 ? 0 : slot];
    return excess > 0 ? 0.5 + excess / mean_weight_ : 0;
  }

  const Graph graph;
  const ScheduleAim& aim;
  const ColorOptions& rules;
  const uint32_t slots;
  std::vector<Row> rows;
  bool forbids_only_clashes = true;  // a slot is forbidden with no other
  size_t cells_per_price = 1;        // that Board::forbidden_pairs() reads
  // A Kempe chain keeps the clashes as they are, so it gains nothing where only those cost.
  bool gains_by_chains = false;
  Buffer<Vertex> movable;
  size_t words;               // in a row of bits, or 0 if there are none
  Buffer<uint64_t> adjacent;  // a row for each vertex

 private:
  std::vector<double> finite_;
  std::vector<uint8_t> forbids_;
  Buffer<float> costs_;
  double move_;
  double mean_weight_;
};

// What a move adds.
struct Change {
  double cost = 0;
  double breaches = 0;
};

class Board {
 public:
  // `first` counts from 1, with 0 for a vertex that has no slot yet.
  Board(const Tariff& tariff, Span<const uint32_t> first);

  struct Company {
    float cost;  // of the edges from a vertex to those in a slot
    uint32_t count;
  };

  uint32_t slot(Vertex v) const { return slot_[v]; }
  const Company& company(Vertex v, uint32_t s) const { return company_[size_t{v} * slots_ + s]; }
  double cost(Vertex v, uint32_t s) const { return cost_[size_t{v} * slots_ + s]; }
  const uint64_t* members(uint32_t s) const { return &members_[s * tariff_.words]; }
  // The change in cost since the board was made.
  double total() const { return total_; }
  bool has_breach() const { return forbidden_pairs_ + overloads_ > 0; }

  int64_t forbidden_pairs(Vertex v, uint32_t s) const {
    const Tariff::Row& row = tariff_.rows[s];
    if (tariff_.forbids_only_clashes) return row.forbids[s] * int64_t{company(v, s).count};
    int64_t pairs = 0;
    for (uint32_t t = row.begin; t < row.end; ++t)
      pairs += row.forbids[t] * int64_t{company(v, t).count};
    return pairs;
  }

  // The change in breaches if the slot's load changes by `weight`.
  double overload_by(uint32_t s, double weight) const {
    return loads_.empty()
               ? 0
               : tariff_.overload(s, loads_[s] + weight) - tariff_.overload(s, loads_[s]);
  }
  bool is_overloaded(uint32_t s) const {
    return !loads_.empty() && tariff_.overload(s, loads_[s]) > 0;
  }
  bool is_in_breach(Vertex v) const {
    return forbidden_pairs(v, slot_[v]) > 0 || is_overloaded(slot_[v]);
  }

  void move(Vertex v, uint32_t to);

 private:
  void add_load(uint32_t s, double weight);
  template <int kSign>
  void tell(Vertex u, uint32_t s, float cost);

  const Tariff& tariff_;
  size_t slots_;
  Buffer<uint32_t> slot_;  // or kAbsent
  Buffer<double> cost_;
  Buffer<Company> company_;
  Buffer<uint64_t> members_;  // a row of bits for each slot
  std::vector<double> loads_;
  double total_ = 0;
  int64_t forbidden_pairs_ = 0;
  int64_t overloads_ = 0;
};

}  // namespace whp
