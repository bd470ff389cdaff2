// The peer for schedules: simulated annealing as one would first write it, on one thread.
#include <Rcpp.h>

#include <chrono>
#include <cmath>
#include <random>
#include <vector>

// Minimizes the sum of cost times penalty, plus `move` for each vertex away from `home`, for so
// many `seconds`. It moves Kempe chains if `by_chains`, and otherwise single vertices. All count
// from 0.
// [[Rcpp::export]]
std::vector<int> plain_annealer(const std::vector<std::vector<int>>& lists,
                                const std::vector<std::vector<double>>& costs,
                                const std::vector<double>& penalty, std::vector<int> slot,
                                const std::vector<int>& home, double move, bool by_chains,
                                double hot, double cold, double seconds) {
  std::mt19937 random(1);
  std::exponential_distribution<double> allowance;
  const auto begin = std::chrono::steady_clock::now();
  std::vector<int> best = slot;
  std::vector<int> chain;
  std::vector<char> is_moved(slot.size(), 0);
  double total = 0;
  double least = 0;
  for (double share = 0; share < 1;) {
    const double temperature = hot * std::pow(cold / hot, share);
    for (int tries = 0; tries < 64; ++tries) {
      chain.assign(1, static_cast<int>(random() % slot.size()));
      const int a = slot[chain[0]];
      const int b = static_cast<int>(random() % penalty.size());
      is_moved[chain[0]] = 1;
      double rise = 0;
      for (size_t next = 0; next < chain.size() && a != b; ++next) {
        const int v = chain[next];
        const int to = a + b - slot[v];
        rise += move * ((to != home[v] ? 1 : 0) - (slot[v] != home[v] ? 1 : 0));
        for (size_t i = 0; i < lists[v].size(); ++i) {
          const int u = lists[v][i];
          if (!by_chains || slot[u] != to) {
            rise += costs[v][i] *
                    (penalty[std::abs(to - slot[u])] - penalty[std::abs(slot[v] - slot[u])]);
          } else if (is_moved[u] == 0) {
            is_moved[u] = 1;
            chain.push_back(u);
          }
        }
      }
      const bool is_taken = rise <= temperature * allowance(random);
      for (const int v : chain) is_moved[v] = 0, slot[v] = is_taken ? a + b - slot[v] : slot[v];
      if (is_taken && (total += rise) < least) least = total, best = slot;
    }
    share =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - begin).count() / seconds;
  }
  return best;
}
