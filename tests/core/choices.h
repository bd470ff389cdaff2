// The source of a generated case: a seed in the tests, and the fuzzer's bytes under libFuzzer.
#pragma once

#include <random>

#include "runtime/knob.h"

class Choices {
 public:
  explicit Choices(uint64_t seed) : generator_(seed) {}
  // Once the bytes are used up, a generator takes over.
  Choices(const uint8_t* bytes, size_t size) : bytes_(bytes, size), generator_(0) {}

  // For a choice that shapes the case. One byte decides, so the fuzzer can vary it alone.
  size_t below(size_t range) {
    if (used_ == bytes_.size()) return noise(range);
    const size_t byte = bytes_[used_++];
    return range <= 256 ? byte % range : byte * range / 256;
  }
  bool one_in(size_t cases) { return below(cases) == cases - 1; }
  template <class T>
  T among(std::initializer_list<T> values) {
    return values.begin()[below(values.size())];
  }

  // For bulk, which would use the bytes up.
  size_t noise(size_t range) { return generator_() % range; }
  void reseed() { generator_.seed(generator_() + below(256)); }

 private:
  whp::Span<const uint8_t> bytes_;
  size_t used_ = 0;
  std::mt19937_64 generator_;
};

// Gives every knob a low value until it goes out of scope.
class SmallKnobs {
 public:
  explicit SmallKnobs(Choices& choices) {
    for (whp::Knob* knob : whp::all_knobs()) {
      const auto [least, most] = knob->in_tests;
      size_t values = 1;
      while (least > 0 && least << values <= most) ++values;
      knob->set(least << choices.below(values));
    }
  }
  SmallKnobs(const SmallKnobs&) = delete;
  SmallKnobs& operator=(const SmallKnobs&) = delete;
  ~SmallKnobs() {
    for (whp::Knob* knob : whp::all_knobs()) knob->set(knob->usual);
  }
};

// Makes one case, and throws std::logic_error unless the core gets it right. See cases.cpp.
void try_case(Choices& choices);
