// The state of Edmonds' algorithm: a matching, prices (see problem.h), and
// blossoms.
//
// A *blossom* is a cycle of an odd number of vertices or smaller blossoms, joined by tight edges.
// Whichever vertex is its *base*, the others can be matched among themselves. So only a base's mate
// is kept up, and the rest follow when the blossom opens.
//
// An outermost blossom, or a lone vertex, is a *top*. It goes by one of its vertices, that of its
// largest child, so shrinking and opening relabel only the smaller children. A search moves the
// prices of whole tops as its clock runs, and they are stored in a way that makes this free.
#pragma once

#include "edges/matching/problem.h"

namespace whp {

struct Link {
  Vertex from;
  Vertex to;
  uint32_t edge;

  Link reversed() const { return {to, from, edge}; }
};

// A top outside the search's tree is matched or free. Within it, the prices of an even one fall
// with the clock, and those of an odd one rise.
enum class Label : uint32_t { matched, free, even, odd };

template <class Number>
class Blossoms {
 public:
  // What a scan reads: half a cache line, for numbers of one word. A vertex's price is `price` +
  // moved(`top`).
  struct Site {
    Number price;
    Number shift;  // of a top
    Number offer;  // for the search's use
    Vertex top;
    Label label;  // of a top
  };

  struct Child {
    Vertex top;
    Link to_next;
  };

  Blossoms(Span<const Number> prices, Span<Mate> mates)
      : sites(tabulate(prices.size(),
                       [=](size_t v) {
                         const Label label = mates[v].exists() ? Label::matched : Label::free;
                         return Site{prices[v], 0, never(), static_cast<Vertex>(v), label};
                       })),
        mates(mates),
        members_(tabulate(prices.size(), [](size_t i) {
          const auto v = static_cast<Vertex>(i);
          return Member{v, 1, v, kAbsent};
        })) {}

  // Later than any time of a search.
  static Number never() { return shifted<Number>(1, kBitsIn<Number> - 2); }

  Vertex top(Vertex v) const { return sites[v].top; }
  Vertex& base(Vertex top) { return members_[top].base; }
  Mate mate_of(Vertex top) const { return mates[members_[top].base]; }
  bool is_blossom(Vertex top) const { return members_[top].ring != kAbsent; }
  size_t size_of(Vertex top) const { return members_[top].size; }

  void prefetch_mate(Vertex top) const {
    prefetch(&members_[top]);
    prefetch(&mates[top]);
  }

  Number price(Vertex v) const { return sites[v].price + moved(top(v)); }
  // A blossom's price moves twice as fast as those of its vertices, and the other way.
  Number half_price(Vertex top) const { return rings_[members_[top].ring].half - moved(top); }

  void relabel(Vertex top, Label label) {
    const Number so_far = moved(top);
    sites[top].label = label;
    sites[top].shift += so_far - moved(top);
  }
  void leave_tree(Vertex top) {
    relabel(top, mate_of(top).exists() ? Label::matched : Label::free);
  }

  template <class Visit>
  void for_each_member(Vertex top, const Visit& visit) {
    Vertex v = top;
    do {
      visit(v);
      v = members_[v].next;
    } while (v != top);
    steps += size_of(top);
  }

  // Makes a blossom of even tops, with the base of the first.
  void shrink(const std::vector<Child>& children) {
    Vertex main = children[0].top;
    for (const Child& child : children) {
      if (size_of(child.top) > size_of(main)) main = child.top;
      if (is_blossom(child.top)) rings_[members_[child.top].ring].half = half_price(child.top);
    }
    for (const Child& child : children) {
      if (child.top != main) absorb(main, child.top);
    }
    if (unused_rings_.empty()) {
      unused_rings_.push_back(rings_.size());
      rings_.emplace_back();
    }
    Ring& ring = rings_[unused_rings_.back()];
    ring.children = children;
    ring.half = moved(main);
    ring.inner = std::exchange(members_[main].ring, unused_rings_.back());
    unused_rings_.pop_back();
    base(main) = base(children[0].top);
  }

