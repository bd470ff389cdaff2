#include "coloring/loads/classes.h"

#include <cfloat>

#include "primitives/merge_sort.h"

namespace whp {

// The scale is a power of two, and whole weights need none. Others are rounded up, and capacities
// down, so that what fits here fits in truth. The reverse can fail, so no proof rests on these.
Loads::Loads(const Rivals& rivals, const ColorOptions& options, const Numbering& numbering)
    : rivals(rivals),
      options(options),
      fixed(numbering.assignment().fixed),
      bans(numbering.assignment().bans),
      preset_classes(numbering.within_reach()),
      classes(std::max(numbering.assignment().highest(), preset_classes)),
      free(filter_indices(fixed.size(), [&](size_t v) { return fixed[v] == 0; })) {
  constexpr int kTotalBits = 58;  // so that a few loads can be added
  const Span<const double> given = options.weights;
  const auto weight_at = [=](size_t v) { return given[v]; };
  const double total = given.empty() ? static_cast<double>(fixed.size())
                                     : reduce(given.size(), 0.0, weight_at, std::plus<>());
  int shift = total > 0 ? kTotalBits - 1 - std::ilogb(std::min(total, DBL_MAX)) : 0;
  if (!any_below(given.size(), [=](size_t v) { return given[v] != std::floor(given[v]); }))
    shift = std::min(shift, 0);
  const auto scaled_down = [=](double most) {
    return static_cast<Load>(std::min(std::ldexp(most, shift), std::ldexp(2, kTotalBits)));
  };
  // A vertex that fits the common capacity by itself must do so after rounding too.
  const double common = options.capacity.size() == 1 ? options.capacity[0] : HUGE_VAL;
  weights = tabulate(given.size(), [=](size_t v) -> Load {
    if (given[v] == 0) return 0;
    const auto up = static_cast<Load>(std::ceil(std::ldexp(given[v], shift)));
    return std::max<Load>(1, given[v] <= common ? std::min(up, scaled_down(common)) : up);
  });
  is_rounded = any_below(given.size(), [&](size_t v) {
    return std::ldexp(static_cast<double>(weights[v]), -shift) != given[v];
  });
  if (!weights.empty()) {
    merge_sort<Vertex>(free, [&](Vertex a, Vertex b) {
      return std::pair(weights[b], a) < std::pair(weights[a], b);
    });
    const size_t weighty = find_first(free.size(), [&](size_t i) { return weight(free[i]) == 0; });
    if (weighty > 0) lightest = weight(free[weighty - 1]);
  }

  if (!options.capacity.empty() || options.spreads()) classes = numbering.most_useful();
  names = numbering.outer(classes);
  // So must the presets, which are known to fit.
  capacity.assign(classes + 1, 0);
  const Span<const Color> color = numbering.assignment().color;
  for (Vertex v = 0; v < options.presets.size(); ++v) {
    if (fixed[v] != 0 && color[v] <= classes) capacity[color[v]] += weight(v);
  }
  capacity[0] = -1;
  for (Color c = 1; c <= classes; ++c)
    capacity[c] = std::max(capacity[c], scaled_down(given_capacity(c)));
  count_work(options.presets.size() + classes);
}

Classes::Classes(const Loads& loads, Span<Color> color)
    : loads_(loads),
      color_(color),
      load_(loads.capacity.size(), 0),
      size_(load_.size(), 0),
      capacity_(loads.capacity) {
  note_if(Route::crowd_holders, loads.rivals.groups.has_value());
  for (Vertex v = 0; v < color.size(); ++v) enter(v);
  count_work(color.size() + end());
}

void Classes::enter(Vertex v) {
  const Color c = of(v);
  load_[c] += weight(v);
  ++size_[c];
  if (c == kApart) return;
  for_each_crowd(v, [&](Vertex g) { holders_[seat(g, c)] = v; });
  if (members_.empty()) return;
  place_[v] = members_[c].size();
  members_[c].push_back(v);
}

// While a chain flips, another vertex may have taken v's seat already.
void Classes::move(Vertex v, Color c) {
  const Color old = of(v);
  load_[old] -= weight(v);
  --size_[old];
  for_each_crowd(v, [&](Vertex g) {
    const auto found = holders_.find(seat(g, old));
    if (found != holders_.end() && found->second == v) holders_.erase(found);
  });
  if (old != kApart && !members_.empty()) {
    std::vector<Vertex>& others = members_[old];
    place_[others.back()] = place_[v];
    others[place_[v]] = others.back();
    others.pop_back();
  }
  color_[v] = c;
  enter(v);
}

const std::vector<Vertex>& Classes::members(Color c) {
  if (members_.empty()) {
    members_.resize(end());
    for (Vertex v = 0; v < color_.size(); ++v) {
      place_.push_back(members_[of(v)].size());
      if (of(v) != kApart) members_[of(v)].push_back(v);
    }
    count_work(color_.size() + end());
  }
  return members_[c];
}

void Classes::restore(Span<const Color> snapshot) {
  for (Vertex v = 0; v < color_.size(); ++v) {
    if (color_[v] != snapshot[v]) move(v, snapshot[v]);
  }
  count_work(color_.size());
}

size_t Classes::mark_taken(Vertex v, Marks& taken) const {
  const Limits limits{graph().neighbors(v), loads_.bans[v]};
  whp::mark_taken(taken, limits, end(), [color = color_](Vertex u) { return color[u]; });
  count_work(1 + own_steps(limits.list.size()));
  return limits.size();
}

bool Classes::has_overload() const {
  return any_below(end(), [&](size_t c) { return is_overloaded(c); });
}

std::vector<Color> Classes::open_classes() const {
  const Buffer<Color> open = filter_indices(end(), [&](size_t c) { return is_open(c); });
  return {open.begin(), open.end()};
}

Color Classes::highest() const {
  return max_of(end(), [&](size_t c) -> Color { return is_empty(c) ? 0 : c; });
}

}  // namespace whp
