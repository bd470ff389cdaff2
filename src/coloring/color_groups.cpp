// Coloring where vertices that share a group are adjacent, without listing the pairs of a crowd.
//
// The members of crowds are colored first, by serial first fit (greedy/group_fit.h). Every other
// vertex has only small groups. So what remains is an ordinary problem with presets, on the graph
// of the small groups, and the framework solves it. The work is that of the memberships and of the
// small groups' pairs.
#include <optional>

#include "coloring/extender.h"
#include "coloring/greedy/group_fit.h"
#include "coloring/greedy/orders.h"
#include "coloring/numbering.h"
#include "coloring/search/balance.h"
#include "coloring/search/fewer_colors.h"
#include "graph/square.h"

namespace whp {
namespace {

// The members of the larger groups first.
Buffer<Vertex> group_by_group(const Groups& groups) {
  Buffer<Vertex> order(groups.vertices());
  const Buffer<bool> placed = filled(order.size(), false);
  size_t size = 0;
  const auto place = [&](Vertex v) {
    if (!std::exchange(placed[v], true)) order[size++] = v;
  };
  for (const Vertex g : groups.by_falling_size()) {
    groups.for_each_member(g, place);
    count_work(groups.size_of(g));
  }
  for (Vertex v = 0; v < order.size(); ++v) place(v);
  count_work(order.size());
  return order;
}

// At most the largest degree, and seldom less: what the longest walk or the largest group finds.
size_t high_degree(const Groups& groups) {
  const auto steps = tabulate(
      groups.vertices(), [&](size_t v) { return groups.walk_steps(v); }, groups.grain());
  const size_t farthest = std::max_element(steps.begin(), steps.end()) - steps.begin();
  return std::max(TwoStepWalker(groups).reach(farthest).size(),
                  groups.size_of(groups.largest()) - 1);
}

class CrowdColoring : public ColorSearch {
 public:
  CrowdColoring(const Groups& groups, const Numbering& numbering, const PartitionOptions& partition)
      : ColorSearch(numbering.assignment(),
                    std::max<Color>(groups.size_of(groups.largest()),
                                    numbering.assignment().bans.highest_first_choice()),
                    numbering.beyond_reach()),
        groups_(groups),
        partition_(partition),
        fit_(groups, given_),
        pinned_(tabulate(
            groups.vertices(),
            [&](size_t v) -> uint8_t { return given_.fixed[v] != 0 || groups.is_crowded(v); },
            groups.grain())) {
    crowded_ = values_if<Vertex>(group_by_group(groups), [&](Vertex v) { return pinned_[v] != 0; });
  }

  // The first coloring. No vertex gets a color above its degree and its bans, plus one.
  void start() {
    Budget unlimited(0);
    fit_.attempt(crowded_, UINT32_MAX, unlimited);
    if (crowded_.size() < groups_.vertices()) {
      complete_coloring(rest().graph, given_.bans, partition_, given_.color);
    }
    highest_ = given_.highest();
  }

  // First the crowds are recolored in other orders. Then the usual search runs: on the whole graph
  // if the level can afford to walk all pairs, and otherwise only on the vertices outside the
  // crowds.
  void reduce(unsigned level, unsigned last_level, Color enough) override {
    if (highest_ <= floor(enough)) return;
    const Phase phase("crowds");
    const Random random = partition_.random.named("crowds").fork(level);
    const bool walks = affords_pairs(groups_, level);
    if (highest_in_crowds() > floor(enough)) {
      Budget budget(search_steps(groups_.memberships(), level) /
                        (walks ? tuning::kCrowdDivisor : 1) +
                    tuning::kCrowdPasses * groups_.memberships());
      improve([&] {
        OrderSearch search(fit_, floor(enough), budget);
        if (level == 1) search.try_order(natural_order(groups_.vertices()));
        search.reorder_classes(random);
        return true;
      });
    }
    if (highest_ <= floor(enough)) return;
    improve([&] {
      if (walks) {
        route::crowds_walked.note();
        if (!whole_) whole_.emplace(groups_);
        ColorReducer reducer({given_, whole_->view()}, absent_, Method::tuned, random);
        reducer.reduce(level, last_level, floor(enough));
        lower_bound_ = std::max(lower_bound_, reducer.lower_bound());
      } else if (const Color crowds = highest_in_crowds(); highest_ > crowds) {
        route::crowds_pinned.note();
        ColorReducer(rest(), 0, Method::tuned, random)
            .reduce(level, last_level, std::max(crowds, floor(enough)));
      }
      return true;
    });
  }

