// Numbers labels by first appearance in memory that grows with the distinct ones, not with the
// rows, and then looks them up. It serves the endpoints of edge tables.
//
// Labels in a narrow range index an array. Others go into one shared hash table, sized by a sketch.
// If that fills or its probes pass a linear budget, the semisort takes over: O(n) work whp.
#pragma once

#include "primitives/words.h"
#include "runtime/memory.h"
#include "semisort/probing.h"

namespace whp {

class LabelIndex {
 public:
  // The parts are numbered end to end, and must have under 2^31 words in all.
  LabelIndex(std::vector<Words> parts, const GroupOptions& options);

  // Where each label first appears, in order.
  Span<const uint32_t> first() const { return first_; }
  size_t start(size_t part) const { return starts_[part]; }

  // Label i, from 1, gets the number numbers[i - 1]; 0 makes it blank.
  void renumber(Span<const uint32_t> numbers);

  // The number of each word of a part, or kBlank. The index must outlive it.
  Words numbers(size_t part) const;

 private:
  struct alignas(8) Slot {
    uint64_t word;
    uint32_t value;
  };
  enum class Kind { array, table, semisort };

  template <class Visit>
  void for_each_stretch(const Visit& visit, size_t begin = 0, size_t end = SIZE_MAX) const;
  template <class Visit>
  void for_each_value(const Visit& visit) const;
  size_t slot_of(uint64_t word) const { return hash_(word) * slots_.size() >> 32; }
  size_t after(size_t slot) const { return slot + 1 == slots_.size() ? 0 : slot + 1; }

  bool try_array();
  void find_first_positions();
  size_t estimate_distinct() const;
  bool try_table(BadLuck bad_luck);
  void rank_values();
  void semisort(const GroupOptions& options);
  void look_up(Span<uint64_t> words) const;

  std::vector<Words> parts_;
  std::vector<size_t> starts_{0};
  SlotHash hash_;
  Kind kind_ = Kind::array;
  // A label's value is at first its earliest position, and then its number less one.
  uint64_t least_ = 0;
  Buffer<uint32_t> values_;  // by word - least_; or after a semisort, by position
  Buffer<Slot> slots_;
  Buffer<uint32_t> first_;
};

}  // namespace whp
