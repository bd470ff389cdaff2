// Solving a problem part by part. The parts are the groups of `by`, or connected components. Each
// is copied out only while it is being solved, and they are solved in parallel. O(n + m) work.
#pragma once

#include "graph/edge_list.h"
#include "graph/groups.h"
#include "primitives/distribution.h"

namespace whp {

// Some of the vertices or of the edges, which it numbers from 0 in their order.
class Part {
 public:
  // No `members` at all stand for the whole, which needs no copying.
  Part(size_t index, std::optional<Span<const uint32_t>> members)
      : index(index), members_(members) {}

  // Its own elements of `all`, if that has any. They last as long as the part.
  template <class T>
  Span<T> gather(Span<T> all) {
    if (!members_) return all;
    const size_t size = count_below(all.size());
    auto* const own =
        reinterpret_cast<std::remove_const_t<T>*>(copies_.emplace_back(size * sizeof(T)).data());
    parallel_for(size, [=, at = members_->data()](size_t i) { own[i] = all[at[i]]; });
    return {own, size};
  }

  // Writes back what gather() gave.
  template <class T>
  void scatter(Span<T> own, Span<T> all) const {
    if (members_) put_at<T>(own, *members_, all.data());
  }

  // From its own numbers to those of the whole.
  uint32_t in_whole(uint32_t i) const { return members_ ? (*members_)[i] : i; }
  void renumber(std::vector<uint32_t>& own) const {
    for (uint32_t& i : own) i = in_whole(i);
  }

  size_t count_below(size_t end) const {
    return members_ ? std::lower_bound(members_->begin(), members_->end(), end) - members_->begin()
                    : end;
  }

  const size_t index;
  bool has_failed = false;  // a solver may set it

 private:
  std::optional<Span<const uint32_t>> members_;
  std::vector<Buffer<std::byte>> copies_;
};

class Split {
 public:
  // Deals 0, ..., n - 1 to the parts by part_of(i) < parts.
  template <class PartOf>
  Split(size_t n, size_t parts, const PartOf& part_of) : size_(std::max<size_t>(1, parts)) {
    if (is_whole()) return;
    const IndexDistribution<uint32_t> dealt(n, parts, part_of);
    starts_ = tabulate(parts + 1, [&](size_t p) -> uint32_t { return dealt.buckets().start(p); });
    members_ = Buffer<uint32_t>(n);
    place_ = Buffer<uint32_t>(n);
    dealt.for_each([&](size_t at, size_t i) {
      members_[at] = i;
      place_[i] = at - starts_[part_of(i)];
    });
  }

  size_t size() const { return size_; }
  bool is_whole() const { return size_ == 1; }
  Part operator[](size_t p) const {
    return {p, is_whole() ? std::nullopt : std::optional(members(p))};
  }

  // The graph of a part of the vertices, which no edge may leave; and some edges within one. They
  // are views of `copy`, unless the part is the whole.
  Graph graph_of(size_t p, const Graph& whole, OwnedGraph& copy) const;
  EdgeList list_of(size_t p, EdgeList edges, Buffer<Edge>& copy) const;

  // Returns solve(part) for each part, up to the first that has failed. Small parts share a task.
  template <class Solve>
  auto run(const Solve& solve) const {
    std::vector<std::invoke_result_t<Solve, Part&>> results(size());
    alignas(8) uint64_t last = size() - 1;
    const size_t each =
        std::clamp<size_t>(members_.size() / tuning::kWantedPartTasks, 1, tuning::part_task_size());
    for_each_task(members_.size() / each + 1, [&](size_t task) {
      size_t p = std::lower_bound(starts_.begin(), starts_.end(), task * each) - starts_.begin();
      for (; p <= load_shared(last) && (is_whole() || starts_[p] < (task + 1) * each); ++p) {
        Part part = (*this)[p];
        results[p] = solve(part);
        if (part.has_failed) lower_shared<uint64_t>(last, p);
      }
    });
    results.resize(last + 1);
    return results;
  }

 private:
  Span<const uint32_t> members(size_t p) const {
    return members_.slice(starts_[p], starts_[p + 1]);
  }

  size_t size_;
  Buffer<uint32_t> starts_;
  Buffer<uint32_t> members_;
  Buffer<uint32_t> place_;  // within its part
};

// `group` has a number from 1 for each vertex or, given `items`, for each of those; or is empty.
// Throws std::invalid_argument if a number is out of range, or an edge joins two groups.
Split split_by_groups(const Graph& graph, std::optional<size_t> items, Span<const uint32_t> group);

// Runs solve(part, conflicts) on each such group, and shows their progress.
template <class Solve>
auto solve_by_groups(const Graph& graph, std::optional<size_t> items, size_t distance,
                     Span<const uint32_t> group, const Solve& solve) {
  const Split split = split_by_groups(graph, items, group);
  const Jobs jobs(split.size());
  return split.run([&](Part& part) {
    OwnedGraph copy;
    const auto own_items = items ? std::optional(part.count_below(*items)) : std::nullopt;
    auto result =
        solve(part, Conflicts::of(split.graph_of(part.index, graph, copy), own_items, distance));
    jobs.finish(1);
    return result;
  });
}

// The same for results that have a value for each edge: solve(edges, vertices, list). The groups
// must be sound.
template <class Solve>
auto solve_by_groups(const EdgeList& list, Span<const uint32_t> group, const Solve& solve) {
  const Split vertices(list.n, largest_of(group), [=](size_t v) { return group[v] - 1; });
  const Split edges(list.size(), vertices.size(), [=](size_t e) {
    return list[e].from == kAbsent ? 0 : group[list[e].from] - 1;
  });
  const Jobs jobs(edges.size());
  return edges.run([&](Part& part) {
    Buffer<Edge> copy;
    Part own = vertices[part.index];
    auto result =
        solve(part, own, vertices.list_of(part.index, {list.n, part.gather(list.edges)}, copy));
    jobs.finish(1);
    return result;
  });
}

}  // namespace whp
