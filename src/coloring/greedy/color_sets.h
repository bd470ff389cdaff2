// Many sets of colors, read 64 colors at a time, in memory linear in their sizes.
//
// A set has words of its own for the low colors, as many as its expected size pays for. The words
// of higher colors are in one hash table.
#pragma once

#include <unordered_map>

#include "coloring/base/color_store.h"
#include "primitives/bit_rows.h"

namespace whp {

class ColorSets {
 public:
  template <class SizeOf>
  ColorSets(size_t sets, const SizeOf& size_of)
      : starts_(run_starts(
            sets, [&](size_t s) { return block_count(size_of(s), tuning::kColorsPerOwnWord); })),
        words_(filled<uint64_t>(starts_[sets], 0)) {}

  void clear() {
    fill<uint64_t>(words_, 0);
    high_.clear();
    past_full_.clear();
  }

  // Bit b says whether the set has the color 64 w + b.
  uint64_t word(size_t set, size_t w) const {
    if (starts_[set] + w < starts_[set + 1]) return words_[starts_[set] + w];
    const auto found = high_.find(key(set, w));
    return found == high_.end() ? 0 : found->second;
  }

  bool has(size_t set, Color color) const { return (word(set, color / 64) & bit_at(color)) != 0; }
  // Returns whether the color is new to the set.
  bool add(size_t set, Color color) {
    uint64_t& bits = cell(set, color / 64);
    return (std::exchange(bits, bits | bit_at(color)) & bit_at(color)) == 0;
  }

  // Given that word w is full, the next that is not. Each run of full words is crossed once, so a
  // gap among the low colors does not make every later vertex scan them all.
  size_t past_full(size_t set, size_t w) {
    if (word(set, w + 1) != UINT64_MAX) return w + 1;
    note(Route::full_words_skipped);
    size_t& end = past_full_.try_emplace(key(set, w), w + 2).first->second;
    while (word(set, end) == UINT64_MAX) ++end;
    return end;
  }

 private:
  static uint64_t key(size_t set, size_t w) { return uint64_t{w} << 32 | set; }
  uint64_t& cell(size_t set, size_t w) {
    if (starts_[set] + w < starts_[set + 1]) return words_[starts_[set] + w];
    note(Route::hashed_colors);
    return high_[key(set, w)];
  }

  Buffer<uint64_t> starts_;
  Buffer<uint64_t> words_;
  std::unordered_map<uint64_t, uint64_t> high_;
  std::unordered_map<uint64_t, size_t> past_full_;
};

}  // namespace whp
