#include "audit/matchings.h"

#include <optional>

#include "primitives/binary.h"

namespace whp {

// This is above any weight, and three such prices add up without overflow.
template <class Number>
Number highest_price() {
  return shifted<Number>(1, kBitsIn<Number> - 4);
}

// The sets of a cover as a forest, cut into paths that each go down to the largest child. A walk to
// the root meets few of those, however deep the sets are nested.
template <class Number>
class NestedSets {
 public:
  struct Set {
    uint32_t parent;
    uint32_t path_top;
    uint32_t size;
    Number prices;  // its own, and those of the sets around it, up to highest_price()
  };

  explicit NestedSets(const Cover<Number>& cover) : sets_(cover.sets.size(), Set{}) {
    if (sets_.empty()) return;
    for (const uint32_t s : cover.smallest_set) {
      if (s != kAbsent) ++sets_[s].size;
    }
    for (size_t s = sets_.size(); s-- > 0;) {
      sets_[s].parent = cover.sets[s].parent;
      if (sets_[s].parent != kAbsent) sets_[sets_[s].parent].size += sets_[s].size;
    }
    for (uint32_t s = 0; s < sets_.size(); ++s) {
      const Set* const above = sets_[s].parent == kAbsent ? nullptr : &sets_[sets_[s].parent];
      sets_[s].prices =
          std::min(highest_price<Number>(),
                   cover.sets[s].price + (above != nullptr ? above->prices : Number(0)));
      sets_[s].path_top = above != nullptr && 2 * sets_[s].size > above->size ? above->path_top : s;
    }
    count_work(cover.smallest_set.size() + 2 * sets_.size());
  }

  const Set& operator[](size_t s) const { return sets_[s]; }

  // The smallest set that holds both, or kAbsent.
  uint32_t around(uint32_t a, uint32_t b) const {
    while (a != kAbsent && b != kAbsent) {
      if (sets_[a].path_top == sets_[b].path_top) return std::min(a, b);
      if (sets_[a].path_top < sets_[b].path_top) std::swap(a, b);
      a = sets_[sets_[a].path_top].parent;
    }
    return kAbsent;
  }

