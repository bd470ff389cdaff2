#include "runtime/open_loops.h"

#include <thread>

#include "runtime/tuning.h"

namespace whp {

// The leader may destroy the loop as soon as the count falls, so that comes last.
void OpenLoops::Loop::help() {
  const unsigned lane = next_lane_++;
  if (lane < lanes_) run_lane_(lane);
  --helpers_;
}

void OpenLoops::open(Loop& loop) {
  const std::lock_guard<std::mutex> lock(mutex_);
  loop.number_ = ++opened_;
  loop.older_ = newest_.exchange(&loop);
}

void OpenLoops::close(const Loop& loop) {
  const std::lock_guard<std::mutex> lock(mutex_);
  if (newest_ == &loop) newest_ = loop.older_;
  for (Loop* other = newest_; other != nullptr; other = other->older_) {
    if (other->older_ == &loop) other->older_ = loop.older_;
  }
}

// Only newer loops, so that no two threads can come to wait for each other.
bool OpenLoops::help_newer(const Loop& own) {
  if (newest_ == nullptr) return false;
  std::unique_lock<std::mutex> lock(mutex_);
  Loop* loop = newest_;
  while (loop != nullptr && loop->next_lane_ >= loop->lanes_) loop = loop->older_;
  if (loop == nullptr || loop->number_ < own.number_) return false;
  ++loop->helpers_;
  lock.unlock();
  loop->help();
  return true;
}

// After lane 0 every task has been taken, so a helper that comes later has nothing to wait for.
void OpenLoops::lead(Loop& loop, bool is_nested, FunctionRef<void()> idle) {
  using Clock = std::chrono::steady_clock;
  if (is_nested) open(loop);
  loop.run_lane_(0);
  if (is_nested) close(loop);
  for (auto since = Clock::now(); loop.helpers_ > 0;) {
    if (help_newer(loop)) {
      since = Clock::now();
    } else if (Clock::now() - since < tuning::kLongWait) {
      std::this_thread::yield();
    } else {
      idle();
      std::this_thread::sleep_for(tuning::kWakingTime);
    }
  }
}

}  // namespace whp
