#include "semisort/row_moves.h"

#include "semisort/counted_order.h"
#include "semisort/options.h"

namespace whp {

// The narrowest windows are taken that give long tiles, as judged by a sample.
RowMoves::RowMoves(Span<const uint32_t> order) : order_(order) {
  const size_t n = order.size();
  const Random random(n);
  const size_t narrowest = tuning::window_bits();
  for (size_t bits = narrowest; bits <= narrowest + tuning::kWiderWindowBits; ++bits) {
    if (n >> bits < tuning::kLeastWindows) return;
    const auto window_at = [=](size_t i) -> uint32_t { return order[i] >> bits; };
    const size_t breaks = sum_of(tuning::kTileSample, [&](size_t draw) {
      const size_t i = random.below(n - 1, draw);
      return window_at(i) != window_at(i + 1);
    });
    if (breaks * tuning::least_tile() > tuning::kTileSample) continue;
    note(Route::moved_by_tiles);
    const Runs& tiles = tiles_.emplace(n, window_at);
    by_window_ = tabulate(tiles.size(), [&](size_t t) { return window_at(tiles.start(t)); });
    counted_order({by_window_.data(), 0}, bit_width(n >> bits), by_window_);
    grain_ = 1 + uint64_t{tuning::copy_grain()} * tiles.size() / n;
    return;
  }
}

}  // namespace whp
