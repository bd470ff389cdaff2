#include "coloring/loads/moves.h"

#include <set>

#include "framework/schedule.h"

namespace whp {
namespace {

using ClassesByLoad = std::set<std::pair<Load, Color>>;

// The members of a class are never rivals, so the classes that they may enter are found in
// parallel, and stay so while they move.
class Leveler {
 public:
  explicit Leveler(Classes& classes)
      : classes_(classes),
        lightest_(classes.given().lightest),
        bit_of_(classes.end(), 0),
        options_(classes.graph().size()) {
    Load total = 0;
    for (const Color c : classes.open_classes()) {
      by_load_.emplace(classes.load(c), c);
      total += classes.load(c);
    }
    const auto open = static_cast<Load>(by_load_.size());
    mean_ = (total + open - 1) / open;
    count_work(open * bit_width(open));
  }

  Load mean() const { return mean_; }
  size_t open() const { return by_load_.size(); }

  // Within the lightest vertex of even, or within a small share of a class's vertices.
  bool is_even() const {
    const auto slack = static_cast<Load>(1 + options_.size() / open() / tuning::kEvenParts);
    return (by_load_.rbegin()->first - by_load_.begin()->first + slack - 1) / slack <= lightest_;
  }

  // Moves vertices out of each class that has more than `keep`, to the lightest classes but for
  // `passed` of them. Only those that are `free` may move. Returns how many did.
  size_t sweep(Span<const Vertex> free, Load keep, size_t passed) {
    const Schedule members =
        schedule_by(free.size(), classes_.end(), [&](size_t i) { return classes_.of(free[i]); });
    parallel_for(free.size(), [&](size_t i) { members.vertices[i] = free[members.vertices[i]]; });
    size_t moved = 0;
    for (Span<const Vertex> rest : members.pieces) {
      const Color source = classes_.of(rest[0]);
      while (!rest.empty() && classes_.load(source) > keep) {
        const Load least = std::max(lightest_, classes_.weight(rest[rest.size() - 1]));
        const size_t wanted = choose_targets(classes_.load(source) - least, passed);
        if (targets_.empty()) break;
        const size_t batch = std::min(
            rest.size(), std::clamp(wanted, tuning::balance_targets(), tuning::balance_batch()));
        moved += move(rest.slice(0, batch), source, keep);
        rest = rest.slice(batch, rest.size());
      }
    }
    count(Counter::rounds);
    return moved;
  }

 private:
  // Among the classes whose load is `below` this. Returns about how many vertices they lack.
  size_t choose_targets(Load below, size_t passed) {
    targets_.clear();
    Load lacking = 0;
    size_t seen = 0;
    for (const auto& [load, c] : by_load_) {
      if (load >= below || targets_.size() == tuning::balance_targets()) break;
      if (seen++ < passed) continue;
      bit_of_[c] = uint64_t{1} << targets_.size();
      targets_.push_back(c);
      lacking += std::max<Load>(1, (mean_ - load) / lightest_);
    }
    count_work(1 + seen);
    return std::min<Load>(lacking, INT32_MAX);
  }

  void find_options(Span<const Vertex> batch) {
    const uint64_t all = UINT64_MAX >> (64 - targets_.size());
    const Loads& given = classes_.given();
    for_each_list(classes_.graph(), batch, [&](Vertex v, Neighbors list) {
      uint64_t taken = 0;
      for (const Vertex u : list) taken |= bit_of_[classes_.of(u)];
      for (const Color c : given.bans[v]) taken |= c < classes_.end() ? bit_of_[c] : 0;
      for (size_t t = 0; given.rivals.groups && t < targets_.size(); ++t)
        taken |= uint64_t{classes_.is_held_in_crowds(v, targets_[t])} << t;
      options_[v] = all & ~taken;
      if (is_hub(list.size())) count_work(list.size());
    });
  }

