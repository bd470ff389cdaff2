#include "edges/color_edges.h"

#include "audit/edges.h"
#include "edges/base/islands.h"
#include "edges/base/tuning.h"
#include "edges/coloring/job.h"
#include "semisort/counted_order.h"

namespace whp {
namespace {

uint32_t load_of(const Islands& islands) {
  return max_of(islands.size(), [&](size_t i) -> uint32_t {
    return block_count(islands.all[i].edges, std::max(1U, islands.all[i].vertices / 2));
  });
}

// The presets as the solvers number them: from 0, in increasing order. Free edges may share those
// up to `reach`, and so the solvers need not see the others.
class EdgePresets {
 public:
  EdgePresets(Span<const uint32_t> given, uint32_t reach) {
    if (given.empty()) return;
    inner_ = filled(given.size(), kAbsent);
    const Buffer<uint32_t> order(given.size());
    counted_order({given.data(), 0}, bit_width(largest_of(given)), order);
    for (const uint32_t number : order) {
      const uint32_t color = given[number - 1];
      if (color == 0 || color > reach) continue;
      if (colors_.empty() || colors_.back() != color) colors_.push_back(color);
      inner_[number - 1] = colors_.size() - 1;
    }
    count_work(given.size());
  }

  Span<const uint32_t> inner() const { return colors_.empty() ? Span<uint32_t>() : inner_; }
  uint32_t count() const { return colors_.size(); }

  // The user's number for each of the first inner colors: the presets, and then the lowest others.
  std::vector<uint32_t> outer_numbers(size_t count) const {
    std::vector<uint32_t> numbers = colors_;
    auto preset = colors_.begin();
    for (uint32_t color = 1; numbers.size() < count; ++color) {
      preset != colors_.end() && *preset == color ? void(++preset) : numbers.push_back(color);
    }
    count_work(count);
    return numbers;
  }

 private:
  Buffer<uint32_t> inner_;
  std::vector<uint32_t> colors_;
};

class EdgePipeline {
 public:
  EdgePipeline(const EdgeJob& job, Span<uint32_t> color)
      : job_(job), color_(color), floor_(job.least_palette()) {}

  // Each level starts afresh, and the best result is kept. Returns its count of colors.
  uint32_t run(unsigned effort, uint32_t max_colors) {
    unsigned level = std::min(effort, 1U);
    uint32_t best = solve(level, color_);
    const auto is_wanted = [&] {
      const bool must = max_colors != 0 && best > max_colors && floor_ <= max_colors && level <= 2;
      return best > floor_ && (level <= effort || must);
    };
    for (++level; is_wanted(); ++level) {
      const Buffer<uint32_t> other(color_.size());
      const uint32_t count = solve(level, other);
      if (count < best) copy<uint32_t>(other, color_.data());
      best = std::min(best, count);
    }
    return best;
  }

 private:
  uint32_t solve(unsigned level, Span<uint32_t> color) {
    job_.presets.empty() ? fill(color, kAbsent) : copy(job_.presets, color.data());
    if (level == 0) {
      color_by_trials(job_, color);
    } else if (const std::vector<uint32_t> left = color_first_fit(job_, color); !left.empty()) {
      const Islands islands(job_.list);
      floor_ = std::max(floor_, load_of(islands));
      color_by_recoloring(job_, left, floor_, steps_at(level, islands), color);
    }
    return close_gaps(color);
  }

  uint64_t steps_at(unsigned level, const Islands& islands) const {
    const uint64_t size = job_.list.n + uint64_t{2} * job_.list.size();
    if (level == 1) {
      return std::min<uint64_t>(tuning::kRecoloringStepsPerSize * size,
                                tuning::most_recoloring_steps()) +
             tuning::kRecoloringPasses * size;
    }
    const auto has_odd_cycle = [&](size_t i) { return !islands.all[i].is_two_sided; };
    const bool must_succeed = job_.presets.empty() && !any_below(islands.size(), has_odd_cycle);
    return must_succeed ? UINT64_MAX : search_steps(size, level);
  }

  // Numbers the colors that occur from 0, and returns their count.
  uint32_t close_gaps(Span<uint32_t> color) const {
    const Buffer<uint32_t> rank = filled<uint32_t>(job_.safe_palette(), 0);
    parallel_for(color.size(), [&](size_t e) {
      if (color[e] != kAbsent && load_shared(rank[color[e]]) == 0) store_shared(rank[color[e]], 1);
    });
    const auto count = scan<uint32_t>(rank);
    parallel_for(color.size(), [&](size_t e) {
      if (color[e] != kAbsent) color[e] = rank[color[e]];
    });
    return count;
  }

  const EdgeJob& job_;
  Span<uint32_t> color_;
  uint32_t floor_;  // no coloring has fewer colors
};

}  // namespace

uint32_t color_edges(const EdgeList& given, const EdgeColorOptions& options, Span<uint32_t> color) {
  const Phase phase("edge coloring");
  Buffer<uint32_t> degree = count_degrees(given);
  const uint32_t safe = 2 * std::max(1U, largest_of<uint32_t>(degree)) - 1;
  const uint32_t reach = options.max_colors != 0 ? options.max_colors : safe;
  const EdgePresets presets(options.presets, reach);
  const auto is_apart = [&](size_t e) { return options.presets[e] > reach; };
  EdgeList list = given;
  Buffer<Edge> others;
  if (note_if(Route::presets_apart, any_below(options.presets.size(), is_apart))) {
    others = looped_where(given, is_apart);
    list.edges = others;
    degree = count_degrees(list);
  }

  const EdgeJob job{list,
                    degree,
                    largest_of<uint32_t>(degree),
                    presets.inner(),
                    presets.count(),
                    Random(options.seed)};
  uint32_t count = EdgePipeline(job, color).run(options.effort, options.max_colors);
  if (options.max_colors != 0 && count > options.max_colors) return count;
  if (options.balance && count > 0) {
    const uint64_t edges = sum_of(list.size(), [&](size_t e) { return color[e] != kAbsent; });
    if (options.max_colors != 0) count = std::min<uint64_t>(options.max_colors, edges);
    balance_edge_colors(job, count, color);
  }

  const std::vector<uint32_t> numbers = presets.outer_numbers(count);
  parallel_for(list.size(), [&](size_t e) {
    color[e] = color[e] != kAbsent ? numbers[color[e]] : given.is_loop(e) ? 0 : options.presets[e];
  });
  if (tuning::spoil_results() != 0) fill(color, 1U);
  const EdgeColorRules rules{options.presets, options.max_colors,
                             options.effort > 0 && presets.count() == 0};
  require_no_fault(audit_edge_coloring(given, color, rules), options.seed);
  return 0;
}

EdgeColorBounds edge_color_bounds(const EdgeList& list) {
  return {largest_of<uint32_t>(count_degrees(list)), load_of(Islands(list))};
}

}  // namespace whp
