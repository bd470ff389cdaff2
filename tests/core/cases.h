// What the generated cases share.
#pragma once

#include "check.h"
#include "choices.h"
#include "oracles.h"
#include "pairs/space.h"

template <class Solve>
auto on_any_threads(Choices& choices, const Solve& solve) {
  const auto on = [&](unsigned threads) {
    const whp::Call call({threads, 0, false, nullptr});
    return solve();
  };
  auto found = on(1);
  const Turned order(whp::tuning::backwards, choices.below(2));
  CHECK(on(choices.among({2, 3, 8})) == found);
  CHECK(!collect(whp::Route::refused_candidate, whp::Reader::tests));
  return found;
}

// `cells` has one axis after the other.
inline whp::Space space_of(const std::vector<double>& cells, size_t axes, double within) {
  whp::Space space{cells.size() / axes, {}, axes, {}, within};
  for (size_t a = 0; a < axes; ++a)
    space.columns.emplace_back(cells.data() + a * space.size, space.size);
  return space;
}

// See schedule_cases.cpp.
void try_schedules(Choices& choices);
// See unit_cases.cpp.
void try_units(Choices& choices);
// See edge_cases.cpp.
void try_edges(const PlainGraph& plain, Choices& choices);
