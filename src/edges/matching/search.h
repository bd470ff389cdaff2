// The searches of Edmonds' algorithm for a heaviest matching, one tree at a time.
//
// The prices always cover every edge, and matched edges are tight. What keeps the matching from
// being proved best is a *root*: a free vertex with a price. A search grows a tree of alternating
// paths from one, as Dijkstra's algorithm would. While its clock runs, even vertices get cheaper
// and odd ones dearer, and edges become tight. It ends on reaching a free vertex, or when an even
// one costs nothing and so may be left free in place of the root. Either way there is a root less.
//
// A search can be cut short at any point and leave a sound state. That is what effort 1 does.
#pragma once

#include "edges/matching/blossoms.h"

namespace whp {

template <class Number>
class TreeSearch {
 public:
  // The `prices` must cover the edges, and those of `mates` must be tight. With `counts_pairs`,
  // each edge weighs 2.
  TreeSearch(const Part& part, bool counts_pairs, Span<const Number> prices, Span<Mate> mates)
      : part_(part),
        counts_pairs_(counts_pairs),
        state_(prices, mates, never_),
        notes_(filled(part.size(), Note{})) {}

  bool is_root(Vertex v) {
    const Vertex top = state_.top(v);
    return state_.sites[top].label == Label::free && state_.base(top) == v && state_.price(v) > 0;
  }

  // Reads the root's list, and others for up to `limit` steps. Returns the steps that it took.
  uint64_t run(Vertex root, uint64_t limit) {
    limit += part_.degree(root) + 1;
    counted_ = 0;
    end_ = {never_, {}, Kind::grow};
    make_even(state_.top(root));
    for (size_t next = 0; state_.now < end_.time;) {
      if (next < queue_.size()) {
        if (note_if(Route::search_cut_short, steps() + part_.degree(queue_[next]) > limit)) break;
        fetch_ahead(next);
        scan(queue_[next++]);
      } else if (events_.empty() || events_.front().time >= end_.time) {
        state_.now = end_.time;
      } else if (steps() > limit) {
        break;
      } else {
        take_next_event();
      }
      if (state_.steps >= tuning::kStepsPerReport) count_steps();
    }
    if (state_.now == end_.time) augment(end_.link);
    clear_tree();
    count_steps();
    return counted_;
  }

  // Only if it counts pairs. Grows the trees of all roots at once, in one pass over tight edges,
  // and returns how many pairs that gains. Two trees meet long before one would reach the other's
  // root.
  size_t run_together(Span<const Vertex> roots) {
    end_ = {0, {}, Kind::grow};  // so no event is expected
    std::vector<uint8_t> is_spent(roots.size(), 0);
    size_t gained = 0;
    for (tree_number_ = 0; tree_number_ < roots.size(); ++tree_number_)
      make_even(state_.top(roots[tree_number_]));
    for (size_t next = 0; next < queue_.size(); ++next) {
      fetch_ahead(next);
      tree_number_ = notes_[queue_[next]].tree;
      if (is_spent[tree_number_] == 0 && scan_for_path(queue_[next], is_spent)) {
        is_spent[tree_number_] = 1;
        ++gained;
      }
      if (state_.steps >= tuning::kStepsPerReport) count_steps();
    }
    clear_tree();
    count_steps();
    return gained;
  }

  Cover<Number> finish() { return state_.finish(); }

 private:
  using Site = typename Blossoms<Number>::Site;
  using Child = typename Blossoms<Number>::Child;

  enum class Kind : uint32_t { grow, shrink, open };

  struct Event {
    Number time;
    Link link;
    Kind kind;
    uint32_t turn = 0;  // how many were expected before it

    // For a heap of the earliest. No two are equal, since each C++ library breaks ties its own way.
    bool operator<(const Event& other) const {
      return time != other.time ? time > other.time : turn > other.turn;
    }
  };

  struct Note {
    Link entry{};    // by which an odd top joined the tree
    Mate bidder;     // the even vertex that made a vertex its best offer
    uint32_t tree;   // of an even vertex, among several
    bool is_marked;  // on the way to a common ancestor
  };

  uint64_t steps() const { return counted_ + state_.steps; }
  void count_steps() {
    counted_ += state_.steps;
    count_work(std::exchange(state_.steps, 0));
  }

  // The price at time 0, had the vertex always had its label.
  Number level(Vertex v) const { return state_.sites[v].price + state_.sites[state_.top(v)].shift; }

  void expect(const Event& event) {
    if (event.time >= end_.time) return;
    events_.push_back(event);
    events_.back().turn = expected_++;
    std::push_heap(events_.begin(), events_.end());
  }

  void join_tree(Vertex top, Label label) {
    state_.relabel(top, label);
    tree_.push_back(top);
  }

