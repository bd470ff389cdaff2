#include "sets/search/swap_rounds.h"

#include "sets/base/lane_bits.h"

namespace whp {
namespace {

bool has(Span<const uint64_t> bits, Vertex v) { return (bits[v / 64] >> v % 64 & 1) != 0; }

class SwapRounds {
 public:
  SwapRounds(const Graph& graph, Weights weights, Span<uint8_t> state)
      : graph_(graph),
        weights_(weights),
        state_(state),
        once_(graph.size()),
        again_(graph.size()),
        lone_(block_count(graph.size(), 64)),
        entering_(lone_.size()) {}

  // Finds the vertices that one member keeps out, and admits those that none does.
  void survey() {
    members_ = filter_indices(graph_.size(), [&](size_t v) { return state_[v] == kIn; });
    cuts_ = cut_by_volume(graph_, members_, tuning::streamed_volume());
    once_.clear();
    again_.clear();
    for_each_share([&](size_t /*task*/, Span<const Vertex> members) {
      once_.add(members, again_);
      graph_.visit_lists(members, [&](Vertex /*v*/, Neighbors list) { once_.add(list, again_); });
    });
    const auto merge_copies = [&](size_t w) {
      const auto [some, several] = once_.word(w);
      lone_[w] = some & ~several & ~again_.word(w).first;
      entering_[w] = ~some & UINT64_MAX >> (64 - std::min<size_t>(64, graph_.size() - 64 * w));
    };
    parallel_for(lone_.size(), merge_copies, tuning::word_grain());
    const auto is_free = [&](size_t w) { return entering_[w] != 0; };
    for (const uint32_t w : filter_indices(lone_.size(), is_free)) {
      for (; entering_[w] != 0; entering_[w] &= entering_[w] - 1) {
        admit_if_free(64 * w + lowest_bit(entering_[w]));
      }
    }
  }

  // False if no member had a swap to propose.
  bool swap(bool sideways, Random random) {
    if (plans_.size() < cuts_.size()) plans_.resize(cuts_.size());
    for_each_share([&](size_t task, Span<const Vertex> members) {
      Plan& plan = plans_[task];
      plan.swaps.clear();
      plan.entrants.clear();
      graph_.visit_lists(members, [&](Vertex v, Neighbors list) {
        propose(v, list, sideways, random.bits(v), plan);
      });
      for (const Vertex u : plan.entrants)
        set_bits_shared(entering_[u / 64], uint64_t{1} << u % 64);
    });
    for_each_share([&](size_t task, Span<const Vertex> /*members*/) { commit(plans_[task]); });
    return max_of(cuts_.size() - 1, [&](size_t task) { return plans_[task].swaps.size(); }) > 0;
  }

 private:
  struct alignas(64) Plan {
    std::vector<std::pair<Vertex, uint32_t>> swaps;  // who leaves, and how many enter
    std::vector<Vertex> entrants;
    std::vector<Vertex> candidates;
  };

  template <class Visit>
  void for_each_share(const Visit& visit) const {
    run_tasks(cuts_.size() - 1,
              [&](size_t t) { visit(t, members_.slice(cuts_[t], cuts_[t + 1])); });
  }

  void admit_if_free(Vertex v) {
    const Neighbors list = graph_.neighbors(v);
    count_work(1 + list.size());
    if (std::any_of(list.begin(), list.end(), [&](Vertex u) { return state_[u] == kIn; })) return;
    state_[v] = kIn;
    for (const Vertex u : list) lone_[u / 64] &= ~(uint64_t{1} << u % 64);
  }

  bool adjacent(Vertex a, Vertex b) const {
    const Neighbors list = graph_.neighbors(a);
    count_work(bit_width(list.size()));
    return std::binary_search(list.begin(), list.end(), b);
  }

  // Plans to replace the member v by some neighbors that only it keeps out. They are taken
  // greedily: the heaviest first or, without weights, from a random one on.
  void propose(Vertex v, Neighbors list, bool sideways, uint64_t bits, Plan& plan) const {
    if (plan.candidates.size() < list.size()) plan.candidates.resize(list.size());
    Vertex* const first = plan.candidates.data();
    Vertex* last = first;
    for (const Vertex u : list) {
      *last = u;
      last += has(lone_, u) ? 1 : 0;
    }
    if (last == first || (last == first + 1 && weights_.empty() && !sideways)) return;
    std::rotate(first, first + scale_to(bits, last - first), last);
    last = std::min(last, first + std::min<size_t>(last - first, tuning::kMostSwapCandidates));
    if (!weights_.empty()) {
      std::stable_sort(first, last, [&](Vertex a, Vertex b) { return weights_[a] > weights_[b]; });
    }
    const size_t before = plan.entrants.size();
    double gained = 0;
    for (const Vertex u : Neighbors(first, last - first)) {
      const auto clashes = [&](Vertex other) { return adjacent(other, u); };
      if (std::any_of(plan.entrants.begin() + before, plan.entrants.end(), clashes)) continue;
      plan.entrants.push_back(u);
      gained += weight_of(weights_, u);
    }
    const double lost = weight_of(weights_, v);
    if (gained > lost || (gained == lost && sideways && bits % 2 == 0)) {
      plan.swaps.emplace_back(v, plan.entrants.size() - before);
    } else {
      plan.entrants.resize(before);
    }
  }

  // A swap is called off if one of its entrants has a lower neighbor that also means to enter.
  void commit(const Plan& plan) const {
    size_t swap = 0;
    size_t seen = 0;
    bool sound = true;
    graph_.visit_lists(plan.entrants, [&](const Vertex& v, Neighbors list) {
      for (const Vertex u : list) sound &= !(has(entering_, u) & (u < v));
      const auto [leaver, entrants] = plan.swaps[swap];
      if (++seen < entrants) return;
      if (note_if(Route::swap_round, sound)) state_[leaver] = kOut;
      for (size_t i = 0; i < entrants && sound; ++i) state_[*(&v - i)] = kIn;
      ++swap;
      seen = 0;
      sound = true;
    });
  }

  Graph graph_;
  Weights weights_;
  Span<uint8_t> state_;
  LaneBits once_;  // members and their neighbors
  LaneBits again_;
  Buffer<uint64_t> lone_;  // members, and vertices with one member for a neighbor
  Buffer<uint64_t> entering_;
  Buffer<Vertex> members_;
  Buffer<uint32_t> cuts_;
  std::vector<Plan> plans_;
};

}  // namespace

void swap_in_rounds(const Graph& graph, Weights weights, unsigned rounds, Random random,
                    Span<uint8_t> state) {
  const Phase phase("swaps");
  SwapRounds search(graph, weights, state);
  search.survey();
  for (unsigned round = 0; round < rounds && search.swap(round + 1 < rounds, random.fork(round));
       ++round) {
    search.survey();
    count(Counter::rounds);
  }
}

}  // namespace whp
