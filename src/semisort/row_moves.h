// The sequence in which to carry out out[i] = in[order[i] - 1] for many columns.
//
// The rows of a group rise, so with few groups a plain loop passes over the input once for each
// group, and fetches each cache line many times. Here the input is cut into *windows* that fit the
// cache. A *tile* is a stretch of the order within one window, and the tiles are taken window by
// window. O(n) work.
#pragma once

#include <optional>

#include "runtime/cpu.h"
#include "semisort/runs.h"

namespace whp {

class RowMoves {
 public:
  // `order` counts from 1.
  explicit RowMoves(Span<const uint32_t> order);

  size_t tasks() const { return block_count(tiles_ ? tiles_->size() : order_.size(), grain_); }

  // Calls move(begin, end) for each stretch of the result that falls to a task.
  template <class Cell, class Move>
  void for_each_stretch(size_t task, const Cell* out, const Move& move) const {
    const size_t begin = task * grain_;
    const size_t end = std::min(begin + grain_, tiles_ ? tiles_->size() : order_.size());
    if (!tiles_) return move(begin, end), count_work(end - begin);
    size_t rows = 0;
    for (size_t t = begin; t < end; ++t) {
      if (t + kTilesAhead < end) {
        const size_t ahead = by_window_[t + kTilesAhead] - 1;
        const size_t first = tiles_->start(ahead);
        for (size_t i = 0; i < std::min(tiles_->length(ahead), kRowsAhead); i += 8) {
          prefetch(&order_[first + i]);
          prefetch<true>(out + first + i);
        }
      }
      const size_t tile = by_window_[t] - 1;
      move(tiles_->start(tile), tiles_->start(tile + 1));
      rows += tiles_->length(tile);
    }
    count_work(rows);
  }

 private:
  // The start of a tile is asked for this far ahead. The processor follows a longer one by itself.
  static constexpr size_t kTilesAhead = 4;
  static constexpr size_t kRowsAhead = 128;

  Span<const uint32_t> order_;
  size_t grain_ = tuning::grain();  // the rows or the tiles of a task
  std::optional<Runs> tiles_;
  Buffer<uint32_t> by_window_;  // the tiles, from 1
};

}  // namespace whp
