#include "coloring/search/clique.h"

#include "framework/schedule.h"

namespace whp {
namespace {

class CliqueGrower {
 public:
  CliqueGrower(const Graph& graph, Budget& budget)
      : graph_(graph), budget_(budget), slot_(filled<uint32_t>(graph.size(), 0)) {}

  // Adds the candidate with most neighbors among the candidates, until none is left. May give up
  // once the clique cannot have over `to_beat` vertices.
  std::vector<Vertex> grow(Vertex start, size_t to_beat) {
    std::vector<Vertex> clique{start};
    choose_candidates(start, to_beat);
    while (candidates_.size() > kMostCandidates) clique.push_back(take_hub());
    if (clique.size() + candidates_.size() <= to_beat) return clique;
    link_candidates();

    std::vector<uint64_t> alive(words_, 0);
    for (size_t i = 0; i < candidates_.size(); ++i) alive[i / 64] |= uint64_t{1} << i % 64;
    for (size_t left = candidates_.size(); left > 0 && clique.size() + left > to_beat;) {
      const auto [best, links] = best_linked(alive);
      budget_.spend(left * words_);
      clique.push_back(candidates_[best]);
      for (size_t w = 0; w < words_; ++w) alive[w] &= links_[best * words_ + w];
      left = links;
    }
    return clique;
  }

 private:
  // This bounds the matrix of links. While there are more candidates, degree alone chooses.
  static constexpr size_t kMostCandidates = 2047;

  void choose_candidates(Vertex start, size_t to_beat) {
    const Neighbors list = graph_.neighbors(start);
    candidates_.clear();
    std::copy_if(list.begin(), list.end(), std::back_inserter(candidates_),
                 [&](Vertex u) { return graph_.degree(u) >= to_beat; });
    budget_.spend(1 + list.size());
  }

  // Returns the candidate of highest degree, and keeps only its neighbors as candidates.
  Vertex take_hub() {
    const auto lower = [&](Vertex a, Vertex b) { return graph_.degree(a) < graph_.degree(b); };
    const Vertex hub = *std::max_element(candidates_.begin(), candidates_.end(), lower);
    const Neighbors list = graph_.neighbors(hub);
    budget_.spend(2 * (candidates_.size() + list.size()));
    for (const Vertex u : list) slot_[u] = 1;
    const auto is_apart = [&](Vertex u) { return slot_[u] == 0; };
    candidates_.erase(std::remove_if(candidates_.begin(), candidates_.end(), is_apart),
                      candidates_.end());
    for (const Vertex u : list) slot_[u] = 0;
    return hub;
  }

  void link_candidates() {
    const size_t size = candidates_.size();
    words_ = size / 64 + 1;
    links_.assign(size * words_, 0);
    for (size_t i = 0; i < size; ++i) slot_[candidates_[i]] = i + 1;
    for (size_t i = 0; i < size; ++i) {
      const Neighbors list = graph_.neighbors(candidates_[i]);
      uint64_t* const row = &links_[i * words_];
      for (const Vertex u : list) {
        const uint32_t at = std::min<uint32_t>(slot_[u] - 1, size);  // bit `size` is never alive
        row[at / 64] |= uint64_t{1} << at % 64;
      }
      budget_.spend(words_ + list.size());
    }
    for (const Vertex u : candidates_) slot_[u] = 0;
  }

  std::pair<size_t, size_t> best_linked(const std::vector<uint64_t>& alive) const {
    return with_wide_instructions([&] {
      std::pair<size_t, size_t> best{0, 0};
      for (size_t word = 0; word < words_; ++word) {
        for (uint64_t bits = alive[word]; bits != 0; bits &= bits - 1) {
          const size_t i = 64 * word + lowest_bit(bits);
          size_t links = 0;
          for (size_t w = 0; w < words_; ++w)
            links += count_bits(alive[w] & links_[i * words_ + w]);
          if (links >= best.second) best = {i, links};
        }
      }
      return best;
    });
  }

  Graph graph_;
  Budget& budget_;
  Buffer<uint32_t> slot_;  // of a candidate, from 1
  std::vector<Vertex> candidates_;
  std::vector<uint64_t> links_;  // a row of bits per candidate
  size_t words_ = 0;
};

}  // namespace

std::vector<Vertex> find_clique(const Graph& graph, Span<const Color> color, size_t enough,
                                Budget budget) {
  const Phase phase("clique");
  const Color top = max_of(color.size(), [=](size_t v) { return color[v]; });
  const Schedule starts = schedule_by(graph.size(), top, [=](size_t v) { return top - color[v]; });
  CliqueGrower grower(graph, budget);
  std::vector<Vertex> best;
  for (const Vertex start : starts.vertices) {
    if (best.size() >= enough || budget.spent()) break;
    std::vector<Vertex> clique = grower.grow(start, best.size());
    if (clique.size() > best.size()) best = std::move(clique);
  }
  return best;
}

}  // namespace whp