  void make_even(Vertex top) {
    join_tree(top, Label::even);
    state_.for_each_member(top, [this](Vertex v) {
      queue_.push_back(v);
      notes_[v].tree = tree_number_;
      prefetch(part_.arcs(v).data());
      if (level(v) < end_.time) end_ = {level(v), {v, kAbsent, kAbsent}, Kind::grow};
    });
  }

  void make_odd(Link entry) {
    const Vertex top = state_.top(entry.to);
    join_tree(top, Label::odd);
    notes_[top].entry = entry;
    if (state_.is_blossom(top))
      expect({state_.now + state_.half_price(top), {top, top, kAbsent}, Kind::open});
  }

  void grow(Link entry) {
    make_odd(entry);
    make_even(state_.top(state_.mate_of(state_.top(entry.to)).to));
  }

  // Asks for the neighbors of the vertex that is scanned after this one.
  void fetch_ahead(size_t next) const {
    if (next + 1 >= queue_.size()) return;
    const Span<const Arc> arcs = part_.arcs(queue_[next + 1]);
    for (const Arc& arc : arcs.slice(0, std::min(arcs.size(), tuning::kNeighborsPrefetched))) {
      prefetch(&state_.sites[arc.to]);
    }
  }

  // Finds when each edge of an even vertex will be tight. Its *offer* to a neighbor is that time,
  // less the neighbor's price. An odd neighbor keeps the best too, in case its blossom opens,
  // which takes unequal weights.
  void scan(Vertex v) {
    const Number own = level(v);
    Site* const sites = state_.sites.data();
    state_.steps += part_.degree(v);
    for (const Arc& arc : part_.arcs(v)) {
      Site& site = sites[arc.to];
      const Site& top = sites[site.top];
      const Number offer = own - (counts_pairs_ ? Number(2) : part_.weight<Number>(arc));
      const Number time = offer + site.price + top.shift;
      const Link link{v, arc.to, arc.edge};
      if (top.label == Label::even) {
        if (site.top == sites[v].top) continue;
        // Both ends get cheaper. Tight edges link them, so the sum is even.
        time == state_.now + state_.now ? shrink(link)
                                        : expect({half_of(time), link, Kind::shrink});
      } else if (time >= end_.time || offer >= site.offer ||
                 (counts_pairs_ && top.label == Label::odd)) {
        continue;
      } else if (top.label == Label::free) {
        end_ = {time, link, Kind::grow};
      } else if (top.label == Label::matched && time == state_.now) {
        grow(link);
      } else {
        if (site.offer == never_) offered_.push_back(arc.to);
        site.offer = offer;
        notes_[arc.to].bidder = {v, arc.edge};
        state_.prefetch_mate(site.top);
        if (top.label == Label::matched) expect({time, link, Kind::grow});
      }
      if (end_.time == state_.now) return;
    }
  }

  // Returns whether it has flipped a path. The trees on that are spent, and stay in the way.
  bool scan_for_path(Vertex v, std::vector<uint8_t>& is_spent) {
    state_.steps += part_.degree(v);
    const Number wanted = Number(2) - level(v);
    for (const Arc& arc : part_.arcs(v)) {
      const Vertex top = state_.top(arc.to);
      const Label label = state_.sites[top].label;
      if (label == Label::odd || top == state_.top(v) || level(arc.to) != wanted) continue;
      const Link link{v, arc.to, arc.edge};
      if (label == Label::matched) {
        grow(link);
      } else if (label == Label::free) {
        augment(link);
        join_tree(top, Label::odd);
        return true;
      } else if (notes_[arc.to].tree == tree_number_) {
        shrink(link);
      } else if (note_if(Route::trees_met, std::exchange(is_spent[notes_[arc.to].tree], 1) == 0)) {
        flip_path(link);
        flip_path(link.reversed());
        return true;
      }
    }
    return false;
  }

  // An event is out of date if its tops have changed since it was expected.
  void take_next_event() {
    std::pop_heap(events_.begin(), events_.end());
    const auto [time, link, kind, turn] = events_.back();
    events_.pop_back();
    ++state_.steps;
    state_.now = time;
    const Vertex top = state_.top(link.to);
    const Label label = state_.sites[top].label;
    if (kind == Kind::shrink) {
      if (state_.top(link.from) != top) shrink(link);
    } else if (kind == Kind::grow) {
      const Mate bidder = notes_[link.to].bidder;
      if (label == Label::matched && state_.sites[link.to].offer + level(link.to) == time)
        grow({bidder.to, link.to, bidder.edge});
    } else if (label == Label::odd && state_.is_blossom(top) && state_.half_price(top) == 0) {
      open_odd(top);
    }
  }

