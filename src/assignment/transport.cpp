// The transportation problem by shortest augmenting paths (Edmonds and Karp; Tomizawa), on lists of
// offers that grow only where a search needs more. The seekers take their turns in a random order.
//
// A search is Dijkstra's, on one thread. Its clock is the least distance plus price that its root
// has to pay. It reaches a full target, goes on to the seekers who hold that, and from those to
// their other offers. It ends at a target with room, or at a seeker who can as well pay the
// penalty. The targets that it has passed then get dearer by the time since.
#include "assignment/offers.h"
#include "effort/budget.h"
#include "primitives/radix_sort.h"
#include "semisort/counted_order.h"

namespace whp {
namespace {

class Transport {
 public:
  Transport(const Market& market, Span<const double> penalties, Span<const double> base)
      : market_(market),
        idler_(market.seekers.sites.size()),
        penalties_(penalties),
        offers_(market.space, market.seekers.sites, market.targets.sites, penalties, base,
                tuning::first_offers()),
        targets_(tabulate(market.targets.sites.size(),
                          [&](size_t t) {
                            return Target{0, kAbsent, kAbsent, market.targets.amount(t)};
                          })),
        times_(filled(targets_.size(), HUGE_VAL)),
        seekers_(filled(idler_ + 1, Seeker{0, kAbsent, false})) {}

  // Returns false if it gave up, because the first half of the seekers took over so many steps.
  bool place_seekers(uint64_t patience = UINT64_MAX) {
    const Phase phase("augmenting paths");
    const Buffer<uint32_t> order = by_rank(market_.seekers.sites);
    for (size_t i = 0; i < order.size(); ++i) {
      place(order[i], market_.seekers.amount(order[i]));
      if (2 * i < order.size() && steps_.used() > patience) return false;
      report_progress(static_cast<double>(i) / static_cast<double>(order.size()));
    }
    return true;
  }

  // Guessed prices can leave a target with both room and a price. So one more seeker, the *idler*,
  // takes all the room that is left. It is at no distance from any target, and so ends up with the
  // cheapest ones, whose price then counts as 0. No seeker may have a penalty.
  void release_spare_room() {
    const Phase phase("spare room");
    const Buffer<uint32_t> order = by_rank(market_.targets.sites);
    idlers_offers_ = tabulate(order.size(), [&](size_t i) { return Offer{0, order[i]}; });
    uint64_t priced_room = 0;
    for (const uint32_t t : order) {
      Target& target = targets_[t];
      if (offers_.price(t) > 0) {
        priced_room += target.room;
      } else if (target.room > 0) {
        target.distance = 0;
        target.from = idler_;
        add_flow(t, std::exchange(target.room, 0));
      }
    }
    note_if(Route::priced_room_released, priced_room > 0);
    place(idler_, priced_room);
  }

  Clearing finish() {
    Clearing found{{}, offers_.take_prices()};
    double zero = 0;
    for (const Link& link : links_) {
      if (link.flow.amount == 0) continue;
      if (link.flow.seeker == idler_) {
        zero = std::max(zero, found.prices[link.flow.target]);
      } else {
        found.flows.push_back(link.flow);
      }
    }
    if (zero > 0) {
      parallel_for(found.prices.size(),
                   [&](size_t t) { found.prices[t] = std::max(0.0, found.prices[t] - zero); });
    }
    return found;
  }

 private:
  struct Target {
    double distance;
    uint32_t from;  // the seeker that reaches it, over that distance
    uint32_t first_link;
    uint64_t room;
  };
  struct Seeker {
    double offset;  // the time at which it reaches a target, less their distance plus price
    uint32_t link;  // by which the search came
    bool is_reached;
  };
  struct Link {
    Flow flow;
    double distance;
    uint32_t next;  // of the same target
  };
  // A target is reached, or a seeker gets down to its floor. No two have the same turn.
  struct Event {
    double time;
    uint32_t turn;
    uint32_t site;
    bool is_floor;
    bool operator<(const Event& other) const {
      return time != other.time ? time > other.time : turn > other.turn;
    }
  };

  static Buffer<uint32_t> by_rank(const Sites& sites) {
    auto order = tabulate(sites.size(), [&](size_t s) -> uint32_t { return sites.rank[s] >> 32; });
    counted_order({order.data(), 0}, 32, order);
    parallel_for(order.size(), [&](size_t i) { --order[i]; });
    return order;
  }

  void place(uint32_t root, uint64_t amount) {
    while (amount > 0) {
      search(root);
      amount -= augment(root, amount);
      finish_search();
    }
  }

  void expect(double time, uint32_t site, bool is_floor) {
    events_.push_back({time, turns_++, site, is_floor});
    std::push_heap(events_.begin(), events_.end());
  }

