// The tuning numbers of matching units. See runtime/knob.h.
#pragma once

#include "pairs/tuning.h"

namespace whp::tuning {

// A seeker first lists this many sites. With good overlap, few ever need more.
inline Knob first_offers{"first_offers", 6, {1, 4}};
// A list that runs out is made anew with twice the length, up to this one. Only ties and long
// searches make it longer still. Lists are cut back once their mean is so many times this.
inline Knob most_offers{"most_offers", 96, {1, 8}};
constexpr size_t kTrimmedAt = 6;
// The next list is planned to fill this share of its room, with a step of at most so many of the
// last.
constexpr double kWantedFilling = 0.7;
constexpr double kMostStepGrowth = 3;
// If the first half of the seekers take more steps than this for each seeker, overlap is poor. It
// then pays to start again from the prices of a sample, which has one in so many units.
inline Knob patient_steps{"patient_steps", 300, {1, 16}};
constexpr size_t kThinning = 4;
// A new flow is added to an old one between the same sites if that is among so many of the latest.
constexpr size_t kLinksLookedAt = 32;
// Leaving a unit out costs this share more than it should, so that a tie goes to the pair.
constexpr double kTieMargin = 0x1p-40;
// Under calipers, a penalty that must give the most pairs starts at twice the greatest distance.
// One that was surely enough would be n times that, and cost as many digits. It grows by this
// factor.
inline Knob penalty_growth{"penalty_growth", 16, {2, 4}};

}  // namespace whp::tuning
