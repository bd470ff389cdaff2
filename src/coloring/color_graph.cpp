#include "coloring/color_graph.h"

#include "coloring/base/numbering.h"
#include "coloring/loads/balance.h"
#include "coloring/loads/capacity.h"
#include "coloring/loads/room.h"
#include "coloring/lower_bound.h"
#include "coloring/rules/rule.h"
#include "graph/square.h"

namespace whp {
namespace {

// One call, with a method for each stage.
class Pipeline {
 public:
  Pipeline(const Conflicts& conflicts, const ColorOptions& options, Span<Color> color)
      : given_(conflicts), solved_(conflicts), options_(options), color_(color) {}

  ColorOutcome validate() const {
    const size_t n = color_.size();
    const auto unfit = [](ColorOutcome::Verdict verdict, Span<const Vertex> witness, double load) {
      return ColorOutcome{verdict, {}, {}, 0, 0, {witness.begin(), witness.end()}, load};
    };
    const Span<const double> weights = options_.weights;
    if (!options_.capacity.empty()) {
      const double most = largest_of(options_.capacity);
      const auto heavy =
          filter_indices(n, [=](size_t v) { return (weights.empty() ? 1 : weights[v]) > most; });
      if (!heavy.empty()) return unfit(ColorOutcome::kTooHeavy, heavy.slice(0, 1), 0);
      if (options_.max_colors > 0 && colors_to_hold(options_, n) > options_.max_colors)
        return unfit(ColorOutcome::kTooLittleRoom, {},
                     weights.empty() ? n : ExactSum(weights).nearest());
    }
    if (options_.presets.empty()) return {};
    const ColorClasses classes(options_.presets, options_);
    if (const size_t c =
            find_first(classes.size() + 1, [&](size_t c) { return classes.is_over[c] != 0; });
        c <= classes.size())
      return unfit(ColorOutcome::kPresetsOverload,
                   filter_indices(n, [&](size_t v) { return classes.rank[v] == c; }),
                   classes.loads[c]);
    const Clashes clashes =
        given_.visit([&](auto& any) { return find_clashes(any, classes.rank, 1); });
    const Paths paths =
        options_.star ? find_two_colored_paths(given_.graph, classes.rank, 1) : Paths{};
    const bool clash = clashes.total + paths.total > 0;
    return {clash ? ColorOutcome::kPresetsClash : ColorOutcome::kColored, clashes, paths};
  }

  void construct() {
    const ColorRule& rule = choose_rule();
    const auto start = [&](const Numbering& numbering) {
      return rule.construct(solved_, numbering, options_.partition);
    };
    // With a capacity any color may be needed, so every preset is worth reusing.
    const bool is_bounded = !options_.presets.empty() && options_.capacity.empty();
    size_t reach = is_bounded ? rule.reach(solved_, options_.bans) : Numbering::kUnlimited;
    search_ = start(numbering_.emplace(options_, reach, color_));
    if (numbering_->beyond_reach() == 0 || search_->highest() <= reach) return;

    // The reach was too short, and skipping the presets beyond it could take a color past the
    // largest degree plus one. A coloring with the numbers as given cannot pass that, so it serves.
    note(Route::longer_reach);
    const Buffer<Color> first(color_.size());
    reach = std::max<size_t>(reach, start({options_, Numbering::kAsGiven, first})->highest());
    numbering_.emplace(options_, reach, color_).adopt(first);
    search_ = start(*numbering_);
  }

  void improve(unsigned level) {
    search_->run_level(level, options_.effort, options_.max_colors, numbering_->within_reach());
  }

  void fit_capacity(unsigned level) {
    if (options_.capacity.empty() || is_over_limit()) return;
    if (!capacity_) capacity_.emplace(loads(), options_.partition.random.named("capacity"));
    capacity_->run_level(level, numbering_->assignment());
    if (verdict() == ColorOutcome::kOverCapacity)
      capacity_->offer(balanced_without_capacity(level));
  }

  ColorOutcome::Verdict verdict() const {
    if (is_over_limit()) return ColorOutcome::kOverLimit;
    if (!capacity_ || capacity_->is_met()) return ColorOutcome::kColored;
    return capacity_->is_impossible() ? ColorOutcome::kNoRoom : ColorOutcome::kOverCapacity;
  }

