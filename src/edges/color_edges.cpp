#include "edges/color_edges.h"

#include "audit/edges.h"
#include "coloring/base/numbering.h"
#include "edges/base/tuning.h"
#include "edges/coloring/repeats.h"
#include "graph/components.h"

namespace whp {
namespace {

uint32_t colors_to_hold(const Components::Component& component) {
  return block_count(component.volume / 2, std::max(1U, component.vertices / 2));
}

// What a step of one level of effort sees. A step returns whether every edge has a color.
struct LevelJob : EdgeJob {
  unsigned level;
  Span<uint32_t> color;              // starts with the presets
  uint32_t floor = least_palette();  // no coloring has fewer colors
  uint32_t palette = floor;
  std::vector<uint32_t> left = {};  // the edges that first fit has left without a color
  bool is_doubled = false;
};

uint32_t color_at_level(LevelJob& job);

// Raises the floor to what the components need, and returns whether all are bipartite.
bool look_at_components(LevelJob& job) {
  bool are_bipartite = true;
  for (const Components::Component& component : Components(job.list, job.degree).all) {
    job.floor = std::max(job.floor, colors_to_hold(component));
    are_bipartite &= component.is_bipartite;
  }
  job.palette = std::max(job.palette, job.floor);
  return are_bipartite;
}

bool try_at_random(LevelJob& job, Budget& /*budget*/) {
  color_by_trials(job, job.color);
  return true;
}

// The halves have at most half the largest degree, so twice their colors keep to the bounds.
bool double_halves(LevelJob& job, Budget& /*budget*/) {
  const HalvedRepeats repeats(job);
  if (repeats.empty()) return false;
  const Buffer<uint32_t> degree = count_degrees(repeats.list());
  const Buffer<uint32_t> color(repeats.list().size());
  LevelJob halves{
      {repeats.list(), degree, largest_of<uint32_t>(degree), {}, 0, job.random.named("halves")},
      job.level,
      color};
  job.palette = 2 * color_at_level(halves) - tuning::kUndoubledColors;
  job.is_doubled = true;
  look_at_components(job);
  repeats.double_colors(color, job.palette, job.color);
  return false;
}

bool fit_in_turn(LevelJob& job, Budget& /*budget*/) {
  job.left = color_first_fit(job, job.palette, job.color);
  return job.left.empty();
}

uint64_t recoloring_steps(const LevelJob& job) {
  const uint64_t size = job.list.n + uint64_t{2} * job.list.size();
  if (job.level > 1 && !job.is_doubled) return search_steps(size, job.level);
  const uint64_t steps =
      std::min<uint64_t>(tuning::kRecoloringStepsPerSize * size, tuning::most_recoloring_steps());
  return (steps + tuning::kRecoloringPasses * size) /
         (job.is_doubled ? tuning::kDoubledSearchParts : 1);
}

// By Konig's theorem the search cannot fail on a bipartite graph, so from level 2 it has no limit.
bool make_room(LevelJob& job, Budget& budget) {
  const bool must_succeed = look_at_components(job) && job.level > 1 && job.presets.empty();
  color_by_recoloring(job, job.left, job.palette, must_succeed ? UINT64_MAX : budget.left(),
                      job.color);
  return true;
}

bool no_search(const LevelJob& job) { return job.level == 0; }

// clang-format off
const Step<LevelJob> kEdgeColorSteps[] = {
    // phase            applies    may spend         runs
    {"color trials",    no_search, unmetered,        try_at_random},
    {"repeats",         always,    unmetered,        double_halves},
    {"first fit",       always,    unmetered,        fit_in_turn},
    {"fans and chains", always,    recoloring_steps, make_room},
};
// clang-format on

// Returns the number of colors, which count from 0 without a gap.
uint32_t color_at_level(LevelJob& job) {
  job.presets.empty() ? fill(job.color, kAbsent) : copy(job.presets, job.color.data());
  finish_by(kEdgeColorSteps, job);
  return close_gaps(job.color, job.safe_palette() - 1, 0);
}

// One call, with a method for each stage.
class EdgePipeline {
 public:
  EdgePipeline(const EdgeList& list, const ColorOptions& options, Span<uint32_t> color)
      : options_(options),
        color_(color),
        numbering_(options.presets, color.slice(0, options.presets.size())),
        presets_(tabulate(numbering_.within_reach() > 0 ? list.size() : 0,
                          [=](size_t e) { return color[e] - 1; })),
        degree_(count_degrees(list)),
        job_{list,
             degree_,
             largest_of<uint32_t>(degree_),
             presets_,
             numbering_.within_reach(),
             Random(options.partition.seed)} {}

