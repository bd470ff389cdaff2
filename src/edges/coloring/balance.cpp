// Even classes of edges. Two classes form chains and rings, so if one has two edges more, some
// chain starts and ends with it, and flipping that moves one edge. Without presets, the sizes
// therefore end within one of each other. On one thread.
#include <set>

#include "edges/coloring/table.h"

namespace whp {
namespace {

class EdgeClasses {
 public:
  EdgeClasses(const EdgeJob& job, uint32_t palette, Span<uint32_t> color)
      : job_(job),
        color_(color),
        table_(job, palette, color),
        sizes_(palette, 0),
        members_(palette),
        place_(job.list.size()) {
    for (uint32_t e = 0; e < job.list.size(); ++e) {
      if (color[e] == kAbsent) continue;
      ++sizes_[color[e]];
      ++total_;
      if (!job.is_preset(e)) enlist(e);
    }
    count_work(job.list.size());
  }

  // The largest class gives to the smallest that it can, until it can give to none.
  void balance() {
    std::set<std::pair<uint32_t, uint32_t>> by_size;
    for (uint32_t c = 0; c < sizes_.size(); ++c) by_size.emplace(sizes_[c], c);
    // Only presets make two classes fail. Trying all pairs of them could take quadratic work.
    Budget failures(search_steps(job_.list.size(), 2));
    while (!by_size.empty()) {
      const uint32_t large = by_size.rbegin()->second;
      by_size.erase(std::prev(by_size.end()));
      table_.steps.spend(bit_width(by_size.size()));
      for (const auto& [size, c] : by_size) {
        if (size + 2 > sizes_[large] || members_[large].empty()) break;
        const uint64_t before = table_.steps.used();
        if (const uint32_t small = c; move_some(large, small)) {
          by_size.erase(std::pair(size, small));
          by_size.emplace(sizes_[small], small);
          by_size.emplace(sizes_[large], large);
          break;
        }
        failures.charge(table_.steps.used() - before);
        if (failures.spent()) break;
      }
    }
  }

 private:
  void enlist(uint32_t e) {
    place_[e] = members_[color_[e]].size();
    members_[color_[e]].push_back(e);
  }

  void strike(uint32_t e) {
    std::vector<uint32_t>& members = members_[color_[e]];
    members[place_[e]] = members.back();
    place_[members.back()] = place_[e];
    members.pop_back();
  }

  // Moves edges until one class has the mean size, and at least one. The search starts where the
  // last ended, so that it does not meet the same edges that cannot move each time.
  bool move_some(uint32_t large, uint32_t small) {
    const uint64_t mean = total_ / sizes_.size();
    const uint32_t before = sizes_[large];
    const std::vector<uint32_t>& members = members_[large];
    for (size_t failed = 0; failed < members.size(); ++cursor_) {
      failed = flip_from(members[cursor_ % members.size()], small) ? 0 : failed + 1;
      if (sizes_[large] < before && (sizes_[large] <= mean + 1 || sizes_[small] >= mean)) break;
    }
    return note_if(Route::edges_balanced, sizes_[large] < before);
  }

  bool flip_from(uint32_t e, uint32_t small) {
    const uint32_t large = color_[e];
    const Edge ends = job_.list[e];
    const Vertex end = table_.edge_at(ends.from, small) == kAbsent ? ends.from : ends.to;
    table_.steps.spend(1);
    if (table_.edge_at(end, small) != kAbsent || table_.trace(end, large, small) == kAbsent ||
        table_.chain().size() % 2 == 0) {
      return false;
    }
    for (const uint32_t link : table_.chain()) strike(link);
    table_.flip();
    for (const uint32_t link : table_.chain()) enlist(link);
    --sizes_[large];
    ++sizes_[small];
    return true;
  }

  const EdgeJob& job_;
  Span<uint32_t> color_;
  ColorTable table_;
  std::vector<uint32_t> sizes_;
  uint64_t total_ = 0;
  std::vector<std::vector<uint32_t>> members_;  // without the presets
  Buffer<uint32_t> place_;
  size_t cursor_ = 0;
};

}  // namespace

void balance_edge_colors(const EdgeJob& job, uint32_t palette, Span<uint32_t> color) {
  const Phase phase("balance");
  EdgeClasses(job, palette, color).balance();
}

}  // namespace whp
