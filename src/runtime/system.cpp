#include "runtime/system.h"

#include <unistd.h>

#include <algorithm>
#include <mutex>
#include <thread>
#include <vector>

#ifndef _WIN32
#include <sys/mman.h>
#include <sys/resource.h>
#endif
#ifdef __linux__
#include <sched.h>
#endif

namespace whp {

unsigned system_cores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof(allowed), &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

static const auto loading_process = getpid();

bool is_forked() { return getpid() != loading_process; }

#ifdef _WIN32

bool memory_is_limited() { return false; }
bool has_address_space(uint64_t /*bytes*/) { return true; }

#else

bool memory_is_limited() {
  const auto is_set = [](auto resource) {
    rlimit limit{};
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
  };
  return is_set(RLIMIT_AS) || is_set(RLIMIT_DATA);
}

bool has_address_space(uint64_t bytes) {
  if (!memory_is_limited()) return true;
  const auto length = static_cast<size_t>(std::min<uint64_t>(bytes, SIZE_MAX));
  int flags = MAP_PRIVATE | MAP_ANON;
#ifdef MAP_NORESERVE
  flags |= MAP_NORESERVE;
#endif
  void* room = mmap(nullptr, length, PROT_READ | PROT_WRITE, flags, -1, 0);
  if (room == MAP_FAILED) return false;
  munmap(room, length);
  return true;
}

#endif

bool can_start_threads(unsigned count) {
  std::vector<std::thread> threads;
  threads.reserve(count);
  std::mutex gate;
  gate.lock();
  try {
    while (threads.size() < count) {
      threads.emplace_back([&gate] { const std::lock_guard<std::mutex> pass(gate); });
    }
  } catch (const std::exception&) {
    // Too few threads started, which the result reports.
  }
  gate.unlock();
  for (std::thread& thread : threads) thread.join();
  return threads.size() == count;
}

}  // namespace whp
