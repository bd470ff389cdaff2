// The search of Edmonds' algorithm for a heaviest matching; see problem.h. It grows one tree from a
// root, as Dijkstra's algorithm would. While its clock runs, even vertices get cheaper and odd ones
// dearer, and so edges become tight. It ends on reaching a free vertex, or when an even one has no
// price left and so may be free in place of the root.
#pragma once

#include "edges/matching/forest.h"

namespace whp {

template <class Number>
class HeaviestSearch {
 public:
  HeaviestSearch(const MatchProblem& problem, Span<const Number> prices, Span<Mate> mates)
      : forest(problem.graph, prices, mates),
        state_(forest.state),
        graph_(problem.graph),
        weights_(problem.weights),
        bidders_(graph_.size()) {}

  // Reads the root's list, and others for up to `limit` steps. Returns the steps that it took.
  uint64_t run(Vertex root, uint64_t limit) {
    limit += graph_.degree(root) + 1;
    end_ = {never_, {}, Kind::grow};
    forest.make_even(state_.top(root));
    for (size_t next = 0; note_newcomers(), state_.now < end_.time;) {
      if (next < forest.queue.size()) {
        if (note_if(Route::search_cut_short,
                    forest.steps() + graph_.degree(forest.queue[next]) > limit))
          break;
        forest.fetch_ahead(next);
        scan(forest.queue[next++]);
      } else if (events_.empty() || events_.front().time >= end_.time) {
        state_.now = end_.time;
      } else if (forest.steps() > limit) {
        break;
      } else {
        take_next_event();
      }
    }
    if (state_.now == end_.time) forest.augment(end_.link);
    for (const Vertex v : offered_) state_.sites[v].offer = never_;
    offered_.clear();
    events_.clear();
    expected_ = noted_vertices_ = noted_tops_ = 0;
    return forest.clear();
  }

  Forest<Number> forest;

 private:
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

  void expect(const Event& event) {
    if (event.time >= end_.time) return;
    events_.push_back(event);
    events_.back().turn = expected_++;
    std::push_heap(events_.begin(), events_.end());
  }

  // The search must end before an even vertex's price is negative, and open an odd blossom before
  // its price is.
  void note_newcomers() {
    for (; noted_vertices_ < forest.queue.size(); ++noted_vertices_) {
      const Vertex v = forest.queue[noted_vertices_];
      if (forest.level(v) < end_.time) end_ = {forest.level(v), {v, kAbsent, kAbsent}, Kind::grow};
    }
    for (; noted_tops_ < forest.tops.size(); ++noted_tops_) {
      const Vertex top = forest.tops[noted_tops_];
      if (state_.sites[top].label == Label::odd && state_.is_blossom(top))
        expect({state_.now + state_.half_price(top), {top, top, kAbsent}, Kind::open});
    }
  }

  // Finds when each edge of an even vertex will be tight. Its *offer* to a neighbor is that time,
  // less the neighbor's price. An odd neighbor keeps the best too, in case its blossom opens.
  void scan(Vertex v) {
    const Number own = forest.level(v);
    auto* const sites = state_.sites.data();
    state_.steps += graph_.degree(v);
    for (const Arc& arc : graph_.arcs(v)) {
      auto& site = sites[arc.to];
      const auto& top = sites[site.top];
      const Number offer = own - weights_.of_code<Number>(arc.value);
      const Number time = offer + site.price + top.shift;
      const Link link{v, arc.to, arc.edge};
      if (top.label == Label::even) {
        if (site.top == sites[v].top) continue;
        // Both ends get cheaper. Tight edges link them, so the sum is even.
        time == state_.now + state_.now ? forest.shrink(link)
                                        : expect({half_of(time), link, Kind::shrink});
      } else if (time >= end_.time || offer >= site.offer) {
        continue;
      } else if (top.label == Label::free) {
        end_ = {time, link, Kind::grow};
      } else if (top.label == Label::matched && time == state_.now) {
        forest.grow(link);
      } else {
        if (site.offer == never_) offered_.push_back(arc.to);
        site.offer = offer;
        bidders_[arc.to] = {v, arc.edge};
        state_.prefetch_mate(site.top);
        if (top.label == Label::matched) expect({time, link, Kind::grow});
      }
      note_newcomers();
      if (end_.time == state_.now) return;
    }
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
      if (state_.top(link.from) != top) forest.shrink(link);
    } else if (kind == Kind::grow) {
      const Mate bidder = bidders_[link.to];
      if (label == Label::matched && state_.sites[link.to].offer + forest.level(link.to) == time)
        forest.grow({bidder.to, link.to, bidder.edge});
    } else if (label == Label::odd && state_.is_blossom(top) && state_.half_price(top) == 0) {
      open_odd(top);
    }
  }

  // An odd blossom's price has run out. The children on the even way round from its entry to its
  // base stay in the tree, and the others wait for their best offer.
  void open_odd(Vertex top) {
    note(Route::blossom_opened);
    const Link entry = forest.entry_of(top);
    const Vertex base = state_.base(top);
    const Span<const Child> children = state_.open(top);
    const size_t count = children.size();
    const size_t last = state_.position_in(children, base);
    size_t at = state_.position_in(children, entry.to);
    const bool forwards = (at + count - last) % count % 2 == 1;
    const size_t step = forwards ? 1 : count - 1;
    for (forest.make_odd(entry); at != last;) {
      const size_t even = (at + step) % count;
      at = (even + step) % count;
      forest.make_even(children[even].top);
      forest.make_odd(forwards ? children[even].to_next : children[at].to_next.reversed());
    }
    for (const Child& child : children) {
      if (state_.sites[child.top].label != Label::matched) continue;
      Event first{never_, {}, Kind::grow};
      state_.for_each_member(child.top, [&](Vertex v) {
        const Number offer = state_.sites[v].offer;
        if (offer != never_ && offer + forest.level(v) < first.time)
          first = {offer + forest.level(v), {kAbsent, v, kAbsent}, Kind::grow};
      });
      expect(first);
    }
  }

  const Number never_ = Blossoms<Number>::never();
  Blossoms<Number>& state_;
  const ArcLists& graph_;
  const WholeWeights& weights_;
  Buffer<Mate> bidders_;  // the even vertex that made each vertex its best offer
  Event end_{};           // the earliest known way to end the search
  uint32_t expected_ = 0;
  size_t noted_vertices_ = 0;
  size_t noted_tops_ = 0;
  std::vector<Event> events_;
  std::vector<Vertex> offered_;
};

}  // namespace whp
