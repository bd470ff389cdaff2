#include "schedule/board.h"

#include <cfloat>
#include <cmath>

#include "primitives/doubles.h"

namespace whp {

Tariff::Tariff(const Graph& graph, const ScheduleAim& aim, const ColorOptions& rules)
    : graph(graph),
      aim(aim),
      rules(rules),
      slots(aim.slots),
      words(graph.size() <= tuning::most_bit_rows() ? block_count(graph.size(), 64) : 0),
      costs_(graph.volume()) {
  const size_t n = graph.size();
  const auto finite_part = [](double penalty) { return penalty == HUGE_VAL ? 0 : penalty; };
  const auto or_one = [](double x) { return x > 0 ? x : 1; };
  const double dearest = or_one(max_of(aim.costs.size(), [&](size_t v) {
    return aim.costs[v].empty() ? 0 : *std::max_element(aim.costs[v].begin(), aim.costs[v].end());
  }));
  const double harshest =
      max_of(aim.penalty.size(), [&](size_t i) { return finite_part(aim.penalty[i]); });
  const auto rounded = [](double x) {
    return static_cast<float>(x > 0 ? std::clamp<double>(x, FLT_MIN, FLT_MAX) : 0);
  };
  move_ = rounded(harshest > 0 ? aim.move / dearest / harshest : aim.move / or_one(aim.move));
  // The rows of a penalty by gaps are stretches of one array, which has gap 0 in its middle.
  for (size_t i = 0; i < (aim.is_matrix ? aim.penalty.size() : 2 * size_t{slots} - 1); ++i) {
    const double penalty = aim.is_matrix ? aim.penalty[i] : aim.penalty_of(i + 1, slots);
    finite_.push_back(rounded(finite_part(penalty) / or_one(harshest)));
    forbids_.push_back(penalty == HUGE_VAL ? 1 : 0);
  }
  for (uint32_t s = 0; s < slots; ++s) {
    const size_t first = aim.is_matrix ? size_t{s} * slots : slots - 1 - s;
    const size_t reach = aim.is_matrix ? slots : aim.penalty.size();
    Row row{&finite_[first], &forbids_[first],
            static_cast<uint32_t>(s - std::min<size_t>(s, reach)),
            static_cast<uint32_t>(std::min<size_t>(slots, s + reach))};
    const auto is_free = [&](uint32_t t) { return row.finite[t] == 0 && row.forbids[t] == 0; };
    count_work(row.end - row.begin);
    while (row.begin < row.end && is_free(row.begin)) ++row.begin;
    while (row.begin < row.end && is_free(row.end - 1)) --row.end;
    for (uint32_t t = row.begin; t < row.end; ++t)
      forbids_only_clashes &= t == s || row.forbids[t] == 0;
    gains_by_chains |= row.forbids[s] != 0 || row.end - row.begin > 1;
    cells_per_price = std::max<size_t>(cells_per_price, row.end - row.begin);
    rows.push_back(row);
  }
  if (forbids_only_clashes) cells_per_price = 1;
  adjacent = filled<uint64_t>(n * words, 0);
  for_each_list(graph, [&](Vertex v, Neighbors list) {
    for (size_t i = 0; i < list.size(); ++i) {
      costs_[graph.offsets()[v] + i] = rounded(aim.cost_of(v, i) / dearest);
      if (words > 0) adjacent[v * words + list[i] / 64] |= uint64_t{1} << list[i] % 64;
    }
  });
  movable =
      filter_indices(n, [&](size_t v) { return rules.presets.empty() || rules.presets[v] == 0; });
  double total = 0;
  for (Vertex v = 0; v < n; ++v) total += weight(v);
  mean_weight_ = or_one(total / or_one(static_cast<double>(n)));
}

void Tariff::write_own_costs(Vertex v, double* costs) const {
  const Color preset = rules.presets.empty() ? 0 : rules.presets[v];
  for (uint32_t s = 0; s < slots; ++s)
    costs[s] = preset != 0 && s + 1 != preset       ? HUGE_VAL
               : home(v) != kAbsent && s != home(v) ? move_
                                                    : 0;
  for (const Color banned : rules.bans[v]) {
    if (banned <= slots) costs[banned - 1] = HUGE_VAL;
  }
}

template <int kSign>
void Board::tell(Vertex u, uint32_t s, float cost) {
  Company& company = company_[u * slots_ + s];
  company.count += kSign;
  company.cost = company.count == 0 ? 0 : company.cost + kSign * cost;
  // A product of two numbers of single precision is exact, so fusing it changes nothing.
  using Two = Unaligned<TwoDoubles>;
  const Tariff::Row& row = tariff_.rows[s];
  double* const costs = &cost_[u * slots_];
  const double factor = kSign * cost;
  uint32_t t = row.begin;
  for (; t + 1 < row.end; t += 2)
    reinterpret_cast<Two*>(costs + t)->all +=
        factor * reinterpret_cast<const Two*>(row.finite + t)->all;
  if (t < row.end) costs[t] += factor * row.finite[t];
}

Board::Board(const Tariff& tariff, Span<const uint32_t> first)
    : tariff_(tariff),
      slots_(tariff.slots),
      slot_(tabulate(first.size(), [=](size_t v) { return first[v] - 1; })),
      cost_(uint64_t{first.size()} * slots_),
      company_(cost_.size()),
      members_(filled<uint64_t>(slots_ * tariff.words, 0)),
      loads_(tariff.rules.capacity.empty() ? 0 : slots_, 0) {
  for_each_list(tariff.graph, [&](Vertex v, Neighbors list) {
    tariff.write_own_costs(v, &cost_[v * slots_]);
    std::fill_n(&company_[v * slots_], slots_, Company{0, 0});
    for (size_t i = 0; i < list.size(); ++i) {
      if (slot_[list[i]] != kAbsent) tell<1>(v, slot_[list[i]], tariff.costs_at(v)[i]);
    }
    count_work(slots_);
  });
  forbidden_pairs_ = static_cast<int64_t>(
      sum_of(first.size(),
             [&](size_t v) { return slot_[v] == kAbsent ? 0 : forbidden_pairs(v, slot_[v]); }) /
      2);
  for (Vertex v = 0; v < first.size(); ++v) {
    if (slot_[v] == kAbsent) continue;
    add_load(slot_[v], tariff.weight(v));
    if (tariff.words > 0) members_[slot_[v] * tariff.words + v / 64] ^= uint64_t{1} << v % 64;
  }
}

void Board::add_load(uint32_t s, double weight) {
  if (loads_.empty()) return;
  overloads_ -= tariff_.overload(s, loads_[s]) > 0 ? 1 : 0;
  overloads_ += tariff_.overload(s, loads_[s] += weight) > 0 ? 1 : 0;
}

void Board::move(Vertex v, uint32_t to) {
  const uint32_t from = std::exchange(slot_[v], to);
  for (const auto& [s, sign] : {std::pair(from, -1), std::pair(to, 1)}) {
    if (s == kAbsent) continue;
    total_ += sign * cost(v, s);
    forbidden_pairs_ += sign * forbidden_pairs(v, s);
    add_load(s, sign * tariff_.weight(v));
    if (tariff_.words > 0) members_[s * tariff_.words + v / 64] ^= uint64_t{1} << v % 64;
  }
  const Neighbors list = tariff_.graph.neighbors(v);
  const Span<const float> costs = tariff_.costs_at(v);
  for (size_t i = 0; i < list.size(); ++i) {
    if (from != kAbsent) tell<-1>(list[i], from, costs[i]);
    tell<1>(list[i], to, costs[i]);
  }
}

}  // namespace whp
