#include "coloring/bounds/largest_clique.h"

#include <deque>

#include "coloring/bounds/clique.h"
#include "coloring/greedy/orders.h"
#include "primitives/bit_rows.h"

namespace whp {
namespace {

// The search among the earlier neighbors of one vertex.
class CliqueBrancher {
 public:
  CliqueBrancher(const BitRows& links, Budget& budget) : links_(links), budget_(budget) {}

  // The largest clique that it finds with over `to_beat` members, or nothing.
  std::vector<uint32_t> search(size_t to_beat) {
    std::vector<uint32_t> best;
    size_t depth = 0;
    words_ = links_.words();
    links_.make_full(frame(0).open);
    list_branches(frames_[0], to_beat);
    for (chosen_.clear(); !budget_.spent();) {
      Frame& here = frames_[depth];
      if (here.branches.empty() || depth + here.branches.back().bound <= to_beat) {
        if (depth-- == 0) break;
        chosen_.pop_back();
        continue;
      }
      const uint32_t v = here.branches.back().vertex;
      here.branches.pop_back();
      here.open[v / 64] ^= bit_at(v);
      chosen_.push_back(v);
      if (++depth > to_beat) best = chosen_, to_beat = depth;
      Frame& next = frame(depth);
      for (size_t w = 0; w < words_; ++w) next.open[w] = here.open[w] & links_[v][w];
      list_branches(next, to_beat - depth);
    }
    return best;
  }

 private:
  struct Branch {
    uint32_t vertex;
    uint32_t bound;  // on a clique among this vertex and those that stay open after it
  };
  struct Frame {
    std::vector<uint64_t> open;
    std::vector<Branch> branches;
  };

  Frame& frame(size_t depth) {
    if (depth == frames_.size()) frames_.emplace_back();
    frames_[depth].open.assign(words_, 0);
    return frames_[depth];
  }

  // Colors the open vertices, a class at a time. A clique of over `to_beat` of them has a vertex of
  // a higher color than that, so only those are branches.
  void list_branches(Frame& frame, size_t to_beat) {
    frame.branches.clear();
    left_ = frame.open;
    fitting_.resize(words_);
    uint64_t steps = tuning::kStepsPerMiss * words_;
    for (uint32_t color = 1, first = 0;; ++color) {
      while (first < words_ && left_[first] == 0) ++first;
      if (first == words_) break;
      std::copy(left_.begin() + first, left_.end(), fitting_.begin() + first);
      for (size_t w = first; w < words_; ++w) {
        while (fitting_[w] != 0) {
          const uint32_t v = 64 * w + lowest_bit(fitting_[w]);
          left_[w] ^= bit_at(v);
          fitting_[w] ^= bit_at(v);
          for (size_t later = w; later < words_; ++later) fitting_[later] &= ~links_[v][later];
          if (color > to_beat) frame.branches.push_back({v, color});
          steps += tuning::kStepsPerMiss + words_ - w;
        }
      }
    }
    budget_.spend(steps);
  }

  const BitRows& links_;
  Budget& budget_;
  size_t words_ = 0;
  std::deque<Frame> frames_;
  std::vector<uint32_t> chosen_;
  std::vector<uint64_t> left_;
  std::vector<uint64_t> fitting_;
};

// For each place in the order, the places of its earlier neighbors, increasing.
OwnedGraph earlier_neighbors(const Graph& graph, Span<const Vertex> order, Budget& budget) {
  const size_t n = graph.size();
  const Buffer<uint32_t> place(n);
  parallel_for(n, [&](size_t i) { place[order[i]] = i; });
  OwnedGraph earlier{Buffer<uint64_t>(n + 1), Buffer<Vertex>(graph.volume() / 2)};
  earlier.offsets[0] = 0;
  for (size_t i = 0, size = 0; i < n; earlier.offsets[++i] = size) {
    for (const Vertex u : budget.read(graph, order[i])) {
      if (place[u] < i) earlier.targets[size++] = place[u];
    }
    std::sort(earlier.targets.data() + earlier.offsets[i], earlier.targets.data() + size);
  }
  return earlier;
}

}  // namespace

Clique find_largest_clique(const Graph& graph, Span<const Color> color, size_t most,
                           const Budget& greedy, Budget exact) {
  std::vector<Vertex> best = find_clique(graph, color, most, greedy);
  if (best.size() >= most) return {best, true};
  if (size_of(graph) > exact.left()) return {best, false};
  const Phase phase("largest clique");
  const Buffer<Vertex> order = smallest_last(graph).order;
  const OwnedGraph lists = earlier_neighbors(graph, order, exact);
  const Graph earlier = lists.view();
  BitRows links;
  CliqueBrancher brancher(links, exact);
  const Buffer<uint32_t> slot = filled<uint32_t>(graph.size(), UINT32_MAX);
  for (size_t last = 0; last < graph.size() && best.size() < most; ++last) {
    const Neighbors candidates = earlier.neighbors(last);
    if (candidates.size() < best.size()) continue;
    if (candidates.size() > tuning::most_candidates()) return {best, false};
    links.reset(candidates.size());
    exact.spend(candidates.size() * links.words());
    for (size_t i = 0; i < candidates.size(); ++i) {
      for (const uint32_t u : exact.read(earlier, candidates[i])) {
        if (slot[u] == UINT32_MAX) continue;
        links.set(i, slot[u]);
        links.set(slot[u], i);
      }
      slot[candidates[i]] = i;
    }
    for (const uint32_t u : candidates) slot[u] = UINT32_MAX;
    const std::vector<uint32_t> found = brancher.search(std::max<size_t>(best.size(), 1) - 1);
    if (note_if(Route::larger_clique, best.empty() || found.size() >= best.size())) {
      best = {order[last]};
      for (const uint32_t i : found) best.push_back(order[candidates[i]]);
    }
    if (exact.spent()) return {best, best.size() >= most};
  }
  return {best, true};
}

}  // namespace whp
