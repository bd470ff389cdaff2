#include "runtime/call.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "runtime/cpu.h"
#include "runtime/tuning.h"

namespace whp {
namespace {

// Unwinds a task after another has failed. The caller sees only the first failure.
struct Cancelled {};

// Hands out the tasks of one loop. Each lane has a *share* of consecutive tasks, and when that is
// empty it takes from the shares of the others.
class Shares {
 public:
  Shares(size_t tasks, unsigned lanes)
      : count_(std::clamp<unsigned>(lanes, 1, tuning::kMostShares)) {
    for (unsigned s = 0; s < count_; ++s) {
      shares_[s].next.store(uint64_t{tasks} * s / count_, std::memory_order_relaxed);
      shares_[s].end = uint64_t{tasks} * (s + 1) / count_;
    }
  }

  // Calls run(task) on the tasks that no other lane has taken, until it returns false.
  template <class Run>
  void take(unsigned lane, const Run& run) {
    for (unsigned turn = 0; turn < count_; ++turn) {
      Share& share = shares_[(lane + turn) % count_];
      for (size_t i = share.next++; i < share.end; i = share.next++) {
        if (!run(i)) return;
      }
    }
  }

 private:
  struct alignas(64) Share {
    std::atomic<size_t> next;
    size_t end;
  };
  std::array<Share, tuning::kMostShares> shares_;
  unsigned count_;
};

}  // namespace

Call::ThreadState& Call::this_thread() {
  static thread_local ThreadState state;
  return state;
}

Call& Call::current() {
  Call* const call = this_thread().call;
  if (call == nullptr) throw InternalError("The core was used outside a call.");
  return *call;
}

Call::Call(CallSettings settings)
    : settings_(std::move(settings)), cores_(usable_cores()), outer_(this_thread()) {
  if (settings_.max_cores > 0) cores_ = std::min(cores_, settings_.max_cores);
  if (settings_.threads == 0 || cores_ == 1) settings_.threads = cores_;
  cores_ = std::min(cores_, settings_.threads);
  this_thread() = {this};
}

Call::~Call() { this_thread() = outer_; }

void Call::add_span(uint64_t steps) {
  if (this_thread().in_loop) {
    this_thread().span += steps;
  } else {
    count(Counter::span, steps);
  }
}

void Call::check_in() {
  if (failed_.load(std::memory_order_relaxed)) throw Cancelled{};
  if (!settings_.poll || std::this_thread::get_id() != caller_) return;
  if (Clock::now() - last_poll_ < settings_.poll_interval) return;
  settings_.poll(jobs_ > 1 ? static_cast<double>(finished_jobs_) / static_cast<double>(jobs_)
                           : progress_);
  last_poll_ = Clock::now();
}

// A waiting thread cannot unwind, so an interrupt only tells the running tasks to.
void Call::check_in_idly() noexcept {
  try {
    if (!failed_) check_in();
  } catch (...) {
    fail(std::current_exception());
  }
}

void Call::run_lanes(unsigned lanes, FunctionRef<void(unsigned)> run_lane) {
  if (!team_) team_.emplace(cores_, settings_.plain_threads);
  OpenLoops::Loop loop(lanes, run_lane);
  const bool is_nested = this_thread().in_loop;
  team_->run(lanes, [&](unsigned member) {
    if (member > 0) return loop.join();
    open_loops_.lead(loop, is_nested, [this] { check_in_idly(); });
  });
}

void Call::fail(std::exception_ptr error) noexcept {
  const std::lock_guard<std::mutex> lock(error_mutex_);
  if (!error_) error_ = std::move(error);
  failed_ = true;
}

PhaseRecord* Call::enter(PhaseRecord* phase) {
  const Clock::time_point now = Clock::now();
  if (phase_ != nullptr) {
    phase_->seconds += std::chrono::duration<double>(now - phase_start_).count();
  }
  for (size_t r = 0; r < kRoutes; ++r) {
    if (collect(static_cast<Route>(r), Reader::profile) && phase_ != nullptr) phase_->routes.set(r);
  }
  phase_start_ = now;
  return std::exchange(phase_, phase);
}

Phase::Phase(const char* name)
    : call_(Call::current()), counts_(call_.settings_.profile && !Call::this_thread().in_loop) {
  if (!counts_) return;
  const auto known = std::find_if(call_.phases_.begin(), call_.phases_.end(),
                                  [&](auto& phase) { return std::strcmp(phase.name, name) == 0; });
  PhaseRecord& record = known != call_.phases_.end() ? *known : call_.phases_.emplace_back();
  record.name = name;
  outer_ = call_.enter(&record);
}

Phase::~Phase() {
  if (counts_) call_.enter(outer_);
}

void count(Counter counter, uint64_t amount) {
  PhaseRecord* phase = Call::current().phase_;
  if (phase != nullptr) add_shared(phase->counts[static_cast<size_t>(counter)], amount);
}

void record_work(uint64_t steps) {
  if (Call::current().phase_ == nullptr) return;
  count(Counter::work, steps);
  Call::add_span(steps);
}

void count_work(uint64_t steps) {
  record_work(steps);
  uint64_t& unchecked = Call::this_thread().unchecked_work;
  unchecked += steps;
  if (unchecked < tuning::kWorkBetweenChecks) return;
  unchecked = 0;
  Call::current().check_in();
}

void report_progress(double share) {
  Call& call = Call::current();
  if (std::this_thread::get_id() == call.caller_) call.progress_ = share;
}

Jobs::Jobs(size_t count) : call_(Call::current()), is_shown_(count > 1 && call_.jobs_ == 0) {
  if (is_shown_) call_.jobs_ = count;
}

Jobs::~Jobs() {
  if (is_shown_) call_.jobs_ = call_.finished_jobs_ = 0;
}

void Jobs::finish(size_t count) const {
  if (is_shown_) call_.finished_jobs_ += count;
}

unsigned thread_count() { return Call::current().settings_.threads; }

unsigned current_lane() { return Call::this_thread().lane; }

void run_tasks(size_t tasks, FunctionRef<void(size_t)> task, const FunctionRef<void()>* own_job) {
  Call& call = Call::current();
  const size_t jobs = tasks + (own_job != nullptr ? 1 : 0);
  const bool timed = call.phase_ != nullptr && jobs > 1 && !Call::this_thread().in_loop;
  const auto start = timed ? Call::Clock::now() : Call::Clock::time_point();

  const auto lanes = static_cast<unsigned>(std::min<size_t>(jobs, call.settings_.threads));
  const bool backwards = tuning::backwards() != 0;
  Shares shares(tasks, lanes);
  alignas(8) uint64_t longest = 0;
  const auto take_tasks = [&](unsigned lane) {
    Call::ThreadState& state = Call::this_thread();
    const Call::ThreadState outer = state;
    state = {&call, lane, true, outer.unchecked_work};
    const auto end_job = [&] {
      if (state.span > 0) raise_shared(longest, std::exchange(state.span, 0));
      return !call.failed_;
    };
    try {
      if (lane == 0 && own_job != nullptr) (*own_job)();
      if (end_job()) {
        shares.take(lane, [&](size_t turn) {
          const size_t i = backwards ? tasks - 1 - turn : turn;
          if (backwards) state.lane = i % lanes;
          task(i);
          return end_job();
        });
      }
    } catch (...) {
      call.fail(std::current_exception());
    }
    state = {outer.call, outer.lane, outer.in_loop, state.unchecked_work, outer.span};
  };
  if (lanes > 1 && !backwards) {
    call.run_lanes(lanes, take_tasks);
  } else {
    take_tasks(0);
  }

  if (longest > 0) Call::add_span(longest);
  if (timed) {
    call.phase_->parallel_seconds +=
        std::chrono::duration<double>(Call::Clock::now() - start).count();
  }
  if (!call.failed_) return;
  if (Call::this_thread().in_loop) throw Cancelled{};
  std::rethrow_exception(call.error_);
}

}  // namespace whp
