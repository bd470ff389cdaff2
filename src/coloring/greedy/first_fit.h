// Serial *first fit*: the vertices come in a given order, and each takes the least color that it
// may. A subclass says which colors it may: ProperFit here, GroupFit and StarFit in their own
// files. A pass of ProperFit takes O(n + m) work.
#pragma once

#include "coloring/base/instance.h"

namespace whp {

class FirstFit {
 public:
  explicit FirstFit(const Assignment& assignment);
  virtual ~FirstFit() = default;

  const Assignment& assignment() const { return given_; }

  // Colors the free vertices of `order` afresh, as if the other free ones had no color. If one
  // would get a color above `limit`, nothing changes, and its place in the order is returned;
  // otherwise the size of the order. The steps are charged to `budget`, which never stops it.
  size_t attempt(Span<const Vertex> order, Color limit, Budget& budget);

 protected:
  // Forgets every color.
  virtual void clear() {}
  // The least color that v may take.
  virtual Color choose(Vertex v) = 0;
  // v has just been given trial_[v].
  virtual void record(Vertex /*v*/) {}

  // Scratch for one vertex: unblock() leaves only color 0 and its bans blocked.
  void unblock(Vertex v);
  // A core keeps the presets and bans of its whole graph, which can be above any choice here.
  void block(Color color) {
    if (color / 64 >= blocked_.size()) return;
    if (blocked_[color / 64] == 0) touched_.push_back(color / 64);
    blocked_[color / 64] |= uint64_t{1} << color % 64;
  }
  uint64_t blocked(size_t w) const { return blocked_[w]; }

  Buffer<Color> trial_;
  uint64_t steps_ = 0;

 private:
  Assignment given_;
  Buffer<Vertex> fixed_;
  std::vector<uint64_t> blocked_;
  std::vector<uint32_t> touched_;
};

// No two neighbors have one color.
class ProperFit : public FirstFit {
 public:
  explicit ProperFit(const Instance& instance) : FirstFit(instance), graph_(instance.graph) {}

 private:
  Color choose(Vertex v) override;

  Graph graph_;
  Marks taken_;
};

}  // namespace whp
