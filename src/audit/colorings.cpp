#include <cstring>
#include <unordered_map>

#include "audit/stretches.h"
#include "primitives/exact_sum.h"

namespace whp {
namespace {

using Colors = Span<const uint32_t>;

constexpr Fault kSameColor = "Two neighbors have one color.";

bool has_overload(Colors color, const ColorRules& rules) {
  std::unordered_map<uint32_t, uint32_t> class_of_color;
  std::vector<double> capacity;
  const Buffer<uint32_t> class_of(color.size());
  for (size_t v = 0; v < color.size(); ++v) {
    const auto [found, is_new] = class_of_color.try_emplace(color[v], capacity.size());
    if (is_new) capacity.push_back(rules.capacity[rules.capacity.size() == 1 ? 0 : color[v] - 1]);
    class_of[v] = found->second;
  }
  count_work(color.size());
  const Buffer<double> ones = filled(rules.weights.empty() ? color.size() : 0, 1.0);
  std::atomic<bool> is_found{false};
  for_each_exact_sum(
      rules.weights.empty() ? Span<const double>(ones) : rules.weights, capacity.size(),
      [&](size_t v) { return class_of[v]; },
      [&](size_t c, const ExactSum& load) {
        if (load.above() > capacity[c]) is_found = true;
      });
  return is_found;
}

// The rules that need no edges. degree_of(v) is at least v's degree.
template <class DegreeOf>
Fault audit_vertices(Colors color, const ColorRules& rules, const DegreeOf& degree_of) {
  const size_t n = color.size();
  const Colors presets = rules.presets;
  // Subtracting 1 turns color 0 into the largest unsigned number, so that it fails this test too.
  const uint32_t below_highest = max_of(n, [=](size_t v) { return color[v] - 1; });
  if (below_highest == UINT32_MAX) return "A vertex has no color.";
  if (any_below(presets.size(),
                [=](size_t v) { return presets[v] != 0 && presets[v] != color[v]; })) {
    return "A vertex has lost its `fixed` color.";
  }
  const auto is_banned = [&](size_t v) {
    count_work(rules.banned[v].size());
    return std::count(rules.banned[v].begin(), rules.banned[v].end(), color[v]) > 0;
  };
  if (any_below(rules.banned.size(), is_banned)) return "A vertex has a `forbidden` color.";
  if (rules.limit > 0 && below_highest >= rules.limit) return "A color is above `max_colors`.";
  if (!rules.capacity.empty())
    return has_overload(color, rules) ? "A color is over its `capacity`." : nullptr;
  if (rules.limit > 0 || rules.star) return nullptr;

  const auto if_free = [=](size_t v) { return presets[v] == 0 ? color[v] - 1 : 0; };
  const uint32_t passed_over = presets.empty() ? below_highest : max_of(n, if_free);
  const auto explains_it = [&](size_t v) {
    return degree_of(v) + (rules.banned.empty() ? 0 : rules.banned[v].size()) >= passed_over;
  };
  return n == 0 || any_below(n, explains_it) ? nullptr
                                             : "A color is above the largest degree plus one.";
}

// Whether any arc of the stretch has the same byte at both ends. The end of a short list would be
// mispredicted, so this notes the owner's byte beside each arc, and then takes all arcs in one
// loop.
bool has_equal_bytes(const Stretch& stretch, const uint8_t* low, Buffer<uint8_t>& scratch) {
  constexpr size_t kAtOnce = 16;
  const Vertex* const first = stretch.neighbors(stretch.begin).begin();
  const size_t arcs = stretch.neighbors(stretch.end - 1).end() - first;
  uint8_t* const owner = scratch.scratch(arcs + kAtOnce).data();
  for (Vertex v = stretch.begin; v < stretch.end; ++v) {
    const Neighbors list = stretch.neighbors(v);
    uint8_t* const out = owner + (list.begin() - first);
    std::memset(out, low[v], kAtOnce);
    if (list.size() > kAtOnce) std::memset(out, low[v], list.size());
  }
  bool found = false;
#pragma GCC unroll 4
  for (size_t i = 0; i < arcs; ++i) found |= low[first[i]] == owner[i];
  return found;
}

// Whether clash(u, v) for an edge whose ends have one color. Each edge is looked at from its later
// end. Reading a neighbor's color is what takes the time, so the low bytes are compared first: they
// are four times as likely to be in the cache.
bool has_clash(const Graph& graph, Colors color, FunctionRef<bool(Vertex, Vertex)> clash) {
  constexpr size_t kBlock = tuning::kComparedAtOnce;
  const auto bytes =
      tabulate(color.size(), [=](size_t v) { return static_cast<uint8_t>(color[v]); });
  const bool is_sparse = graph.volume() < tuning::sparse_audit_degree() * graph.size();
  PerLane<Buffer<uint8_t>> scratch;
  return any_stretch(
      graph, [=, &scratch, low = bytes.data(), arcs = graph.targets()](const Stretch stretch) {
        count_work(stretch.size() / 2);
        if (is_sparse && !has_equal_bytes(stretch, low, scratch.local())) return false;
        bool found = false;
        for (Vertex v = stretch.begin; v < stretch.end; ++v) {
          const Neighbors list = stretch.neighbors(v);
          const auto compare = [&, mine = low[v]](Vertex u) {
            if (__builtin_expect(low[u] == mine, 0) && color[u] == color[v]) found |= clash(u, v);
          };
          if (list.size() < kBlock) {
            for (size_t i = 0; i < list.size() && list[i] < v; ++i) compare(list[i]);
            continue;
          }
          if (static_cast<size_t>(arcs.end() - list.begin()) > tuning::kArcsAhead + 16) {
            prefetch(list.begin() + tuning::kArcsAhead);
            prefetch(list.begin() + tuning::kArcsAhead + 16);  // the next cache line
          }
          for (size_t i = 0; i < list.size() && list[i] < v; i += kBlock) {
            const Vertex* const block = &list[std::min(i, list.size() - kBlock)];
#pragma GCC unroll 8
            for (size_t j = 0; j < kBlock; ++j) compare(block[j]);
          }
        }
        return found;
      });
}

// Counts how often each color is met among some vertices.
class ColorTally {
 public:
  // for_each(visit) must call visit(color) for each of them. Colors above `range` can only be
  // presets or be forced up by bans, and so are few enough to sort.
  template <class ForEach>
  void take(size_t range, const ForEach& for_each) {
    times_.resize(range + 1);
    for (const uint32_t color : met_) times_[color] = 0;
    met_.clear();
    high_.clear();
    repeats_ = false;
    for_each([&](uint32_t color) {
      if (color > range) return high_.push_back(color);
      repeats_ |= times_[color]++ > 0;
      met_.push_back(color);
    });
    std::sort(high_.begin(), high_.end());
    count_work(met_.size() + high_.size());
  }