  // The matched link from an even top towards the root, whose `to` is absent at the root.
  Link link_above(Vertex top) {
    const Mate mate = state_.mate_of(top);
    return {state_.base(top), mate.to, mate.edge};
  }

  Vertex even_above(Vertex top) {
    const Link up = link_above(top);
    return up.to == kAbsent ? kAbsent : state_.top(notes_[state_.top(up.to)].entry.from);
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

  // A tight link between two even tops closes a ring with their paths towards the root.
  void shrink(Link link) {
    note(Route::blossom_shrunk);
    const Vertex stem = common_ancestor(state_.top(link.from), state_.top(link.to));
    ring_.clear();
    for (Vertex top = state_.top(link.from); top != stem; top = ring_.back().top) {
      const Link up = link_above(top);
      const Link entry = notes_[state_.top(up.to)].entry;
      ring_.push_back({state_.top(up.to), up.reversed()});
      ring_.push_back({state_.top(entry.from), entry});
    }
    std::reverse(ring_.begin(), ring_.end());
    ring_.push_back({state_.top(link.from), link});
    for (Vertex top = state_.top(link.to); top != stem; top = even_above(top)) {
      const Link up = link_above(top);
      ring_.push_back({top, up});
      ring_.push_back({state_.top(up.to), notes_[state_.top(up.to)].entry.reversed()});
    }
    for (const Child& child : ring_) {
      if (state_.sites[child.top].label == Label::odd) make_even(child.top);
    }
    state_.shrink(ring_);
  }

  // An odd blossom's price has run out. The children on the even way round from its entry to its
  // base stay in the tree, and the others wait for their best offer.
  void open_odd(Vertex top) {
    note(Route::blossom_opened);
    const Link entry = notes_[top].entry;
    const Vertex base = state_.base(top);
    const Span<const Child> children = state_.open(top);
    const size_t count = children.size();
    const size_t last = state_.position_in(children, base);
    size_t at = state_.position_in(children, entry.to);
    const bool forwards = (at + count - last) % count % 2 == 1;
    const size_t step = forwards ? 1 : count - 1;
    for (make_odd(entry); at != last;) {
      const size_t even = (at + step) % count;
      at = (even + step) % count;
      make_even(children[even].top);
      make_odd(forwards ? children[even].to_next : children[at].to_next.reversed());
    }
    for (const Child& child : children) {
      if (state_.sites[child.top].label != Label::matched) continue;
      Event first{never_, {}, Kind::grow};
      state_.for_each_member(child.top, [&](Vertex v) {
        const Number offer = state_.sites[v].offer;
        if (offer != never_ && offer + level(v) < first.time)
          first = {offer + level(v), {kAbsent, v, kAbsent}, Kind::grow};
      });
      expect(first);
    }
  }

  // Flips the path from the root to link.from, and matches that by the link, or leaves it free.
  void augment(Link link) {
    if (link.to != kAbsent) {
      state_.set_base(link.reversed());
      state_.leave_tree(state_.top(link.to));
    }
    flip_path(link);
  }

  void flip_path(Link link) {
    for (;; ++state_.steps) {
      const Link up = link_above(state_.top(link.from));
      state_.set_base(link);
      if (up.to == kAbsent) return;
      link = notes_[state_.top(up.to)].entry;
      state_.set_base(link.reversed());
    }
  }

  // Blossoms without a price are opened, since a later search would have to read all of one.
  void clear_tree() {
    for (const Vertex top : tree_) {
      if (state_.top(top) == top) state_.leave_tree(top);
    }
    while (!tree_.empty()) {
      const Vertex top = tree_.back();
      tree_.pop_back();
      if (state_.top(top) != top || !state_.is_blossom(top) || state_.half_price(top) != 0)
        continue;
      for (const Child& child : state_.open(top)) tree_.push_back(child.top);
    }
    for (const Vertex v : offered_) state_.sites[v].offer = never_;
    offered_.clear();
    queue_.clear();
    events_.clear();
    expected_ = 0;
    state_.now = 0;
  }

  const Number never_ = shifted<Number>(1, kBitsIn<Number> - 2);
  Part part_;
  bool counts_pairs_;
  Blossoms<Number> state_;
  Buffer<Note> notes_;
  Event end_{};  // the earliest known way to end the search
  uint64_t counted_ = 0;
  uint32_t tree_number_ = 0;
  uint32_t expected_ = 0;
  std::vector<Event> events_;
  std::vector<Vertex> queue_;  // even vertices, to be scanned
  std::vector<Vertex> tree_;
  std::vector<Vertex> offered_;
  std::vector<Vertex> waiting_;
  std::vector<Child> ring_;
};

}  // namespace whp
