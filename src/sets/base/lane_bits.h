// A bit for each vertex, which any thread may set. Each lane writes to a copy of its own, and a
// read combines the copies. With one shared array, the cores would pass its cache lines back and
// forth, since a vertex has neighbors everywhere. Beyond a limit, lanes share copies and write
// atomically.
#pragma once

#include "graph/graph.h"
#include "sets/base/tuning.h"

namespace whp {

class LaneBits {
 public:
  // Only `with_hubs` may add_in_parallel() be used, which takes one more copy.
  explicit LaneBits(size_t n, bool with_hubs = false)
      : words_(block_count(n, 512) * 8),
        lane_copies_(std::min<size_t>(thread_count(), tuning::bitmap_copies())),
        copies_(lane_copies_ + (with_hubs ? 1 : 0)),
        shared_(note_if(Route::shared_bitmap, thread_count() > lane_copies_)),
        bits_(words_ * copies_) {
    clear();
  }

  void clear() const {
    for_each_block(words_, tuning::word_grain(), [&](Block block) {
      for (size_t c = 0; c < copies_; ++c) {
        std::fill_n(&bits_[c * words_ + block.begin], block.size(), 0);
      }
    });
  }

  void add(Neighbors list) const {
    uint64_t* const bits = own();
    if (shared_) {
      for (const Vertex u : list) set_bits_shared(bits[u / 64], uint64_t{1} << u % 64);
    } else {
      for (const Vertex u : list) store_shared(bits[u / 64], bits[u / 64] | uint64_t{1} << u % 64);
    }
  }

  // A nested loop numbers its lanes anew, so its tasks cannot use the lanes' copies.
  void add_in_parallel(Neighbors list) const {
    for_each_neighbor(list, [bits = &bits_[lane_copies_ * words_]](Vertex u) {
      set_bits_shared(bits[u / 64], uint64_t{1} << u % 64);
    });
  }

  // Also adds to `again` the vertices that this lane's copy had already.
  void add(Neighbors list, const LaneBits& again) const {
    uint64_t* const bits = own();
    uint64_t* const repeats = again.own();
    for (const Vertex u : list) {
      const uint64_t bit = uint64_t{1} << u % 64;
      if (shared_) {
        set_bits_shared(repeats[u / 64], set_bits_shared(bits[u / 64], bit) & bit);
      } else {
        repeats[u / 64] |= bits[u / 64] & bit;
        bits[u / 64] |= bit;
      }
    }
  }

  // The bits of 64 vertices that are set in some copy, and those that are set in several.
  std::pair<uint64_t, uint64_t> word(size_t w) const {
    uint64_t some = 0;
    uint64_t several = 0;
    for (size_t c = 0; c < copies_; ++c) {
      const uint64_t bits = load_shared(bits_[c * words_ + w]);
      several |= some & bits;
      some |= bits;
    }
    return {some, several};
  }

  bool has(Vertex v) const { return (word(v / 64).first >> v % 64 & 1) != 0; }

 private:
  uint64_t* own() const { return &bits_[current_lane() % lane_copies_ * words_]; }

  size_t words_;
  size_t lane_copies_;
  size_t copies_;
  bool shared_;
  Buffer<uint64_t> bits_;
};

}  // namespace whp