  void search(uint32_t root) {
    end_ = HUGE_VAL;
    now_ = -HUGE_VAL;
    reach(root, 0, kAbsent);
    while (!events_.empty() && events_[0].time < end_) {
      std::pop_heap(events_.begin(), events_.end());
      const Event event = events_.back();
      events_.pop_back();
      now_ = event.time;
      if (event.is_floor) {
        offers_.renew(event.site);
        scan(event.site);
      } else if (event.time == times_[event.site]) {
        pass(event.site);
      }
    }
    if (end_ == HUGE_VAL) throw InternalError("A unit found no partner, though there were enough.");
  }

  void reach(uint32_t s, double offset, uint32_t link) {
    seekers_[s] = {offset, link, true};
    reached_.push_back(s);
    const double penalty = s == idler_ ? HUGE_VAL : penalties_[s];
    if (const double time = std::max(now_, offset + penalty); time < end_) {
      end_ = time;
      last_seeker_ = s;
      last_target_ = kAbsent;
    }
    scan(s);
  }

  // Rounding may make a time a little earlier than the present, and then it counts as that.
  void scan(uint32_t s) {
    const double offset = seekers_[s].offset;
    const double now = now_;
    const auto time_of = [=](Offer offer) {
      return std::max(now, offset + (offer.distance + offers_.price(offer.target)));
    };
    // Few offers improve on a known path. They are collected without a branch, which would be
    // mispredicted.
    const Span<const Offer> offers = s == idler_ ? idlers_offers_ : offers_.of(s);
    const Span<Offer> news = news_.scratch(offers.size());
    size_t count = 0;
    for (const Offer offer : offers) {
      news[count] = offer;
      count += time_of(offer) < std::min(end_, times_[offer.target]) ? 1 : 0;
    }
    for (const Offer offer : news.slice(0, count)) {
      const double time = time_of(offer);
      const uint32_t t = offer.target;
      if (time >= end_) continue;
      if (std::exchange(times_[t], time) == HUGE_VAL) touched_.push_back(t);
      Target& target = targets_[t];
      target.distance = offer.distance;
      target.from = s;
      if (target.room == 0) {
        expect(time, t, false);
      } else {
        end_ = time;
        last_seeker_ = s;
        last_target_ = t;
      }
    }
    steps_.spend(1 + offers.size());
    if (s == idler_) return;
    if (const double time = std::max(now, offset + offers_.floor(s)); time < end_)
      expect(time, s, true);
  }

  // Links that carry nothing are dropped on the way.
  void pass(uint32_t t) {
    for (uint32_t* at = &targets_[t].first_link; *at != kAbsent && now_ < end_; steps_.spend(1)) {
      Link& link = links_[*at];
      if (link.flow.amount == 0) {
        spare_links_.push_back(std::exchange(*at, link.next));
        continue;
      }
      if (!seekers_[link.flow.seeker].is_reached)
        reach(link.flow.seeker, now_ - (link.distance + offers_.price(t)), *at);
      at = &link.next;
    }
  }

  // Moves up to `most` pairs along the path, and returns how many.
  uint64_t augment(uint32_t root, uint64_t most) {
    const auto before = [this](uint32_t s) {
      return targets_[links_[seekers_[s].link].flow.target].from;
    };
    if (last_target_ != kAbsent) most = std::min(most, targets_[last_target_].room);
    for (uint32_t s = last_seeker_; s != root; s = before(s))
      most = std::min(most, links_[seekers_[s].link].flow.amount);
    note_if(Route::seeker_displaced, last_target_ == kAbsent && last_seeker_ != root);
    if (last_target_ != kAbsent) {
      targets_[last_target_].room -= most;
      add_flow(last_target_, most);
    }
    for (uint32_t s = last_seeker_; s != root;) {
      Flow& flow = links_[seekers_[s].link].flow;
      flow.amount -= most;
      s = targets_[flow.target].from;
      add_flow(flow.target, most);
    }
    return most;
  }

  // From the seeker that has reached the target. Only the first links are looked at, so one of a
  // very large site may be listed twice.
  void add_flow(uint32_t t, uint64_t amount) {
    Target& target = targets_[t];
    uint32_t at = target.first_link;
    for (size_t looks = 0; at != kAbsent && looks < tuning::kLinksLookedAt;
         at = links_[at].next, ++looks) {
      if (links_[at].flow.seeker == target.from) return void(links_[at].flow.amount += amount);
    }
    if (spare_links_.empty()) {
      spare_links_.push_back(links_.size());
      links_.emplace_back();
    }
    at = spare_links_.back();
    spare_links_.pop_back();
    links_[at] = {{target.from, t, amount}, target.distance, std::exchange(target.first_link, at)};
  }

  void finish_search() {
    for (const uint32_t t : touched_) {
      const double time = std::exchange(times_[t], HUGE_VAL);
      if (time < end_) offers_.raise_price(t, end_ - time);
    }
    for (const uint32_t s : reached_) seekers_[s].is_reached = false;
    touched_.clear();
    reached_.clear();
    events_.clear();
    turns_ = 0;
    offers_.trim();
  }