  void balance(Color classes) {
    if (classes < 2) return;
    if (crowded_.size() < groups_.vertices()) balance_classes(rest(), classes);
    const Phase phase("balance");
    fit_.balance(crowded_, classes);
  }

 private:
  // The presets beyond reach share one color above n, which is no clash, so each gets its own.
  bool is_proper_since(Span<const Color> /*before*/) const override {
    const size_t n = groups_.vertices();
    const auto apart = tabulate(n, [&](size_t v) -> Color {
      return given_.color[v] + (given_.fixed[v] != 0 && given_.color[v] > n ? v : 0);
    });
    return audit_coloring(groups_, apart, {{}, {}, UINT32_MAX}) == nullptr;
  }

  // The graph of the small groups, with the crowded vertices fixed.
  Instance rest() {
    if (!small_groups_) small_groups_.emplace(groups_, tuning::crowd_size());
    return {{given_.color, pinned_, given_.bans}, small_groups_->view()};
  }

  Color highest_in_crowds() const {
    return max_of(crowded_.size(), [&](size_t i) {
      return given_.fixed[crowded_[i]] != 0 ? 0 : given_.color[crowded_[i]];
    });
  }

  Groups groups_;
  PartitionOptions partition_;
  GroupFit fit_;
  Buffer<uint8_t> pinned_;  // crowded or fixed
  Buffer<Vertex> crowded_;  // those, in order
  std::optional<Square> small_groups_;
  std::optional<Square> whole_;
};

ColorOutcome search_and_finish(CrowdColoring& coloring, Numbering& numbering,
                               const ColorOptions& options) {
  coloring.run_levels(options.effort, options.max_colors, numbering.within_reach());
  const Color colors = numbering.finish([&](Color classes) { coloring.balance(classes); });
  return {colors, coloring.lower_bound()};
}

// Free vertices skip the presets beyond the reach, which could take them past the largest degree
// plus one if the reach was too short. First fit with the colors as given cannot pass that, so its
// highest color is a reach that serves.
ColorOutcome color_with_longer_reach(const Groups& groups, const ColorOptions& options,
                                     size_t reach, Span<Color> color) {
  route::longer_reach.note();
  const Buffer<Color> first(color.size());
  const Numbering as_given(options, Numbering::kAsGiven, first);
  CrowdColoring(groups, as_given, options.partition).start();
  Numbering numbering(options, std::max<size_t>(reach, as_given.assignment().highest()), color);
  numbering.adopt(first);
  CrowdColoring coloring(groups, numbering, options.partition);
  return search_and_finish(coloring, numbering, options);
}

}  // namespace

ColorOutcome color_graph(const Groups& groups, const ColorOptions& options, Span<Color> color) {
  if (options.partition.method == Method::paper || !groups.has_crowds()) {
    return color_graph(Square(groups).view(), options, color);
  }
  const Phase phase("crowds");
  // The largest degree is not known without walking all pairs, so this may fall short of it.
  const size_t reach = options.presets.empty() ? 0 : high_degree(groups) + 1;
  Numbering numbering(options, reach, color);
  CrowdColoring coloring(groups, numbering, options.partition);
  coloring.start();
  if (numbering.beyond_reach() > 0 && coloring.highest() > reach) {
    return color_with_longer_reach(groups, options, reach, color);
  }
  return search_and_finish(coloring, numbering, options);
}

}  // namespace whp
