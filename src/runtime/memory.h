// Scratch arrays, and the memory under them. Fresh pages are slow to get, so large blocks get huge
// pages, and some freed ones are kept for the next call.
#pragma once

#include <algorithm>
#include <memory>
#include <new>
#include <type_traits>

#include "runtime/span.h"

namespace whp {

// Throws std::bad_alloc. Large blocks come straight from the system, on huge pages where it has
// them: faulting in small pages costs more than most passes over the data.
void* allocate_bytes(size_t bytes);
void free_bytes(void* block, size_t bytes) noexcept;

// Asks for huge pages under memory that somebody else allocated and has not yet written.
void prefer_huge_pages(void* block, size_t bytes) noexcept;

// Returns to the system what malloc holds free, where it can be asked to.
void trim_heap() noexcept;

// Whether free_bytes() may keep blocks for reuse from now on. Those that it has are let go.
void keep_spares(bool keeping);

// An array of fixed size that starts uninitialized, so that its pages are first touched by the
// parallel loop that fills it.
template <class T>
class Buffer {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  Buffer() = default;
  explicit Buffer(uint64_t size) : data_(allocate(size), {static_cast<size_t>(size)}) {}

  T* data() const { return data_.get(); }
  size_t size() const { return data_ ? data_.get_deleter().size : 0; }
  bool empty() const { return size() == 0; }
  T* begin() const { return data(); }
  T* end() const { return data() + size(); }
  T& operator[](size_t i) const { return data()[i]; }
  Span<T> slice(size_t from, size_t to) const { return {data() + from, to - from}; }

  // A view of `count` cells for reuse as scratch. Growing drops the contents.
  Span<T> scratch(size_t count) {
    if (count > size() || !data_) {
      data_.reset();
      *this = Buffer(count + count / 8);
    }
    return slice(0, count);
  }

 private:
  // Sizes are counted in 64 bits, which a 32-bit system must not wrap round.
  static T* allocate(uint64_t size) {
    if (size > PTRDIFF_MAX / sizeof(T)) throw std::bad_alloc();
    return static_cast<T*>(allocate_bytes(size * sizeof(T)));
  }

  struct Free {
    size_t size;
    void operator()(T* block) const { free_bytes(block, size * sizeof(T)); }
  };
  std::unique_ptr<T, Free> data_;
};

// For cells that are about to be written in no order. One pass in order fetches their cache lines
// many times faster than those writes would, one by one.
template <class T>
void bring_to_cache(Span<T> cells) {
  std::fill(cells.begin(), cells.end(), T{});
}

}  // namespace whp
