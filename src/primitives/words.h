// A sequence of 64-bit words that is read a block at a time, wherever and however it is stored.
#pragma once

#include <array>
#include <functional>

#include "primitives/tuning.h"
#include "runtime/parallel.h"

namespace whp {

struct Words {
  // Stands for a missing label or vertex.
  static constexpr uint64_t kBlank = UINT64_MAX;
  // Room for the most that one read may ask for.
  using Scratch = std::array<uint64_t, tuning::kMostWordsPerRead>;

  size_t size = 0;
  // Fills `out` from position `first` on. Any thread may call it.
  std::function<void(size_t first, Span<uint64_t> out)> read;

  // Calls visit(position, words) on successive stretches of [begin, end).
  template <class Visit>
  void for_each_stretch(size_t begin, size_t end, const Visit& visit) const {
    Scratch scratch;
    for (size_t first = begin; first < end; first += tuning::words_per_read()) {
      const Span<uint64_t> words(scratch.data(), std::min(tuning::words_per_read(), end - first));
      read(first, words);
      visit(first, words);
    }
  }
};

}  // namespace whp
