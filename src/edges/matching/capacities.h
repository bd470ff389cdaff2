// A heaviest set of edges between two kinds of vertices, each of which may be in up to its
// *capacity* of them: a flow of least cost, by shortest augmenting paths. On one thread.
//
// The sites of assignment/ are joined by any number of pairs, at distances that are rounded. Here
// an edge serves once, a vertex's first pair may be worth more than its later ones, and the numbers
// are exact. So the two share a method and no code. audit/matchings.h has the dual.
#pragma once

#include "edges/matching/problem.h"
#include "primitives/radix_sort.h"

namespace whp {

template <class Number>
class CapacityFlow {
 public:
  CapacityFlow(const EdgeList& list, const WholeWeights& weights, const Capacities& limits,
               bool counts_pairs, Random random)
      : limits_(limits),
        pairs_(copy_of(limits.held)),
        first_bonus_(counts_pairs ? shifted<Number>(4, weights.scale().bonus_place) : Number(0)),
        chosen_at_(list.n),
        price_(tabulate(list.n, [this](size_t v) { return Number(0) - next_bonus(v); })),
        labels_(filled(list.n, Label{Number(0), kAbsent, false, false})) {
    const int pair_place = weights.scale().bonus_place + bits_for_bonuses(list);
    list_arcs(list, weights, counts_pairs ? shifted<Number>(1, pair_place) : Number(0), random);
  }

  // The seekers take turns at one more pair, so that ties are spread evenly.
  Buffer<Number> solve(Span<int32_t> chosen) {
    const size_t all = seekers_.size();
    for (std::vector<Vertex> open = seekers_; !open.empty();) {
      size_t kept = 0;
      for (size_t i = 0; i < open.size(); ++i) {
        if (has_room(open[i]) && add_pair(open[i])) open[kept++] = open[i];
        report_progress(static_cast<double>(all - open.size() + i - kept) /
                        static_cast<double>(all));
      }
      open.resize(kept);
    }
    for (uint32_t a = 0; a < arcs_.size(); ++a) {
      // An edge that is left with room at both ends weighs nothing.
      if (!arcs_[a].is_chosen && has_room(arcs_[a].from) && has_room(arcs_[a].to)) flip(a);
      chosen[arcs_[a].edge] = arcs_[a].is_chosen ? 1 : 0;
    }
    return std::move(price_);
  }

 private:
  struct Way {
    Number weight;
    Vertex from;  // the seeker
    Vertex to;
    uint32_t edge;
    bool is_chosen;
  };
  struct Label {
    Number time;
    uint32_t arc;  // by which the search came
    bool is_reached;
    bool is_seeker;
  };
  struct Event {
    Number time;
    uint32_t turn;
    Vertex vertex;
    bool operator<(const Event& other) const {
      return time != other.time ? time > other.time : turn > other.turn;
    }
  };

  bool has_room(Vertex v) const { return pairs_[v] < limits_.most[v]; }
  Number next_bonus(Vertex v) const { return pairs_[v] == 0 ? first_bonus_ : Number(0); }
  Number last_bonus(Vertex v) const { return pairs_[v] == 1 ? first_bonus_ : Number(0); }

  // The side with less room seeks, as its searches end sooner. Its arcs are listed by falling
  // weight, and at random among equals.
  void list_arcs(const EdgeList& list, const WholeWeights& weights, const Number& pair_bonus,
                 Random random) {
    const Buffer<uint32_t> degree = count_degrees(list);
    const Buffer<uint32_t> edges =
        filter_indices(list.size(), [=](size_t e) { return !list.is_loop(e); });
    for (const uint32_t e : edges) labels_[list[e].from].is_seeker = true;
    const auto room_of = [&](bool is_from) {
      return sum_of(list.n, [&](size_t v) {
        return labels_[v].is_seeker == is_from ? std::min(degree[v], limits_.most[v] - pairs_[v])
                                               : 0;
      });
    };
    const bool from_seeks = room_of(true) <= room_of(false);
    for (Vertex v = 0; v < list.n; ++v) {
      labels_[v].is_seeker = labels_[v].is_seeker == from_seeks;
      if (degree[v] > 0) (labels_[v].is_seeker ? seekers_ : targets_).push_back(v);
    }
    shuffle(seekers_, random.named("seekers"));
    shuffle(edges, random.named("edges"));
    const auto seeker_of = [=](uint32_t e) { return from_seeks ? list[e].from : list[e].to; };
    arcs_ = Buffer<Way>(edges.size());
    counting_sort(
        Span<uint32_t>(edges), list.n, seeker_of,
        [&](size_t a, uint32_t e) {
          arcs_[a] = {weights.of_any_width<Number>(e) + pair_bonus, seeker_of(e),
                      list.other_end(e, seeker_of(e)), e, false};
        },
        ends_);
    const auto start = [&](size_t i) {
      const Vertex v = seekers_[i];
      const Span<Way> own = arcs_.slice(first_arc(v), ends_[v]);
      std::stable_sort(own.begin(), own.end(),
                       [](const Way& a, const Way& b) { return a.weight > b.weight; });
      for (const Way& way : own) price_[v] = std::max(price_[v], way.weight - price_[way.to]);
      count_work(own.size());
    };
    parallel_for(seekers_.size(), start,
                 1 + tuning::grain() * seekers_.size() / (1 + edges.size()));
  }

