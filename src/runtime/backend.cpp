#include "runtime/backend.h"

#include "runtime/system.h"
#include "runtime/thread_pool.h"
#include "runtime/tuning.h"

// RcppParallel 6 defines this macro in its flags. Earlier versions leave it to a header, which
// uses TBB on these systems.
#if !defined(RCPP_PARALLEL_USE_TBB) && (defined(__APPLE__) || defined(__gnu_linux__))
#define RCPP_PARALLEL_USE_TBB 1
#endif

#if RCPP_PARALLEL_USE_TBB && !defined(WHP_PLAIN_THREADS)

#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <atomic>
#include <chrono>
#include <map>
#include <memory>
#include <mutex>
#include <thread>

namespace whp {
namespace {

void run_in_arena(void* arena, unsigned lanes, FunctionRef<void(unsigned)> body) {
  static_cast<tbb::task_arena*>(arena)->execute([&] {
    tbb::task_group group;
    for (unsigned lane = 1; lane < lanes; ++lane) group.run([&body, lane] { body(lane); });
    body(0);
    group.wait();
  });
}

// TBB starts its workers when it first needs them. This makes that now, just after the system has
// shown that it has room for them, and for the one per core that TBB may add later.
std::unique_ptr<tbb::task_arena> start_arena(unsigned cores) {
  if (!can_start_threads(cores + usable_cores())) return nullptr;
  auto arena = std::make_unique<tbb::task_arena>(static_cast<int>(cores));
  std::atomic<unsigned> arrived{0};
  const auto until = std::chrono::steady_clock::now() + tuning::kStartingTime;
  run_in_arena(arena.get(), cores, [&](unsigned /*lane*/) {
    ++arrived;
    while (arrived < cores && std::chrono::steady_clock::now() < until) std::this_thread::yield();
  });
  return arena;
}

// Arenas are slow to start, so there is one per size. They are never destroyed, because TBB may
// be unloaded first when the process ends.
void* arena_of(unsigned cores) {
  if (memory_is_limited()) return nullptr;
  static std::mutex mutex;
  static auto* arenas = new std::map<unsigned, std::unique_ptr<tbb::task_arena>>;
  const std::lock_guard<std::mutex> lock(mutex);
  const auto [entry, is_new] = arenas->try_emplace(cores);
  if (is_new) entry->second = start_arena(cores);
  return entry->second.get();
}

}  // namespace
}  // namespace whp

#else

static void* arena_of(unsigned /*cores*/) { return nullptr; }
static void run_in_arena(void* /*arena*/, unsigned /*lanes*/,
                         whp::FunctionRef<void(unsigned)> /*body*/) {}

#endif

namespace whp {

unsigned usable_cores() {
#ifdef WHP_PLAIN_THREADS  // The core's tests, where ThreadSanitizer should see many threads.
  return 8;
#else
  static const unsigned cores = system_cores();
  return is_forked() ? 1 : cores;
#endif
}

Team::Team(unsigned cores, bool plain)
    : arena_(plain ? nullptr : arena_of(cores)),
      cores_(arena_ != nullptr ? cores : grow_pool(cores)) {}

void Team::run(unsigned lanes, FunctionRef<void(unsigned)> body) const {
  if (arena_ != nullptr) return run_in_arena(arena_, lanes, body);
  run_on_pool(lanes, cores_, body);
}

}  // namespace whp
