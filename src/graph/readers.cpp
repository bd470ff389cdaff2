#include "graph/readers.h"

#include <atomic>

namespace whp {
namespace {

// Calls visit(list, position, entry) for the entries of a block that are not blank.
template <class Visit>
void for_each_entry(const Lists& lists, Block block, const Visit& visit) {
  size_t list = lists.owner(block.begin);
  lists.entries.for_each_stretch(block.begin, block.end, [&](size_t first, Span<uint64_t> words) {
    for (size_t i = 0; i < words.size();) {
      while (lists.starts[list + 1] <= first + i) ++list;
      const size_t end = std::min<uint64_t>(words.size(), lists.starts[list + 1] - first);
      for (const auto owner = static_cast<Vertex>(list); i < end; ++i) {
        if (words[i] != Words::kBlank) visit(owner, first + i, words[i] - 1);
      }
    }
  });
}

// Writes the arcs of each block from its place in `before`, and the offsets that fall within it.
OwnedGraph copy_lists(const Lists& lists, Span<const uint64_t> before) {
  note(Route::copied_lists);
  const size_t n = lists.size();
  const uint64_t volume = before[before.size() - 1];
  OwnedGraph graph{filled<uint64_t>(n + 1, volume), Buffer<Vertex>(volume)};
  for_each_block(lists.entries.size, tuning::batch_of(lists.entries.size), [&](Block block) {
    uint64_t at = before[block.index];
    size_t next = block.begin == 0 ? 0 : lists.owner(block.begin - 1) + 1;
    const auto open_lists_to = [&](size_t last) {
      while (next <= last) graph.offsets[next++] = at;
    };
    for_each_entry(lists, block, [&, out = graph.targets.data()](Vertex v, size_t, uint64_t u) {
      open_lists_to(v);
      if (u != v) out[at++] = static_cast<Vertex>(u);
    });
    open_lists_to(lists.owner(block.end - 1));
  });
  return sort_lists(std::move(graph));
}

bool are_in_order(Span<const Edge> edges) {
  uint64_t last = 0;
  for (const auto [from, to] : edges) {
    const uint64_t key = uint64_t{std::min(from, to)} << 32 | std::max(from, to);
    if (from == to || std::exchange(last, key) >= key) return false;
  }
  return true;
}

}  // namespace

PendingGraph read_edge_table(const Words& from, const Words& to, Span<const int32_t> keep,
                             VertexRule rule) {
  const Phase phase("read edges");
  auto builder = std::make_unique<GraphBuilder>(rule.n, from.size);
  FirstFault fault;
  std::atomic<uint64_t> used{0};
  // Each block's first and last edge, or two loops if those between are not in order.
  std::vector<Edge> corners(2 * block_count(from.size, tuning::batch_of(from.size)), kNoEdge);
  builder->add_blocks(from.size, tuning::batch_of(from.size), [&](Block block, auto& edges) {
    edges.resize(block.size());
    Edge* out = edges.data();
    Words::Scratch other;
    from.for_each_stretch(block.begin, block.end, [&](size_t first, Span<uint64_t> words) {
      to.read(first, {other.data(), words.size()});
      for (size_t i = 0; i < words.size(); ++i) {
        if (!keep.empty() && keep[first + i] == 0) continue;
        if (words[i] != Words::kBlank && other[i] != Words::kBlank) {
          *out++ = {static_cast<Vertex>(words[i] - 1),
                    static_cast<Vertex>(other[i] - 1 + rule.shift)};
        } else if (words[i] != other[i]) {
          fault.report(first + i);
        }
      }
    });
    edges.resize(out - edges.data());
    used += edges.size();
    if (edges.size() < block.size() || !are_in_order(edges)) return;
    corners[2 * block.index] = edges.front();
    corners[2 * block.index + 1] = edges.back();
  });
  if (fault.found()) throw BadInput{fault.position()};
  const auto is_break = [&](size_t i) {
    return !are_in_order(Span<const Edge>(corners).slice(i == 0 ? 0 : 2 * i - 1, 2 * i + 1));
  };
  return {std::move(builder), {}, used, 0, {}, !any_below(corners.size() / 2, is_break)};
}

PendingGraph read_edge_rows(const Words& from, const Words& to, VertexRule rule) {
  const Phase phase("read edges");
  PendingGraph read{nullptr, {}, from.size, rule.n, Buffer<Edge>(from.size)};
  FirstFault fault;
  for_each_block(from.size, tuning::grain(), [&](Block block) {
    Words::Scratch other;
    from.for_each_stretch(block.begin, block.end, [&](size_t first, Span<uint64_t> words) {
      to.read(first, {other.data(), words.size()});
      for (size_t i = 0; i < words.size(); ++i) {
        if ((words[i] == Words::kBlank) != (other[i] == Words::kBlank)) fault.report(first + i);
        read.rows[first + i] = words[i] == Words::kBlank
                                   ? kNoEdge
                                   : Edge{static_cast<Vertex>(words[i] - 1),
                                          static_cast<Vertex>(other[i] - 1 + rule.shift)};
      }
    });
  });
  if (fault.found()) throw BadInput{fault.position()};
  return read;
}

PendingGraph read_lists(const Lists& lists, VertexRule rule, Random random) {
  const Phase phase("read edges");
  const size_t entries = lists.entries.size;
  const size_t batch = tuning::batch_of(entries);
  const auto before = filled<uint64_t>(block_count(entries, batch) + 1, 0);
  FirstFault fault;
  const auto survey = [&, range = rule.n - rule.shift, salt = random.bits(0)](Block block) {
    uint64_t arcs = 0;
    uint64_t imbalance = 0;
    for_each_entry(lists, block, [&](uint64_t v, size_t position, uint64_t u) {
      if (u >= range) fault.report(position);
      const uint64_t hash = mix((std::min(u, v) << 32 | std::max(u, v)) ^ salt);
      imbalance += hash * static_cast<uint64_t>((u > v) - (u < v));
      arcs += u != v ? 1 : 0;
    });
    before[block.index] = arcs;
    return imbalance;
  };
  const uint64_t imbalance = reduce_blocks(entries, batch, uint64_t{0}, survey, std::plus<>());
  if (fault.found()) {
    const size_t list = lists.owner(fault.position());
    throw BadInput{list, fault.position() - lists.starts[list]};
  }
  const uint64_t arcs = scan<uint64_t>(before);
  if (imbalance == 0 && rule.shift == 0 && rule.column_vertex.empty() && rule.n == lists.size())
    return {{}, copy_lists(lists, before)};

  note(Route::built_lists);
  auto builder = std::make_unique<GraphBuilder>(rule.n, arcs);
  builder->add_blocks(entries, batch, [&](Block block, std::vector<Edge>& edges) {
    for_each_entry(lists, block, [&](Vertex v, size_t /*position*/, uint64_t u) {
      edges.push_back({rule.of_column(v), static_cast<Vertex>(u + rule.shift)});
    });
  });
  return {std::move(builder), {}};
}

}  // namespace whp
