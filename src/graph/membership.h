// What is decided about a vertex of an independent set. Sets and their presets are a byte each.
#pragma once

#include <cstdint>

namespace whp {

enum Membership : uint8_t { kUndecided = 0, kIn = 1, kOut = 2 };

}  // namespace whp
