#include "coloring/search/balance.h"

#include <set>

#include "coloring/search/kempe.h"
#include "framework/schedule.h"

namespace whp {
namespace {

class Balancer {
 public:
  Balancer(const Instance& instance, Color classes)
      : instance_(instance),
        classes_(classes),
        size_(classes + 2, 0),
        bit_of_(classes + 2, 0),
        options_(instance.graph.size()) {
    for (const Color color : instance.color) ++size_[std::min(color, classes + 1)];
    for (Color c = 1; c <= classes; ++c) by_size_.emplace(size_[c], c);
    mean_ = block_count(instance.color.size() - size_[classes + 1], classes);
    count_work(instance.color.size() + uint64_t{classes} * bit_width(classes));
  }

  // Within a vertex, or a small share, of even.
  bool even() const {
    return by_size_.rbegin()->first <= by_size_.begin()->first + 1 + mean_ / tuning::kEvenParts;
  }

  // Moves vertices to smaller classes, from each class that has more than `keep`. Returns how many
  // moved.
  size_t sweep(size_t keep) {
    const Instance in = instance_;
    const Schedule members = schedule_by(in.graph.size(), classes_, [in, this](size_t v) {
      return in.fixed[v] != 0 ? classes_ : in.color[v] - 1;
    });
    size_t moved = 0;
    for (Span<const Vertex> rest : members.pieces) {
      const Color source = in.color[rest[0]];
      while (!rest.empty() && size_[source] > std::max(keep, by_size_.begin()->first + 1)) {
        const size_t room = choose_targets(source);
        const size_t batch =
            std::min(rest.size(),
                     std::clamp<size_t>(room, tuning::balance_targets(), tuning::balance_batch()));
        moved += move(rest.slice(0, batch), source, keep);
        rest = rest.slice(batch, rest.size());
      }
    }
    count(Counter::rounds);
    return moved;
  }

  size_t mean() const { return mean_; }

 private:
  // Takes the source and the smallest classes out of by_size_. Returns the room that they have.
  size_t choose_targets(Color source) {
    by_size_.erase({size_[source], source});
    targets_.clear();
    size_t room = 0;
    while (targets_.size() < tuning::balance_targets() && !by_size_.empty()) {
      const auto [size, color] = *by_size_.begin();
      if (size + 1 >= size_[source]) break;
      by_size_.erase(by_size_.begin());
      bit_of_[color] = uint64_t{1} << targets_.size();
      targets_.push_back(color);
      room += std::max<size_t>(1, mean_ - std::min(mean_, size));
    }
    return room;
  }

  size_t move(Span<const Vertex> batch, Color source, size_t keep) {
    const Span<Color> color = instance_.color;
    const uint64_t all = UINT64_MAX >> (64 - targets_.size());
    for_each_list(instance_.graph, batch, [&, beyond = classes_ + 1](Vertex v, Neighbors list) {
      uint64_t taken = 0;
      for (const Vertex u : list) taken |= bit_of_[std::min(color[u], beyond)];
      for (const Color c : instance_.bans[v]) taken |= bit_of_[std::min(c, beyond)];
      options_[v] = all & ~taken;
      if (is_hub(list.size())) count_work(list.size());
    });
    const size_t before = size_[source];
    for (size_t i = 0; i < batch.size() && size_[source] > keep; ++i) {
      Color best = source;
      for (uint64_t bits = options_[batch[i]]; bits != 0; bits &= bits - 1) {
        const Color target = targets_[lowest_bit(bits)];
        if (size_[target] < size_[best]) best = target;
      }
      if (size_[best] + 1 >= size_[source]) continue;
      color[batch[i]] = best;
      --size_[source];
      ++size_[best];
    }
    targets_.push_back(source);
    for (const Color c : targets_) {
      bit_of_[c] = 0;
      by_size_.emplace(size_[c], c);
    }
    count_work(batch.size() + 2 * targets_.size() * bit_width(classes_));
    return before - size_[source];
  }

  Instance instance_;
  Color classes_;
  size_t mean_ = 0;
  std::vector<size_t> size_;  // the last cell takes the fixed colors beyond classes_
  std::set<std::pair<size_t, Color>> by_size_;
  std::vector<Color> targets_;
  std::vector<uint64_t> bit_of_;
  Buffer<uint64_t> options_;
};

}  // namespace

// The first sweep only takes classes down to the mean. Later ones also drain middling classes into
// small ones, which makes room for vertices that can go nowhere else.
void balance_classes(const Instance& instance, Color classes) {
  if (classes < 2) return;
  const Phase phase("balance");
  Balancer balancer(instance, classes);
  balancer.sweep(balancer.mean());
  for (unsigned sweep = 1; sweep < tuning::kMostBalanceSweeps && !balancer.even(); ++sweep) {
    if (balancer.sweep(0) <= instance.graph.size() / tuning::kVerticesPerMove) break;
  }
  if (!balancer.even()) balance_by_swaps(instance, classes);
}

}  // namespace whp
