// A test harness for the core, which needs nothing but a compiler, so that sanitizers can run it.
#pragma once

#include <functional>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

#include "runtime/knob.h"

struct Test {
  const char* title;
  void (*run)();
};

// main() runs each test under 1, 2 and 8 threads.
inline std::vector<Test>& all_tests() {
  static std::vector<Test> tests;
  return tests;
}

#define WHP_JOIN(a, b) a##b
#define WHP_TEST_AT(line, title)                                     \
  static void WHP_JOIN(test_, line)();                               \
  static const bool WHP_JOIN(added_, line) =                         \
      (all_tests().push_back({title, WHP_JOIN(test_, line)}), true); \
  static void WHP_JOIN(test_, line)()
#define TEST(title) WHP_TEST_AT(__LINE__, title)

inline void check(bool holds, const char* text, int line) {
  if (!holds) throw std::logic_error("line " + std::to_string(line) + ": " + text);
}
#define CHECK(...) check(__VA_ARGS__, #__VA_ARGS__, __LINE__)

template <class Error, class Code>
bool throws(const Code& code) {
  try {
    code();
  } catch (const Error&) {
    return true;
  }
  return false;
}

template <class A, class B>
bool same(const A& a, const B& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end());
}

template <class T>
std::vector<T> random_values(size_t n, uint64_t range, uint64_t seed = 1) {
  std::mt19937_64 generator(seed);
  std::vector<T> values(n);
  for (T& value : values) value = static_cast<T>(generator() % range);
  return values;
}

// Gives a knob another value until it goes out of scope.
class Turned {
 public:
  Turned(whp::Knob& knob, size_t value) : knob_(knob), before_(knob()) { knob.set(value); }
  Turned(const Turned&) = delete;
  Turned& operator=(const Turned&) = delete;
  ~Turned() { knob_.set(before_); }

 private:
  whp::Knob& knob_;
  size_t before_;
};

// Around the grains of the parallel loops.
inline const std::vector<size_t> kSizes{0, 1, 2, 25, 2049, 16384, 16385, 70001};

// While positive, counts allocations down; the one that reaches 0 throws std::bad_alloc.
extern long allocations_until_failure;