  bool any_repeats() const {
    return repeats_ || std::adjacent_find(high_.begin(), high_.end()) != high_.end();
  }
  bool repeats(uint32_t color) const {
    if (color < times_.size()) return times_[color] > 1;
    const auto [first, last] = std::equal_range(high_.begin(), high_.end(), color);
    return last - first > 1;
  }

 private:
  std::vector<uint32_t> times_;
  std::vector<uint32_t> met_;
  std::vector<uint32_t> high_;
  bool repeats_ = false;
};

size_t range_of(Colors color) { return std::min<size_t>(color.size(), largest_of(color)); }

// An edge is the middle of a path of two colors if each end has a second neighbor of the other's.
bool has_two_colored_path(const Graph& graph, Colors color) {
  const size_t range = range_of(color);
  const Span<const Vertex> targets = graph.targets();
  const Buffer<bool> has_second(targets.size());
  PerLane<ColorTally> tallies;
  const auto mark_arcs = [&](size_t v) {
    ColorTally& tally = tallies.local();
    tally.take(range, [&](const auto& visit) {
      for (const Vertex u : graph.neighbors(v)) visit(color[u]);
    });
    for (const Vertex& u : graph.neighbors(v))
      has_second[&u - targets.data()] = tally.repeats(color[u]);
  };
  parallel_for(graph.size(), mark_arcs, graph.grain());
  return any_stretch(graph, [&](const Stretch& stretch) {
    count_work(stretch.size());
    for (Vertex v = stretch.begin; v < stretch.end; ++v) {
      for (const Vertex& u : stretch.neighbors(v)) {
        if (u > v || !has_second[&u - targets.data()]) continue;
        const Neighbors back = graph.neighbors(u);
        if (has_second[std::lower_bound(back.begin(), back.end(), v) - targets.data()]) return true;
      }
    }
    return false;
  });
}

}  // namespace

Fault audit_coloring(const Graph& graph, Colors color, const ColorRules& rules) {
  const Phase phase("check result");
  if (Fault fault = audit_vertices(color, rules, [graph](size_t v) { return graph.degree(v); }))
    return fault;
  if (has_clash(graph, color, [](Vertex /*u*/, Vertex /*v*/) { return true; })) return kSameColor;
  return rules.star && has_two_colored_path(graph, color)
             ? "A path of four vertices has two colors."
             : nullptr;
}

Fault audit_coloring(const Groups& groups, Colors color, const ColorRules& rules) {
  const Phase phase("check result");
  const auto others_of = [&](size_t v) {
    uint64_t others = 0;
    groups.for_each_group(v, [&](Vertex g) { others += groups.size_of(g) - 1; });
    return others;
  };
  if (Fault fault = audit_vertices(color, rules, others_of)) return fault;
  PerLane<ColorTally> tallies;
  const auto has_repeat = [&, range = range_of(color)](size_t g) {
    if (groups.size_of(g) < 2) return false;
    ColorTally& tally = tallies.local();
    tally.take(range, [&](const auto& visit) {
      groups.for_each_member(g, [&](Vertex v) { visit(color[v]); });
    });
    return tally.any_repeats();
  };
  return any_below(groups.size(), has_repeat, groups.grain()) ? kSameColor : nullptr;
}

bool changes_are_proper(const Graph& graph, Colors before, Colors after) {
  const Phase phase("check result");
  const auto has_changed = [=](size_t v) { return before[v] != after[v]; };
  if (graph.stores_lists() &&
      tuning::kVerticesPerChange * sum_of(graph.size(), has_changed) > graph.size()) {
    return !has_clash(graph, after,
                      [=](Vertex u, Vertex v) { return has_changed(u) || has_changed(v); });
  }
  const auto clashes = [=](size_t v) {
    if (!has_changed(v)) return false;
    const Neighbors list = graph.neighbors(v);
    record_work(list.size());
    return std::any_of(list.begin(), list.end(), [=](Vertex u) { return after[u] == after[v]; });
  };
  return !any_below(graph.size(), clashes, graph.stores_lists() ? tuning::grain() : graph.grain());
}

}  // namespace whp
