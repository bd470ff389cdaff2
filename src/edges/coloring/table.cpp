#include "edges/coloring/table.h"

#include "edges/coloring/used_colors.h"

namespace whp {

ColorTable::ColorTable(const EdgeJob& job, uint32_t room, Span<uint32_t> color)
    : job_(job), color_(color), rows_(job.list.n) {
  uint64_t cells = 0;
  uint64_t words = 0;
  for (Vertex v = 0; v < job.list.n; ++v) {
    const bool is_hashed = room > uint64_t{tuning::colors_per_edge()} * job.degree[v];
    const unsigned bits = is_hashed ? 1 + ceil_log2(job.degree[v]) : 0;  // at most half full
    rows_[v] = {cells, static_cast<uint32_t>(words), bits};
    cells += is_hashed ? uint64_t{1} << bits : room;
    words += is_hashed ? 0 : block_count(room, 64);
  }
  count_work(job.list.n);
  cells_ = Buffer<uint32_t>(cells);
  fill<uint32_t>(cells_, kAbsent);
  words_ = filled<uint64_t>(words, 0);
  for (uint32_t e = 0; e < job.list.size(); ++e) {
    if (color[e] != kAbsent) put(e, color[e]);
  }
}

size_t ColorTable::home_of(const Row& row, uint32_t color) const {
  return mix(color + row.first_cell) >> (64 - row.hash_bits);
}

size_t ColorTable::cell_of(Vertex v, uint32_t color) const {
  const Row& row = rows_[v];
  if (row.hash_bits == 0) return row.first_cell + color;
  const size_t mask = (uint64_t{1} << row.hash_bits) - 1;
  for (size_t i = home_of(row, color);; i = (i + 1) & mask) {
    const uint32_t e = cells_[row.first_cell + i];
    if (e == kAbsent || color_[e] == color) return row.first_cell + i;
  }
}

void ColorTable::add(Vertex v, uint32_t e) {
  const uint32_t color = color_[e];
  cells_[cell_of(v, color)] = e;
  if (rows_[v].hash_bits == 0)
    words_[rows_[v].first_word + color / 64] |= uint64_t{1} << color % 64;
}

// In a hash table, each later edge of the run moves up into the gap if it may stand there.
void ColorTable::remove(Vertex v, uint32_t color) {
  const Row& row = rows_[v];
  uint32_t* const cells = &cells_[row.first_cell];
  size_t gap = cell_of(v, color) - row.first_cell;
  if (row.hash_bits == 0) {
    words_[row.first_word + color / 64] &= ~(uint64_t{1} << color % 64);
  } else {
    note(Route::hashed_edge_colors);
    const size_t mask = (uint64_t{1} << row.hash_bits) - 1;
    for (size_t i = (gap + 1) & mask; cells[i] != kAbsent; i = (i + 1) & mask) {
      if (((i - home_of(row, color_[cells[i]])) & mask) < ((i - gap) & mask)) continue;
      cells[gap] = cells[i];
      gap = i;
    }
  }
  cells[gap] = kAbsent;
}

void ColorTable::put(uint32_t e, uint32_t color) {
  color_[e] = color;
  add(job_.list[e].from, e);
  add(job_.list[e].to, e);
  steps.spend(1);
}

uint32_t ColorTable::take(uint32_t e) {
  remove(job_.list[e].from, color_[e]);
  remove(job_.list[e].to, color_[e]);
  steps.spend(1);
  return std::exchange(color_[e], kAbsent);
}

uint32_t ColorTable::free_color(Vertex u, Vertex v, uint32_t begin, uint32_t end) {
  const auto known = [this](Vertex x, size_t w) {
    return rows_[x].hash_bits == 0 ? words_[rows_[x].first_word + w] : 0;
  };
  const auto lacks = [this](Vertex x, uint32_t color) {
    return rows_[x].hash_bits == 0 || edge_at(x, color) == kAbsent;
  };
  for (size_t w = begin / 64; 64 * uint64_t{w} < end; ++w) {
    steps.spend(1);
    uint64_t free = ~(known(u, w) | known(v, w)) & bits_between(w, begin, end);
    for (; free != 0; free &= free - 1, steps.spend(1)) {
      const uint32_t color = 64 * w + lowest_bit(free);
      if (lacks(u, color) && lacks(v, color)) return color;
    }
  }
  return kAbsent;
}

Vertex ColorTable::trace(Vertex v, uint32_t first, uint32_t second) {
  chain_.clear();
  chain_colors_ = first ^ second;
  for (uint32_t color = first;; color ^= chain_colors_) {
    steps.spend(1);
    const uint32_t e = edge_at(v, color);
    if (e == kAbsent) return v;
    if (job_.is_preset(e)) return kAbsent;
    chain_.push_back(e);
    v = job_.list.other_end(e, v);
  }
}

// An edge can take its new color once both edges beside it have given up their old one.
void ColorTable::flip() {
  if (chain_.empty()) return;
  uint32_t color = take(chain_[0]);
  for (size_t i = 0; i < chain_.size(); ++i) {
    if (i + 1 < chain_.size()) take(chain_[i + 1]);
    color ^= chain_colors_;
    put(chain_[i], color);
  }
}

}  // namespace whp
