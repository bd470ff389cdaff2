#include "runtime/memory.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <mutex>

#include "runtime/system.h"
#include "runtime/tuning.h"

#ifdef __linux__
#include <sys/mman.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace whp {

void trim_heap() noexcept {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

#if defined(__linux__) && defined(MADV_HUGEPAGE) && !defined(WHP_PLAIN_MEMORY)

namespace {

constexpr size_t kHugePage = size_t{2} << 20;

size_t round_up(size_t bytes) { return (bytes + kHugePage - 1) / kHugePage * kHugePage; }

// Blocks under a huge page share one. Each would otherwise take up to eight times its size.
size_t block_length(size_t bytes) {
  const size_t unit = bytes < kHugePage ? tuning::kSmallestMapping : kHugePage;
  return (bytes + unit - 1) / unit * unit;
}

size_t gap_to_huge_page(const void* address) {
  const auto at = reinterpret_cast<uintptr_t>(address);
  return round_up(at) - at;
}

// A huge page is the cheapest memory, unless the host of a virtual machine has taken it back. Then
// it costs several times as much as small pages, which mostly come from scraps that it cannot take.
// So the first page of each block is timed, and a slow one stops the asking for a while.
void choose_pages(char* block, size_t length) {
  using Clock = std::chrono::steady_clock;
  // In ticks, since an atomic time point needs a further library on 32-bit x86.
  static std::atomic<Clock::rep> paused_until{0};
  const Clock::time_point start = Clock::now();
  if (start.time_since_epoch().count() >= paused_until) {
    madvise(block, length, MADV_HUGEPAGE);
    *static_cast<volatile char*>(block) = 0;
    if (Clock::now() - start < tuning::kSlowHugePage) return;
    paused_until = (start + tuning::kHugePagePause).time_since_epoch().count();
  }
  madvise(block, length, MADV_NOHUGEPAGE);
}

// Null if there is no room.
void* map_huge_pages(size_t length) {
  void* mapping =
      mmap(nullptr, length + kHugePage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapping == MAP_FAILED) return nullptr;
  const size_t gap = gap_to_huge_page(mapping);
  char* block = static_cast<char*>(mapping) + gap;
  if (gap > 0) munmap(mapping, gap);
  munmap(block + length, kHugePage - gap);
  choose_pages(block, length);
  return block;
}

// The mappings freed last. A fresh page has to be cleared,
// and in a virtual machine it may first have to be fetched from the host, at milliseconds each.
class Spares {
 public:
  Spares() = default;
  Spares(const Spares&) = delete;
  Spares& operator=(const Spares&) = delete;
  ~Spares() { shrink_to(0); }

  void* take(size_t length) {
    const std::lock_guard<std::mutex> lock(mutex_);
    // Cut it from the smallest spare that is long enough, since a fresh mapping would raise the
    // peak.
    size_t best = count_;
    for (size_t i = 0; i < count_; ++i) {
      if (spares_[i].length < length) continue;
      if (best == count_ || spares_[i].length <= spares_[best].length) best = i;
    }
    if (best < count_ && spares_[best].length == length) return remove(best);
    if (best < count_) {
      spares_[best].length -= length;
      bytes_ -= length;
      return std::exchange(spares_[best].block, spares_[best].block + length);
    }
    shrink_to(tuning::kFirmSpareBytes);
    const size_t whole = round_up(length);
    auto* block = static_cast<char*>(map_huge_pages(whole));
    if (block == nullptr) {
      shrink_to(0);
      block = static_cast<char*>(map_huge_pages(whole));
    }
    if (block == nullptr || whole == length) return block;
    keeping_ ? add(block + length, whole - length) : void(munmap(block + length, whole - length));
    return block;
  }

  void give(char* block, size_t length) {
    const bool is_large = length > tuning::kFirmSpareBytes / 4;
    if (!keeping_ || length > tuning::kLargestSpare || (is_large && !lend_back(block, length))) {
      munmap(block, length);
      return;
    }
    const std::lock_guard<std::mutex> lock(mutex_);
    shrink_to((memory_is_limited() ? tuning::kFirmSpareBytes : tuning::kMostSpareBytes) - length);
    add(block, length);
  }

  void keep(bool keeping) {
    const std::lock_guard<std::mutex> lock(mutex_);
    keeping_ = keeping;
    shrink_to(0);
  }

 private:
  struct Spare {
    char* block;
    size_t length;
  };

  // Lets the system take the pages if it needs them. They then read as zeros.
  static bool lend_back([[maybe_unused]] char* block, [[maybe_unused]] size_t length) {
#ifdef MADV_FREE
    if (!memory_is_limited()) return madvise(block, length, MADV_FREE) == 0;
#endif
    return false;
  }

  // Joins the block to any spares that it touches.
  void add(char* block, size_t length) {
    for (size_t i = count_; i-- > 0;) {
      const Spare other = spares_[i];
      if (other.block + other.length != block && block + length != other.block) continue;
      remove(i);
      block = std::min(block, other.block);
      length += other.length;
    }
    spares_[count_++] = {block, length};
    bytes_ += length;
  }

  void* remove(size_t i) {
    const Spare spare = spares_[i];
    std::copy(spares_.begin() + i + 1, spares_.begin() + count_, spares_.begin() + i);
    --count_;
    bytes_ -= spare.length;
    return spare.block;
  }

  void shrink_to(size_t bytes) {
    while (bytes_ > bytes) {
      const size_t length = spares_[0].length;
      munmap(remove(0), length);
    }
  }

  std::mutex mutex_;
  std::array<Spare, tuning::kMostSpareBytes / tuning::kSmallestMapping> spares_{};  // oldest first
  size_t count_ = 0;
  size_t bytes_ = 0;
  bool keeping_ = true;  // changed only outside parallel loops
};

Spares spares;

}  // namespace

void* allocate_bytes(size_t bytes) {
  if (bytes < tuning::kSmallestMapping) return ::operator new(bytes);
  void* block = spares.take(block_length(bytes));
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void free_bytes(void* block, size_t bytes) noexcept {
  if (bytes < tuning::kSmallestMapping) {
    ::operator delete(block);
  } else {
    spares.give(static_cast<char*>(block), block_length(bytes));
  }
}

void keep_spares(bool keeping) { spares.keep(keeping); }

void prefer_huge_pages(void* block, size_t bytes) noexcept {
  const size_t gap = gap_to_huge_page(block);
  if (bytes < tuning::kSmallestAdvised) return;
  choose_pages(static_cast<char*>(block) + gap, (bytes - gap) / kHugePage * kHugePage);
}

#else  // Other systems, and sanitizers, which see the bounds of heap blocks only.

void* allocate_bytes(size_t bytes) { return ::operator new(bytes); }
void free_bytes(void* block, size_t /*bytes*/) noexcept { ::operator delete(block); }
void keep_spares(bool /*keeping*/) {}
void prefer_huge_pages(void* /*block*/, size_t /*bytes*/) noexcept {}

#endif

}  // namespace whp