  uint32_t first_arc(Vertex v) const { return v == 0 ? 0 : ends_[v - 1]; }

  void flip(uint32_t a) {
    Way& way = arcs_[a];
    std::vector<uint32_t>& at_target = chosen_at_[way.to];
    way.is_chosen = !way.is_chosen;
    way.is_chosen ? at_target.push_back(a)
                  : void(at_target.erase(std::find(at_target.begin(), at_target.end(), a)));
    for (const Vertex v : {way.from, way.to}) way.is_chosen ? ++pairs_[v] : --pairs_[v];
  }

  // A search may end at a target with room, or at a seeker that gives up a pair.
  void reach(Vertex v, const Number& time, uint32_t arc) {
    Label& label = labels_[v];
    if (time >= end_ || (label.is_reached && time >= label.time)) return;
    if (!label.is_reached) reached_.push_back(v);
    label = {time, arc, true, label.is_seeker};
    if (label.is_seeker || has_room(v)) {
      const Number end =
          label.is_seeker ? time + price_[v] + last_bonus(v) : time - price_[v] - next_bonus(v);
      if (end < end_) end_ = end, last_ = v;
    }
    if (time >= end_) return;
    events_.push_back({time, turns_++, v});
    std::push_heap(events_.begin(), events_.end());
  }

  void scan(Vertex v) {
    const Number time = labels_[v].time;
    if (!labels_[v].is_seeker) {
      for (const uint32_t a : chosen_at_[v])
        reach(arcs_[a].from, time + arcs_[a].weight - price_[arcs_[a].from] - price_[v], a);
      return steps_.spend(1 + chosen_at_[v].size());
    }
    const Number own = time + price_[v];
    uint32_t a = first_arc(v);
    for (; a < ends_[v] && own + least_price_ - arcs_[a].weight < end_; ++a) {
      if (!arcs_[a].is_chosen) reach(arcs_[a].to, own + price_[arcs_[a].to] - arcs_[a].weight, a);
    }
    steps_.spend(1 + a - first_arc(v));
  }

  // Returns false if one more pair of the root gains nothing.
  bool add_pair(Vertex root) {
    // The targets' prices only rise, so an old least one is still a bound.
    if (steps_.used() >= next_look_) {
      next_look_ = steps_.used() + targets_.size();
      least_price_ = price_[targets_[0]];
      for (const Vertex t : targets_) least_price_ = std::min(least_price_, price_[t]);
    }
    end_ = price_[root] + next_bonus(root);
    last_ = root;
    labels_[root] = {Number(0), kAbsent, true, true};
    reached_.assign(1, root);
    events_.assign(1, {Number(0), 0, root});
    for (turns_ = 1; !events_.empty() && events_[0].time < end_;) {
      std::pop_heap(events_.begin(), events_.end());
      const Event event = events_.back();
      events_.pop_back();
      if (event.time == labels_[event.vertex].time) scan(event.vertex);
    }
    for (const Vertex v : reached_) {
      Label& label = labels_[v];
      label.is_reached = false;
      if (label.time < end_) price_[v] += label.is_seeker ? label.time - end_ : end_ - label.time;
    }
    note_if(Route::pair_given_up, last_ != root && labels_[last_].is_seeker);
    for (Vertex v = last_; v != root;) {
      const uint32_t a = labels_[v].arc;
      flip(a);
      v = labels_[v].is_seeker ? arcs_[a].to : arcs_[a].from;
    }
    return last_ != root;
  }

  const Capacities& limits_;
  Buffer<uint32_t> pairs_;  // of each vertex, with those that it holds anyway
  Number first_bonus_;
  std::vector<std::vector<uint32_t>> chosen_at_;  // each target
  Buffer<Number> price_;
  Buffer<Label> labels_;
  Buffer<Way> arcs_;
  std::vector<uint32_t> ends_;  // of each seeker's arcs
  std::vector<Vertex> seekers_;
  std::vector<Vertex> targets_;
  Budget steps_{0};  // only counts the work
  uint64_t next_look_ = 0;
  Number least_price_ = 0;

  std::vector<Event> events_;
  std::vector<Vertex> reached_;
  uint32_t turns_ = 0;
  Number end_ = 0;
  Vertex last_ = kAbsent;
};

}  // namespace whp