  // Returns the children, matched and outside the tree. They last until the next shrink().
  Span<const Child> open(Vertex main) {
    leave_tree(main);
    unused_rings_.push_back(members_[main].ring);
    const Ring& ring = rings_[members_[main].ring];
    const Span<const Child> children = ring.children;
    const size_t count = children.size();
    for (size_t i = count; i-- > 0;) {
      if (children[i].top != main) release(main, children[i].top);
    }
    members_[main].ring = ring.inner;
    if (is_blossom(main)) rings_[ring.inner].half += moved(main);

    const Vertex old_base = base(main);
    const size_t first = position_in(children, old_base);
    base(top(old_base)) = old_base;
    for (size_t i = 1; i < count; i += 2) {
      const Link link = children[(first + i) % count].to_next;
      set_base(link);
      set_base(link.reversed());
    }
    for (const Child& child : children) leave_tree(child.top);
    return children;
  }

  size_t position_in(Span<const Child> children, Vertex v) const {
    size_t i = 0;
    while (children[i].top != top(v)) ++i;
    return i;
  }

  // Matches the top of link.from by this link.
  void set_base(Link link) {
    base(top(link.from)) = link.from;
    mates[link.from] = {link.to, link.edge};
  }

  // Opens all blossoms, which completes `mates`, and returns the cover.
  Cover<Number> finish() {
    Cover<Number> cover{tabulate(sites.size(), [this](size_t v) { return price(v); }),
                        Buffer<uint32_t>(sites.size()),
                        {}};
    std::vector<std::pair<Vertex, uint32_t>> waiting;  // a top, and the set around it
    for (const Vertex v : filter_indices(sites.size(), [this](size_t v) { return top(v) == v; })) {
      for (waiting.emplace_back(v, kAbsent); !waiting.empty();) {
        auto [next, set] = waiting.back();
        waiting.pop_back();
        cover.smallest_set[next] = set;
        if (!is_blossom(next)) continue;
        if (const Number half = half_price(next); half != 0) {
          cover.sets.push_back({set, half + half});
          set = cover.sets.size() - 1;
        }
        for (const Child& child : open(next)) waiting.emplace_back(child.top, set);
      }
      count_work(std::exchange(steps, 0));
    }
    return cover;
  }

  Buffer<Site> sites;
  Span<Mate> mates;
  Number now = 0;
  uint64_t steps = 0;  // not yet counted as work

 private:
  struct Member {
    Vertex next;  // the members of a top form a circle
    uint32_t size;
    Vertex base;
    uint32_t ring;  // kAbsent for a lone vertex
  };

  struct Ring {
    std::vector<Child> children;
    Number half = 0;           // of its price; while it is a top, plus moved()
    uint32_t inner = kAbsent;  // the ring of the child that has the same name
  };

  Number moved(Vertex top) const {
    const Site& site = sites[top];
    if (site.label == Label::even) return site.shift - now;
    return site.label == Label::odd ? site.shift + now : site.shift;
  }

  // Exchanging two links joins two circles, and doing it again parts them.
  void absorb(Vertex main, Vertex child) {
    const Number difference = sites[child].shift - sites[main].shift;
    for_each_member(child, [&](Vertex v) {
      sites[v].top = main;
      sites[v].price += difference;
    });
    std::swap(members_[main].next, members_[child].next);
    members_[main].size += members_[child].size;
  }

  void release(Vertex main, Vertex child) {
    std::swap(members_[main].next, members_[child].next);
    members_[main].size -= members_[child].size;
    for_each_member(child, [&](Vertex v) {
      sites[v].top = child;
      sites[v].price += sites[main].shift;
    });
    sites[child].shift = 0;
    sites[child].label = Label::matched;
  }

  Buffer<Member> members_;
  std::vector<Ring> rings_;
  std::vector<uint32_t> unused_rings_;
};

}  // namespace whp
