// What the core asks of the processor beyond standard C++17.
#pragma once

#include <cstdint>
#include <cstring>
#include <type_traits>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace whp {

// The empty statement keeps GCC from deleting calls to functions that do nothing but prefetch.
template <bool kToWrite = false>
void prefetch(const void* address) {
  __builtin_prefetch(address, kToWrite ? 1 : 0);
  asm volatile("");
}

// Number of binary digits of x: 0 for 0.
inline unsigned bit_width(uint64_t x) { return x == 0 ? 0 : 64 - __builtin_clzll(x); }
// The least b with 2^b >= x.
inline unsigned ceil_log2(uint64_t x) { return x <= 1 ? 0 : bit_width(x - 1); }
// Positions of set bits, for x other than 0.
inline unsigned highest_bit(uint64_t x) { return 63 - __builtin_clzll(x); }
inline unsigned lowest_bit(uint64_t x) { return __builtin_ctzll(x); }
inline unsigned count_bits(uint64_t x) { return __builtin_popcountll(x); }

// For positive numbers, the bits are in the order of the values.
inline uint64_t bits_of(double x) {
  uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof(bits));
  return bits;
}

// A product that is about to be added to something. Compilers may fuse the two steps and round only
// once, and a seed would then give another result on another processor.
inline double unfused(double product) {
#if defined(__x86_64__) && !defined(__FMA__)
  return product;
#else
  const volatile double rounded = product;
  return rounded;
#endif
}

// A bit for each of 16 values that is below the limit.
inline uint32_t bits_below(const int16_t* values, int16_t limit) {
#ifdef __SSE2__
  const auto half = [=](const int16_t* first) {
    return _mm_cmplt_epi16(_mm_loadu_si128(reinterpret_cast<const __m128i*>(first)),
                           _mm_set1_epi16(limit));
  };
  return _mm_movemask_epi8(_mm_packs_epi16(half(values), half(values + 8)));
#else
  uint32_t bits = 0;
  for (unsigned i = 0; i < 16; ++i) bits |= uint32_t{values[i] < limit} << i;
  return bits;
#endif
}

// Atomic access to plain arrays. Relaxed order is nearly always enough, because the end of each
// parallel loop synchronizes its threads. A cell must be aligned to its size, which on 32-bit x86
// takes `alignas` for a 64-bit one outside a Buffer.
template <class T>
struct __attribute__((may_alias, aligned(sizeof(T)))) Shared {
  T value;
};
template <class T>
auto& shared(T& cell) {
  using Plain = Shared<std::remove_const_t<T>>;
  return reinterpret_cast<std::conditional_t<std::is_const_v<T>, const Plain, Plain>&>(cell);
}
template <class T>
T load_shared(const T& cell) {
  return __atomic_load_n(&shared(cell).value, __ATOMIC_RELAXED);
}
template <class T, class Value>
void store_shared(T& cell, Value value) {
  __atomic_store_n(&shared(cell).value, static_cast<T>(value), __ATOMIC_RELAXED);
}
template <class T>
T add_shared(T& cell, T amount) {
  return __atomic_add_fetch(&shared(cell).value, amount, __ATOMIC_RELAXED);
}
template <class T>
bool compare_and_swap(T& cell, T expected, T value) {
  return __atomic_compare_exchange_n(&shared(cell).value, &expected, value, false, __ATOMIC_RELAXED,
                                     __ATOMIC_RELAXED);
}
template <class T>
void lower_shared(T& cell, T value) {
  for (T seen = load_shared(cell); value < seen && !compare_and_swap(cell, seen, value);) {
    seen = load_shared(cell);
  }
}
template <class T>
void raise_shared(T& cell, T value) {
  for (T seen = load_shared(cell); value > seen && !compare_and_swap(cell, seen, value);) {
    seen = load_shared(cell);
  }
}
template <class T>
T set_bits_shared(T& cell, T bits) {  // returns the cell as it was
  return __atomic_fetch_or(&shared(cell).value, bits, __ATOMIC_RELAXED);
}

// For a flag that tells other threads, within one loop, that some other cells are ready.
inline uint32_t acquire_shared(const uint32_t& cell) {
  return __atomic_load_n(&cell, __ATOMIC_ACQUIRE);
}
inline void release_shared(uint32_t& cell, uint32_t value) {
  __atomic_store_n(&cell, value, __ATOMIC_RELEASE);
}

// with_wide_instructions(f) runs a copy of f compiled for AVX2 where the processor has it.
// Windows is left out because MinGW misaligns 32-byte values on the stack.
#if defined(__x86_64__) && !defined(_WIN32)
#define WHP_WIDE_TARGET target("avx2,bmi,bmi2,popcnt")
inline bool has_wide_instructions() {
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
}
template <class F>
__attribute__((WHP_WIDE_TARGET, flatten)) auto run_with_avx2(const F& f) {
  return f();
}
template <class F>
auto with_wide_instructions(const F& f) {
  return has_wide_instructions() ? run_with_avx2(f) : f();
}
#else
template <class F>
auto with_wide_instructions(const F& f) {
  return f();
}
#endif

}  // namespace whp
