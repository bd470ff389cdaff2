#include "edges/color_edges.h"

#include "audit/edges.h"
#include "edges/base/islands.h"
#include "edges/base/tuning.h"
#include "edges/coloring/repeats.h"
#include "semisort/counted_order.h"

namespace whp {
namespace {

uint32_t load_of(const Islands::Island& island) {
  return block_count(island.edges, std::max(1U, island.vertices / 2));
}

uint32_t load_of(const Islands& islands) {
  return max_of(islands.size(), [&](size_t i) { return load_of(islands.all[i]); });
}

// The presets as the solvers number them: from 0, in increasing order.
class EdgePresets {
 public:
  EdgePresets(Span<const uint32_t> given) {
    if (given.empty()) return;
    inner_ = filled(given.size(), kAbsent);
    const Buffer<uint32_t> order(given.size());
    counted_order({given.data(), 0}, bit_width(largest_of(given)), order);
    for (const uint32_t number : order) {
      const uint32_t color = given[number - 1];
      if (color == 0) continue;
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
    } else if (const HalvedRepeats repeats(job_); !repeats.empty()) {
      color_by_halves(repeats, level, color);
    } else if (const auto left = color_first_fit(job_, job_.least_palette(), color);
               !left.empty()) {
      const Islands islands(job_.list);
      floor_ = std::max(floor_, load_of(islands));
      color_by_recoloring(job_, left, floor_, steps_at(level, islands), color);
    }
    return close_gaps(color);
  }

  // The halves have at most half the largest degree, so twice their colors keep to the bounds.
  void color_by_halves(const HalvedRepeats& repeats, unsigned level, Span<uint32_t> color) {
    const Buffer<uint32_t> degree = count_degrees(repeats.list());
    const EdgeJob halves{
        repeats.list(), degree, largest_of<uint32_t>(degree), {}, 0, job_.random.named("halves")};
    const Buffer<uint32_t> of_halves(halves.list.size());
    const uint32_t doubled = 2 * EdgePipeline(halves, of_halves).solve(level, of_halves);
    const Islands islands(job_.list);
    floor_ = std::max(floor_, load_of(islands));
    const uint32_t palette = std::max(floor_, doubled - tuning::kUndoubledColors);
    repeats.double_colors(of_halves, palette, color);
    const uint64_t steps = steps_at(level, islands) == UINT64_MAX
                               ? UINT64_MAX
                               : steps_at(1, islands) / tuning::kDoubledSearchParts;
    color_by_recoloring(job_, color_first_fit(job_, palette, color), palette, steps, color);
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

uint32_t color_edges(const EdgeList& list, const EdgeColorOptions& options, Span<uint32_t> color) {
  const Phase phase("edge coloring");
  const Buffer<uint32_t> degree = count_degrees(list);
  const EdgePresets presets(options.presets);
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
  parallel_for(list.size(),
               [&](size_t e) { color[e] = color[e] != kAbsent ? numbers[color[e]] : 0; });
  if (tuning::spoil_results() != 0) fill(color, 1U);
  const EdgeColorRules rules{options.presets, options.max_colors,
                             options.effort > 0 && presets.count() == 0};
  require_no_fault(audit_edge_coloring(list, color, rules), options.seed);
  return 0;
}

EdgeColorWitnesses edge_color_witnesses(const EdgeList& list) {
  const Buffer<uint32_t> degree = count_degrees(list);
  const uint32_t most = largest_of<uint32_t>(degree);
  if (most == 0) return {};
  const Islands islands(list);
  const uint32_t load = load_of(islands);
  const size_t fullest =
      find_first(islands.size(), [&](size_t i) { return load_of(islands.all[i]) == load; });
  return {{static_cast<Vertex>(find_first(list.n, [&](size_t v) { return degree[v] == most; }))},
          filter_indices(list.n, [&](size_t v) { return islands.island[v] == fullest; })};
}

}  // namespace whp