  const Market& market_;
  const uint32_t idler_;
  Buffer<Offer> idlers_offers_;
  Span<const double> penalties_;
  Offers offers_;
  Buffer<Target> targets_;
  Buffer<double> times_;  // at which the search reaches each target
  Buffer<Seeker> seekers_;
  std::vector<Link> links_;
  std::vector<uint32_t> spare_links_;
  Budget steps_{0};  // only counts the work

  // The running search, and the earliest known way to end it.
  Buffer<Offer> news_;
  std::vector<Event> events_;
  std::vector<uint32_t> touched_;
  std::vector<uint32_t> reached_;
  uint32_t turns_ = 0;
  double now_ = 0;
  double end_ = 0;
  uint32_t last_seeker_ = kAbsent;
  uint32_t last_target_ = kAbsent;  // or none, if the seeker pays the penalty
};

// One unit at random from each of the first `count` stretches of a side. Those lie in the order of
// a k-d tree, so the sample is spread far more evenly than a simple one.
Side sample_of(const Space& space, const Side& side, size_t count, Random random) {
  const Span<const uint32_t> all = side.sites.members;
  const auto units = tabulate(count, [&, draws = random.named("units")](size_t i) {
    const size_t first = i * tuning::kThinning;
    return all[first + draws.below(std::min(tuning::kThinning, all.size() - first), i)];
  });
  return {gather_sites(space, units, random), side.share};
}

// The prices of a sample of the market. Two targets' prices differ by at most their distance, so
// each of the sample's gives a floor for those around it.
Buffer<double> guess_prices(const Market& market, Random random) {
  const size_t seekers = market.seekers.sites.members.size() / tuning::kThinning;
  const size_t targets = block_count(market.targets.sites.members.size(), tuning::kThinning);
  const Market sample{market.space,
                      sample_of(market.space, market.seekers, seekers, random.named("seekers")),
                      sample_of(market.space, market.targets, targets, random.named("targets"))};
  const Buffer<double> prices = clear_unbounded_market(sample, random.named("sample")).prices;
  const auto negated = tabulate(prices.size(), [&](size_t t) { return -prices[t]; });
  const Offers floors(market.space, market.targets.sites, sample.targets.sites, {}, negated, 1);
  return tabulate(market.targets.sites.size(), [&](size_t t) {
    const Offer best = floors.of(t)[0];
    return std::max(0.0, prices[best.target] - best.distance);
  });
}

}  // namespace

Clearing clear_market(const Market& market, Span<const double> penalties, Span<const double> base) {
  Transport transport(market, penalties, base);
  transport.place_seekers();
  return transport.finish();
}

Clearing clear_unbounded_market(const Market& market, Random random) {
  const Buffer<double> penalties = filled(market.seekers.sites.size(), HUGE_VAL);
  const uint64_t patience = tuning::patient_steps() * uint64_t{market.seekers.sites.members.size()};
  if (Transport plain(market, penalties, {}); plain.place_seekers(patience)) return plain.finish();
  note(Route::prices_guessed);
  Transport guided(market, penalties, guess_prices(market, random));
  guided.place_seekers();
  guided.release_spare_room();
  return guided.finish();
}

// A target that has been found gets an infinite price, so that no later search finds it again.
Buffer<uint8_t> contested_targets(const Market& market, Span<const Flow> flows) {
  const Phase phase("contested targets");
  const auto lacking =
      tabulate(market.seekers.sites.size(), [&](size_t s) { return market.seekers.amount(s); });
  std::vector<uint32_t> ends;
  const Buffer<uint32_t> holders(flows.size());
  counting_sort(
      flows, market.targets.sites.size(), [](const Flow& flow) { return flow.target; },
      [&](size_t rank, const Flow& flow) {
        holders[rank] = flow.seeker, lacking[flow.seeker] -= flow.amount;
      },
      ends);
  std::vector<uint32_t> waiting;
  append_if(
      waiting, lacking.size(), [&](size_t s) { return lacking[s] > 0; },
      [](size_t s) -> uint32_t { return s; });
  Buffer<uint8_t> is_contested = filled<uint8_t>(market.targets.sites.size(), 0);
  PointTree tree(market.space, market.targets.sites);
  std::vector<double> at;
  std::vector<uint32_t> found;
  for (size_t next = 0; next < waiting.size(); ++next, found.clear()) {
    tree.locate(market.seekers.sites.first(waiting[next]), at);
    tree.search(at, HUGE_VAL, [&](uint32_t t, double /*distance*/) { found.push_back(t); });
    for (const uint32_t t : found) {
      is_contested[t] = 1;
      tree.set_price(t, HUGE_VAL);
      for (const uint32_t s : holders.slice(t == 0 ? 0 : ends[t - 1], ends[t])) {
        if (std::exchange(lacking[s], 1) == 0) waiting.push_back(s);
      }
    }
  }
  return is_contested;
}

}  // namespace whp
