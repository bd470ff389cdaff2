#include "edges/base/clashes.h"

#include <unordered_map>

#include "audit/edges.h"

namespace whp {

// The audit is far faster at telling that there is none.
Clashes find_clashes(const EdgeList& list, Span<const uint32_t> label, size_t limit) {
  Clashes found{};
  const Buffer<Edge> labelled = looped_where(list, [=](size_t e) { return label[e] == 0; });
  const auto color =
      tabulate(list.size(), [&](size_t e) { return list.is_loop(e) ? 0 : label[e]; });
  if (audit_edge_coloring({list.n, labelled}, color, {{}, UINT32_MAX}) == nullptr) return found;
  std::unordered_map<uint64_t, uint32_t> holders;
  for (uint32_t e = 0; e < list.size(); count_in_stretches(e++, list.size())) {
    if (color[e] == 0) continue;
    const auto holder_at = [&](Vertex v) {
      return holders.try_emplace(uint64_t{v} << 32 | color[e], e).first->second;
    };
    const uint32_t first = std::min(holder_at(list[e].from), holder_at(list[e].to));
    if (first != e && found.total++ < limit) found.from.push_back(first), found.to.push_back(e);
  }
  return found;
}

}  // namespace whp
