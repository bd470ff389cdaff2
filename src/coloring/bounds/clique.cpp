#include "coloring/bounds/clique.h"

#include "framework/schedule.h"
#include "primitives/bit_rows.h"

namespace whp {
namespace {

// The place of each of some vertices in their list, in scratch that grows with the list.
class Places {
 public:
  void assign(Span<const Vertex> vertices) {
    vertices_ = vertices;
    shift_ = 32 - std::min(24U, ceil_log2(tuning::kSlotsPerCandidate * vertices.size() + 2));
    maybe_.assign(size_t{1} << (32 - shift_), 0);
    for (uint32_t i = 0; i < vertices.size(); ++i) {
      uint32_t& cell = maybe_[slot(vertices[i])];
      cell = cell == 0 ? i + 1 : kSeveral;
    }
  }

  // The size of the list if v is not in it. The list must increase.
  size_t operator[](Vertex v) const {
    const uint32_t cell = maybe_[slot(v)];
    if (cell == 0) return vertices_.size();
    const Vertex* at = cell == kSeveral
                           ? std::lower_bound(vertices_.begin(), vertices_.end() - 1, v)
                           : &vertices_[cell - 1];
    return *at == v ? at - vertices_.begin() : vertices_.size();
  }

 private:
  static constexpr uint32_t kSeveral = UINT32_MAX;
  uint32_t slot(Vertex v) const { return v * 0x9e3779b1 >> shift_; }

  Span<const Vertex> vertices_;
  std::vector<uint32_t> maybe_;
  unsigned shift_ = 0;
};

class CliqueGrower {
 public:
  CliqueGrower(const Graph& graph, Budget& budget) : graph_(graph), budget_(budget) {}

  // Adds the candidate with most neighbors among the candidates, until none is left. May give up
  // once the clique cannot have over `to_beat` vertices.
  std::vector<Vertex> grow(Vertex start, size_t to_beat) {
    std::vector<Vertex> clique{start};
    choose_candidates(start, to_beat);
    while (candidates_.size() > tuning::most_linked()) clique.push_back(take_hub());
    if (clique.size() + candidates_.size() <= to_beat) return clique;
    link_candidates();

    std::vector<uint64_t> alive;
    links_.make_full(alive);
    for (size_t left = candidates_.size(); left > 0 && clique.size() + left > to_beat;) {
      budget_.spend(left * alive.size());
      left = take_best_linked(alive, left, clique);
    }
    return clique;
  }

 private:
  void choose_candidates(Vertex start, size_t to_beat) {
    const Neighbors list = budget_.read(graph_, start);
    candidates_.clear();
    std::copy_if(list.begin(), list.end(), std::back_inserter(candidates_),
                 [&](Vertex u) { return graph_.degree(u) >= to_beat; });
    if (!graph_.stores_lists()) std::sort(candidates_.begin(), candidates_.end());
    budget_.spend(1);
  }

  // Returns the candidate of highest degree, and keeps only its neighbors as candidates.
  Vertex take_hub() {
    note(Route::clique_by_degree);
    const auto lower = [&](Vertex a, Vertex b) { return graph_.degree(a) < graph_.degree(b); };
    const Vertex hub = *std::max_element(candidates_.begin(), candidates_.end(), lower);
    place_.assign(candidates_);
    budget_.spend(2 * candidates_.size());
    std::vector<Vertex> kept;
    for (const Vertex u : budget_.read(graph_, hub)) {
      if (place_[u] < candidates_.size()) kept.push_back(u);
    }
    if (!graph_.stores_lists()) std::sort(kept.begin(), kept.end());
    candidates_ = std::move(kept);
    return hub;
  }

