// Coloring where vertices that share a group are adjacent.
//
// A vertex in no crowd has all its neighbors in small groups. So once the crowded vertices have
// their colors, what remains is an ordinary problem with presets, on the graph of the small groups.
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

// At most the largest degree, and seldom less: that of the vertex with the longest walk.
size_t high_degree(const Groups& groups) {
  const auto steps = tabulate(
      groups.vertices(), [&](size_t v) { return groups.walk_steps(v); }, groups.grain());
  return TwoStepWalker(groups)
      .reach(std::max_element(steps.begin(), steps.end()) - steps.begin())
      .size();
}

class CrowdColoring : public ColorSearch {
 public:
  CrowdColoring(const Groups& groups, const Assignment& given, Color absent,
                const PartitionOptions& partition)
      : ColorSearch(
            0, std::max<Color>(groups.size_of(groups.largest()), given.bans.highest_first_choice()),
            absent),
        groups_(groups),
        given_(given),
        partition_(partition),
        fit_(groups, given),
        pinned_(tabulate(
            groups.vertices(),
            [&](size_t v) -> uint8_t { return given.fixed[v] != 0 || groups.is_crowded(v); },
            groups.grain())) {
    const Buffer<Vertex> order = group_by_group(groups);
    crowded_ = filter(
        order.size(), [&](size_t i) { return pinned_[order[i]] != 0; },
        [&](size_t i) { return order[i]; });
    Budget unlimited(0);
    fit_.attempt(crowded_, UINT32_MAX, unlimited);
    if (crowded_.size() < order.size()) {
      complete_coloring(rest().graph, given.bans, partition, given.color);
    }
    highest_ = given.highest();
  }

  // The crowds are recolored in other orders. If that is not enough, all pairs are searched where
  // the level can afford to walk them, and otherwise the rest.
  void reduce(unsigned level, unsigned last_level, Color enough) override {
    if (highest_ <= floor(enough)) return;
    const Phase phase("crowds");
    const Random random = partition_.random.named("crowds").fork(level);
    const bool walks = affords_pairs(groups_, level);
    if (highest_in_crowds() > floor(enough)) {
      Budget budget(search_steps(groups_.memberships(), level) /
                        (walks ? tuning::kCrowdDivisor : 1) +
                    tuning::kCrowdPasses * groups_.memberships());
      OrderSearch search(fit_, floor(enough), budget);
      if (level == 1) search.try_order(natural_order(groups_.vertices()));
      search.reorder_classes(random);
      highest_ = given_.highest();
    }
    if (highest_ <= floor(enough)) return;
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
    highest_ = given_.highest();
  }

  void balance(Color classes) {
    if (crowded_.size() < groups_.vertices()) balance_classes(rest(), classes);
    const Phase phase("balance");
    fit_.balance(crowded_, classes);
  }

 private:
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
  Assignment given_;
  PartitionOptions partition_;
  GroupFit fit_;
  Buffer<uint8_t> pinned_;  // crowded or fixed
  Buffer<Vertex> crowded_;  // those, in order
  std::optional<Square> small_groups_;
  std::optional<Square> whole_;
};

}  // namespace

ColorOutcome color_graph(const Groups& groups, const ColorOptions& options, Span<Color> color) {
  if (options.partition.method == Method::tuned && groups.has_crowds()) {
    const Phase phase("crowds");
    const size_t reach = options.presets.empty() ? 0 : high_degree(groups) + 1;
    Numbering numbering(options, reach, color);
    CrowdColoring coloring(groups, numbering.assignment(), numbering.beyond_reach(),
                           options.partition);
    // If the reach was too short, skipping the presets beyond it could pass the degree plus one.
    if (numbering.beyond_reach() == 0 || coloring.highest() <= reach || !options.bans.empty()) {
      coloring.run_levels(options.effort, options.max_colors, numbering.within_reach());
      const Color colors = numbering.finish([&](Color classes) { coloring.balance(classes); });
      return {colors, coloring.lower_bound()};
    }
  }
  return color_graph(Square(groups).view(), options, color);
}

}  // namespace whp