  size_t move(Span<const Vertex> batch, Color source, Load keep) {
    find_options(batch);
    targets_.push_back(source);
    for (const Color c : targets_) by_load_.erase({classes_.load(c), c});
    size_t moved = 0;
    for (size_t i = 0; i < batch.size() && classes_.load(source) > keep; ++i) {
      const Load weight = classes_.weight(batch[i]);
      Color best = source;
      for (uint64_t bits = options_[batch[i]]; bits != 0; bits &= bits - 1) {
        const Color c = targets_[lowest_bit(bits)];
        if (classes_.load(c) < classes_.load(best) && classes_.room(c) >= weight) best = c;
      }
      if (weight == 0 || classes_.load(best) + weight >= classes_.load(source)) continue;
      classes_.move(batch[i], best);
      ++moved;
    }
    for (const Color c : targets_) {
      bit_of_[c] = 0;
      by_load_.emplace(classes_.load(c), c);
    }
    count_work(batch.size() + 2 * targets_.size() * bit_width(open()));
    return moved;
  }

  Classes& classes_;
  Load lightest_;
  Load mean_ = 0;
  ClassesByLoad by_load_;
  std::vector<Color> targets_;
  std::vector<uint64_t> bit_of_;  // by class: its place among the targets
  Buffer<uint64_t> options_;      // by vertex: the targets that it may enter
};

}  // namespace

bool relieve_by_moves(Classes& classes, bool may_grow) {
  ClassesByLoad by_room;
  Color opened = 0;
  const auto open_next = [&] { return ++opened, by_room.emplace(classes.room(opened), opened); };
  for (Color left = classes.highest(); left > 0; --left) open_next();
  Marks taken;
  for (const Vertex v : classes.given().free) {
    const Color old = classes.of(v);
    const Load weight = classes.weight(v);
    if (!classes.is_overloaded(old) || (weight == 0 && classes.is_open(old))) continue;
    size_t tries = classes.mark_taken(v, taken) + tuning::kMostCrowdedClasses;
    const auto takes = [&](Color c) {
      count_work(1);
      return classes.room(c) >= weight && !taken.has(c) && !classes.is_held_in_crowds(v, c);
    };
    auto at = by_room.lower_bound({weight, 0});
    while (at != by_room.end() && !takes(at->second)) at = --tries > 0 ? ++at : by_room.end();
    while (at == by_room.end() && may_grow && opened + 1 < classes.end()) {
      if (const auto added = open_next().first; takes(opened)) at = added;
    }
    if (at == by_room.end()) continue;
    const Color target = at->second;
    for (const Color c : {old, target}) by_room.erase({classes.room(c), c});
    classes.move(v, target);
    for (const Color c : {old, target}) by_room.emplace(classes.room(c), c);
    count_work(bit_width(by_room.size()));
  }
  count_work(classes.given().free.size() + opened);
  return !classes.has_overload();
}

// The first sweep only takes classes down to the mean. Later ones also drain middling classes into
// light ones, which makes room for vertices that can go nowhere else. When the lightest classes
// take no more, the next lightest get their turn.
bool even_out_by_moves(Classes& classes) {
  Leveler leveler(classes);
  const uint64_t pass = size_of(classes.graph()) + classes.end();
  Budget budget(search_steps(pass, 1) + tuning::kBalanceSweeps * pass);
  const Span<const Vertex> free = classes.given().free;
  // Heavy vertices move first. Once the light ones are spread, every class holds a neighbor of each
  // heavy one.
  for (size_t heavy = 1; heavy < free.size() && !classes.given().weights.empty(); heavy *= 2)
    leveler.sweep(free.slice(heavy / 2, heavy), 0, 0);
  if (!leveler.is_even()) leveler.sweep(free, leveler.mean(), 0);
  for (size_t passed = 0; passed < leveler.open() && !leveler.is_even() && !budget.spent();) {
    const size_t moved = leveler.sweep(free, 0, passed);
    note_if(Route::further_targets, moved > 0 && passed > 0);
    const bool gains = moved > classes.graph().size() / tuning::kVerticesPerMove;
    passed = gains ? 0 : passed + tuning::balance_targets();
    budget.charge(pass);
  }
  return leveler.is_even();
}

}  // namespace whp
