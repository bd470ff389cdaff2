// The runs of equal keys in a semisorted array. O(n) work, O(log n) depth.
#pragma once

#include "primitives/sequence.h"

namespace whp {

class Runs {
 public:
  template <class KeyAt>
  Runs(size_t n, const KeyAt& key_at)
      : starts_(filter_indices(
            n + 1, [&](size_t i) { return i == 0 || i == n || key_at(i) != key_at(i - 1); })) {}
  template <class Array>
  explicit Runs(const Array& keys) : Runs(keys.size(), [&keys](size_t i) { return keys[i]; }) {}
  // From a flag for each position, which is 1 where a run starts.
  static Runs from_heads(Span<const uint8_t> is_head) {
    return Runs(filter_indices(is_head.size() + 1,
                               [=](size_t i) { return i == is_head.size() || is_head[i] != 0; }),
                GivenStarts{});
  }

  size_t size() const { return starts_.size() - 1; }
  size_t start(size_t run) const { return starts_[run]; }
  size_t length(size_t run) const { return starts_[run + 1] - starts_[run]; }

  // Calls visit(run, i) for every position i in parallel, however long the runs are.
  template <class Visit>
  void for_each(const Visit& visit) const {
    for_each_block(start(size()), tuning::grain(), [&](Block block) {
      size_t run = std::upper_bound(starts_.begin(), starts_.end(), block.begin) - &starts_[1];
      for (size_t i = block.begin; i < block.end; ++i) {
        visit(run, i);
        run += i + 1 == starts_[run + 1] ? 1 : 0;
      }
    });
  }

 private:
  struct GivenStarts {};
  Runs(Buffer<uint32_t> starts, GivenStarts /*tag*/) : starts_(std::move(starts)) {}

  Buffer<uint32_t> starts_;
};

}  // namespace whp
