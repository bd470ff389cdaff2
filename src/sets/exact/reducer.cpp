#include "sets/exact/reducer.h"

#include <optional>

namespace whp {

Reducer::Reducer(const Graph& graph, Weights weights, uint64_t steps, double least_gain)
    : budget_(steps),
      least_gain_(least_gain),
      whole_(graph),
      graph_(graph, budget_),
      weights_(copy_of(weights)),
      alive_(graph.size()),
      is_changed_(filled(graph.size(), true)),
      pressure_(graph.size()) {}

void Reducer::touch(Vertex v) {
  if (graph_.degree(v) <= 2) low_.push_back(v);
  if (!std::exchange(is_changed_[v], true)) changed_.push_back(v);
}

Neighbors Reducer::detach(Vertex v) {
  --alive_;
  budget_.extend(tuning::kStepsPerRemoval + tuning::kStepsPerRemovedEdge * whole_.degree(v));
  return graph_.remove(v);
}

void Reducer::remove(Vertex v) {
  for (const Vertex u : detach(v)) touch(u);
}

void Reducer::take(Vertex v) {
  offset_ += weight(v);
  undo_.push_back({v, false, 0, 0, {}});
  for (const Vertex u : detach(v)) remove(u);
}

// The neighbors of v are a clique, so a heaviest set has v or just one of them. Count v as taken: a
// neighbor is then worth only what it weighs beyond v.
void Reducer::pass_weight_on(Vertex v) {
  offset_ += weight(v);
  const Neighbors clique = detach(v);
  undo_.push_back({v, false, 0, 0, clique});
  for (const Vertex u : clique) {
    if (weight(u) <= weight(v)) {
      remove(u);
    } else {
      weights_[u] -= weight(v);
      touch(u);
    }
  }
}

// Gives `heir` the neighbors of `from`. To skip those that it has already, it reads either its own
// list or theirs, whichever is shorter, since the heir may be a hub.
void Reducer::adopt_neighbors(Vertex heir, Vertex from) {
  const Neighbors list = graph_.neighbors(from);
  uint64_t volume = 0;
  for (const Vertex u : list) volume += graph_.degree(u);
  const bool by_marks = graph_.degree(heir) <= volume;
  if (by_marks) {
    marks_.clear(graph_.size());
    for (const Vertex u : graph_.neighbors(heir)) marks_.add(u);
  }
  for (const Vertex u : list) {
    if (!(by_marks ? marks_.has(u) : graph_.adjacent(u, heir))) graph_.connect(u, heir);
  }
  touch(heir);
}

// v has just these two neighbors, which are not adjacent.
void Reducer::reduce_path(Vertex v, Vertex light, Vertex heavy) {
  if (weight(v) < weight(light)) return;
  if (weight(v) >= weight(light) + weight(heavy)) return take(v);
  offset_ += weight(v);
  remove(v);
  if (weight(v) < weight(heavy)) {
    // The light one is worth having only together with the heavy one.
    weights_[heavy] -= weight(v);
    adopt_neighbors(light, heavy);
    undo_.push_back({v, true, light, heavy, {}});
    return;
  }
  // Either both neighbors join or v does, so one vertex stands for the two.
  const auto [kept, other] = graph_.degree(light) >= graph_.degree(heavy) ? std::pair(light, heavy)
                                                                          : std::pair(heavy, light);
  if (!weights_.empty()) weights_[kept] = weight(light) - (weight(v) - weight(heavy));
  adopt_neighbors(kept, other);
  remove(other);
  undo_.push_back({v, true, kept, other, {}});
}

void Reducer::reduce_low_degrees() {
  while (!low_.empty() && !budget_.spent()) {
    const Vertex v = low_.back();
    low_.pop_back();
    if (graph_.degree(v) > 2) continue;
    const Neighbors list = graph_.neighbors(v);
    if (list.size() < 2 || graph_.adjacent(list[0], list[1])) {
      pass_weight_on(v);
    } else if (weight(list[0]) <= weight(list[1])) {
      reduce_path(v, list[0], list[1]);
    } else {
      reduce_path(v, list[1], list[0]);
    }
  }
}

// Whether the neighbors of v are a clique. It says no if one of them is a hub, whose list is too
// long to read; is_unconfined() can still remove that hub.
bool Reducer::is_simplicial(Vertex v, Neighbors list) {
  uint64_t volume = 0;
  for (const Vertex u : list) {
    if (graph_.degree(u) < list.size()) return false;
    volume += graph_.degree(u);
  }
  if (volume > tuning::kCliqueVolumeSlack + tuning::kCliqueVolumeFactor * list.size() * list.size())
    return false;
  marks_.clear(graph_.size());
  marks_.add(v);
  for (const Vertex u : list) marks_.add(u);
  return std::all_of(list.begin(), list.end(), [&](Vertex u) {
    const Neighbors others = graph_.neighbors(u);
    const auto shared =
        std::count_if(others.begin(), others.end(), [&](Vertex x) { return marks_.has(x); });
    return static_cast<size_t>(shared) == list.size();
  });
}

void Reducer::confine(Vertex v) {
  marks_.add(v);
  for (const Vertex u : graph_.neighbors(v)) {
    if (!marks_.has(u)) {
      marks_.add(u);
      border_.push_back(u);
      pressure_[u] = 0;
    }
    pressure_[u] += weight(v);
  }
}

// Supposes that every heaviest set holds the confined vertices, at first v alone. A vertex on their
// border that could replace its confined neighbors must then be kept out by vertices beyond the
// border. If those are too light, the supposition is false, and v can go. If there is just one, it
// is confined too. This covers domination.
bool Reducer::is_unconfined(Vertex v) {
  marks_.clear(graph_.size());
  border_.clear();
  std::optional<Vertex> next = v;
  for (size_t confined = 0; next && confined < tuning::kMostConfined; ++confined) {
    confine(*std::exchange(next, std::nullopt));
    uint64_t steps = 0;
    for (const Vertex u : border_) {
      double slack = weight(u) - pressure_[u];
      if (slack < 0) continue;
      size_t beyond = 0;
      Vertex last = 0;
      for (const Vertex x : graph_.entries(u)) {
        ++steps;
        if (marks_.has(x) || !graph_.is_alive(x)) continue;
        last = x;
        slack -= weight(x);
        if (++beyond > 1 && slack < 0) break;
      }
      if (slack >= 0) {
        budget_.spend(steps);
        return true;
      }
      if (beyond == 1) next = last;
    }
    budget_.spend(steps + border_.size());
  }
  return false;
}

void Reducer::reduce_neighborhood(Vertex v) {
  const Neighbors list = graph_.neighbors(v);
  double around = 0;
  for (size_t i = 0; i < list.size() && around <= weight(v); ++i) around += weight(list[i]);
  if (around <= weight(v)) {
    take(v);
  } else if (is_simplicial(v, list)) {
    pass_weight_on(v);
  } else if (weight(v) == 0 || is_unconfined(v)) {
    remove(v);
  }
}

void Reducer::reduce() {
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (graph_.degree(v) > 2) continue;
    low_.push_back(v);
    reduce_low_degrees();
  }
  count_work(graph_.size());
  // A change can free a vertex two steps away, which only the next pass finds.
  for (bool again = true; again && !budget_.spent();) {
    const size_t before = alive_;
    const Buffer<Vertex> all =
        filter_indices(graph_.size(), [&](size_t v) { return graph_.is_alive(v); });
    budget_.charge(graph_.size() / tuning::kCellsPerStep);
    changed_.assign(all.begin(), all.end());
    for (const Vertex v : all) is_changed_[v] = true;
    for (size_t i = 0; i < changed_.size() && !budget_.spent(); ++i) {
      const Vertex v = changed_[i];
      is_changed_[v] = false;
      if (graph_.is_alive(v)) reduce_neighborhood(v);
      reduce_low_degrees();
    }
    again = static_cast<double>(before - alive_) > least_gain_ * static_cast<double>(before);
  }
}

