// Counts the pairs that share a group and a label, without walking them all.
//
// The members of a group that have one label are a *part*, and a vertex clashes with the union of
// its parts. Vertices are sorted by their parts, the largest first, and one union is updated from
// each vertex to the next. So a hub's part is walked once, not once for each member.
//
// Beside the sorts, the work is linear while each vertex is in just one large part, or many are in
// the same ones. At worst it is the sum of the squared sizes of the parts.
#include "graph/builder.h"
#include "graph/list_sort.h"
#include "graph/square.h"
#include "graph/verify.h"
#include "primitives/merge_sort.h"

namespace whp {
namespace {

Buffer<Vertex> groups_with_clashes(const Groups& groups, Span<const uint32_t> label) {
  PerLane<std::pair<std::vector<uint32_t>, ListSorter>> scratch;
  const size_t range = size_t{1} + largest_of(label);
  const auto has_clash = [&](size_t g) {
    auto& labels = scratch.local().first;
    labels.clear();
    groups.for_each_member(g, [&](Vertex v) {
      if (label[v] != 0) labels.push_back(label[v]);
    });
    count_work(groups.size_of(g));
    return scratch.local().second.sort_distinct(labels, range) < labels.size();
  };
  const auto clashes = tabulate(groups.size(), has_clash, groups.grain());
  return filter_indices(groups.size(), [&](size_t g) { return clashes[g]; });
}

// The graph that joins the vertices to their parts of two or more, which follow by falling size.
OwnedGraph find_parts(const Groups& groups, Span<const Vertex> faulty, Span<const uint32_t> label) {
  std::vector<Vertex> members;
  std::vector<std::pair<size_t, size_t>> parts;  // the size of each, and where it starts
  for (const Vertex g : faulty) {
    const size_t first = members.size();
    groups.for_each_member(g, [&](Vertex v) {
      if (label[v] != 0) members.push_back(v);
    });
    std::sort(members.begin() + first, members.end(),
              [=](Vertex a, Vertex b) { return label[a] < label[b]; });
    for (size_t begin = first, end = first; begin < members.size(); begin = end) {
      while (end < members.size() && label[members[end]] == label[members[begin]]) ++end;
      if (end - begin > 1) parts.emplace_back(end - begin, begin);
    }
    count_work(groups.size_of(g));
  }
  std::sort(parts.begin(), parts.end(), std::greater<>());
  std::vector<Edge> memberships;
  auto part = static_cast<Vertex>(groups.vertices());
  for (const auto& [size, begin] : parts) {
    for (size_t i = begin; i < begin + size; ++i) memberships.push_back({members[i], part});
    ++part;
  }
  GraphBuilder builder(part, memberships.size());
  builder.add(memberships, 0);
  return builder.finish();
}

class UnionOfParts {
 public:
  // Makes this the union of `wanted`, and returns its size. Leading parts that it has already stay.
  size_t become(const Graph& parts, Neighbors wanted) {
    times_.resize(parts.size());
    const size_t kept =
        std::mismatch(now_.begin(), now_.end(), wanted.begin(), wanted.end()).first - now_.begin();
    uint64_t steps = wanted.size();
    for (const Vertex part : now_.slice(kept, now_.size())) {
      for (const Vertex v : parts.neighbors(part)) size_ -= --times_[v] == 0 ? 1 : 0;
    }
    for (const Vertex part : wanted.slice(kept, wanted.size())) {
      for (const Vertex v : parts.neighbors(part)) size_ += times_[v]++ == 0 ? 1 : 0;
      steps += 2 * parts.degree(part);  // now, and when it is taken out
    }
    now_ = wanted;
    count_work(steps);
    return size_;
  }

 private:
  Neighbors now_;
  std::vector<uint32_t> times_;  // how many of the parts have each vertex
  size_t size_ = 0;
};

uint64_t count_pairs(const Graph& parts, Span<Vertex> clashing) {
  merge_sort(clashing, [&](Vertex a, Vertex b) {
    const Neighbors x = parts.neighbors(a);
    const Neighbors y = parts.neighbors(b);
    return std::lexicographical_compare(x.begin(), x.end(), y.begin(), y.end());
  });
  // The vertices that share their largest part stay in one task.
  const auto largest_part = [&](size_t i) { return parts.neighbors(clashing[i])[0]; };
  const auto starts = filter_indices(clashing.size() + 1, [&](size_t i) {
    return i == 0 || i == clashing.size() || largest_part(i) != largest_part(i - 1);
  });
  PerLane<UnionOfParts> unions;
  const auto others_of_run = [&](size_t run) {
    uint64_t others = 0;
    for (const Vertex v : clashing.slice(starts[run], starts[run + 1])) {
      others += unions.local().become(parts, parts.neighbors(v)) - 1;
    }
    return others;
  };
  return sum_of(starts.size() - 1, others_of_run, tuning::listed_per_task()) / 2;
}

}  // namespace

Clashes find_clashes(const Groups& groups, Span<const uint32_t> label, size_t limit) {
  const Phase phase("verify");
  const Buffer<Vertex> faulty = groups_with_clashes(groups, label);
  if (faulty.empty()) return {0, {}, {}};
  const OwnedGraph owned = find_parts(groups, faulty, label);
  const Graph parts = owned.view();
  const auto clashes = [&](size_t v) { return parts.degree(v) > 0; };
  Clashes found{count_pairs(parts, filter_indices(groups.vertices(), clashes)), {}, {}};

  // A walk meets only pairs that are listed now or have been, so the limit bounds its work.
  TwoStepWalker walker(Groups::of_items(parts, groups.vertices()));
  for (Vertex v = 0; v < groups.vertices() && found.to.size() < limit; ++v) {
    const Span<Vertex> others = walker.reach(v);
    Vertex* const end =
        std::partition(others.begin(), others.end(), [v](Vertex u) { return u > v; });
    std::sort(others.begin(), end);
    const size_t listed = std::min<size_t>(end - others.begin(), limit - found.to.size());
    found.to.insert(found.to.end(), others.begin(), others.begin() + listed);
    found.from.resize(found.to.size(), v);
  }
  return found;
}

}  // namespace whp
