// An edge list as lists of arcs, in *parts* that can be solved side by side. A part is one island
// or several small ones, and numbers its vertices from 0. O(n + m) work, on one thread.
#pragma once

#include "edges/base/islands.h"
#include "edges/base/tuning.h"

namespace whp {

// A vertex's partner in a matching, and the edge to it.
struct Mate {
  Vertex to = kAbsent;
  uint32_t edge = kAbsent;

  bool exists() const { return to != kAbsent; }
};

template <class Number>
struct Arc {
  Vertex to;
  uint32_t edge;
  Number weight;
};

template <class Number>
struct Part {
  Span<const Vertex> vertices;  // their numbers in the edge list
  const uint32_t* starts;
  const Arc<Number>* all_arcs;

  size_t size() const { return vertices.size(); }
  uint64_t cost() const { return uint64_t{size()} + starts[size()] - starts[0]; }
  size_t degree(Vertex v) const { return starts[v + 1] - starts[v]; }
  Span<const Arc<Number>> arcs(Vertex v) const { return {all_arcs + starts[v], degree(v)}; }
};

template <class Number>
class Parts {
 public:
  // Without `weights`, each edge weighs 2.
  Parts(const EdgeList& list, const Islands& islands, Span<const Number> weights)
      : vertices_(list.n) {
    const Phase phase("list edges");
    const Buffer<Seat> seats = seat_vertices(islands);
    const Buffer<uint32_t> degree = count_degrees(list);
    starts_ = tabulate(list.n + 1, [&](size_t i) { return i < list.n ? degree[vertices_[i]] : 0; });
    arcs_ = Buffer<Arc<Number>>(scan<uint32_t>(starts_));
    parallel_for(list.n, [&](size_t i) { seats[vertices_[i]].next_arc = starts_[i]; });
    for (uint32_t e = 0; e < list.size(); ++e) {
      count_in_stretches(e, list.size());
      if (list.is_loop(e)) continue;
      Seat& from = seats[list[e].from];
      Seat& to = seats[list[e].to];
      const Number weight = weights.empty() ? Number(2) : weights[e];
      arcs_[from.next_arc++] = {to.number, e, weight};
      arcs_[to.next_arc++] = {from.number, e, weight};
    }
  }

  size_t size() const { return firsts_.size() - 1; }
  uint64_t cost() const { return uint64_t{vertices_.size()} + arcs_.size(); }
  Part<Number> operator[](size_t p) const {
    return {vertices_.slice(firsts_[p], firsts_[p + 1]), &starts_[firsts_[p]], arcs_.data()};
  }

 private:
  struct Seat {
    Vertex number;  // within its part
    uint32_t next_arc;
  };

  Buffer<Seat> seat_vertices(const Islands& islands) {
    struct Room {
      uint32_t next;
      uint32_t first_of_part;
    };
    const Buffer<Room> rooms(islands.size());
    uint32_t seated = 0;
    uint64_t cost = 0;
    for (size_t i = 0; i < islands.size(); ++i) {
      rooms[i] = {seated, firsts_.back()};
      seated += islands.all[i].vertices;
      cost += islands.all[i].vertices + uint64_t{2} * islands.all[i].edges;
      if (cost < tuning::part_size() && i + 1 < islands.size()) continue;
      firsts_.push_back(seated);
      cost = 0;
    }
    Buffer<Seat> seats(vertices_.size());
    for (Vertex v = 0; v < seats.size(); ++v) {
      Room& room = rooms[islands.island[v]];
      seats[v].number = room.next - room.first_of_part;
      vertices_[room.next++] = v;
    }
    count_work(islands.size() + seats.size());
    return seats;
  }

  Buffer<Vertex> vertices_;
  std::vector<uint32_t> firsts_{0};
  Buffer<uint32_t> starts_;
  Buffer<Arc<Number>> arcs_;
};

}  // namespace whp
