#include "runtime/knob.h"

#include <algorithm>
#include <cstring>

namespace whp {
namespace {

template <class Named>
std::vector<Named*>& register_of() {
  static std::vector<Named*> all;
  return all;
}

// Sorted, because the order in which globals are constructed depends on the linker.
template <class Named>
void enroll(Named* item) {
  std::vector<Named*>& all = register_of<Named>();
  const auto follows = [=](Named* other) { return std::strcmp(other->name, item->name) > 0; };
  all.insert(std::find_if(all.begin(), all.end(), follows), item);
}

}  // namespace

Knob::Knob(const char* name, size_t usual, Range in_tests)
    : name(name), usual(usual), in_tests(in_tests), value_(usual) {
  enroll(this);
}

Route::Route(const char* name) : name(name) { enroll(this); }

const std::vector<Knob*>& all_knobs() { return register_of<Knob>(); }
const std::vector<Route*>& all_routes() { return register_of<Route>(); }

}  // namespace whp
