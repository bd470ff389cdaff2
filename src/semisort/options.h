// What every grouping routine is told besides its keys.
#pragma once

#include "primitives/method.h"
#include "primitives/random.h"
#include "semisort/tuning.h"

namespace whp {

// Position of a record. Inputs have fewer than 2^31 records.
using Row = uint32_t;

struct __attribute__((packed, aligned(4))) KeyedRow {
  uint64_t key;
  Row row;
};

// Bad luck on demand, so that tests can reach the paths that chance almost never takes.
struct BadLuck {
  bool full_destinations = false;  // the first placement gets too little room
  bool colliding_hash = false;     // each bucket's first hash has one bit per digit
  bool long_probes = false;        // hash tables get no probe budget
};

struct GroupOptions {
  Method method;
  Random random;
  BadLuck bad_luck;
};

}  // namespace whp
