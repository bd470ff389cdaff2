// An edge list as lists of arcs, in *parts* that can be solved side by side. A part is one island
// or several small ones, and numbers its vertices from 0. Each list is in a random order, so that
// the first of some equal arcs is any of them. O(n + m) work, mostly on one thread.
#pragma once

#include "edges/base/islands.h"
#include "edges/base/tuning.h"
#include "edges/matching/weights.h"
#include "primitives/random.h"

namespace whp {

// A vertex's partner in a matching, and the edge to it.
struct Mate {
  Vertex to = kAbsent;
  uint32_t edge = kAbsent;

  bool exists() const { return to != kAbsent; }
};

struct Arc {
  Vertex to;
  uint32_t edge;
  int64_t code;  // of its weight
};

struct Part {
  Span<const Vertex> vertices;  // their numbers in the edge list
  const uint32_t* starts;
  const Arc* all_arcs;
  const WholeWeights* weights;
  // A vertex's first price is so many halves of its heaviest edge. An edge's ends pay two in all.
  const uint8_t* halves_paid;

  size_t size() const { return vertices.size(); }
  uint64_t cost() const { return uint64_t{size()} + starts[size()] - starts[0]; }
  size_t degree(Vertex v) const { return starts[v + 1] - starts[v]; }
  Span<const Arc> arcs(Vertex v) const { return {all_arcs + starts[v], degree(v)}; }

  template <class Number>
  Number weight(const Arc& arc) const {
    return weights->of_code<Number>(arc.code);
  }
};

class Parts {
 public:
  Parts(const EdgeList& list, const Islands& islands, const WholeWeights& weights, Random random);

  size_t size() const { return firsts_.size() - 1; }
  uint64_t cost() const { return uint64_t{vertices_.size()} + arcs_.size(); }
  Part operator[](size_t p) const {
    return {vertices_.slice(firsts_[p], firsts_[p + 1]), &starts_[firsts_[p]], arcs_.data(),
            &weights_, &halves_paid_[firsts_[p]]};
  }

 private:
  struct Seat {
    Vertex number;  // within its part
    uint32_t next_arc;
  };

  Buffer<Seat> seat_vertices(const Islands& islands);
  void shuffle_lists(Random random);
  void choose_payers(const Islands& islands, Random random);

  const WholeWeights& weights_;
  Buffer<Vertex> vertices_;
  std::vector<uint32_t> firsts_{0};
  Buffer<uint32_t> starts_;
  Buffer<Arc> arcs_;
  Buffer<uint8_t> halves_paid_;
};

}  // namespace whp
