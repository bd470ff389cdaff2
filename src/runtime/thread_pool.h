// Plain threads, for when TBB is absent, unwanted, or might fail to start a worker. Here such a
// failure only means fewer threads.
#pragma once

#include "runtime/span.h"

namespace whp {

// Starts threads until `cores` can run at once, the caller's included. Returns how many can.
unsigned grow_pool(unsigned cores);

// See Team::run().
void run_on_pool(unsigned lanes, unsigned cores, FunctionRef<void(unsigned)> body);

}  // namespace whp
