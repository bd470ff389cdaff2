// The threads of a call, which come from TBB or else from thread_pool.h. This is all that the rest
// of the runtime knows of either.
#pragma once

#include "runtime/span.h"

namespace whp {

// How many threads can run at once: 1 in a forked child.
unsigned usable_cores();

// The threads that serve one call. They are TBB's, unless `plain` is asked for, the build has no
// TBB, or a limit of the system is near: TBB ends the process if it cannot start a worker.
class Team {
 public:
  // Has fewer than `cores` threads if no more can be started.
  Team(unsigned cores, bool plain);

  // Calls body(0) on this thread and, as other threads come free, up to lanes - 1 of body(1),
  // body(2) and so on. So no lane may wait for another, and `body` must not throw.
  void run(unsigned lanes, FunctionRef<void(unsigned)> body) const;

 private:
  void* arena_;  // null for plain threads
  unsigned cores_;
};

}  // namespace whp
