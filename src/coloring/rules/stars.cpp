// Star coloring: no path of four vertices has just two colors. A choice here limits vertices three
// steps away, which the paper's framework cannot handle. So the vertices are colored by serial
// first fit, in several orders (greedy/star_fit.h, which has the cost).
#include "coloring/bounds/clique.h"
#include "coloring/greedy/orders.h"
#include "coloring/greedy/star_fit.h"
#include "coloring/rules/rule.h"

namespace whp {
namespace {

// A lower bound. An edge with another edge at each end lies inside a path of four, or in a
// triangle, and either needs three colors.
Color least_colors(const Graph& graph) {
  const auto is_inside_path = [graph](size_t v) {
    const auto goes_on = [graph](Vertex u) { return graph.degree(u) > 1; };
    count_work(own_steps(graph.degree(v)));
    return goes_on(v) && count_neighbors(graph.neighbors(v), goes_on) > 0;
  };
  if (graph.volume() == 0) return 1;
  return any_below(graph.size(), is_inside_path, graph.grain()) ? 3 : 2;
}

// Guarding (see greedy/star_fit.h) saves many colors on some graphs and costs a few on others, so
// an order is tried with and without. The first pass is guarded, and a later one stops as soon as
// it needs as many colors, so none pays for a bad coloring.
class StarColoring : public ColorSearch {
 public:
  StarColoring(const Instance& instance, Random random)
      : ColorSearch(instance,
                    std::max(least_colors(instance.graph), instance.bans.highest_first_choice()),
                    0),
        graph_(instance.graph),
        random_(random.named("stars")),
        fit_(instance),
        order_(largest_first(graph_)) {
    if (max_degree(graph_) > tuning::guarded_degree())
      guards_.insert(guards_.begin(), tuning::guarded_degree());
    guard_ = guards_[0];
    Budget unlimited(0);
    fit_.guard_above(guard_);
    fit_.attempt(order_, UINT32_MAX, unlimited);
    highest_ = given_.highest();
    if (guard_ != kNoGuard) try_order(order_, kNoGuard, 0, unlimited);
  }

  void reduce(unsigned level, unsigned /*last_level*/, Color enough) override {
    if (highest_ <= floor(enough)) return;
    const Phase phase("stars");
    const uint64_t steps = search_steps(size_of(graph_), level);
    const auto clique =
        find_clique(graph_, given_.color, highest_, Budget(steps / tuning::kCliqueDivisor));
    lower_bound_ = std::max<Color>(lower_bound_, clique.size());

    Budget budget(steps);
    if (level == 1) {
      try_order(order_, 0, enough, budget);
      try_with_each_guard(natural_order(graph_.size()), enough, budget);
      if (highest_ > floor(enough))
        try_with_each_guard(smallest_last(graph_).order, enough, budget);
    }
    fit_.guard_above(guard_);
    improve([&] {
      OrderSearch(fit_, floor(enough), budget).promote_failures(order_, random_.fork(level));
      return given_.highest() < highest_;
    });
  }

  Rivals rivals() override { throw InternalError("A star coloring cannot be balanced."); }

 private:
  static constexpr size_t kNoGuard = SIZE_MAX;

  bool is_proper_since(Span<const Color> /*before*/) const override {
    return audit_coloring(graph_, given_.color, {{}, {}, 0, true}) == nullptr;
  }

  bool try_order(Span<const Vertex> order, size_t guard, Color enough, Budget& budget) {
    fit_.guard_above(guard);
    const bool is_better =
        improve([&] { return OrderSearch(fit_, floor(enough), budget).try_order(order); });
    if (is_better) guard_ = guard;
    return is_better;
  }

  void try_with_each_guard(Buffer<Vertex> order, Color enough, Budget& budget) {
    bool is_better = false;
    for (const size_t guard : guards_) is_better |= try_order(order, guard, enough, budget);
    if (is_better) order_ = std::move(order);
  }

  Graph graph_;
  Random random_;
  StarFit fit_;
  std::vector<size_t> guards_{kNoGuard};  // the degrees above which to guard
  Buffer<Vertex> order_;                  // the most promising so far
  size_t guard_;                          // likewise
};

}  // namespace

// The reach is unlimited. Presets beyond it would be merged into one color, and two colors that are
// merged can make a path look two-colored.
const ColorRule kStarRule{
    [](const Conflicts& /*conflicts*/, Bans /*bans*/) { return Numbering::kUnlimited; },
    [](const Conflicts& conflicts, const Numbering& numbering,
       const PartitionOptions& partition) -> std::unique_ptr<ColorSearch> {
      const Phase phase("stars");
      return std::make_unique<StarColoring>(Instance{numbering.assignment(), conflicts.graph},
                                            partition.random);
    }};

}  // namespace whp