// Vertices wait in a bucket for each degree. One whose degree changes is added again, and its old
// entry is skipped when it comes up.
void Reducer::guess(Guess how) {
  const bool lowest = how == Guess::take_lowest;
  std::vector<std::vector<Vertex>> by_degree(1);
  size_t next = 0;
  const auto file = [&](Vertex v) {
    is_changed_[v] = !lowest;  // A high degree that falls is filed again when it comes up.
    if (!graph_.is_alive(v)) return;
    const size_t degree = graph_.degree(v);
    if (degree >= by_degree.size()) by_degree.resize(degree + 1);
    by_degree[degree].push_back(v);
    next = lowest ? std::min(next, degree) : std::max(next, degree);
  };
  for (Vertex v = graph_.size(); v-- > 0;) file(v);
  while (alive_ > 0 && !budget_.spent()) {
    while (by_degree[next].empty()) lowest ? ++next : --next;
    const Vertex v = by_degree[next].back();
    by_degree[next].pop_back();
    budget_.spend(1);
    if (graph_.degree(v) != next) {
      if (!lowest) file(v);
      continue;
    }
    lowest ? take(v) : remove(v);
    reduce_low_degrees();
    for (const Vertex u : changed_) file(u);
    changed_.clear();
  }
}

bool Reducer::decide(const Kernel& kernel, Span<const uint8_t> state) {
  const size_t before = alive_;
  for (size_t i = 0; i < state.size(); ++i) {
    if (state[i] == kIn) take(kernel.vertices[i]);
  }
  return alive_ < before;
}

Kernel Reducer::kernel() const {
  Kernel kernel{
      filter_indices(graph_.size(), [&](size_t v) { return graph_.is_alive(v); }), {}, {}};
  kernel.graph = graph_.copy(kernel.vertices);
  kernel.weights = values_at<double>(weights_, kernel.vertices);
  return kernel;
}

void Reducer::lift(const Kernel& kernel, Span<const uint8_t> in_kernel, Span<uint8_t> state) const {
  fill<uint8_t>(state, kOut);
  parallel_for(in_kernel.size(), [&](size_t i) { state[kernel.vertices[i]] = in_kernel[i]; });
  const auto is_in = [=](Vertex v) { return state[v] == kIn; };
  for (auto undo = undo_.rbegin(); undo != undo_.rend(); ++undo) {
    bool joins = std::none_of(undo->blockers.begin(), undo->blockers.end(), is_in);
    if (undo->folded) {
      if (is_in(undo->kept)) state[undo->other] = kIn;
      joins = !is_in(undo->other);
    }
    if (joins) state[undo->vertex] = kIn;
  }
  count_work(undo_.size());
}

}  // namespace whp
