// The runtime, compiled as one unit. See Makevars.
#include "runtime/backend.cpp"
#include "runtime/call.cpp"
#include "runtime/memory.cpp"
#include "runtime/open_loops.cpp"
#include "runtime/system.cpp"
#include "runtime/thread_pool.cpp"
