#include "audit/edges.h"

#include "primitives/distribution.h"
#include "primitives/random.h"
#include "primitives/wide.h"

namespace whp {

// The sets of a cover as a forest, cut into paths that each go down to the largest child. A walk to
// the root meets few of those, however deep the sets are nested.
template <class Number>
class NestedSets {
 public:
  struct Set {
    uint32_t parent;
    uint32_t path_top;
    uint32_t size;
    Number prices;  // its own, and those of the sets around it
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
      sets_[s].prices = cover.sets[s].price + (above != nullptr ? above->prices : Number(0));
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

// Whether two of key_at(0), ..., key_at(count - 1) are equal. A key of 0 does not count. The keys
// are dealt into buckets that fit the cache, and each of those goes into a hash table.
template <class KeyAt>
bool has_equal_keys(size_t count, const KeyAt& key_at) {
  const size_t buckets = std::min(1 + count / tuning::audited_keys(), tuning::kMostAuditBuckets);
  const auto each_key = [&](Block block, const auto& visit) {
    for (size_t i = block.begin; i < block.end; ++i) {
      const uint64_t hash = mix(key_at(i));  // 0 only for 0
      if (hash != 0) visit(scale_to(hash, buckets), hash);
    }
  };
  const Distribution dealt(count, buckets, [&](Block block, size_t* counts) {
    each_key(block, [=](size_t bucket, uint64_t /*hash*/) { ++counts[bucket]; });
  });
  const Buffer<uint64_t> hashes(dealt.total());
  dealt.walk([&](Block block, size_t* next) {
    each_key(block, [&](size_t bucket, uint64_t hash) { hashes[next[bucket]++] = hash; });
  });
  PerLane<std::vector<uint64_t>> tables;
  const auto has_repeat = [&](size_t bucket) {
    std::vector<uint64_t>& table = tables.local();
    table.assign(size_t{4} << bit_width(dealt.size(bucket)), 0);
    count_work(dealt.size(bucket));
    const size_t mask = table.size() - 1;
    for (const uint64_t hash : hashes.slice(dealt.start(bucket), dealt.end(bucket))) {
      size_t slot = hash & mask;
      for (; table[slot] != 0; slot = (slot + 1) & mask) {
        if (table[slot] == hash) return true;
      }
      table[slot] = hash;
    }
    return false;
  };
  return any_below(buckets, has_repeat, 1);
}

// Most edges have a low color, which is a bit of a word at each end. Adding a bit that is there
// already carries, and so leaves the word with fewer bits than were added.
bool has_clash(const EdgeList& list, Span<const uint32_t> color) {
  const auto words = sums_at_ends<uint64_t>(list, [=](size_t e) {
    return static_cast<uint64_t>(color[e] - 1 < 64) << ((color[e] - 1) % 64);
  });
  const uint64_t low = sum_of(list.size(), [=](size_t e) { return color[e] - 1 < 64; });
  if (sum_of(list.n, [&](size_t v) { return count_bits(words[v]); }) != 2 * low) return true;

  const Buffer<uint32_t> high =
      filter_indices(list.size(), [=](size_t e) { return color[e] > 64; });
  return has_equal_keys(2 * high.size(), [&](size_t i) {
    const uint32_t e = high[i / 2];
    return uint64_t{i % 2 == 0 ? list[e].from : list[e].to} << 32 | color[e];
  });
}

bool is_within_bound(const EdgeList& list, uint64_t highest, bool is_thrifty) {
  const uint64_t degree = largest_of<uint32_t>(count_degrees(list));
  if (highest <= degree) return true;
  if (!is_thrifty) return highest < 2 * degree;
  if (highest > 3 * degree / 2) return false;
  return highest == degree + 1 || has_equal_keys(list.size(), [=](size_t e) -> uint64_t {
           const auto [from, to] = list[e];
           return from == to ? 0 : uint64_t{std::max(from, to)} << 32 | std::min(from, to);
         });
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
CoverVerdict audit_cover(const EdgeList& list, Span<const Number> weights,
                         Span<const int32_t> chosen, const Cover<Number>& cover) {
  const Phase phase("check proof");
  const auto is_unsound = [&](size_t s) {
    return cover.sets[s].price < 0 ||
           (cover.sets[s].parent != kAbsent && cover.sets[s].parent >= s);
  };
  if (any_below(list.n, [&](size_t v) { return cover.price[v] < 0; }) ||
      any_below(cover.sets.size(), is_unsound)) {
    return {"The proof of a matching has a negative price, or sets out of order.", 0, false};
  }
  const NestedSets<Number> sets(cover);
  const Buffer<uint8_t> is_matched = filled<uint8_t>(list.n, 0);
  const Buffer<uint32_t> pairs = filled<uint32_t>(cover.sets.size(), 0);
  std::atomic<bool> is_met{true};
  const bool has_uncovered = any_below(list.size(), [&](size_t e) {
    if (list.is_loop(e)) return false;
    const auto [from, to] = list[e];
    const Number weight = weights.empty() ? Number(2) : weights[e];
    Number covered = cover.price[from] + cover.price[to];
    if (chosen[e] == 0 && covered >= weight) return false;
    const uint32_t s = sets.around(cover.smallest_set[from], cover.smallest_set[to]);
    if (s != kAbsent) covered += sets[s].prices;
    if (chosen[e] != 0) {
      is_matched[from] = is_matched[to] = 1;
      if (s != kAbsent) add_shared(pairs[s], 1U);
      if (covered != weight) is_met = false;
    }
    return covered < weight;
  });
  if (has_uncovered) return {"The proof of a matching leaves out an edge.", 0, false};

  const auto price_at = [&](size_t v) { return static_cast<double>(cover.price[v]); };
  double total = reduce(list.n, 0.0, price_at, std::plus<>());
  for (size_t s = pairs.size(); s-- > 0;) {
    const uint32_t room = sets[s].size / 2;
    if (sets[s].parent != kAbsent) pairs[sets[s].parent] += pairs[s];
    if (cover.sets[s].price > 0 && pairs[s] != room) is_met = false;
    total += static_cast<double>(cover.sets[s].price) * room;
  }
  const auto is_wasted = [&](size_t v) { return is_matched[v] == 0 && cover.price[v] > 0; };
  return {nullptr, total, is_met && !any_below(list.n, is_wasted)};
}

template CoverVerdict audit_cover(const EdgeList&, Span<const int64_t>, Span<const int32_t>,
                                  const Cover<int64_t>&);
template CoverVerdict audit_cover(const EdgeList&, Span<const Wide>, Span<const int32_t>,
                                  const Cover<Wide>&);

Fault audit_edge_coloring(const EdgeList& list, Span<const uint32_t> color,
                          const EdgeColorRules& rules) {
  const Phase phase("check result");
  const auto is_preset = [&](size_t e) { return !rules.presets.empty() && rules.presets[e] != 0; };
  const auto fault_at = [&](size_t e) -> Fault {
    if (list.is_loop(e) != (color[e] == 0)) return "An edge has no color, or a loop has one.";
    return is_preset(e) && color[e] != rules.presets[e] ? "An edge lost its `fixed` color."
                                                        : nullptr;
  };
  if (const Fault fault = reduce(list.size(), Fault{}, fault_at, either)) return fault;
  if (has_clash(list, color)) return "Two edges at one vertex have one color.";
  const uint32_t highest =
      max_of(list.size(), [&](size_t e) { return is_preset(e) ? 0 : color[e]; });
  const bool fits =
      rules.limit != 0 ? highest <= rules.limit : is_within_bound(list, highest, rules.is_thrifty);
  return fits ? nullptr : "An edge has a color above the bound.";
}

}  // namespace whp
