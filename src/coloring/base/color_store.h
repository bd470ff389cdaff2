// The colors while the framework runs. Reading a neighbor's color is the random access that bounds
// its speed, so each vertex has a one-byte code, and only colors too large for that are read from
// the wide array.
#pragma once

#include <array>

#include "coloring/base/tuning.h"
#include "graph/graph.h"

namespace whp {

// From 1; 0 is no color.
using Color = uint32_t;

class ColorStore {
 public:
  // A summary of a list has bit c for each color c <= kSummarized, and kInnerBit if the list has an
  // open vertex of the current piece.
  static constexpr Color kSummarized = 62;
  static constexpr uint64_t kInnerBit = uint64_t{1} << 63;
  static constexpr uint64_t kColorBits = kInnerBit - 2;

  // A vertex's code and, above it, its *tag*: the low byte of the number of its piece in a sweep.
  // One read then tells both a neighbor's color and whether it may be a rival.
  using Cell = uint16_t;
  // `piece_of` may be empty. One more cell follows, since a gather reads two at a time.
  static Buffer<Cell> cells_of(Span<const Color> color, Span<const uint16_t> piece_of);

  ColorStore(Span<Color> wide, Span<Cell> cells) : wide_(wide.data()), cells_(cells.data()) {}

  static uint8_t code_of(Color color) {
    return static_cast<uint8_t>(std::min<Color>(color, kWide));
  }

  Color get(Vertex v) const {
    const uint8_t code = code_at(v);
    return code == kWide ? wide_[v] : code == kInPiece ? 0 : code;
  }
  void set(Vertex v, Color color) const {
    set_code(v, code_of(color));
    if (note_if(Route::wide_color, color >= kWide)) wide_[v] = color;
  }

  void set_code(Vertex v, uint8_t code) const {
    store_shared(cells_[v], (cells_[v] & 0xff00) | code);
  }
  uint8_t tag_of(Vertex v) const { return load_shared(cells_[v]) >> 8; }
  bool is_uncolored(Vertex v) const { return code_at(v) == 0; }

  // Marks v as open in the current piece, or returns false if it already has a color.
  bool open(Vertex v) const {
    if (code_at(v) != 0) return false;
    set_code(v, kInPiece);
    return true;
  }
  bool is_open(Vertex v) const { return code_at(v) == kInPiece; }

  uint64_t summarize(Neighbors list) const {
#ifdef WHP_WIDE_TARGET
    if (gathers(list)) return gather(cells_, list, 0, 0);
#endif
    uint64_t summary = 0;
    for_each_with_repeats(list, [&](Vertex u) { summary |= kBits[code_at(u)]; });
    return summary;
  }

  // The same, safe while other tasks of a sweep set colors. kInnerBit then stands for a rival: a
  // neighbor below `first` that has this tag.
  __attribute__((always_inline)) uint64_t summarize(Neighbors list, uint8_t tag,
                                                    Vertex first) const {
#ifdef WHP_WIDE_TARGET
    if (gathers(list)) return gather(cells_, list, tag, first);
#endif
    uint64_t summary = 0;
    uint64_t least = UINT64_MAX;
    for_each_with_repeats(
        list, [&](Vertex u) __attribute__((always_inline)) {
          const uint64_t cell = load_shared(cells_[u]);
          summary |= kBits[cell & 255];
          least = std::min(least, (cell >> 8 ^ tag) << 32 | u);
        });
    return summary | (least < first ? kInnerBit : 0);
  }

 private:
#ifdef WHP_WIDE_TARGET
  // A summary by instructions that read the cells of eight neighbors at once.
  static constexpr size_t kGathered = 8;
  static bool gathers(Neighbors list) {
    return list.size() >= kGathered && has_wide_instructions();
  }
  __attribute__((WHP_WIDE_TARGET)) static uint64_t gather(const Cell* cells, Neighbors list,
                                                          uint8_t tag, Vertex first);
#endif

  uint8_t code_at(Vertex v) const { return static_cast<uint8_t>(cells_[v]); }

  static constexpr uint8_t kWide = 254;
  static constexpr uint8_t kInPiece = 255;
  static constexpr std::array<uint64_t, 256> kBits = [] {
    std::array<uint64_t, 256> bits{};
    for (Color c = 1; c <= kSummarized; ++c) bits[c] = uint64_t{1} << c;
    bits[kInPiece] = kInnerBit;
    return bits;
  }();

  Color* wide_;
  Cell* cells_;
};

}  // namespace whp
