#include "edges/base/islands.h"

namespace whp {
namespace {

// A vertex, in all but the lowest bit. That says whether it is on the other side from some vertex.
using Sided = uint32_t;

// The root of v's tree. On the way, each vertex is hung from its grandparent.
Sided root_of(Sided* parent, Vertex v) {
  uint32_t side = 0;
  while (parent[v] >> 1 != v) {
    parent[v] = parent[parent[v] >> 1] ^ (parent[v] & 1);
    side ^= parent[v] & 1;
    v = parent[v] >> 1;
  }
  return v << 1 | side;
}

}  // namespace

Islands::Islands(const EdgeList& list) : island(filled(list.n, kAbsent)), is_odd(list.n) {
  const Phase phase("components");
  const auto parent = tabulate(list.n, [](size_t v) -> Sided { return v << 1; });
  const auto trees = filled(list.n, Island{1, 0, true, 0});
  for (size_t e = 0; e < list.size(); ++e) {
    count_in_stretches(e, list.size());
    if (list.is_loop(e)) continue;
    Sided a = root_of(parent.data(), list[e].from);
    Sided b = root_of(parent.data(), list[e].to);
    if (trees[a >> 1].vertices < trees[b >> 1].vertices) std::swap(a, b);
    Island& tree = trees[a >> 1];
    ++tree.edges;
    if (a >> 1 == b >> 1) {
      tree.is_two_sided &= a != b;
      continue;
    }
    parent[b >> 1] = a ^ (~b & 1);
    tree.vertices += trees[b >> 1].vertices;
    tree.edges += trees[b >> 1].edges;
    tree.is_two_sided &= trees[b >> 1].is_two_sided;
  }
  for (Vertex v = 0; v < list.n; ++v) {
    count_in_stretches(v, list.n);
    const Sided root = root_of(parent.data(), v);
    if (island[root >> 1] == kAbsent) {
      island[root >> 1] = all.size();
      all.push_back(trees[root >> 1]);
    }
    island[v] = island[root >> 1];
    is_odd[v] = root & 1;
    all[island[v]].odd_vertices += root & 1;
  }
}

}  // namespace whp