  // Each level starts afresh, and the best result is kept.
  void improve(unsigned level) {
    const Buffer<uint32_t> other(colors_ == kAbsent ? 0 : color_.size());
    LevelJob job{job_, level, other.empty() ? color_ : Span<uint32_t>(other)};
    const uint32_t colors = color_at_level(job);
    if (colors < colors_) copy<uint32_t>(other, color_.data());
    colors_ = std::min(colors_, colors);
    floor_ = std::max(floor_, job.floor);
  }

  bool is_over_limit() const { return options_.max_colors != 0 && colors_ > options_.max_colors; }
  // A limit that is not met, but may be possible, gets the search of level 2 at any effort.
  bool wants(unsigned level) const {
    return colors_ > floor_ && (level <= options_.effort ||
                                (level <= 2 && is_over_limit() && floor_ <= options_.max_colors));
  }
  uint32_t colors() const { return colors_; }

  void balance() {
    if (!options_.balance || colors_ == 0) return;
    const uint64_t edges = sum_of(color_.size(), [&](size_t e) { return color_[e] != kAbsent; });
    balance_edge_colors(
        job_, options_.max_colors == 0 ? colors_ : std::min<uint64_t>(options_.max_colors, edges),
        color_);
  }

  // Gives the colors the user's numbers first. A loop's kAbsent wraps round to 0.
  void audit() const {
    parallel_for(color_.size(), [color = color_](size_t e) { ++color[e]; });
    numbering_.write_out();
    if (tuning::spoil_results() != 0) fill(color_, 1U);
    const EdgeColorRules rules{options_.presets, options_.max_colors,
                               options_.effort > 0 && presets_.empty()};
    require_no_fault(audit_edge_coloring(job_.list, color_, rules), options_.partition.seed);
  }

 private:
  const ColorOptions& options_;
  Span<uint32_t> color_;
  Numbering numbering_;
  Buffer<uint32_t> presets_;
  Buffer<uint32_t> degree_;
  EdgeJob job_;
  uint32_t colors_ = kAbsent;
  uint32_t floor_ = 0;
};

}  // namespace

uint32_t color_edges(const EdgeList& list, const ColorOptions& options, Span<uint32_t> color) {
  const Phase phase("edge coloring");
  EdgePipeline pipeline(list, options, color);
  for (unsigned level = std::min(options.effort, 1U); pipeline.wants(level); ++level)
    pipeline.improve(level);
  if (pipeline.is_over_limit()) return pipeline.colors();
  pipeline.balance();
  pipeline.audit();
  return 0;
}

EdgeColorBound bound_edge_colors(const EdgeList& list) {
  if (list.n == 0) return {};
  const Buffer<uint32_t> degree = count_degrees(list);
  const Components components(list, degree);
  const auto needs =
      tabulate(components.all.size(), [&](size_t c) { return colors_to_hold(components.all[c]); });
  const size_t fullest = std::max_element(needs.begin(), needs.end()) - needs.begin();
  std::vector<Vertex> witness(1, std::max_element(degree.begin(), degree.end()) - degree.begin());
  if (needs[fullest] > degree[witness[0]]) {
    const auto members =
        filter_indices(list.n, [&](size_t v) { return components.label[v] == fullest; });
    witness.assign(members.begin(), members.end());
  }
  return {edge_colors_needed(list, witness), witness};
}

}  // namespace whp
