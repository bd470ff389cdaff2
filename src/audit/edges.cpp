#include "audit/edges.h"

#include "primitives/distribution.h"
#include "primitives/merge_sort.h"
#include "primitives/random.h"

namespace whp {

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

uint32_t edge_colors_needed(const EdgeList& list, Span<const Vertex> witness) {
  const Buffer<uint8_t> is_in = filled<uint8_t>(list.n, 0);
  for (const Vertex v : witness) is_in[v] = 1;
  const uint64_t edges = sum_of(list.size(), [&, least = witness.size() == 1 ? 1 : 2](size_t e) {
    return !list.is_loop(e) && is_in[list[e].from] + is_in[list[e].to] == least;
  });
  return block_count(edges,
                     std::max<size_t>(1, sum_of(list.n, [&](size_t v) { return is_in[v]; }) / 2));
}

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
  // A preset's color may be reused however high it is.
  const Buffer<uint32_t> given = values_if(rules.presets, [](uint32_t c) { return c != 0; });
  merge_sort<uint32_t>(given, std::less<>());
  const uint32_t highest =
      max_of(list.size(), [color, first = given.begin(), last = given.end()](size_t e) {
        return std::binary_search(first, last, color[e]) ? 0 : color[e];
      });
  const bool fits =
      rules.limit != 0 ? highest <= rules.limit : is_within_bound(list, highest, rules.is_thrifty);
  return fits ? nullptr : "An edge has a color above the bound.";
}

}  // namespace whp
