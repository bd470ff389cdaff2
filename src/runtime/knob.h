// How tests reach, on small inputs, the routes (see routes.h) that only large ones need.
//
// A *knob* is a size threshold or a budget that tests can lower. Each folder declares its own in
// its tuning.h. Users always get the usual values.
#pragma once

#include <algorithm>
#include <vector>

#include "runtime/routes.h"
#include "runtime/span.h"

namespace whp {

class Knob;

// In an order that depends on the linker, so tests go by their names.
inline std::vector<Knob*>& all_knobs() {
  static std::vector<Knob*> all;
  return all;
}

class Knob {
 public:
  // Tests draw a value from least, 2 * least, 4 * least, ..., up to most. Each must be safe.
  struct Range {
    size_t least;
    size_t most;
  };

  __attribute__((noinline)) Knob(const char* name, size_t usual, Range in_tests)
      : name(name), usual(usual), in_tests(in_tests), value_(usual) {
    all_knobs().push_back(this);
  }
  size_t operator()() const { return value_; }

  // Only while no call is running.
  void set(size_t value) { value_ = value; }

  const char* const name;
  const size_t usual;
  const Range in_tests;

 private:
  size_t value_;
};

}  // namespace whp