 private:
  std::vector<Set> sets_;
};

namespace {

// Two matchings have at most n edges between them, so their totals in one tier differ by less than
// n times its largest value. The next tier must start above that, both as given and as written.
bool keeps_order_of_totals(const WeightScale& scale, size_t n, int bits) {
  const auto room = static_cast<int>(ceil_log2(n));
  int free_exponent = Binary::kLeastExponent;
  int free_place = 0;
  for (const WeightScale::Tier& tier : scale.tiers) {
    if (tier.lowest < free_exponent || tier.place < free_place || tier.highest <= tier.lowest)
      return false;
    free_exponent = tier.highest + room;
    free_place = tier.place + tier.highest - tier.lowest + room;
  }
  return free_place <= scale.bonus_place && scale.bonus_place + WeightScale::kSpareBits <= bits;
}

// Nothing if the value is in no tier.
template <class Number>
std::optional<Number> weight_of(size_t e, const MatchAim& aim, const WeightScale& scale) {
  if (aim.values.empty()) return Number(2);
  const Number bonus = aim.are_costs ? shifted<Number>(2, scale.bonus_place) : Number(0);
  const Binary value(aim.values[e]);
  if (value.digits == 0) return bonus;
  const auto tier = std::partition_point(
      scale.tiers.begin(), scale.tiers.end(),
      [&](const WeightScale::Tier& lower) { return lower.highest < value.highest(); });
  if (tier == scale.tiers.end() || value.lowest() < tier->lowest) return std::nullopt;
  const auto size = shifted<Number>(2 * value.digits, value.exponent - tier->lowest + tier->place);
  return value.is_negative == aim.are_costs ? bonus + size : bonus - size;
}

// Half of all prices together, if each edge weighs 2. A higher price than that covers no more.
size_t most_pairs_under(const Cover<int64_t>& cover, const NestedSets<int64_t>& sets) {
  const auto capped = [](int64_t price) -> uint64_t { return std::min<int64_t>(price, 2); };
  return (sum_of(cover.price.size(), [&](size_t v) { return capped(cover.price[v]); }) +
          sum_of(cover.sets.size(),
                 [&](size_t s) { return capped(cover.sets[s].price) * (sets[s].size / 2); })) /
         2;
}

}  // namespace

Fault audit_matching(const EdgeList& list, Span<const int32_t> chosen) {
  const Phase phase("check result");
  const Buffer<uint32_t> holder = filled(list.n, kAbsent);
  parallel_for(list.size(), [&](size_t e) {
    if (chosen[e] == 0 || list.is_loop(e)) return;
    store_shared(holder[list[e].from], e);
    store_shared(holder[list[e].to], e);
  });
  const auto fault_at = [&](size_t e) -> Fault {
    if (list.is_loop(e)) return chosen[e] == 0 ? nullptr : "A row that is no pair was matched.";
    const uint32_t first = holder[list[e].from];
    const uint32_t second = holder[list[e].to];
    if (chosen[e] != 0) return first == e && second == e ? nullptr : "A vertex is in two pairs.";
    return (first & second) == kAbsent ? "A pair could be added to the matching." : nullptr;
  };
  return reduce(list.size(), Fault{}, fault_at, either);
}

// The matching meets the cover if its edges weigh just what covers them, it has every vertex with a
// price, and each set with a price is full of its pairs.
template <class Number>
CoverVerdict audit_cover(const EdgeList& list, const MatchAim& aim, const WeightScale& scale,
                         Span<const int32_t> chosen, const Cover<Number>& cover) {
  const Phase phase("check proof");
  const auto refused = [](Fault fault) { return CoverVerdict{fault, false, 0}; };
  if (!keeps_order_of_totals(scale, list.n, kBitsIn<Number>))
    return refused("The proof of a matching is on a scale that changes the order of totals.");
  const auto is_absurd = [](const Number& price) {
    return price < 0 || price > highest_price<Number>();
  };
  const auto is_unsound = [&](size_t s) {
    return is_absurd(cover.sets[s].price) ||
           (cover.sets[s].parent != kAbsent && cover.sets[s].parent >= s);
  };
  if (any_below(list.n, [&](size_t v) { return is_absurd(cover.price[v]); }) ||
      any_below(cover.sets.size(), is_unsound)) {
    return refused("The proof of a matching has a price out of range, or sets out of order.");
  }
  const NestedSets<Number> sets(cover);
  const Buffer<uint8_t> is_matched = filled<uint8_t>(list.n, 0);
  const Buffer<uint32_t> pairs = filled<uint32_t>(cover.sets.size(), 0);
  std::atomic<bool> is_met{true};
  const bool has_uncovered = any_below(list.size(), [&](size_t e) {
    if (list.is_loop(e)) return false;
    const auto [from, to] = list[e];
    const std::optional<Number> weight = weight_of<Number>(e, aim, scale);
    if (!weight) return true;
    Number covered = cover.price[from] + cover.price[to];
    if (chosen[e] == 0 && covered >= *weight) return false;
    const uint32_t s = sets.around(cover.smallest_set[from], cover.smallest_set[to]);
    if (s != kAbsent) covered += sets[s].prices;
    if (chosen[e] != 0) {
      is_matched[from] = is_matched[to] = 1;
      if (s != kAbsent) add_shared(pairs[s], 1U);
      if (covered != *weight) is_met = false;
    }
    return covered < *weight;
  });
  if (has_uncovered) return refused("The proof of a matching leaves out an edge.");

  for (size_t s = pairs.size(); s-- > 0;) {
    if (sets[s].parent != kAbsent) pairs[sets[s].parent] += pairs[s];
    if (cover.sets[s].price > 0 && pairs[s] != sets[s].size / 2) is_met = false;
  }
  const auto is_wasted = [&](size_t v) { return is_matched[v] == 0 && cover.price[v] > 0; };
  CoverVerdict verdict{nullptr, is_met && !any_below(list.n, is_wasted), list.n / 2};
  if constexpr (std::is_integral_v<Number>) {
    if (aim.values.empty()) verdict.most_pairs = most_pairs_under(cover, sets);
  }
  return verdict;
}

Fault audit_capacities(const EdgeList& list, Span<const uint32_t> most,
                       Span<const int32_t> chosen) {
  const Phase phase("check result");
  const auto pairs = sums_at_ends<uint32_t>(list, [=](size_t e) -> uint32_t { return chosen[e]; });
  const auto fault_at = [&](size_t e) -> Fault {
    if (list.is_loop(e)) return chosen[e] == 0 ? nullptr : "A row that is no pair was matched.";
    const auto [u, v] = list[e];
    if (pairs[u] > most[u] || pairs[v] > most[v]) return "A vertex is in too many pairs.";
    return chosen[e] == 0 && pairs[u] < most[u] && pairs[v] < most[v]
               ? "A pair could be added to the matching."
               : nullptr;
  };
  return reduce(list.size(), Fault{}, fault_at, either);
}

template <class Number>
Fault audit_capacity_prices(const EdgeList& list, const MatchAim& aim, const WeightScale& scale,
                            const Capacities& limits, Span<const int32_t> chosen,
                            Span<const Number> price) {
  const Phase phase("check proof");
  if (!keeps_order_of_totals(scale, terms_with_capacities(list),
                             kBitsIn<Number> - bits_for_bonuses(list)))
    return "The proof of a matching is on a scale that changes the order of totals.";
  const uint64_t counts = aim.values.empty() || aim.are_costs ? 1 : 0;
  const auto for_pair = shifted<Number>(counts, scale.bonus_place + bits_for_bonuses(list));
  const auto for_first = shifted<Number>(counts, scale.bonus_place + 2);
  const auto added = sums_at_ends<uint32_t>(list, [=](size_t e) -> uint32_t { return chosen[e]; });
  const auto is_mispriced = [&](size_t v) {
    const uint32_t pairs = limits.held[v] + added[v];
    return price[v] > highest_price<Number>() || price[v] < 0 - highest_price<Number>() ||
           (pairs < limits.most[v] && price[v] + (pairs == 0 ? for_first : 0) > 0) ||
           (added[v] > 0 && price[v] + (pairs == 1 ? for_first : 0) < 0);
  };
  const auto is_misjudged = [&](size_t e) {
    if (list.is_loop(e)) return false;
    const std::optional<Number> weight = weight_of<Number>(e, aim, scale);
    const Number paid = price[list[e].from] + price[list[e].to];
    return !weight || (chosen[e] != 0 ? paid > *weight + for_pair : paid < *weight + for_pair);
  };
  const bool fails = any_below(list.n, is_mispriced) || any_below(list.size(), is_misjudged);
  return fails ? "A matching does not meet its proof." : nullptr;
}

template Fault audit_capacity_prices(const EdgeList&, const MatchAim&, const WeightScale&,
                                     const Capacities&, Span<const int32_t>, Span<const Wide<2>>);
template Fault audit_capacity_prices(const EdgeList&, const MatchAim&, const WeightScale&,
                                     const Capacities&, Span<const int32_t>, Span<const Wide<4>>);
template Fault audit_capacity_prices(const EdgeList&, const MatchAim&, const WeightScale&,
                                     const Capacities&, Span<const int32_t>, Span<const Widest>);

template CoverVerdict audit_cover(const EdgeList&, const MatchAim&, const WeightScale&,
                                  Span<const int32_t>, const Cover<int64_t>&);
template CoverVerdict audit_cover(const EdgeList&, const MatchAim&, const WeightScale&,
                                  Span<const int32_t>, const Cover<Wide<2>>&);
template CoverVerdict audit_cover(const EdgeList&, const MatchAim&, const WeightScale&,
                                  Span<const int32_t>, const Cover<Wide<4>>&);
template CoverVerdict audit_cover(const EdgeList&, const MatchAim&, const WeightScale&,
                                  Span<const int32_t>, const Cover<Widest>&);

}  // namespace whp
