#include "coloring/base/numbering.h"

#include "graph/list_sort.h"

namespace whp {

Numbering::Numbering(const ColorOptions& options, size_t reach, Span<Color> color)
    : options_(options), color_(color), fixed_(filled<uint8_t>(color.size(), 0)) {
  const Span<const Color> presets = options.presets;
  const Bans bans = options.bans;
  if (reach != kAsGiven) given_ = values_if(presets, [](Color c) { return c != 0; });
  distinct_ = given_.slice(0, ListSorter().sort_distinct(given_, size_t{1} << 31));
  reach = std::max<size_t>(reach, options.max_colors);
  within_ = std::upper_bound(distinct_.begin(), distinct_.end(), reach) - distinct_.begin();
  const auto banned = [=](size_t v) {
    return presets.empty() || presets[v] == 0 ? bans[v].size() : 0;
  };
  // A free vertex avoids fewer than n neighbors and its own bans, so it never gets this high.
  beyond_ = color.size() + 1 + max_of(bans.empty() ? 0 : color.size(), banned);
  beyond_ = std::max<size_t>(beyond_, options.capacity.size() + 1);
  if (presets.empty()) fill<Color>(color, 0);
  parallel_for(presets.size(), [&](size_t v) {
    color[v] = presets[v] != 0 ? inner(presets[v]) : 0;
    fixed_[v] = presets[v] != 0 ? 1 : 0;
  });
  if (!bans.empty()) number_bans();
}

Color Numbering::inner(Color color) const {
  const Color* const at = std::lower_bound(distinct_.begin(), distinct_.end(), color);
  const Color below = at - distinct_.begin();
  if (at != distinct_.end() && *at == color) return below < within_ ? below + 1 : beyond_;
  // Of the numbers that no preset has, this is number color - below. They follow the presets.
  return std::min(within_ + color - below, beyond_);
}

void Numbering::adopt(Span<const Color> colors) {
  parallel_for(colors.size(), [&](size_t v) {
    if (fixed_[v] == 0) color_[v] = inner(colors[v]);
  });
}

// First the presets, and then the numbers that no preset has.
std::vector<Color> Numbering::outer(Color highest) const {
  std::vector<Color> names{0};
  names.insert(names.end(), distinct_.begin(), distinct_.begin() + within_);
  const Color* preset = distinct_.begin();
  for (Color next = 1; names.size() <= highest; ++next) {
    if (preset != distinct_.end() && *preset == next) {
      ++preset;
    } else {
      names.push_back(next);
    }
  }
  count_work(names.size());
  return names;
}

void Numbering::number_bans() {
  const auto list_of = [&](size_t v) { return fixed_[v] != 0 ? Bans::List() : options_.bans[v]; };
  const auto starts = run_starts(color_.size(), [&](size_t v) { return list_of(v).size(); });
  banned_ = Buffer<Color>(starts[color_.size()]);
  ban_lists_ = tabulate(color_.size(), [&](size_t v) -> Bans::List {
    const Bans::List list = list_of(v);
    std::transform(list.begin(), list.end(), banned_.data() + starts[v],
                   [&](Color color) { return inner(color); });
    count_work(list.size());
    return banned_.slice(starts[v], starts[v + 1]);
  });
}

Color close_gaps(Span<Color> color, Color highest, Color first) {
  const Buffer<Color> rank = filled<Color>(highest + 2, 0);
  parallel_for(color.size(), [=, used = rank.data()](size_t v) {
    Color& cell = used[std::min(color[v], highest + 1)];
    if (load_shared(cell) == 0) store_shared(cell, 1);
  });
  // Each color's rank becomes the count of used colors below it.
  const Color colors = scan(rank.slice(0, highest + 1));
  if (colors == highest + 1 - first) return colors;
  parallel_for(color.size(), [&](size_t v) {
    if (color[v] <= highest) color[v] = rank[color[v]] + first;
  });
  return colors;
}

void Numbering::write_out() const {
  if (options_.presets.empty()) return;
  const std::vector<Color> names = outer(assignment().highest());
  parallel_for(color_.size(), [&](size_t v) {
    color_[v] = fixed_[v] != 0 ? options_.presets[v] : names[color_[v]];
  });
}

}  // namespace whp
