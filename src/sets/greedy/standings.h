// The one home of each vertex's state while the framework builds a set. Nothing else may read or
// write the caller's array until write_out().
//
// A vertex goes out in one way only: a member *covers* it, by setting a bit. Writing to the
// vertex's own byte would pass cache lines from core to core. Every read heeds that bit.
#pragma once

#include "graph/membership.h"
#include "sets/base/lane_bits.h"

namespace whp {

class Standings {
 public:
  Standings(Span<uint8_t> state, bool has_hubs) : own_(state), covered_(state.size(), has_hubs) {}

  // Whether v is neither in nor out, nor in the piece that is being solved. With `&&`, a branch
  // would mispredict.
  bool is_undecided(Vertex v) const { return int{own(v) == kUndecided} > int{covered_.has(v)}; }
  // Whether v is in that piece, and whether it is also still neither in nor out.
  bool is_in_piece(Vertex v) const { return (own(v) & kCompeting) != 0; }
  bool is_competing(Vertex v) const { return is_in_piece(v) && !covered_.has(v); }
  // Whether it has also won the current round. No neighbor of a winner joins.
  bool has_won(Vertex v) const { return own(v) == kWinner; }

  // Only the task that has v may change its standing.
  void compete(Vertex v) const { store_shared(own_[v], kCompeting); }
  bool leaves_piece(Vertex v) const {
    if (covered_.has(v)) store_shared(own_[v], kOut);
    return !is_in_piece(v);
  }
  void win(Vertex v) const { store_shared(own_[v], kWinner); }
  void join(Vertex v, Neighbors list) const {
    store_shared(own_[v], kIn);
    is_hub(list.size()) ? covered_.add_in_parallel(list) : covered_.add(list);
  }

  const uint8_t* to_prefetch() const { return own_.data(); }

  void write_out() const {
    const auto write_word = [&, state = own_](size_t w) {
      uint64_t covered = covered_.word(w).first;
      for (uint8_t& cell : state.slice(64 * w, std::min(state.size(), 64 * w + 64))) {
        const auto mask = static_cast<uint8_t>(-(covered & 1));  // a branch would mispredict
        cell = (kOut & mask) | (cell & ~mask);
        covered >>= 1;
      }
    };
    parallel_for(block_count(own_.size(), 64), write_word, tuning::word_grain());
  }

 private:
  static constexpr uint8_t kCompeting = 4;
  static constexpr uint8_t kWinner = kCompeting | 8;

  uint8_t own(Vertex v) const { return load_shared(own_[v]); }

  Span<uint8_t> own_;
  LaneBits covered_;
};

}  // namespace whp
