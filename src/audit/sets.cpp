// A set is right if its members are just the vertices that no member keeps out, those ruled out by
// the presets aside. Given an order, a member keeps out only the neighbors that come after it.
#include <cstring>

#include "audit/stretches.h"
#include "primitives/exact_sum.h"

namespace whp {
namespace {

using States = Span<const uint8_t>;

// A bit for each of the 64 vertices of word w whose state is kIn, or else kOut. Those are one bit
// each, and a multiplication collects that bit from eight bytes.
uint64_t word_of_states(States state, size_t w, Membership wanted) {
  std::array<uint64_t, 8> bytes{};
  std::memcpy(bytes.data(), &state[64 * w], std::min<size_t>(64, state.size() - 64 * w));
  uint64_t bits = 0;
  for (size_t i = 0; i < 8; ++i) {
    uint64_t flags = bytes[i] >> (wanted == kIn ? 0 : 1) & 0x0101010101010101;
    if constexpr (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__) flags = __builtin_bswap64(flags);
    bits |= flags * 0x0102040810204080 >> 56 << 8 * i;
  }
  return bits;
}

// Each vertex's turn from 1, and 0 for a preset member. Empty if there is no order.
Buffer<uint32_t> turns_of(const SetRules& rules) {
  Buffer<uint32_t> turn(rules.order.size());
  parallel_for(turn.size(), [&](size_t i) {
    const Vertex v = rules.order[i] - 1;
    turn[v] = !rules.presets.empty() && rules.presets[v] == kIn ? 0 : i + 1;
  });
  return turn;
}

constexpr Fault kAdjacentMembers = "Two members of the set are neighbors.";

// kept_out(w) has a bit for each vertex of word w that a member keeps out.
template <class KeptOut>
Fault audit_members(States state, const SetRules& rules, const KeptOut& kept_out) {
  const States presets = rules.presets;
  const auto audit_word = [&](size_t w) -> Fault {
    const uint64_t in = word_of_states(state, w, kIn);
    const uint64_t out = kept_out(w);
    const uint64_t required = presets.empty() ? 0 : word_of_states(presets, w, kIn);
    const uint64_t barred = presets.empty() ? 0 : word_of_states(presets, w, kOut);
    const uint64_t all = UINT64_MAX >> (64 - std::min<size_t>(64, state.size() - 64 * w));
    if ((in & out) != 0) return kAdjacentMembers;
    if (((required & ~in) | (barred & in)) != 0) return "A vertex is not as `fixed` has it.";
    if (!rules.maximal || (in | out | barred) == all) return nullptr;
    return rules.order.empty() ? "A vertex could be added to the set."
                               : "The set is not the one that `priority` gives.";
  };
  return reduce(block_count(state.size(), 64), Fault{}, audit_word, either, tuning::word_grain());
}

void list_members(States state, const Stretch& stretch, std::vector<Vertex>& members) {
  members.clear();
  for (size_t w = stretch.begin / 64; 64 * w < stretch.end; ++w) {
    for (uint64_t bits = word_of_states(state, w, kIn); bits != 0; bits &= bits - 1) {
      const Vertex v = 64 * w + lowest_bit(bits);
      if (v >= stretch.begin && v < stretch.end) members.push_back(v);
    }
  }
}

}  // namespace

// Only the members' lists are read. Each lane marks their neighbors in a bitmap of its own.
Fault audit_set(const Graph& graph, States state, const SetRules& rules) {
  const Phase phase("check result");
  const Buffer<uint32_t> turns = turns_of(rules);
  std::vector<std::vector<uint64_t>> marks(thread_count());
  PerLane<std::vector<Vertex>> scratch;
  any_stretch(graph, [&, turn = Span<const uint32_t>(turns)](const Stretch stretch) {
    marks[current_lane()].resize(block_count(state.size(), 64));
    uint64_t* const marked = marks[current_lane()].data();
    std::vector<Vertex>& members = scratch.local();
    list_members(state, stretch, members);
    uint64_t steps = members.size();
    for (size_t i = 0; i < members.size(); ++i) {
      if (i + tuning::kListLead < members.size())
        graph.prefetch_list(members[i + tuning::kListLead]);
      const Neighbors list = stretch.neighbors(members[i]);
      if (turn.empty()) {
        for (const Vertex u : list) marked[u / 64] |= uint64_t{1} << u % 64;
      } else {
        for (const Vertex u : list)
          marked[u / 64] |= uint64_t{turn[u] >= turn[members[i]]} << u % 64;
      }
      steps += list.size();
    }
    count_work(steps);
    return false;
  });
  return audit_members(state, rules, [&](size_t w) {
    uint64_t bits = 0;
    for (const std::vector<uint64_t>& marked : marks) bits |= marked.empty() ? 0 : marked[w];
    return bits;
  });
}

Fault audit_set(const Groups& groups, States state, const SetRules& rules) {
  constexpr Vertex kNobody = UINT32_MAX;
  const Phase phase("check result");
  const Buffer<Vertex> holder(groups.size());
  const auto has_two_members = [&](size_t g) {
    size_t members = 0;
    holder[g] = kNobody;
    groups.for_each_member(g, [&](Vertex v) {
      if (state[v] == kIn && members++ == 0) holder[g] = v;
    });
    count_work(groups.size_of(g));
    return members > 1;
  };
  if (any_below(groups.size(), has_two_members, groups.grain())) return kAdjacentMembers;
  const Buffer<uint32_t> turn = turns_of(rules);
  return audit_members(state, rules, [&](size_t w) {
    uint64_t bits = 0;
    for (size_t v = 64 * w; v < std::min(state.size(), 64 * w + 64); ++v) {
      groups.for_each_group(v, [&](Vertex g) {
        const Vertex u = holder[g];
        const bool keeps_out = u != kNobody && u != v && (turn.empty() || turn[u] <= turn[v]);
        bits |= uint64_t{keeps_out} << v % 64;
      });
    }
    return bits;
  });
}

bool proves_heaviest(const Graph& graph, Span<const double> weights, States presets,
                     Span<const uint32_t> member, const CliqueCover& cover) {
  const Phase phase("check proof");
  const auto weight_of = [=](size_t v) { return weights.empty() ? 1 : weights[v]; };
  const Buffer<double> paid(cover.vertices.size());
  const auto is_unsound = [&](size_t c) {
    const size_t first = c == 0 ? 0 : cover.ends[c - 1];
    for (size_t i = first; i < cover.ends[c]; ++i) {
      paid[i] = cover.prices[c];
      const Neighbors list = graph.neighbors(cover.vertices[i]);
      const auto is_near = [=](Vertex u) {
        return std::binary_search(list.begin(), list.end(), u);
      };
      if (!std::all_of(&cover.vertices[first], &cover.vertices[i], is_near)) return true;
      count_work(1 + i - first);
    }
    return cover.prices[c] < 0;
  };
  ExactSum excess(cover.prices);
  for (size_t v = 0; v < graph.size(); ++v) excess.add(member[v] != 0 ? -weight_of(v) : 0);
  count_work(graph.size());
  if (excess.above() > 0 || any_below(cover.prices.size(), is_unsound)) return false;

  std::atomic<bool> is_covered{true};
  const auto is_kept = [=](Vertex u) { return presets[u] == kIn; };
  for_each_exact_sum(
      paid, graph.size(), [&](size_t i) { return cover.vertices[i]; },
      [&](size_t v, const ExactSum& prices) {
        if (presets[v] == kOut || prices.below() >= weight_of(v)) return;
        if (count_neighbors(graph.neighbors(v), is_kept) == 0) is_covered = false;
      });
  return is_covered;
}

}  // namespace whp
