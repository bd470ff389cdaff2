#include "edges/matching/most_pairs.h"

#include "primitives/radix_sort.h"

namespace whp {
namespace {

// A vertex with one free neighbor left can take it without loss (Karp and Sipser, "Maximum
// matchings in sparse random graphs"), and one with two is seldom wrong. So those come first, the
// latest before the others, and then the rest by degree. Each takes the neighbor that has the
// fewest free neighbors left.
Buffer<Mate> match_neediest_first(const MatchProblem& problem) {
  const ArcLists& graph = problem.graph;
  const Buffer<Vertex> by_degree(graph.size());
  std::vector<uint32_t> ends;
  counting_sort(
      problem.order, graph.size(),
      [&](Vertex v) { return std::min(graph.degree(v), graph.size() - 1); },
      [&](size_t rank, Vertex v) { by_degree[rank] = v; }, ends);
  Buffer<Mate> mates = filled(graph.size(), Mate{});
  // A vertex's edges to free ones, or 0 once it is matched.
  const auto choices =
      tabulate(graph.size(), [&](size_t v) -> uint32_t { return graph.degree(v); });
  std::array<std::vector<Vertex>, 2> needy;  // those with one choice, and with two
  Budget steps(0);                           // only counts the work
  const auto match = [&](Vertex v) {
    if (choices[v] == 0) return;
    const Arc* best = graph.arcs(v).data();
    uint32_t fewest = UINT32_MAX;
    for (const Arc& arc : graph.arcs(v)) {
      const uint32_t others = choices[arc.to] - 1;  // 0 wraps round to the top
      graph.prefetch_start(arc.to);
      best = others < fewest ? &arc : best;
      fewest = std::min(fewest, others);
    }
    graph.prefetch_arcs(best->to);
    mates[v] = {best->to, best->edge};
    mates[best->to] = {v, best->edge};
    choices[v] = choices[best->to] = 0;
    for (const Vertex end : {v, best->to}) {
      for (const Arc& arc : graph.arcs(end)) {
        uint32_t& left = choices[arc.to];
        left -= left != 0 ? 1 : 0;
        if (left - 1 >= needy.size()) continue;
        needy[left - 1].push_back(arc.to);
        graph.prefetch_start(arc.to);
      }
      steps.spend(1 + graph.degree(end));
    }
  };
  for (size_t i = 0; i < by_degree.size(); ++i) {
    if (i + tuning::kOffsetLead < by_degree.size()) {
      graph.prefetch_start(by_degree[i + tuning::kOffsetLead]);
      prefetch(&choices[by_degree[i + tuning::kOffsetLead]]);
      const Vertex soon = by_degree[i + tuning::kStateLead];
      if (choices[soon] != 0) graph.prefetch_arcs(soon);
    }
    const Vertex next = by_degree[i];
    // The leaves go before all others, which keeps the trees of the searches small.
    while (graph.degree(next) > 1 && !(needy[0].empty() && needy[1].empty())) {
      std::vector<Vertex>& first = needy[needy[0].empty() ? 1 : 0];
      const Vertex v = first.back();
      first.pop_back();
      match(v);
    }
    match(next);
  }
  return mates;
}

using MostPairsJob = RootsJob<MostPairsSearch>;

// At effort 1, a large graph is not read again for the sake of a few pairs.
bool grow_all_trees(MostPairsJob& job, Budget& /*budget*/) {
  const ArcLists& graph = job.problem.graph;
  const size_t few =
      job.problem.long_steps < graph.cost() ? graph.size() / tuning::kVerticesPerMissingPair : 0;
  for (size_t pass = 0; pass < tuning::forest_passes() && job.roots.size() > few; ++pass) {
    const size_t gained = job.search.run_together(job.roots);
    if (job.keep_roots() || gained <= few / 2) break;
  }
  return job.roots.empty();
}

const Step<MostPairsJob> kMostPairsSteps[] = {
    MostPairsJob::kShortSearches,
    {"augmenting paths", always, unmetered, grow_all_trees},
    MostPairsJob::kLongSearches};

Solution<int64_t> augment(const MatchProblem& problem, Buffer<Mate> mates) {
  MostPairsSearch search(problem, mates);
  MostPairsJob job{problem, search,
                   values_if(problem.order, [&](Vertex v) { return !mates[v].exists(); })};
  const bool is_best = finish_by(kMostPairsSteps, job);
  Cover<int64_t> dual = search.forest.state.finish();
  return {std::move(mates), std::move(dual), is_best};
}

// The edges of two matchings form paths and cycles. Along a path that starts and ends with an edge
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

MostPairsSearch::MostPairsSearch(const MatchProblem& problem, Span<Mate> mates)
    : forest(problem.graph,
             tabulate(mates.size(), [&](size_t v) -> int64_t { return problem.halves_paid[v]; }),
             mates),
      graph_(problem.graph),
      tree_of_(graph_.size()) {}

void MostPairsSearch::claim_newcomers(uint32_t tree) {
  for (; claimed_ < forest.queue.size(); ++claimed_) tree_of_[forest.queue[claimed_]] = tree;
}

// Returns whether it has flipped a path. The trees on that path grow no further.
bool MostPairsSearch::scan(Vertex v, uint32_t tree) {
  Blossoms<int64_t>& state = forest.state;
  state.steps += graph_.degree(v);
  const int64_t tight = 2 - forest.level(v);
  for (const Arc& arc : graph_.arcs(v)) {
    const Vertex top = state.top(arc.to);
    const Label label = state.sites[top].label;
    if (label == Label::odd || top == state.top(v) || forest.level(arc.to) != tight) continue;
    const Link link{v, arc.to, arc.edge};
    if (label == Label::matched) {
      forest.grow(link);
    } else if (label == Label::free) {
      forest.augment(link);
      forest.join_tree(top, Label::odd);
      return true;
    } else if (tree_of_[arc.to] == tree) {
      forest.shrink(link);
    } else if (note_if(Route::trees_met, std::exchange(is_finished_[tree_of_[arc.to]], 1) == 0)) {
      forest.flip_path(link);
      forest.flip_path(link.reversed());
      return true;
    }
    claim_newcomers(tree);
  }
  return false;
}

// If the whole tree has no way out, its even vertices lose their price to the odd ones. No edge to
// the tree is then tight, so no later search enters it.
uint64_t MostPairsSearch::run(Vertex root, uint64_t limit) {
  limit += graph_.degree(root) + 1;
  claimed_ = 0;
  forest.make_even(root);
  claim_newcomers(0);
  for (size_t next = 0; next < forest.queue.size(); ++next) {
    const Vertex v = forest.queue[next];
    forest.fetch_ahead(next);
    if (note_if(Route::search_cut_short, forest.steps() + graph_.degree(v) > limit) || scan(v, 0))
      return forest.clear();
  }
  forest.state.now = forest.level(root);
  return forest.clear();
}

size_t MostPairsSearch::run_together(Span<const Vertex> roots) {
  is_finished_.assign(roots.size(), 0);
  claimed_ = 0;
  for (uint32_t tree = 0; tree < roots.size(); ++tree) {
    forest.make_even(roots[tree]);
    claim_newcomers(tree);
  }
  size_t gained = 0;
  for (size_t next = 0; next < forest.queue.size(); ++next, forest.steps()) {
    forest.fetch_ahead(next);
    const uint32_t tree = tree_of_[forest.queue[next]];
    if (is_finished_[tree] == 0)
      gained += is_finished_[tree] = scan(forest.queue[next], tree) ? 1 : 0;
  }
  forest.clear();
  return gained;
}

Solution<int64_t> find_most_pairs(const MatchProblem& problem) {
  return augment(problem, match_neediest_first(problem));
}

// Searches from the matching itself change it least, so they come first.
void add_pairs(const MatchProblem& problem, Buffer<Mate>& mates) {
  Solution<int64_t> found = augment(problem, std::move(mates));
  mates = std::move(found.mates);
  if (!found.is_best) borrow_paths(find_most_pairs(problem).mates, mates);
}

}  // namespace whp
