// One call into the core: its threads, its counters and its cancellation.
//
// While a Call is alive, the free functions below and all parallel loops act on it, on whichever
// thread they run.
#pragma once

#include <array>
#include <atomic>
#include <bitset>
#include <chrono>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <thread>

#include "runtime/backend.h"
#include "runtime/open_loops.h"
#include "runtime/routes.h"
#include "runtime/span.h"

namespace whp {

// A fault of the package, not of its input. The message is a whole sentence.
struct InternalError : std::logic_error {
  using std::logic_error::logic_error;
};

enum class Counter { work, span, rounds, heavy_keys, probes, rehashes, restarts, fallbacks };
constexpr size_t kCounters = 8;

struct PhaseRecord {
  const char* name = "";
  alignas(8) std::array<uint64_t, kCounters> counts{};
  double seconds = 0;
  double parallel_seconds = 0;  // the part spent in loops of several tasks
  std::bitset<kRoutes> routes;
};

struct CallSettings {
  unsigned threads = 0;    // 0: one per core
  unsigned max_cores = 0;  // 0: no limit but the machine's
  bool profile = false;
  // Runs on the calling thread a few times a second, with the share done of a long search (or a
  // negative number). It cancels the call by throwing.
  std::function<void(double)> poll = nullptr;
  std::chrono::milliseconds poll_interval{50};
  bool plain_threads = false;  // in place of TBB's
};

class Call {
 public:
  explicit Call(CallSettings settings);
  ~Call();
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;

  // Empty unless the settings asked for a profile.
  const std::deque<PhaseRecord>& phases() const { return phases_; }

 private:
  using Clock = std::chrono::steady_clock;
  struct ThreadState {
    Call* call = nullptr;
    unsigned lane = 0;
    bool in_loop = false;
    uint64_t unchecked_work = 0;
    uint64_t span = 0;  // of the running task
  };
  static ThreadState& this_thread();
  static Call& current();

  static void add_span(uint64_t steps);
  void check_in();
  void check_in_idly() noexcept;
  void run_lanes(unsigned lanes, FunctionRef<void(unsigned)> run_lane);
  void fail(std::exception_ptr error) noexcept;
  PhaseRecord* enter(PhaseRecord* phase);

  friend class Phase;
  friend void count(Counter, uint64_t);
  friend void record_work(uint64_t);
  friend void count_work(uint64_t);
  friend void report_progress(double);
  friend class Jobs;
  friend unsigned thread_count();
  friend unsigned current_lane();
  friend void run_tasks(size_t, FunctionRef<void(size_t)>, const FunctionRef<void()>*);

  CallSettings settings_;
  unsigned cores_;
  std::optional<Team> team_;  // started by the first loop that needs it
  OpenLoops open_loops_;
  ThreadState outer_;
  std::thread::id caller_ = std::this_thread::get_id();
  Clock::time_point last_poll_ = Clock::now();
  double progress_ = -1;
  size_t jobs_ = 0;
  std::atomic<size_t> finished_jobs_{0};

  std::atomic<bool> failed_{false};
  std::mutex error_mutex_;
  std::exception_ptr error_;

  std::deque<PhaseRecord> phases_;
  PhaseRecord* phase_ = nullptr;
  Clock::time_point phase_start_;
};

// Charges time and counts to `name` until it goes out of scope or an inner Phase takes over.
// Phases of one name add up. Inside a parallel loop it does nothing.
class Phase {
 public:
  explicit Phase(const char* name);
  ~Phase();
  Phase(const Phase&) = delete;
  Phase& operator=(const Phase&) = delete;

 private:
  Call& call_;
  bool counts_;
  PhaseRecord* outer_ = nullptr;
};

// Records `steps` elementary steps just done. It is also where a call is cancelled, so a loop that
// counts its work can be interrupted, and this may throw.
void count_work(uint64_t steps);
// The same, but it never cancels, so a destructor may call it.
void record_work(uint64_t steps);
void count(Counter counter, uint64_t amount = 1);
// The share done of a long search, for the progress bar. Reports from workers are ignored.
void report_progress(double share);
// For a call that is many jobs side by side. If there are several, the bar shows the share of them
// that any thread has finished. Jobs within those do not count.
class Jobs {
 public:
  explicit Jobs(size_t count);
  Jobs(const Jobs&) = delete;
  ~Jobs();
  void finish(size_t count) const;

 private:
  Call& call_;
  bool is_shown_;
};

unsigned thread_count();
// Below thread_count(), and different for any two running tasks of one loop.
unsigned current_lane();

// Runs task(0), ..., task(tasks - 1) in parallel. Each lane starts on a stretch of its own, so
// that a task meets the same cache in successive loops, and then helps the others. Loops may nest,
// and the longest task of each adds to the span.
// The first exception cancels the call and is rethrown here once all threads have stopped.
//
// Given `own_job`, this thread runs that before it takes a task. Outside any loop, that is the
// thread that made the Call, and so the only one that may use R.
void run_tasks(size_t tasks, FunctionRef<void(size_t)> task,
               const FunctionRef<void()>* own_job = nullptr);

inline void run_beside(FunctionRef<void()> own_job, size_t tasks, FunctionRef<void(size_t)> task) {
  run_tasks(tasks, task, &own_job);
}

}  // namespace whp
