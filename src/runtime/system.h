// What the operating system allows this process.
#pragma once

#include "runtime/span.h"

namespace whp {

// The cores that the process may run on.
unsigned system_cores();

// Whether this process was forked from the one that loaded the code. Threads do not survive that,
// and their locks may be held for ever.
bool is_forked();

// Whether `ulimit -v` or `ulimit -d` is set.
bool memory_is_limited();
// Whether such a limit leaves this much.
bool has_address_space(uint64_t bytes);

// Whether so many more threads can exist at once. It finds out by trying.
bool can_start_threads(unsigned count);

}  // namespace whp
