#include "edges/matching/most_pairs.h"

#include "primitives/radix_sort.h"

namespace whp {
namespace {

// A vertex with one free neighbor left can take it without loss (Karp and Sipser, "Maximum
// matchings in sparse random graphs"), and one with two is seldom wrong. So those come first, the
// latest before the others, and then the rest by degree. Each takes its neediest neighbor.
Buffer<Mate> match_neediest_first(const PartJob& job) {
  const Part& part = job.part;
  const Buffer<Vertex> by_degree(part.size());
  std::vector<uint32_t> ends;
  counting_sort<Vertex>(
      job.order, part.size(), [&](Vertex v) { return std::min(part.degree(v), part.size() - 1); },
      [&](size_t rank, Vertex v) { by_degree[rank] = v; }, ends);
  Buffer<Mate> mates = filled(part.size(), Mate{});
  // A vertex's edges to free ones, or 0 once it is matched.
  const auto choices = tabulate(part.size(), [&](size_t v) -> uint32_t { return part.degree(v); });
  std::array<std::vector<Vertex>, 2> needy;  // those with one choice, and with two
  Budget steps(0);                           // only counts the work
  const auto match = [&](Vertex v) {
    if (choices[v] == 0) return;
    const Arc* best = part.arcs(v).data();
    for (const Arc& arc : part.arcs(v)) {
      if (choices[arc.to] - 1 < choices[best->to] - 1) best = &arc;  // 0 wraps round to the top
    }
    mates[v] = {best->to, best->edge};
    mates[best->to] = {v, best->edge};
    choices[v] = choices[best->to] = 0;
    for (const Vertex end : {v, best->to}) {
      for (const Arc& arc : part.arcs(end)) {
        uint32_t& left = choices[arc.to];
        left -= left != 0 ? 1 : 0;
        if (left - 1 < needy.size()) needy[left - 1].push_back(arc.to);
      }
      steps.spend(1 + part.degree(end));
    }
  };
  for (const Vertex next : by_degree) {
    // The leaves go before all others, which keeps the trees of the searches small.
    while (part.degree(next) > 1 && !(needy[0].empty() && needy[1].empty())) {
      std::vector<Vertex>& first = needy[needy[0].empty() ? 1 : 0];
      const Vertex v = first.back();
      first.pop_back();
      match(v);
    }
    match(next);
  }
  return mates;
}

// With equal weights every edge is tight at first, so any matching is a sound start.
PartMatching<int64_t> augment(const PartJob& job, Buffer<Mate> mates, bool shows_progress) {
  const Part& part = job.part;
  const auto prices = tabulate(part.size(), [&](size_t v) -> int64_t {
    return part.degree(v) > 0 ? part.halves_paid[v] : 0;
  });
  TreeSearch<int64_t> search(part, true, prices, mates);
  RootSearches<int64_t> searches(
      job, search, values_if<Vertex>(job.order, [&](Vertex v) { return !mates[v].exists(); }));
  searches.search_briefly();
  // At effort 1, a large part is not read again for the sake of a few pairs.
  const size_t few =
      job.long_steps < part.cost() ? part.size() / tuning::kVerticesPerMissingPair : 0;
  for (size_t pass = 0; pass < tuning::forest_passes(); ++pass) {
    const Span<const Vertex> left = searches.roots();
    if (left.size() <= few || search.run_together(left) <= few / 2) break;
  }
  const bool is_best = searches.search_at_length(shows_progress);
  Cover<int64_t> cover = search.finish();
  return {std::move(mates), std::move(cover), is_best};
}

// The edges of two matchings form paths and rings. Along a path that starts and ends with an edge
// of the `other`, that has one pair more. Taking over all such paths leaves no fewer pairs than it.
void borrow_paths(Span<const Mate> other, Span<Mate> mates) {
  for (Vertex start = 0; start < mates.size(); ++start) {
    if (mates[start].exists()) continue;
    Vertex v = start;
    while (other[v].exists() && mates[other[v].to].exists()) v = mates[other[v].to].to;
    if (!note_if(Route::borrowed_paths, other[v].exists())) continue;
    for (v = start; v != kAbsent;) {
      const Vertex partner = other[v].to;
      mates[v] = other[v];
      v = std::exchange(mates[partner], other[partner]).to;
    }
  }
  count_work(2 * mates.size());
}

}  // namespace

PartMatching<int64_t> find_most_pairs(const PartJob& job, bool shows_progress) {
  return augment(job, match_neediest_first(job), shows_progress);
}

// Searches from the matching itself change it least, so they come first.
void add_pairs(const PartJob& job, Buffer<Mate>& mates) {
  PartMatching<int64_t> found = augment(job, std::move(mates), false);
  mates = std::move(found.mates);
  if (!found.is_best) borrow_paths(find_most_pairs(job, false).mates, mates);
}

}  // namespace whp
