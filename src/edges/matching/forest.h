// Alternating trees over the blossoms: what the searches for the most pairs and for the greatest
// weight have in common. The root's blossom is *even*. A tight edge from an even blossom leads to
// an *odd* one, and the matched edge from there to an even one again.
#pragma once

#include "edges/matching/blossoms.h"

namespace whp {

template <class Number>
class Forest {
 public:
  using Child = typename Blossoms<Number>::Child;

  // The `prices` must be feasible, and the edges of `mates` tight.
  Forest(const ArcLists& graph, Span<const Number> prices, Span<Mate> mates)
      : state(prices, mates), graph_(graph), notes_(filled(graph.size(), Note{})) {}

  bool is_root(Vertex v) {
    const Vertex top = state.top(v);
    return state.sites[top].label == Label::free && state.base(top) == v && state.price(v) > 0;
  }

  // The price at time 0, had the vertex always had its label.
  Number level(Vertex v) const { return state.sites[v].price + state.sites[state.top(v)].shift; }
  // The edge by which an odd blossom joined its tree.
  Link entry_of(Vertex top) const { return notes_[top].entry; }

  // The steps since the trees were last cleared.
  uint64_t steps() {
    if (state.steps >= tuning::kStepsPerReport) count_steps();
    return counted_ + state.steps;
  }

  void join_tree(Vertex top, Label label) {
    state.relabel(top, label);
    tops.push_back(top);
  }

  void make_even(Vertex top) {
    join_tree(top, Label::even);
    state.for_each_member(top, [this](Vertex v) {
      queue.push_back(v);
      prefetch(graph_.arcs(v).data());
    });
  }

  void make_odd(Link entry) {
    join_tree(state.top(entry.to), Label::odd);
    notes_[state.top(entry.to)].entry = entry;
  }

  void grow(Link entry) {
    make_odd(entry);
    make_even(state.top(state.mate_of(state.top(entry.to)).to));
  }

  // Asks for the neighbors of the vertex that is scanned after this one.
  void fetch_ahead(size_t next) const {
    if (next + 1 >= queue.size()) return;
    const Span<const Arc> arcs = graph_.arcs(queue[next + 1]);
    for (const Arc& arc : arcs.slice(0, std::min(arcs.size(), tuning::kNeighborsPrefetched))) {
      prefetch(&state.sites[arc.to]);
    }
  }

  // A tight link between two even tops closes a ring with their paths towards the root.
  void shrink(Link link) {
    note(Route::blossom_shrunk);
    const Vertex stem = common_ancestor(state.top(link.from), state.top(link.to));
    ring_.clear();
    for (Vertex top = state.top(link.from); top != stem; top = ring_.back().top) {
      const Link up = link_above(top);
      const Link entry = notes_[state.top(up.to)].entry;
      ring_.push_back({state.top(up.to), up.reversed()});
      ring_.push_back({state.top(entry.from), entry});
    }
    std::reverse(ring_.begin(), ring_.end());
    ring_.push_back({state.top(link.from), link});
    for (Vertex top = state.top(link.to); top != stem; top = even_above(top)) {
      const Link up = link_above(top);
      ring_.push_back({top, up});
      ring_.push_back({state.top(up.to), notes_[state.top(up.to)].entry.reversed()});
    }
    for (const Child& child : ring_) {
      if (state.sites[child.top].label == Label::odd) make_even(child.top);
    }
    state.shrink(ring_);
  }

  // Flips the path from the root to link.from, and matches that by the link, or leaves it free.
  void augment(Link link) {
    if (link.to != kAbsent) {
      state.set_base(link.reversed());
      state.leave_tree(state.top(link.to));
    }
    flip_path(link);
  }

  void flip_path(Link link) {
    for (;; ++state.steps) {
      const Link up = link_above(state.top(link.from));
      state.set_base(link);
      if (up.to == kAbsent) return;
      link = notes_[state.top(up.to)].entry;
      state.set_base(link.reversed());
    }
  }

  // Returns the steps that the trees took. Blossoms without a price are opened, since a later
  // search would have to read all of one.
  uint64_t clear() {
    for (const Vertex top : tops) {
      if (state.top(top) == top) state.leave_tree(top);
    }
    while (!tops.empty()) {
      const Vertex top = tops.back();
      tops.pop_back();
      if (state.top(top) != top || !state.is_blossom(top) || state.half_price(top) != 0) continue;
      for (const Child& child : state.open(top)) tops.push_back(child.top);
    }
    queue.clear();
    state.now = 0;
    count_steps();
    return std::exchange(counted_, 0);
  }

  Blossoms<Number> state;
  std::vector<Vertex> queue;  // the even vertices, in the order in which they are scanned
  std::vector<Vertex> tops;   // of the blossoms that have joined a tree

 private:
  struct Note {
    Link entry{};
    bool is_marked;  // on the way to a common ancestor
  };

  void count_steps() {
    counted_ += state.steps;
    count_work(std::exchange(state.steps, 0));
  }

  // The matched link from an even top towards the root, whose `to` is absent at the root.
  Link link_above(Vertex top) {
    const Mate mate = state.mate_of(top);
    return {state.base(top), mate.to, mate.edge};
  }

  Vertex even_above(Vertex top) {
    const Link up = link_above(top);
    return up.to == kAbsent ? kAbsent : state.top(notes_[state.top(up.to)].entry.from);
  }

  // Climbs from both in turn, so the cost is that of the ring.
  Vertex common_ancestor(Vertex a, Vertex b) {
    for (; a == kAbsent || !notes_[a].is_marked; std::swap(a, b)) {
      if (a == kAbsent) continue;
      notes_[a].is_marked = true;
      waiting_.push_back(a);
      a = even_above(a);
    }
    for (const Vertex top : waiting_) notes_[top].is_marked = false;
    waiting_.clear();
    return a;
  }

  const ArcLists& graph_;
  Buffer<Note> notes_;
  uint64_t counted_ = 0;
  std::vector<Vertex> waiting_;
  std::vector<Child> ring_;
};

}  // namespace whp
