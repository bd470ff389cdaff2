#include "sets/twins.h"

#include "effort/budget.h"
#include "primitives/marks.h"

namespace whp {
namespace {

// Each vertex has a random ticket, and of some twins the one with the lowest is the member.
class TwinDraw {
 public:
  TwinDraw(Weights weights, Span<const uint8_t> presets, Random random, Span<uint8_t> state)
      : weights_(weights), presets_(presets), random_(random), state_(state) {}

  // Calls draw_for(members, replaced) for the free members of each block of vertices. It lists an
  // edge from each member that is to be replaced to its replacement.
  template <class DrawFor>
  void run(size_t grain, const DrawFor& draw_for) const {
    std::vector<std::vector<Edge>> replaced(block_count(state_.size(), grain));
    PerLane<Buffer<Vertex>> lanes;
    for_each_block(state_.size(), grain, [&](Block block) {
      Vertex* const members = lanes.local().scratch(block.size()).data();
      size_t size = 0;
      const uint8_t* const state = state_.data();
      for (size_t v = block.begin; v < block.end; ++v) {
        members[size] = v;
        size += state[v] == kIn ? 1 : 0;
      }
      const auto is_preset = [this](Vertex v) { return presets_[v] != kUndecided; };
      if (!presets_.empty()) size = std::remove_if(members, members + size, is_preset) - members;
      draw_for(Span<const Vertex>(members, size), replaced[block.index]);
    });
    // No two members have a twin in common, so no cell is written twice.
    const auto replace = [&](size_t block) {
      for (const auto [member, twin] : replaced[block]) std::swap(state_[member], state_[twin]);
      note_if(Route::twin_drawn, !replaced[block].empty());
      count_work(replaced[block].size());
    };
    parallel_for(replaced.size(), replace);
  }

  // Whether u would take the place of the `member`, if it had the same neighbors.
  bool may_replace(Vertex u, Vertex member, const std::vector<Edge>& replaced) const {
    const Vertex holder = is_replaced(member, replaced) ? replaced.back().to : member;
    return random_.bits(u) < random_.bits(holder) &&
           (presets_.empty() || presets_[u] == kUndecided) &&
           weight_of(weights_, u) == weight_of(weights_, member);
  }

  static void replace(Vertex member, Vertex u, std::vector<Edge>& replaced) {
    if (is_replaced(member, replaced)) replaced.pop_back();
    replaced.push_back({member, u});
  }

 private:
  static bool is_replaced(Vertex member, const std::vector<Edge>& replaced) {
    return !replaced.empty() && replaced.back().from == member;
  }

  Weights weights_;
  Span<const uint8_t> presets_;
  Random random_;
  Span<uint8_t> state_;
};

// Whether `other` is the list `own` of v, but for v in the place of u. They are compared from v
// outwards, and so differ at the latest at the next member in `other`. That keeps the work linear.
bool has_same_others(Neighbors own, Vertex v, Neighbors other, Vertex u) {
  if (own.size() != other.size()) return false;
  const auto count_below = [own](Vertex x) -> size_t {
    return std::lower_bound(own.begin(), own.end(), x) - own.begin();
  };
  const size_t gone = count_below(u);
  const size_t place = count_below(v) - (u < v ? 1 : 0);
  if (other[place] != v) return false;
  const auto shared = [=](size_t i) { return own[i < gone ? i : i + 1]; };
  size_t end = place + 1;
  while (end < other.size() && other[end] == shared(end - 1)) ++end;
  size_t begin = place;
  while (begin > 0 && other[begin - 1] == shared(begin - 1)) --begin;
  count_work(end - begin);
  return end - begin == other.size();
}

// Tells which neighbors of one member have just its neighbors.
class GroupTwins {
 public:
  // Returns the member and its neighbors.
  Span<const Vertex> start(const Groups& groups, Vertex member) {
    near_.clear(groups.vertices());
    own_groups_.clear(groups.size());
    inside_.clear(groups.size());
    listed_.clear();
    shared_groups_ = 0;
    groups.for_each_group(member, [&](Vertex g) {
      if (groups.size_of(g) > 1) own_groups_.add(g), ++shared_groups_;
      inside_.add(g);
      groups.for_each_member(g, [&](Vertex u) {
        if (!near_.has(u)) near_.add(u), listed_.push_back(u);
      });
      count_work(groups.size_of(g));
    });
    return listed_;
  }

