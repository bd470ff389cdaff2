// The tuning numbers of loops, threads and memory. See knob.h.
#pragma once

#include <chrono>

#include "runtime/knob.h"

namespace whp::tuning {

// Elements per task when each costs a few instructions: enough to hide waking a thread. A multiple
// of 64, so that no two tasks write to one word of a bitmap.
inline Knob grain{"grain", 1 << 14, {64, 256}};
// Copying or filling a cell is cheaper than that, and handling a word of 64 flags is dearer.
inline size_t copy_grain() { return 4 * grain(); }
inline size_t word_grain() { return grain() / 16; }

// Lanes beyond this many share their first stretch of tasks, which keeps a loop's state small.
constexpr unsigned kMostShares = 32;
// If 1, one thread runs a loop's tasks from last to first, and deals them round the lanes. Tiny
// tasks seldom overlap in time, so this is how tests find a result that depends on their order.
inline Knob backwards{"backwards", 0, {0, 0}};

// Reading the clock costs about 20 steps, and this many take well under a millisecond.
constexpr uint64_t kWorkBetweenChecks = uint64_t{1} << 16;
// A serial loop over R's objects reports its work after this many. Making one costs many steps.
inline Knob serial_stretch{"serial_stretch", 256, {2, 64}};
constexpr uint64_t kStepsPerAllocation = 64;
// Loops come in quick succession, and waking a thread takes about this long, so an idle thread
// spins for as long before it sleeps.
constexpr std::chrono::microseconds kWakingTime{200};
// The thread that started a loop spins for longer, so that its naps add little to any wait.
constexpr std::chrono::milliseconds kLongWait{2};
// TBB's workers get this long to start, which is ample unless the machine is overloaded.
constexpr std::chrono::milliseconds kStartingTime{20};
// The address space of a thread: its stack, and the 64 MB that glibc reserves for its allocations.
constexpr uint64_t kBytesPerThread = uint64_t{72} << 20;

// Clearing one huge page takes about as long as faulting in this much of small ones.
constexpr size_t kSmallestMapping = size_t{1} << 18;
// A huge page takes a tenth of a millisecond, or five if the host must fetch it. The small pages in
// its place take about one.
constexpr std::chrono::microseconds kSlowHugePage{1500};
constexpr std::chrono::seconds kHugePagePause{1};
// Below this, malloc usually has warm pages, and asking for huge ones gains nothing.
constexpr size_t kSmallestAdvised = size_t{8} << 20;
// The freed memory that is kept for reuse, as malloc would: the scratch for 10^7 keys or edges,
// whose fresh pages would take as long as the work on them. No one block may take most of it.
constexpr size_t kMostSpareBytes = size_t{192} << 20;
constexpr size_t kLargestSpare = kMostSpareBytes / 2;
// Only this much is kept beside a fresh block, whose peak it would raise, or under a limit on
// memory. The system may also take back a block of over a quarter of that, whenever it runs short.
constexpr size_t kFirmSpareBytes = size_t{64} << 20;

}  // namespace whp::tuning
