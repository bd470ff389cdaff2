#include "assignment/stars.h"

#include "assignment/match_units.h"

namespace whp {

Links::Links(const Market& market)
    : seekers_(market.seekers.sites),
      targets_(market.targets.sites),
      seeker_turns_(filled<uint64_t>(seekers_.size(), 0)),
      target_turns_(filled<uint64_t>(targets_.size(), 0)) {}

void Links::add_flows(Span<const Flow> flows) {
  for (const Flow& flow : flows) {
    for (uint64_t i = 0; i < flow.amount; ++i) {
      links_.push_back({next_member(seekers_, flow.seeker, seeker_turns_),
                        next_member(targets_, flow.target, target_turns_)});
    }
  }
  count_work(links_.size());
}

void Links::attach_rest(Span<const uint32_t> nearest_target, Span<const uint32_t> nearest_seeker) {
  for (size_t s = 0; s < seekers_.size(); ++s) {
    while (nearest_target[s] != kAbsent && seeker_turns_[s] < seekers_.count(s))
      links_.push_back({next_member(seekers_, s, seeker_turns_),
                        next_member(targets_, nearest_target[s], target_turns_)});
  }
  for (size_t t = 0; t < targets_.size(); ++t) {
    while (nearest_seeker[t] != kAbsent && target_turns_[t] < targets_.count(t))
      links_.push_back({next_member(seekers_, nearest_seeker[t], seeker_turns_),
                        next_member(targets_, t, target_turns_)});
  }
  count_work(seekers_.size() + targets_.size() + links_.size());
}

void Links::write_centers(bool seekers_lead, Span<uint32_t> center) const {
  const Buffer<uint32_t> degree = count_degrees({center.size(), links_});
  const auto is_spare = [&](Edge link) { return degree[link.from] > 1 && degree[link.to] > 1; };
  std::vector<uint8_t> is_dropped(links_.size(), 0);
  for (const uint32_t i :
       filter_indices(links_.size(), [&](size_t i) { return is_spare(links_[i]); })) {
    if (!note_if(Route::link_dropped, is_spare(links_[i]))) continue;
    is_dropped[i] = 1;
    --degree[links_[i].from];
    --degree[links_[i].to];
  }
  fill(center, kAbsent);
  parallel_for(links_.size(), [&](size_t i) {
    const auto [seeker, target] = links_[i];
    if (is_dropped[i] != 0) return;
    const bool leads =
        degree[seeker] == degree[target] ? seekers_lead : degree[seeker] > degree[target];
    store_shared(center[seeker], leads ? seeker : target);
    store_shared(center[target], leads ? seeker : target);
  });
}

void weigh_sets(Span<const uint32_t> center, Span<const int32_t> is_treated, uint32_t no_set,
                Span<uint32_t> set, Span<double> weight) {
  const Phase phase("sets and weights");
  struct Star {
    uint32_t first;
    uint32_t size;
  };
  const size_t n = center.size();
  const Buffer<Star> stars = tabulate(n, [](size_t u) {
    return Star{static_cast<uint32_t>(u), 0};
  });
  parallel_for(n, [&](size_t u) {
    if (center[u] == kAbsent || center[u] == u) return;
    lower_shared<uint32_t>(stars[center[u]].first, u);
    add_shared(stars[center[u]].size, 1U);
  });
  const auto number = tabulate(
      n, [&](size_t u) -> uint32_t { return center[u] != kAbsent && stars[center[u]].first == u; });
  scan<uint32_t>(number);
  const auto matched = [&](bool treated) {
    return static_cast<double>(sum_of(
        n, [&](size_t u) { return center[u] != kAbsent && (is_treated[u] != 0) == treated; }));
  };
  const double scale = matched(false) / std::max(1.0, matched(true));
  parallel_for(n, [&](size_t u) {
    const Star star = stars[center[u] == kAbsent ? u : center[u]];
    set[u] = center[u] == kAbsent ? no_set : number[star.first] + 1;
    weight[u] = center[u] == kAbsent ? 0
                : is_treated[u] != 0 ? 1
                : center[u] == u     ? scale * star.size
                                     : scale / star.size;
  });
}

}  // namespace whp
