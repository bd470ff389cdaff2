// Coloring where vertices that share a group are adjacent, without listing the pairs of a crowd.
//
// The members of crowds are colored first, by serial first fit (greedy/group_fit.h). Every other
// vertex has only small groups. So what remains is an ordinary problem with presets, on the graph
// of the small groups, and the framework solves it. The work is that of the memberships and of the
// small groups' pairs.
#include "coloring/greedy/group_fit.h"
#include "coloring/greedy/orders.h"
#include "coloring/palettes/extender.h"
#include "coloring/rules/rule.h"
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

// The largest degree is not known without walking all pairs. So this takes the degree of the vertex
// whose groups are largest in sum, or the size of the largest group. It may fall short.
size_t reach_in_crowds(const Conflicts& conflicts, Bans /*bans*/) {
  const Groups& groups = *conflicts.groups;
  const auto steps = tabulate(
      groups.vertices(), [&](size_t v) { return groups.walk_steps(v); }, groups.grain());
  const size_t farthest = std::max_element(steps.begin(), steps.end()) - steps.begin();
  return std::max(TwoStepWalker(groups).reach(farthest).size() + 1,
                  groups.size_of(groups.largest()));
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
    if (!any_below(groups.vertices(), [&](size_t v) { return given_.color[v] == 0; })) return;
    // The first coloring. No vertex gets a color above its degree and its bans, plus one.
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
        note(Route::crowds_walked);
        if (!whole_) whole_.emplace(groups_);
        ColorReducer reducer({given_, whole_->view()}, absent_, Method::tuned, random);
        reducer.reduce(level, last_level, floor(enough));
        lower_bound_ = std::max(lower_bound_, reducer.lower_bound());
      } else if (const Color crowds = highest_in_crowds(); highest_ > crowds) {
        note(Route::crowds_pinned);
        ColorReducer(rest(), 0, Method::tuned, random)
            .reduce(level, last_level, std::max(crowds, floor(enough)));
      }
      return true;
    });
  }

  Rivals rivals() override { return {rest().graph, groups_}; }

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

}  // namespace

const ColorRule kCrowdRule{reach_in_crowds,
                           [](const Conflicts& conflicts, const Numbering& numbering,
                              const PartitionOptions& partition) -> std::unique_ptr<ColorSearch> {
                             const Phase phase("crowds");
                             return std::make_unique<CrowdColoring>(*conflicts.groups, numbering,
                                                                    partition);
                           }};

}  // namespace whp
