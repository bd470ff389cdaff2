#include "coloring/greedy/leaders.h"

#include "effort/budget.h"
#include "framework/schedule.h"

namespace whp {
namespace {

class LeaderFit {
 public:
  LeaderFit(const Graph& graph, Bans bans, Span<Color> color)
      : graph_(graph), bans_(bans), color_(color.data()) {}

  // The degrees must fall.
  void run(Span<const Vertex> order) {
    size_t done = 0;
    // A hub's list is read by a parallel loop of its own, so it shares a stretch with nobody.
    while (done < order.size() && is_hub(graph_.degree(order[done]))) ++done;
    in_turn(order.slice(0, done));
    while (done < order.size()) {
      const auto stretch =
          order.slice(done, std::min(order.size(), done + tuning::leaders_per_stretch()));
      if (graph_.degree(stretch[stretch.size() / 2]) < tuning::shared_leader_degree()) break;
      side_by_side(stretch);
      done += stretch.size();
    }
    in_turn(order.slice(done, order.size()));
  }

 private:
  // The color of a vertex of the running stretch, until its turn. No other color is this high.
  static constexpr Color kWaiting = UINT32_MAX;

  // A task's notes on its vertices, one after another. For a vertex with w waiting neighbors they
  // are: w, those neighbors, and its first w + 1 free colors. Whatever the neighbors take, one of
  // those colors is left.
  struct alignas(64) Notes : std::vector<uint32_t> {};

  void in_turn(Span<const Vertex> vertices) {
    Marks& taken = taken_.local();
    const auto settle = [&taken, color = color_, bans = bans_](Vertex v, Neighbors list) {
      color[v] = first_free(taken, {list, bans[v]}, [color](Vertex u) { return color[u]; });
    };
    graph_.visit_lists<true>(vertices, settle);
  }

  void take_notes(Vertex v, Neighbors list, Notes& notes) {
    const size_t start = notes.size();
    notes.push_back(0);
    Marks& taken = taken_.local();
    const Limits limits{list, bans_[v]};
    mark_taken(taken, limits, limits.size() + 1, [&notes, color = color_](Vertex u) {
      if (__builtin_expect(color[u] == kWaiting, 0)) notes.push_back(u);
      return color[u];
    });
    const size_t waiting = notes[start] = notes.size() - start - 1;
    for (Color c = 1; notes.size() < start + 2 * waiting + 2; ++c) {
      if (!taken.has(c)) notes.push_back(c);
    }
  }

  // Returns where the next vertex's notes start.
  const uint32_t* settle_by_notes(Vertex v, const uint32_t* notes) {
    const Neighbors waiting(notes + 1, notes[0]);
    const Color* free = waiting.end();
    Marks& taken = taken_.local();
    mark_taken(taken, {waiting, {}}, free[waiting.size()], [this](Vertex u) { return color_[u]; });
    while (taken.has(*free)) ++free;
    color_[v] = *free;
    note_if(Route::shared_leaders, free != waiting.end());
    return waiting.end() + waiting.size() + 1;
  }

  void side_by_side(Span<const Vertex> stretch) {
    for (const Vertex v : stretch) color_[v] = kWaiting;
    const Buffer<uint32_t> cuts = cut_by_volume(graph_, stretch);
    if (notes_.size() < cuts.size()) notes_.resize(cuts.size());
    for_each_task(cuts.size() - 1, [&](size_t t) {
      notes_[t].clear();
      graph_.visit_lists(stretch.slice(cuts[t], cuts[t + 1]),
                         [&](Vertex v, Neighbors list) { take_notes(v, list, notes_[t]); });
    });
    for (size_t t = 0; t + 1 < cuts.size(); ++t) {
      const uint32_t* notes = notes_[t].data();
      for (const Vertex v : stretch.slice(cuts[t], cuts[t + 1])) notes = settle_by_notes(v, notes);
      count_work(notes_[t].size());
    }
  }

  Graph graph_;
  Bans bans_;
  Color* color_;
  PerLane<Marks> taken_;
  std::vector<Notes> notes_;
};

// Equal degrees keep the order of `vertices`, which often follows the graph's structure, but start
// at a random place in it.
Buffer<Vertex> by_falling_degree(const Graph& graph, Span<const Vertex> vertices, size_t max_degree,
                                 Random random) {
  const size_t size = vertices.size();
  const auto vertex_at = [=, start = random.below(size, 0)](size_t i) {
    return vertices[i + start < size ? i + start : i + start - size];
  };
  // Higher degrees than this are too few to be worth a bucket each.
  const size_t top = std::min(max_degree, tuning::hub_degree() + 1);
  const IndexDistribution<uint32_t> sorted(size, top + 1, [=](size_t i) {
    return static_cast<uint32_t>(top - std::min(top, graph.degree(vertex_at(i))));
  });
  Buffer<Vertex> order(size);
  sorted.for_each([=, out = order.data()](size_t at, size_t i) { out[at] = vertex_at(i); });
  return order;
}

}  // namespace

bool color_leaders(const Graph& graph, Bans bans, size_t max_degree, Random random,
                   Span<Color> color) {
  const Phase phase("leaders");
  const bool is_small = note_if(Route::all_leaders, size_of(graph) <= tuning::all_leaders_size());
  const size_t least = is_small ? 0 : tuning::leader_degree();
  if (max_degree < least) return false;
  const Buffer<Vertex> candidates = filter_indices(
      graph.size(), [=](size_t v) { return color[v] == 0 && graph.degree(v) >= least; });
  if (candidates.empty()) return is_small;
  const auto order = by_falling_degree(graph, candidates, max_degree, random.named("leaders"));
  const size_t leaders = is_small ? order.size() : std::min(order.size(), tuning::most_leaders());
  LeaderFit(graph, bans, color).run(order.slice(0, leaders));
  return is_small;
}

}  // namespace whp
