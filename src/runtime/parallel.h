// Parallel loops over ranges. Each cuts its range into *tasks* of a fixed size, the *grain*, and
// counts one step of work per element. A *lane* is a thread's seat in one loop: the tasks of a lane
// run one after another, so they can share scratch memory.
#pragma once

#include <algorithm>
#include <vector>

#include "runtime/call.h"
#include "runtime/tuning.h"

namespace whp {

struct Block {
  size_t index;
  size_t begin;
  size_t end;
  size_t size() const { return end - begin; }
};

// NOLINTNEXTLINE(clang-analyzer-core.DivideZero): it cannot see that no grain is 0
inline size_t block_count(size_t n, size_t grain) { return (n + grain - 1) / grain; }

// Cuts [0, n) into blocks of `grain`. The cuts never depend on the number of threads.
template <class Body>
void for_each_block(size_t n, size_t grain, const Body& body) {
  const auto run = [&](size_t index) {
    const Block block{index, index * grain, std::min(n, (index + 1) * grain)};
    body(block);
    count_work(block.size());
  };
  if (n > grain) {
    run_tasks(block_count(n, grain), run);
  } else if (n > 0) {
    run(0);
  }
}

template <class Body>
void parallel_for(size_t n, const Body& body, size_t grain = tuning::grain()) {
  for_each_block(n, grain, [&](Block block) {
    for (size_t i = block.begin; i < block.end; ++i) body(i);
  });
}

// The same where each element is a task. Unlike run_tasks(), a lone one starts no loop.
template <class Body>
void for_each_task(size_t tasks, const Body& body) {
  parallel_for(tasks, body, 1);
}

// Calls body(i) on a block, in loops of a fixed count. At R's level of optimization, compilers use
// vector registers only for those.
template <class Body>
void in_vector_loops(Block block, const Body& body) {
  constexpr size_t kAtOnce = 32;
  size_t i = block.begin;
  for (; i + kAtOnce <= block.end; i += kAtOnce) {
    for (size_t j = 0; j < kAtOnce; ++j) body(i + j);
  }
  for (; i < block.end; ++i) body(i);
}

// For a serial loop of cheap steps, at each i below n.
inline void count_in_stretches(size_t i, size_t n) {
  const size_t stretch = tuning::serial_stretch();  // a power of two
  if ((i & (stretch - 1)) == 0) count_work(std::min(stretch, n - i));
}

// Scratch for the tasks of one loop. A loop nested in those tasks must not use it.
template <class T>
class PerLane {
 public:
  T& local() { return slots_[current_lane()].value; }

 private:
  struct alignas(64) Slot {  // a cache line each
    T value;
  };
  std::vector<Slot> slots_ = std::vector<Slot>(thread_count());
};

}  // namespace whp