  void link_candidates() {
    const size_t size = candidates_.size();
    links_.reset(size);
    place_.assign(candidates_);
    size_t row = 0;
    graph_.visit_lists(candidates_, [&](Vertex v, Neighbors list) {
      for (const Vertex u : list) {
        if (const size_t at = place_[u]; at < size) links_.set(row, at);
      }
      ++row;
      budget_.charge(list.size() + graph_.walk_steps(v));
    });
    budget_.spend(size * links_.words());
  }

  // Takes those of the `left` candidates that are linked to all the others, and then the one with
  // most links. Returns how many are left after that.
  size_t take_best_linked(std::vector<uint64_t>& alive, size_t left, std::vector<Vertex>& clique) {
    std::vector<uint32_t> taken;
    return with_wide_instructions([&] {
      std::optional<uint32_t> best;
      size_t most = 0;
      for (size_t word = 0; word < alive.size(); ++word) {
        for (uint64_t bits = alive[word]; bits != 0; bits &= bits - 1) {
          const uint32_t i = 64 * word + lowest_bit(bits);
          size_t links = 0;
          for (size_t w = 0; w < alive.size(); ++w) links += count_bits(alive[w] & links_[i][w]);
          if (links + 1 == left) {
            taken.push_back(i);
          } else if (links >= most) {
            best = i, most = links;
          }
        }
      }
      const size_t rest = best ? most - taken.size() : 0;
      if (best) taken.push_back(*best);
      for (const uint32_t i : taken) {
        clique.push_back(candidates_[i]);
        for (size_t w = 0; w < alive.size(); ++w) alive[w] &= links_[i][w];
      }
      return rest;
    });
  }

  Graph graph_;
  Budget& budget_;
  Places place_;
  std::vector<Vertex> candidates_;
  BitRows links_;
};

// The largest clique of over `to_beat` vertices from every `stride`-th start, or a smaller one.
std::vector<Vertex> grow_from(const Graph& graph, Span<const Vertex> starts, size_t stride,
                              size_t to_beat, size_t enough, Budget& budget) {
  CliqueGrower grower(graph, budget);
  std::vector<Vertex> best;
  for (size_t i = 0; i < starts.size() && best.size() < enough && !budget.spent(); i += stride) {
    std::vector<Vertex> clique = grower.grow(starts[i], std::max(to_beat, best.size()));
    if (clique.size() > best.size()) best = std::move(clique);
  }
  return best;
}

}  // namespace

// A large graph shares its starts among tasks. A few starts run first, so that every task has a
// size to beat and can give up early on the hopeless ones.
std::vector<Vertex> find_clique(const Graph& graph, Span<const Color> color, size_t enough,
                                Budget budget) {
  using tuning::kCliqueTasks, tuning::kMarkingStarts;
  const Phase phase("clique");
  const Color top = largest_of(color);
  const Schedule sorted = schedule_by(graph.size(), top, [=](size_t v) { return top - color[v]; });
  const Span<const Vertex> starts = sorted.vertices;
  if (graph.size() <= tuning::parallel_clique_vertices())
    return grow_from(graph, starts, 1, 0, enough, budget);

  std::vector<Vertex> best =
      grow_from(graph, starts.slice(0, kMarkingStarts), 1, 0, enough, budget);
  if (best.size() >= enough) return best;
  note(Route::clique_tasks);
  std::vector<std::vector<Vertex>> found(kCliqueTasks);
  run_tasks(kCliqueTasks, [&](size_t t) {
    Budget share(budget.left() / kCliqueTasks);
    found[t] = grow_from(graph, starts.slice(kMarkingStarts + t, starts.size()), kCliqueTasks,
                         best.size(), enough, share);
  });
  for (std::vector<Vertex>& clique : found) {
    if (clique.size() > best.size()) best = std::move(clique);
  }
  return best;
}

bool raise_bound_by_clique(ColorJob& job, Budget& budget) {
  const auto clique =
      find_clique(job.instance.graph, job.instance.color, job.highest + job.absent, budget);
  job.lower_bound = std::max<Color>(job.lower_bound, clique.size());
  return false;
}

}  // namespace whp
