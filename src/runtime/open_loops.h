// How a thread waits for the other lanes of its loop.
//
// Waiting inside the thread library would be simpler, but R's thread could then not look for an
// interrupt until the last worker had finished. So it waits here, and meanwhile does what the
// library would have it do: it helps with the loops that those workers have started.
#pragma once

#include <atomic>
#include <mutex>

#include "runtime/span.h"

namespace whp {

class OpenLoops {
 public:
  class Loop {
   public:
    // run_lane(lane) takes tasks until none is left, and must not throw.
    Loop(unsigned lanes, FunctionRef<void(unsigned)> run_lane)
        : lanes_(lanes), run_lane_(run_lane) {}

    // For a thread of the team: runs a lane other than 0, if one is left.
    void join() {
      ++helpers_;
      help();
    }

   private:
    friend class OpenLoops;
    void help();

    unsigned lanes_;
    FunctionRef<void(unsigned)> run_lane_;
    std::atomic<unsigned> next_lane_{1};
    std::atomic<unsigned> helpers_{0};
    uint64_t number_ = 0;  // in the order of opening; 0 for the outermost loop
    Loop* older_ = nullptr;
  };

  // For the thread that starts a loop: runs lane 0, and returns when all tasks are done. A long
  // wait calls idle() often, which must not throw.
  void lead(Loop& loop, bool is_nested, FunctionRef<void()> idle);

 private:
  void open(Loop& loop);
  void close(const Loop& loop);
  bool help_newer(const Loop& own);

  std::mutex mutex_;
  std::atomic<Loop*> newest_{nullptr};
  uint64_t opened_ = 0;
};

}  // namespace whp
