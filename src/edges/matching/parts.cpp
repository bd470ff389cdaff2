#include "edges/matching/parts.h"

#include "primitives/shuffle.h"

namespace whp {

Parts::Parts(const EdgeList& list, const Islands& islands, const WholeWeights& weights,
             Random random)
    : weights_(weights), vertices_(list.n) {
  const Phase phase("list edges");
  const Buffer<Seat> seats = seat_vertices(islands);
  const Buffer<uint32_t> degree = count_degrees(list);
  starts_ = tabulate(list.n + 1, [&](size_t i) { return i < list.n ? degree[vertices_[i]] : 0; });
  arcs_ = Buffer<Arc>(scan<uint32_t>(starts_));
  parallel_for(list.n, [&](size_t i) { seats[vertices_[i]].next_arc = starts_[i]; });
  for (uint32_t e = 0; e < list.size(); ++e) {
    count_in_stretches(e, list.size());
    if (list.is_loop(e)) continue;
    Seat& from = seats[list[e].from];
    Seat& to = seats[list[e].to];
    const int64_t code = weights.code_of(e);
    arcs_[from.next_arc++] = {to.number, e, code};
    arcs_[to.next_arc++] = {from.number, e, code};
  }
  shuffle_lists(random.named("lists"));
  choose_payers(islands, random.named("sides"));
}

Buffer<Parts::Seat> Parts::seat_vertices(const Islands& islands) {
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

// A task takes the lists that start in its stretch of the arcs.
void Parts::shuffle_lists(Random random) {
  for_each_block(arcs_.size(), tuning::grain(), [&](Block block) {
    size_t i = std::lower_bound(starts_.begin(), starts_.end(), block.begin) - starts_.begin();
    for (; starts_[i] < block.end; ++i)
      shuffle_uncounted(arcs_.slice(starts_[i], starts_[i + 1]), random.fork(i));
  });
}

// With two sides, the smaller one pays for all, so that the many vertices that must stay free on
// the other need no search. Between sides of one size, a coin decides.
void Parts::choose_payers(const Islands& islands, Random random) {
  halves_paid_ = tabulate(vertices_.size(), [&](size_t i) -> uint8_t {
    const Vertex v = vertices_[i];
    const Islands::Island& island = islands.around(v);
    if (!island.is_two_sided) return 1;
    const bool odd_pays = 2 * island.odd_vertices == island.vertices
                              ? random.below(2, islands.island[v]) == 0
                              : 2 * island.odd_vertices < island.vertices;
    return (islands.is_odd[v] != 0) == odd_pays ? 2 : 0;
  });
}

}  // namespace whp
