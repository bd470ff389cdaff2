#include "check.h"
#include "choices.h"
#include "runtime/call.h"

using namespace whp;

// The R tests assert each route with each option. This runs the routes under the sanitizers.
TEST("generated cases are right under small knobs") {
  const uint64_t first = 1000 * uint64_t{thread_count()};
  for (uint64_t seed = first; seed < first + 400; ++seed) {
    Choices choices(seed);
    try {
      try_case(choices);
    } catch (const std::logic_error& error) {
      throw std::logic_error("seed " + std::to_string(seed) + ", " + error.what());
    }
  }
}
