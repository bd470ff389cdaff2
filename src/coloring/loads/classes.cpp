#include "coloring/loads/classes.h"

#include <cmath>
#include <numeric>
#include <unordered_map>

namespace whp {

Classes::Classes(const Graph& graph, const ColorOptions& options, const LoadOptions& loads,
                 Span<const Color> color)
    : graph_(graph),
      options_(options),
      are_alike_(loads.capacity.size() <= 1 && options.bans.empty()),
      class_(color.size(), kApart),
      place_(color.size()) {
  choose_names(color, loads);
  scale(loads);
  std::unordered_map<Color, uint32_t> class_of;
  for (uint32_t c = 0; c < size(); ++c) class_of[names_[c]] = c;
  members_.resize(size());
  load_.resize(size());
  for (Vertex v = 0; v < color.size(); ++v) {
    if (const auto known = class_of.find(color[v]); known != class_of.end()) move(v, known->second);
    if (!is_fixed(v)) by_weight_.push_back(v);
  }
  std::stable_sort(by_weight_.begin(), by_weight_.end(),
                   [&](Vertex a, Vertex b) { return weight_[a] > weight_[b]; });
  count_work(color.size() * bit_width(color.size()) + size());
}

void Classes::choose_names(Span<const Color> color, const LoadOptions& loads) {
  const size_t n = color.size();
  const Color highest = max_of(n, [&](size_t v) { return is_fixed(v) ? 0 : color[v]; });
  // Without a capacity or a limit, a higher preset could be above the largest degree plus one.
  const bool may_grow = !loads.capacity.empty() || options_.max_colors > 0;
  if (are_alike_) {
    std::copy_if(color.begin(), color.end(), std::back_inserter(names_),
                 [=](Color c) { return may_grow || c <= highest; });
    std::sort(names_.begin(), names_.end());
    names_.erase(std::unique(names_.begin(), names_.end()), names_.end());
  }
  // With a class for each vertex and each of its bans, any more would stay empty.
  size_t wanted = n + max_of(n, [&](size_t v) { return bans(v).size(); });
  if (options_.max_colors > 0) wanted = std::min<size_t>(wanted, options_.max_colors);
  if (!may_grow) wanted = 0;
  if (!are_alike_) wanted = std::max<size_t>({wanted, highest, loads.capacity.size()});
  const size_t used = names_.size();
  size_t at = 0;
  for (Color next = 1; names_.size() < wanted; ++next) {
    if (at < used && names_[at] == next) {
      ++at;
    } else {
      names_.push_back(next);
    }
  }
}

// The scale is a power of two, so whole weights stay exact. Others are rounded up, and capacities
// down, so that what fits here fits in truth.
void Classes::scale(const LoadOptions& loads) {
  constexpr int kTotalBits = 61;  // so that two loads can be added
  const size_t n = class_.size();
  const auto given = [&](size_t v) { return loads.weights.empty() ? 1 : loads.weights[v]; };
  const double total = reduce(n, 0.0, given, std::plus<>());
  const int shift = total > 0 ? kTotalBits - 1 - std::ilogb(total) : 0;
  for (size_t v = 0; v < n; ++v)
    weight_.push_back(static_cast<Load>(std::ceil(std::ldexp(given(v), shift))));
  for (const Color name : names_) {
    const double most = loads.capacity.empty()
                            ? HUGE_VAL
                            : loads.capacity[loads.capacity.size() == 1 ? 0 : name - 1];
    capacity_.push_back(
        static_cast<Load>(std::min(std::ldexp(most, shift), std::ldexp(2, kTotalBits))));
  }
}

void Classes::move(Vertex v, uint32_t c) {
  if (const uint32_t old = class_[v]; old != kApart) {
    std::vector<Vertex>& others = members_[old];
    place_[others.back()] = place_[v];
    others[place_[v]] = others.back();
    others.pop_back();
    load_[old] -= weight_[v];
  }
  class_[v] = c;
  if (c == kApart) return;
  place_[v] = members_[c].size();
  members_[c].push_back(v);
  load_[c] += weight_[v];
}

void Classes::restore(const std::vector<uint32_t>& snapshot) {
  for (Vertex v = 0; v < class_.size(); ++v) {
    if (class_[v] != snapshot[v]) move(v, snapshot[v]);
  }
  count_work(class_.size());
}

void Classes::write(Span<Color> color) const {
  std::vector<Color> spare;  // the numbers that no preset has
  std::vector<bool> is_preset(size());
  for (uint32_t c = 0; c < size(); ++c) {
    is_preset[c] =
        std::any_of(members_[c].begin(), members_[c].end(), [&](Vertex v) { return is_fixed(v); });
    if (!is_preset[c]) spare.push_back(names_[c]);
  }
  std::sort(spare.begin(), spare.end());
  size_t next = 0;
  for (uint32_t c = 0; c < size(); ++c) {
    if (members_[c].empty()) continue;
    const Color name = are_alike_ && !is_preset[c] ? spare[next++] : names_[c];
    for (const Vertex v : members_[c]) color[v] = name;
  }
  count_work(color.size() + size() * bit_width(size()));
}

}  // namespace whp
