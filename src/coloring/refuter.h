// Audited proofs by clause learning that a graph cannot be colored, with a small witness.
#pragma once

#include "audit/refutations.h"
#include "coloring/base/instance.h"

namespace whp {

class Refuter {
 public:
  // `graph` has the pairs of the `given` conflicts. The presets must not clash.
  Refuter(const Conflicts& given, const Graph& graph, Span<const Color> presets, Bans bans)
      : given_(given), graph_(graph), presets_(presets), bans_(bans) {}

  // Whether it proves, within the budget, that the colors up to `limit` do not suffice. `clique` is
  // any clique, the larger the better.
  bool rules_out(Color limit, Span<const Vertex> clique, Budget& budget);

  // The witness for the last limit that was ruled out, in increasing order. It first drops those
  // vertices that it can do without, for a part of the proof's steps or at least `least_steps`.
  // Throws InternalError if the proof fails its audit, so no claim may be made before this has
  // returned.
  std::vector<Vertex> audited_witness(uint64_t least_steps);

 private:
  bool rules_out_among(Span<const Vertex> vertices, Budget& budget);

  const Conflicts& given_;
  Graph graph_;
  Span<const Color> presets_;
  Bans bans_;
  Color limit_ = 0;
  uint64_t proof_steps_ = 0;
  std::vector<Vertex> clique_;
  Refutation proof_;
};

}  // namespace whp
