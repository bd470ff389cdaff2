#include "pairs/globe.h"

#include <optional>

#include "pairs/tuning.h"

namespace whp {
namespace {

bool share_meridian(Place a, Place b) {
  return std::abs(std::remainder(a.x - b.x, 360)) <= tuning::kWholeTurnSlack;
}

// The next other place than that at `i`, forwards or backwards.
std::optional<Place> place_beside(Span<const Place> path, bool is_ring, size_t i, bool forwards) {
  const size_t n = path.size();
  const size_t steps = is_ring ? n - 1 : forwards ? n - 1 - i : i;
  for (size_t step = 1; step <= steps; ++step) {
    const Place other = path[(forwards ? i + step : i + n - step) % n];
    if (!(other == path[i])) return other;
  }
  return std::nullopt;
}

// Edge i goes from one side of the map to the other, as from 180 to -180. It is drawn across the
// map if the path comes along the one side and goes back along the other, as round a band or along
// the south of Antarctica. Otherwise the path is only passing the date line.
bool is_drawn_across(Span<const Place> path, bool is_ring, size_t i) {
  const Place before = place_beside(path, is_ring, i, false).value_or(path[i]);
  const Place after = place_beside(path, is_ring, i + 1, true).value_or(path[i + 1]);
  return share_meridian(before, path[i]) && share_meridian(after, path[i + 1]) &&
         (before.y - path[i].y) * (after.y - path[i + 1].y) >= 0;
}

// The pole that a ring round the globe reaches, or else that of its smaller side. 0 for a tie.
int enclosed_pole(Span<const Place> ring, const std::vector<int>& turns, const Box& box) {
  if (box.high.y >= 90 || box.low.y <= -90)
    return static_cast<int>(box.high.y >= 90) - static_cast<int>(box.low.y <= -90);
  double height = 0;  // above the plane of the equator, on average over the longitudes
  for (size_t i = 1; i < ring.size(); ++i) {
    const double step = (ring[i].x - ring[i - 1].x) / 360 + (turns[i] - turns[i - 1]);
    height += step * std::sin(kRadiansPerDegree * (ring[i].y + ring[i - 1].y) / 2);
  }
  if (std::abs(height) <= tuning::kEvenHalves) return 0;
  return height * turns.back() > 0 ? 1 : -1;
}

}  // namespace

Unwound unwind(Span<const Place> path, bool is_ring) {
  Unwound flat{std::vector<int>(path.size(), 0)};
  bool has_edge_across = false;
  std::optional<double> passed_at;  // a latitude at which it steps from 180 to -180, or back
  for (size_t i = 0; i + 1 < path.size(); ++i) {
    const double step = path[i + 1].x - path[i].x;
    flat.turns[i + 1] = flat.turns[i];
    if (std::abs(step) <= 180) continue;
    if (share_meridian(path[i], path[i + 1])) {
      if (is_drawn_across(path, is_ring, i)) {
        has_edge_across = true;
        continue;
      }
      passed_at = path[i].y;
    }
    flat.turns[i + 1] -= static_cast<int>(std::lround(step / 360));
  }
  if (!is_ring) return flat;

  const auto [least, most] = std::minmax_element(flat.turns.begin(), flat.turns.end());
  flat.is_clear = *most - *least <= tuning::kMostTurns;
  if (flat.turns.back() == 0) return flat;
  Box box;
  for (const Place place : path) box.add(place);
  flat.pole = enclosed_pole(path, flat.turns, box);
  // If the whole ring lies beyond that step, the step could be the base of a flat shape.
  const bool could_be_flat =
      box.low.y < box.high.y && passed_at == (flat.pole > 0 ? box.low.y : box.high.y);
  flat.is_clear &=
      flat.pole != 0 && std::abs(flat.turns.back()) == 1 && !has_edge_across && !could_be_flat;
  return flat;
}

}  // namespace whp