  bool is_twin(const Groups& groups, Vertex u, Budget& crowd_walks) {
    size_t own = 0;
    size_t largest = 0;
    uint64_t steps = 0;
    const bool has_no_others = groups.all_groups(u, [&](Vertex g) {
      own += own_groups_.has(g) ? 1 : 0;
      largest = std::max(largest, groups.size_of(g));
      steps += groups.size_of(g);
      return is_inside(groups, g);
    });
    if (!has_no_others || steps < listed_.size()) return false;
    if (own == shared_groups_ || largest == listed_.size()) return true;
    if (largest > tuning::crowd_size()) {
      if (crowd_walks.spent()) return false;
      crowd_walks.charge(steps);
    }
    count_work(steps);
    reached_.clear(groups.vertices());
    size_t reached = 0;
    groups.for_each_group(u, [&](Vertex g) {
      groups.for_each_member(g, [&](Vertex x) {
        if (!reached_.has(x)) reached_.add(x), ++reached;
      });
    });
    return reached == listed_.size();
  }

 private:
  bool is_inside(const Groups& groups, Vertex g) {
    if (inside_.has(g)) return true;
    if (groups.size_of(g) > listed_.size() ||
        !groups.all_members(g, [&](Vertex x) { return near_.has(x); })) {
      return false;
    }
    inside_.add(g);
    return true;
  }

  Marks near_;
  std::vector<Vertex> listed_;  // the same vertices
  Marks own_groups_;            // the member's groups of two or more
  size_t shared_groups_ = 0;    // how many those are
  Marks inside_;                // groups that are known to have no other vertices
  Marks reached_;
};

}  // namespace

// Twins have one degree, and one lowest vertex among themselves and their neighbors. Few neighbors
// pass both tests, which take no branch. The low bytes of the degrees are in the cache, and the
// lists of those that pass the first test are fetched ahead.
void draw_among_twins(const Graph& graph, Weights weights, Span<const uint8_t> presets,
                      Random random, Span<uint8_t> state) {
  const Phase phase("twins");
  const TwinDraw draw(weights, presets, random, state);
  const Buffer<uint8_t> degrees(graph.size());
  const uint64_t* const starts = graph.offsets().data();
  const Vertex* const arcs = graph.targets().data();
  for_each_block(graph.size(), tuning::copy_grain(), [=, low = degrees.data()](Block block) {
    for (size_t v = block.begin; v < block.end; ++v) low[v] = starts[v + 1] - starts[v];
  });
  PerLane<Buffer<Edge>> lanes;
  const auto draw_for = [&, starts, arcs, low = degrees.data()](Span<const Vertex> members,
                                                                std::vector<Edge>& replaced) {
    if (members.empty()) return;
    Edge* const alike =
        lanes.local()
            .scratch(1 + starts[members[members.size() - 1] + 1] - starts[members[0]])
            .data();
    size_t size = 0;
    uint64_t steps = 0;
    for (size_t i = 0; i < members.size(); ++i) {
      if (i + tuning::kListLead < members.size())
        graph.prefetch_list(members[i + tuning::kListLead]);
      const Vertex v = members[i];
      const uint8_t own = low[v];
      for (const Vertex *u = arcs + starts[v], *end = arcs + starts[v + 1]; u != end; ++u) {
        alike[size] = {v, *u};
        size += low[*u] == own ? 1 : 0;
      }
      steps += starts[v + 1] - starts[v];
    }
    count_work(steps);
    const auto lowest = [=](Vertex v) { return std::min(v, arcs[starts[v]]); };
    for (size_t i = 0; i < size; ++i) {
      if (i + tuning::kOffsetLead < size) prefetch(starts + alike[i + tuning::kOffsetLead].to);
      if (i + tuning::kListLead < size) prefetch(arcs + starts[alike[i + tuning::kListLead].to]);
      const auto [v, u] = alike[i];
      if (lowest(u) == lowest(v) && draw.may_replace(u, v, replaced) &&
          has_same_others(graph.neighbors(v), v, graph.neighbors(u), u)) {
        TwinDraw::replace(v, u, replaced);
      }
    }
  };
  draw.run(tuning::kTwinGrains * graph.grain(), draw_for);
}

void draw_among_twins(const Groups& groups, Weights weights, Span<const uint8_t> presets,
                      Random random, Span<uint8_t> state) {
  const Phase phase("twins");
  const TwinDraw draw(weights, presets, random, state);
  PerLane<GroupTwins> lanes;
  draw.run(groups.grain(), [&](Span<const Vertex> members, std::vector<Edge>& replaced) {
    GroupTwins& twins = lanes.local();
    for (const Vertex v : members) {
      const Span<const Vertex> near = twins.start(groups, v);
      Budget crowd_walks(tuning::kTwinWalks * near.size());
      for (const Vertex u : near) {
        if (draw.may_replace(u, v, replaced) && twins.is_twin(groups, u, crowd_walks))
          TwinDraw::replace(v, u, replaced);
      }
    }
  });
}

}  // namespace whp
