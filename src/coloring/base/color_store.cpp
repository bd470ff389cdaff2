#include "coloring/base/color_store.h"

#ifdef WHP_WIDE_TARGET
#include <immintrin.h>
#endif

namespace whp {

Buffer<ColorStore::Cell> ColorStore::cells_of(Span<const Color> color,
                                              Span<const uint16_t> piece_of) {
  Buffer<Cell> cells(color.size() + 1);
  cells[color.size()] = 0;
  for_each_block(color.size(), tuning::copy_grain(), [=, out = cells.data()](Block block) {
    with_wide_instructions(
        [=] { in_vector_loops(block, [=](size_t v) { out[v] = code_of(color[v]); }); });
    for (size_t v = block.begin; v < block.end && !piece_of.empty(); ++v)
      out[v] |= piece_of[v] << 8;
  });
  return cells;
}

#ifdef WHP_WIDE_TARGET

// The last eight neighbors overlap those before. A shift by 32 or more gives 0, so each half of the
// summary gets just its own colors.
uint64_t ColorStore::gather(const Cell* cells, Neighbors list, uint8_t tag, Vertex first) {
  using Eight = int32_t __attribute__((vector_size(32)));
  const Eight ones = Eight{} + 1;
  __m256i low = {};
  __m256i high = {};
  Eight inner = {};
  for (size_t i = 0; i < list.size(); i += kGathered) {
    Eight neighbors;
    std::memcpy(&neighbors, &list[std::min(i, list.size() - kGathered)], sizeof(neighbors));
    const auto cell = Eight(_mm256_i32gather_epi32(reinterpret_cast<const int*>(cells),
                                                   __m256i(neighbors), sizeof(Cell)));
    const Eight code = cell & 255;
    low |= _mm256_sllv_epi32(__m256i(ones), __m256i(code));
    high |= _mm256_sllv_epi32(__m256i(ones), __m256i(code - 32));
    inner |= (code == kInPiece) |
             (((cell & 0xff00) == tag << 8) & (neighbors < static_cast<int32_t>(first)));
  }
  const __m256i words = _mm256_unpacklo_epi32(low, high) | _mm256_unpackhi_epi32(low, high);
  const __m128i two = _mm256_castsi256_si128(words) | _mm256_extracti128_si256(words, 1);
  const bool has_inner = _mm256_movemask_epi8(__m256i(inner)) != 0;
  return ((two[0] | two[1]) & kColorBits) | (has_inner ? kInnerBit : 0);
}

#endif

}  // namespace whp
