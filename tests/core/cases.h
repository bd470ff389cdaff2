// What the generated cases share.
#pragma once

#include "check.h"
#include "choices.h"
#include "oracles.h"
#include "runtime/parallel.h"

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

// See edge_cases.cpp.
void try_edges(const PlainGraph& plain, Choices& choices);
