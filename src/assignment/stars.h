// From flows between sites to sets of units. O(n) work.
#pragma once

#include "assignment/market.h"

namespace whp {

// Each joins a seeker to a target. A site's members take turns, in their random order, so that none
// gets a second partner before all have one.
class Links {
 public:
  explicit Links(const Market& market);

  void add_flows(Span<const Flow> flows);
  // Each member of a site that has no partner yet gets one at the site `nearest` to it, unless that
  // is kAbsent.
  void attach_rest(Span<const uint32_t> nearest_target, Span<const uint32_t> nearest_seeker);

  // A set is a star of links. Where ties have made a longer path, a link that both its ends can
  // spare is left out. The center of a single link is its seeker if `seekers_lead`.
  void write_centers(bool seekers_lead, Span<uint32_t> center) const;

 private:
  static uint32_t next_member(const Sites& sites, size_t site, Span<uint64_t> turns) {
    return sites.of(site)[turns[site]++ % sites.count(site)];
  }

  const Sites& seekers_;
  const Sites& targets_;
  Buffer<uint64_t> seeker_turns_;
  Buffer<uint64_t> target_turns_;
  std::vector<Edge> links_;
};

}  // namespace whp
