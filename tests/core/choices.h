// The source of a generated case: a seed in the tests, and the fuzzer's bytes under libFuzzer.
#pragma once

#include <array>
#include <random>

#include "primitives/random.h"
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

// Gives every knob a low value until it goes out of scope. A fixed number of choices is drawn, and
// each knob finds its own by its name, so a new knob changes no other value and no later choice.
class SmallKnobs {
 public:
  explicit SmallKnobs(Choices& choices) {
    std::array<size_t, 128> drawn{};
    for (size_t& choice : drawn) choice = choices.below(256);
    for (whp::Knob* knob : whp::all_knobs()) {
      const auto [least, most] = knob->in_tests;
      size_t values = 1;
      while (least > 0 && least << values <= most) ++values;
      const whp::Random own = whp::Random(0).named(knob->name);
      knob->set(least << own.below(values, 1 + drawn[own.below(drawn.size(), 0)]));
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
