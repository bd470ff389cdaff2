// A *route* is a piece of code that only some inputs reach. It notes that it ran, so that
// whp_profile() can say which way a call went, and a test can assert that it did.
#pragma once

#include <atomic>
#include <cstdint>
#include <iterator>

namespace whp {

enum class Route : uint8_t {
#define ROUTE(area, name) name,
#include "runtime/route_list.h"
#undef ROUTE
};

struct RouteName {
  const char* area;
  const char* name;
};

inline constexpr RouteName kRouteNames[] = {
#define ROUTE(area, name) {#area, #name},
#include "runtime/route_list.h"
#undef ROUTE
};
constexpr size_t kRoutes = std::size(kRouteNames);

// Each reader has its own bit in a route's flag, so that one can clear its bit and leave that of
// the other.
enum class Reader : uint8_t { profile = 1, tests = 2 };
inline std::atomic<uint8_t> route_flags[kRoutes];

// It writes only once, so that threads can keep the flag in their caches.
inline void note(Route route) {
  constexpr uint8_t kAllReaders = 3;
  std::atomic<uint8_t>& flag = route_flags[static_cast<size_t>(route)];
  if (flag.load(std::memory_order_relaxed) != kAllReaders) flag = kAllReaders;
}

// For a condition that leads to the route.
inline bool note_if(Route route, bool taken) {
  if (taken) note(route);
  return taken;
}

// Whether it has run since this reader last asked.
inline bool collect(Route route, Reader reader) {
  const auto bit = static_cast<uint8_t>(reader);
  return (route_flags[static_cast<size_t>(route)].fetch_and(~bit) & bit) != 0;
}

}  // namespace whp
