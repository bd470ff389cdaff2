// How tests reach, on small inputs, the code that only large ones need.
//
// A *knob* is a size threshold or a budget that tests can lower. A *route* is a piece of code that
// only some inputs reach; it notes that it ran, so a test can assert that it did. Each folder
// declares its own in its tuning.h. Users always get the usual values.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstring>
#include <vector>

#include "runtime/span.h"

namespace whp {

class Knob;
class Route;

// In the order of their names, since that in which globals are constructed depends on the linker.
inline std::vector<Knob*>& all_knobs() {
  static std::vector<Knob*> all;
  return all;
}
inline std::vector<Route*>& all_routes() {
  static std::vector<Route*> all;
  return all;
}

template <class Named>
__attribute__((noinline)) void enroll(Named* item, std::vector<Named*>& all) {
  const auto follows = [=](Named* other) { return std::strcmp(other->name, item->name) > 0; };
  all.insert(std::find_if(all.begin(), all.end(), follows), item);
}

class Knob {
 public:
  // Tests draw a value from least, 2 * least, 4 * least, ..., up to most. Each must be safe.
  struct Range {
    size_t least;
    size_t most;
  };

  Knob(const char* name, size_t usual, Range in_tests)
      : name(name), usual(usual), in_tests(in_tests), value_(usual) {
    enroll(this, all_knobs());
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

class Route {
 public:
  explicit Route(const char* name) : name(name) { enroll(this, all_routes()); }

  // It writes only once, so that threads can keep the flag in their caches.
  void note() {
    if (!taken_.load(std::memory_order_relaxed)) taken_.store(true, std::memory_order_relaxed);
  }
  // For a condition that leads to the route.
  bool note_if(bool taken) {
    if (taken) note();
    return taken;
  }
  // Whether it has run since this was last asked.
  bool collect() { return taken_.exchange(false); }

  const char* const name;

 private:
  std::atomic<bool> taken_{false};
};

}  // namespace whp
