// Tabulate, reduce, scan, filter and partition. Each takes O(n) work and O(log n) depth.
#pragma once

#include <functional>
#include <utility>

#include "primitives/tuning.h"
#include "runtime/memory.h"
#include "runtime/parallel.h"

namespace whp {

// The array f(0), ..., f(n - 1).
template <class F>
auto tabulate(size_t n, const F& f, size_t grain = tuning::grain()) {
  Buffer<decltype(f(size_t{}))> out(n);
  parallel_for(
      n, [&f, cells = out.data()](size_t i) { cells[i] = f(i); }, grain);
  return out;
}

template <class T>
void fill(Span<T> cells, T value) {
  for_each_block(cells.size(), tuning::copy_grain(), [&](Block block) {
    std::fill(cells.data() + block.begin, cells.data() + block.end, value);
  });
}

template <class T>
Buffer<T> filled(size_t n, T value) {
  Buffer<T> out(n);
  fill<T>(out, value);
  return out;
}

template <class T>
void copy(Span<const T> from, T* to) {
  for_each_block(from.size(), tuning::copy_grain(), [&](Block block) {
    std::copy(from.data() + block.begin, from.data() + block.end, to + block.begin);
  });
}

template <class T>
Buffer<T> copy_of(Span<const T> values) {
  return tabulate(values.size(), [=](size_t i) { return values[i]; });
}

// values[i] for each of the `indices`; nothing if there are no values.
template <class T>
Buffer<T> values_at(Span<const T> values, Span<const uint32_t> indices) {
  return tabulate(values.empty() ? 0 : indices.size(),
                  [=](size_t i) { return values[indices[i]]; });
}

// The reverse: out[indices[i]] = values[i].
template <class T>
void put_at(Span<const T> values, Span<const uint32_t> indices, T* out) {
  parallel_for(values.size(), [=](size_t i) { out[indices[i]] = values[i]; });
}

// Combines summarize(block) over the blocks of [0, n), in order.
template <class T, class Summarize, class Combine>
T reduce_blocks(size_t n, size_t grain, T identity, const Summarize& summarize,
                const Combine& combine) {
  if (n <= grain) {
    count_work(n);
    return n == 0 ? identity : summarize(Block{0, 0, n});
  }
  Buffer<T> partial(block_count(n, grain));
  for_each_block(n, grain, [&](Block block) { partial[block.index] = summarize(block); });
  for (size_t size = partial.size(); size > 1; size = partial.size()) {
    Buffer<T> next(block_count(size, tuning::grain()));
    for_each_block(size, tuning::grain(), [&](Block block) {
      T total = identity;
      for (size_t i = block.begin; i < block.end; ++i) total = combine(total, partial[i]);
      next[block.index] = total;
    });
    partial = std::move(next);
  }
  return partial[0];
}

template <class T, class F, class Combine>
T reduce(size_t n, T identity, const F& f, const Combine& combine, size_t grain = tuning::grain()) {
  const auto summarize = [&](Block block) {
    T total = identity;
    for (size_t i = block.begin; i < block.end; ++i) total = combine(total, f(i));
    return total;
  };
  return reduce_blocks(n, grain, identity, summarize, combine);
}

template <class F>
uint64_t sum_of(size_t n, const F& f, size_t grain = tuning::grain()) {
  return reduce(n, uint64_t{0}, f, std::plus<uint64_t>(), grain);
}

// The largest f(i), which must not be negative; 0 if n is 0.
template <class F>
auto max_of(size_t n, const F& f) {
  using T = decltype(f(size_t{}));
  const auto summarize = [&f](Block block) {
    return with_wide_instructions([f, block] {
      T most = 0;
      in_vector_loops(block, [&](size_t i) { most = std::max(most, f(i)); });
      return most;
    });
  };
  return reduce_blocks(n, tuning::copy_grain(), T{0}, summarize,
                       [](T a, T b) { return std::max(a, b); });
}

template <class T>
T largest_of(Span<const T> values) {
  return max_of(values.size(), [=](size_t i) { return values[i]; });
}

// The least i for which holds(i), or n.
template <class Predicate>
size_t find_first(size_t n, const Predicate& holds, size_t grain = tuning::grain()) {
  const auto search = [&](Block block) {
    for (size_t i = block.begin; i < block.end; ++i) {
      if (holds(i)) return i;
    }
    return n;
  };
  return reduce_blocks(n, grain, n, search, [](size_t a, size_t b) { return std::min(a, b); });
}

template <class Predicate>
bool any_below(size_t n, const Predicate& holds, size_t grain = tuning::grain()) {
  return find_first(n, holds, grain) < n;
}

// Replaces each cell by the sum of those before it, and returns the sum of all.
template <class T>
T scan(Span<T> cells) {
  const auto scan_block = [cells](Block block, T total) {
    for (size_t i = block.begin; i < block.end; ++i) total += std::exchange(cells[i], total);
    return total;
  };
  if (cells.size() <= tuning::grain()) {
    count_work(cells.size());
    return scan_block({0, 0, cells.size()}, 0);
  }
  Buffer<T> before(block_count(cells.size(), tuning::grain()));
  for_each_block(cells.size(), tuning::grain(), [&](Block block) {
    T total = 0;
    for (size_t i = block.begin; i < block.end; ++i) total += cells[i];
    before[block.index] = total;
  });
  const T total = scan<T>(before);
  for_each_block(cells.size(), tuning::grain(), [&](Block b) { scan_block(b, before[b.index]); });
  return total;
}

// Where each of n runs starts, run i having length(i); the last of the n + 1 cells is the total.
template <class Length>
Buffer<uint64_t> run_starts(size_t n, const Length& length, size_t grain = tuning::grain()) {
  auto starts = tabulate(
      n + 1, [&](size_t i) -> uint64_t { return i < n ? length(i) : 0; }, grain);
  scan<uint64_t>(starts);
  return starts;
}

// For each block of the usual grain, how many earlier i satisfy keep(i); then the total.
template <class Keep>
Buffer<uint64_t> kept_before_blocks(size_t n, const Keep& keep) {
  Buffer<uint64_t> before = filled<uint64_t>(block_count(n, tuning::grain()) + 1, 0);
  for_each_block(n, tuning::grain(), [&](Block block) {
    uint64_t kept = 0;
    for (size_t i = block.begin; i < block.end; ++i) kept += keep(i) ? 1 : 0;
    before[block.index] = kept;
  });
  scan<uint64_t>(before);
  return before;
}

// The value(i) for which keep(i), in order. Each keep(i) is evaluated up to twice.
template <class Keep, class Value>
auto filter(size_t n, const Keep& keep, const Value& value) {
  const Buffer<uint64_t> before = kept_before_blocks(n, keep);
  Buffer<decltype(value(size_t{}))> out(before[before.size() - 1]);
  for_each_block(n, tuning::grain(), [&](Block block) {
    // Writing every value and advancing only past kept ones has no branch to mispredict.
    const size_t stop = before[block.index + 1];
    for (size_t i = block.begin, at = before[block.index]; at < stop; ++i) {
      out[at] = value(i);
      at += keep(i) ? 1 : 0;
    }
  });
  return out;
}

template <class Keep>
Buffer<uint32_t> filter_indices(size_t n, const Keep& keep) {
  return filter(n, keep, [](size_t i) { return static_cast<uint32_t>(i); });
}

// The values for which keep(value).
template <class T, class Keep>
Buffer<T> values_if(Span<const T> values, const Keep& keep) {
  return filter(
      values.size(), [&](size_t i) { return keep(values[i]); },
      [=](size_t i) { return values[i]; });
}

// Appends the first `limit` of what filter() would return. Short ranges take one serial pass.
template <class T, class Keep, class Value>
void append_if(std::vector<T>& out, size_t n, const Keep& keep, const Value& value,
               size_t limit = SIZE_MAX) {
  const size_t start = out.size();
  if (n > tuning::grain()) {
    const auto kept = filter(n, keep, value);
    out.resize(start + std::min(limit, kept.size()));
    copy<T>(kept.slice(0, out.size() - start), out.data() + start);
    return;
  }
  size_t i = 0;
  for (; i < n && out.size() - start < limit; ++i) {
    if (keep(i)) out.push_back(value(i));
  }
  count_work(i);
}

struct TwoParts {
  Buffer<uint32_t> indices;  // those that satisfy the predicate, then the rest, each in order
  size_t boundary;
};

template <class Predicate>
TwoParts partition_indices(size_t n, const Predicate& holds) {
  const Buffer<uint64_t> before = kept_before_blocks(n, holds);
  TwoParts split{Buffer<uint32_t>(n), static_cast<size_t>(before[before.size() - 1])};
  for_each_block(n, tuning::grain(), [&](Block block) {
    size_t front = before[block.index];
    size_t back = split.boundary + block.begin - front;
    for (size_t i = block.begin; i < block.end; ++i) {
      split.indices[holds(i) ? front++ : back++] = static_cast<uint32_t>(i);
    }
  });
  return split;
}

// out[i] = values[order[i] - 1], for an order that counts from 1.
template <class T>
void gather(const T* values, Span<const uint32_t> order, T* out) {
  parallel_for(order.size(), [=](size_t i) { out[i] = values[order[i] - 1]; });
}

}  // namespace whp