  ColorOutcome failure() const {
    if (verdict() == ColorOutcome::kNoRoom)
      require_no_fault(audit_dead_ends(given_, rules(), capacity_->dead_ends()),
                       options_.partition.seed);
    if (!is_over_limit()) return {verdict(), {}, {}, colors()};
    const Buffer<Color> guide = copy_of<Color>(color_);
    close_gaps(guide, colors());
    Obstacle obstacle =
        prove_over_limit(given_, options_, guide, search_->lower_bound() > options_.max_colors);
    return {verdict(), {}, {}, colors(), obstacle.lower_bound, std::move(obstacle.witness)};
  }

  void balance() {
    if (capacity_) copy<Color>(capacity_->best(), color_.data());
    if (options_.balance) balance_loads(loads(), color_, balancing_random());
  }

  // Gives the colors the user's numbers first, so that those are what is audited.
  void audit() const {
    if (options_.are_colors_alike()) close_gaps(color_, colors());
    numbering_->write_out();
    if (tuning::spoil_results() != 0) fill<Color>(color_, 1);
    require_no_fault(given_.visit([&](auto& any) { return audit_coloring(any, color_, rules()); }),
                     options_.partition.seed);
  }

 private:
  ColorRules rules() const {
    return {options_.presets, options_.bans.lists(), options_.max_colors,
            options_.star,    options_.weights,      options_.capacity};
  }

  Random balancing_random() const { return options_.partition.random.named("even"); }

  // Just what `balance = TRUE` would return at this effort, had no capacity been given.
  Buffer<Color> balanced_without_capacity(unsigned level) {
    ColorOptions uncapped = options_;
    uncapped.capacity = {};
    uncapped.balance = true;
    uncapped.effort = level;
    Buffer<Color> color = copy_of<Color>(color_);
    balance_loads(Loads(search_->rivals(), uncapped, *numbering_), color, balancing_random());
    return color;
  }

  // Groups without a crowd are solved as the graph of their pairs. So are all by the paper's
  // method.
  const ColorRule& choose_rule() {
    if (!given_.groups) return options_.star ? kStarRule : kPlainRule;
    if (options_.partition.method == Method::tuned && given_.groups->has_crowds())
      return kCrowdRule;
    solved_ = {pairs_.emplace(*given_.groups).view()};
    return kPlainRule;
  }

  // The highest inner color, the presets included.
  Color colors() const {
    return std::max(numbering_->assignment().highest(), numbering_->within_reach());
  }
  bool is_over_limit() const { return options_.max_colors > 0 && colors() > options_.max_colors; }

  const Loads& loads() {
    return loads_ ? *loads_ : loads_.emplace(search_->rivals(), options_, *numbering_);
  }

  Conflicts given_;
  Conflicts solved_;
  const ColorOptions& options_;
  Span<Color> color_;
  std::optional<Square> pairs_;
  std::optional<Numbering> numbering_;
  std::unique_ptr<ColorSearch> search_;
  std::optional<Loads> loads_;
  std::optional<CapacityFit> capacity_;
};

}  // namespace

// A higher effort repeats all that a lower one does, and then goes on, so it is never worse.
ColorOutcome color_graph(const Conflicts& conflicts, const ColorOptions& options,
                         Span<Color> color) {
  const Phase phase("number colors");
  Pipeline pipeline(conflicts, options, color);
  if (ColorOutcome presets = pipeline.validate(); presets.verdict != ColorOutcome::kColored)
    return presets;
  pipeline.construct();
  // A capacity that is not met, as a limit that is not, gets the searches of level 2 at any effort.
  for (unsigned level = 0;
       level <= options.effort || (level <= 2 && pipeline.verdict() == ColorOutcome::kOverCapacity);
       ++level) {
    pipeline.improve(level);
    pipeline.fit_capacity(level);
  }
  if (pipeline.verdict() != ColorOutcome::kColored) return pipeline.failure();
  pipeline.balance();
  pipeline.audit();
  return {ColorOutcome::kColored};
}

}  // namespace whp
