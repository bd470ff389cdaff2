// The order and the length of the searches in one part: short ones from every root, and long ones
// from those that are left. Effort 2 lets these run to their end, which makes the matching a best
// one. Effort 1 gives them a fixed number of steps.
#pragma once

#include "edges/matching/search.h"
#include "effort/budget.h"
#include "primitives/shuffle.h"

namespace whp {

template <class Number>
struct PartMatching {
  Buffer<Mate> mates;
  Cover<Number> cover;
  bool is_best;  // every search came to its end
};

// How a part is to be searched.
struct PartJob {
  PartJob(const Part& part, uint64_t long_steps, Random random)
      : part(part),
        long_steps(long_steps),
        order(tabulate(part.size(), [](size_t v) -> Vertex { return v; })) {
    shuffle(order, random);
  }

  Part part;
  uint64_t long_steps;  // UINT64_MAX for no limit
  // The vertices at random. That makes ties fair, and in a sorted table it keeps each root from
  // pushing the same long row of pairs one step further.
  Buffer<Vertex> order;
};

template <class Number>
class RootSearches {
 public:
  // No root may be missing from the `candidates`.
  RootSearches(const PartJob& job, TreeSearch<Number>& search, Span<const Vertex> candidates)
      : job_(job), search_(search), roots_(copy_of(candidates)) {}

  // No search makes a new root, so the list only gets shorter.
  Span<const Vertex> roots() {
    roots_ = values_if<Vertex>(roots_, [this](Vertex v) { return search_.is_root(v); });
    return roots_;
  }

  // A search that reads only its root's list takes the best pair that is free.
  void search_own_lists() { search_from(roots_, 0, UINT64_MAX, false); }

  void search_briefly() {
    const Part& part = job_.part;
    const uint64_t steps = tuning::short_search_lists() * part.cost() / part.size();
    search_from(roots(), steps, tuning::kShortSearchPasses * part.cost(), false);
  }

  // Returns whether no root is left.
  bool search_at_length(bool shows_progress) {
    search_from(roots(), UINT64_MAX / 2, job_.long_steps, shows_progress);
    return roots().empty();
  }

 private:
  void search_from(Span<const Vertex> roots, uint64_t each, uint64_t all, bool shows_progress) {
    Budget budget(all);
    size_t shown = 0;
    for (size_t i = 0; i < roots.size() && !budget.spent(); ++i) {
      if (search_.is_root(roots[i]))
        budget.charge(search_.run(roots[i], std::min(each, budget.left())));
      const size_t done = uint64_t{job_.part.size()} * i / roots.size();
      if (shows_progress) finish_jobs(done - std::exchange(shown, done));
    }
    if (shows_progress) finish_jobs(job_.part.size() - shown);
  }

  const PartJob& job_;
  TreeSearch<Number>& search_;
  Buffer<Vertex> roots_;
};

}  // namespace whp
