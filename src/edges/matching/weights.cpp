#include "edges/matching/weights.h"

namespace whp {
namespace {

// For each exponent, the binary digits that are set in any value that has it.
std::vector<uint64_t> digits_in_use(const EdgeList& list, Span<const double> values) {
  std::vector<uint64_t> used(Binary::kExponents, 0);
  parallel_for(list.size(), [&](size_t e) {
    if (list.is_loop(e)) return;
    const Binary value(values[e]);
    uint64_t& cell = used[value.exponent - Binary::kLeastExponent];
    if ((value.digits & ~load_shared(cell)) != 0) set_bits_shared(cell, value.digits);
  });
  return used;
}

// Tiers that are fewer than `room` places apart are joined.
WeightScale scale_for(Span<const uint64_t> used, int room) {
  WeightScale scale;
  for (int i = 0; i < Binary::kExponents; ++i) {
    if (used[i] == 0) continue;
    const int exponent = Binary::kLeastExponent + i;
    WeightScale::Tier tier{exponent + static_cast<int>(lowest_bit(used[i])),
                           exponent + static_cast<int>(bit_width(used[i])), 0};
    for (; !scale.tiers.empty() && tier.lowest < scale.tiers.back().highest + room;
         scale.tiers.pop_back()) {
      tier.lowest = std::min(tier.lowest, scale.tiers.back().lowest);
    }
    scale.tiers.push_back(tier);
  }
  for (WeightScale::Tier& tier : scale.tiers) {
    tier.place = scale.bonus_place;
    scale.bonus_place += tier.highest - tier.lowest + room;
  }
  note_if(Route::weight_tiers, scale.tiers.size() > 1);
  return scale;
}

}  // namespace

WholeWeights::WholeWeights(const EdgeList& list, const MatchAim& aim) : aim_(aim) {
  if (aim.values.empty()) return;
  const Phase phase("scale costs");
  const std::vector<uint64_t> used = digits_in_use(list, aim.values);
  scale_ = scale_for(used, static_cast<int>(ceil_log2(list.n)));
  shifts_.assign(used.size(), 0);
  auto tier = scale_.tiers.begin();
  for (int i = 0; i < Binary::kExponents; ++i) {
    if (used[i] == 0) continue;
    const int exponent = Binary::kLeastExponent + i;
    while (tier->highest < exponent + static_cast<int>(bit_width(used[i]))) ++tier;
    shifts_[i] = static_cast<int16_t>(exponent - tier->lowest + tier->place + 1);  // 1 doubles it
  }
}

}  // namespace whp
