// The question "can this graph have k colors?" as a formula, with a variable for each vertex and
// color. O(k (n + m)) work and memory.
//
// Colors that no preset or ban names are interchangeable. So that the search does not try all their
// orders, each may be used only after the one before it. The first vertices should be a clique,
// whose colors are then settled at once.
#pragma once

#include "audit/refutations.h"
#include "coloring/base/instance.h"
#include "coloring/exact/formula.h"

namespace whp {

// The free vertices that can stand in the way of k colors, numbered from 0.
struct ListProblem {
  Color colors = 0;
  std::vector<std::vector<uint32_t>> earlier;  // each vertex's neighbors that come before it
  std::vector<std::vector<Color>> barred;      // by its bans and its fixed neighbors
};

inline Literal has_color(const ListProblem& problem, uint32_t v, Color color) {
  return 2 * (v * problem.colors + color - 1);
}

// `meanings` and `alike` are as in a Refutation.
struct Encoding {
  Formula formula;
  std::vector<Refutation::Meaning> meanings;
  std::vector<Color> alike;
};

// With `ordered`, there are also variables for "the color of v is above c", with which a clause can
// speak of many colors (Faber, Jabrayilov and Mutzel, "SAT encoding of partial ordering models for
// graph coloring problems"). That shortens proofs on sparse graphs.
Encoding encode_coloring(const ListProblem& problem, bool ordered, bool keeps_log);

}  // namespace whp
