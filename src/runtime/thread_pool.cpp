#include "runtime/thread_pool.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>

#include "runtime/system.h"
#include "runtime/tuning.h"

namespace whp {
namespace {

using Lock = std::unique_lock<std::mutex>;

struct Loop {
  FunctionRef<void(unsigned)> body;
  unsigned lanes;
  unsigned cores;
  unsigned started = 1;
  unsigned running = 0;
  Loop* older = nullptr;
};

class Pool {
 public:
  unsigned grow(unsigned cores) {
    Lock lock(mutex_);
    while (size_ < cores && start_worker(lock)) ++size_;
    return std::min(size_, cores);
  }

  void run(Loop& loop) {
    Lock lock(mutex_);
    loop.older = std::exchange(newest_, &loop);
    announce();
    lock.unlock();
    loop.body(0);
    lock.lock();
    loop.lanes = loop.started;
    while (loop.running > 0) wait(lock);
    Loop** link = &newest_;
    while (*link != &loop) link = &(*link)->older;
    *link = loop.older;
  }

 private:
  // Under a limit, threads get at most a quarter of the address space, and the data the rest.
  bool start_worker(Lock& lock) {
    if (!has_address_space((3 * size_ + 1) * tuning::kBytesPerThread)) return false;
    try {
      std::thread([this, rank = size_] { work(rank); }).detach();
    } catch (const std::exception&) {
      return false;
    }
    changed_.wait(lock, [this] { return ready_ == size_; });
    return true;
  }

  [[noreturn]] void work(unsigned rank) {
    // glibc aborts if it cannot allocate a library's thread-local storage, so the thread touches
    // ours and the C++ runtime's now, while there is known to be room.
    static thread_local volatile int touched = 0;
    touched = touched + std::uncaught_exceptions();
    Lock lock(mutex_);
    ++ready_;
    announce();
    for (;;) help_or_wait(lock, rank);
  }

  // Runs a lane of the newest loop that has one left, or waits for news.
  void help_or_wait(Lock& lock, unsigned rank) {
    Loop* loop = newest_;
    while (loop != nullptr && (loop->started == loop->lanes || rank >= loop->cores)) {
      loop = loop->older;
    }
    if (loop == nullptr) return wait(lock);
    const unsigned lane = loop->started++;
    ++loop->running;
    lock.unlock();
    loop->body(lane);
    lock.lock();
    if (--loop->running == 0) announce();
  }

  void wait(Lock& lock) {
    const uint64_t seen = news_;
    lock.unlock();
    const auto until = std::chrono::steady_clock::now() + tuning::kWakingTime;
    while (news_ == seen && std::chrono::steady_clock::now() < until) std::this_thread::yield();
    lock.lock();
    changed_.wait(lock, [&] { return news_ != seen; });
  }

  void announce() {
    ++news_;
    changed_.notify_all();
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  std::atomic<uint64_t> news_{0};
  Loop* newest_ = nullptr;
  unsigned size_ = 1;   // with the calling thread
  unsigned ready_ = 0;  // without
};

// Never destroyed, since its threads wait on it until the process ends.
Pool& pool() {
  static Pool* const pool = new Pool;
  return *pool;
}

}  // namespace

unsigned grow_pool(unsigned cores) { return pool().grow(cores); }

void run_on_pool(unsigned lanes, unsigned cores, FunctionRef<void(unsigned)> body) {
  Loop loop{body, lanes, cores};
  pool().run(loop);
}

}  // namespace whp
