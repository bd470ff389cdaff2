// The colors while the framework runs. Reading a neighbor's color is the random access that bounds
// its speed, so each vertex has a one-byte code, and only colors too large for that are read from
// the wide array.
#pragma once

#include <array>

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

  ColorStore(Span<Color> wide, Span<uint8_t> codes) : wide_(wide.data()), codes_(codes.data()) {}

  static uint8_t code_of(Color color) {
    return static_cast<uint8_t>(std::min<Color>(color, kWide));
  }

  Color get(Vertex v) const {
    const uint8_t code = codes_[v];
    return code == kWide ? wide_[v] : code == kInPiece ? 0 : code;
  }
  void set(Vertex v, Color color) const {
    codes_[v] = code_of(color);
    if (color >= kWide) wide_[v] = color;
  }

  // False if v already has a color.
  bool open(Vertex v) const {
    if (codes_[v] != 0) return false;
    codes_[v] = kInPiece;
    return true;
  }
  bool is_open(Vertex v) const { return codes_[v] == kInPiece; }

  uint64_t summarize(Neighbors list) const {
    uint64_t summary = 0;
    for (const Vertex u : list) summary |= kBits[codes_[u]];
    return summary;
  }

 private:
  static constexpr uint8_t kWide = 254;
  static constexpr uint8_t kInPiece = 255;
  static constexpr std::array<uint64_t, 256> kBits = [] {
    std::array<uint64_t, 256> bits{};
    for (Color c = 1; c <= kSummarized; ++c) bits[c] = uint64_t{1} << c;
    bits[kInPiece] = kInnerBit;
    return bits;
  }();

  Color* wide_;
  uint8_t* codes_;
};

}  // namespace whp
