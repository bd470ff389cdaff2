#include "semisort/group_merge.h"

#include "semisort/tuning.h"

namespace whp {

// The early rows head the most groups and the largest, so their windows are narrower.
GroupMerge::GroupMerge(const Distribution& buckets, size_t light, Span<Row> rows)
    : buckets_(buckets), light_(light), rows_(rows), page_bits_(tuning::window_page_bits()) {
  const size_t pages = block_count(rows.size(), size_t{1} << page_bits_);
  while (window_of_.size() < pages) {
    const size_t width = std::clamp<size_t>(window_of_.size() / tuning::kWindowsPerDoubling, 1,
                                            tuning::kMostWindowPages);
    window_of_.resize(std::min(pages, window_of_.size() + width), windows());
    bounds_.push_back(std::min(rows.size(), window_of_.size() << page_bits_));
  }
  count_work(pages);
  cuts_ = Buffer<uint32_t>(light * (windows() + 1));
}

void GroupMerge::arrange(size_t bucket, Span<const uint32_t> first,
                         Buffer<uint32_t>& scratch) const {
  const size_t size = first.size();
  Row* const rows = rows_of(bucket).data();
  uint32_t* const next = scratch.scratch(2 * size).data();
  Row* const given = next + size;
  std::fill_n(next, size, 0);
  for (const uint32_t head : first) ++next[head];

  uint32_t* const cut = cuts(bucket);
  const uint32_t* const window_of = window_of_.data();
  const unsigned page_bits = page_bits_;
  std::fill_n(cut, windows() + 1, 0);
  for (uint32_t i = 0, total = 0; i < size; ++i) {
    total += std::exchange(next[i], total);
    cut[window_of[rows[i] >> page_bits] + 1] = total;
    given[i] = rows[i] + (first[i] == i ? kHead : 0);
  }
  for (size_t w = 0; w < windows(); ++w) cut[w + 1] = std::max(cut[w], cut[w + 1]);
  for (size_t i = 0; i < size; ++i) rows[next[first[i]]++] = given[i];
  count_work(size + windows() / tuning::kSlotsClearedPerStep);
}

Buffer<Row> GroupMerge::heads() const {
  const size_t light_rows = buckets_.start(light_);
  const Buffer<Row> light =
      values_if<Row>(rows_.slice(0, light_rows), [](Row r) { return r >= kHead; });
  return tabulate(light.size() + buckets_.buckets() - light_, [&](size_t i) {
    return i < light.size() ? light[i] - kHead : rows_of(light_ + i - light.size())[0];
  });
}

// Calls light(rows) on each light bucket's groups of the window, and heavy(rows) on its heavy ones.
template <class Light, class Heavy>
void GroupMerge::for_each_part(size_t window, const Light& light, const Heavy& heavy) const {
  uint64_t steps = buckets_.buckets() / tuning::kSlotsClearedPerStep;
  for (size_t b = 0; b < light_; ++b) {
    if (const size_t ahead = b + tuning::kPartsAhead; ahead + tuning::kPartsAhead < light_) {
      prefetch(cuts(ahead + tuning::kPartsAhead) + window);
      const Span<Row> part = rows_of(ahead).slice(cuts(ahead)[window], cuts(ahead)[window + 1]);
      for (size_t i = 0; i < std::min<size_t>(part.size(), 64); i += 16) prefetch(&part[i]);
    }
    const Span<Row> part = rows_of(b).slice(cuts(b)[window], cuts(b)[window + 1]);
    light(part);
    steps += part.size();
  }
  for (size_t b = light_; b < buckets_.buckets(); ++b) {
    if (window_of_[rows_of(b)[0] >> page_bits_] == window) heavy(rows_of(b));
  }
  count_work(steps);
}

// A counting sort of the groups by their heads. Neither pass branches on a head, which would be
// mispredicted: any other row reads the window's first cell, and ignores it.
void GroupMerge::merge(size_t window, uint32_t* out, Buffer<uint32_t>& scratch) const {
  const Row low = bounds_[window];
  const Span<uint32_t> place = scratch.scratch(bounds_[window + 1] - low);
  std::fill(place.begin(), place.end(), 0);
  const auto note_sizes = [place, low](Span<Row> part) {
    uint32_t head = 0;
    uint32_t size = 0;
    for (const Row row : part) {
      const uint32_t goes_on = (row >> 31) - 1;
      head = (head & goes_on) | ((row - kHead - low) & ~goes_on);
      place[head] = size = (size & goes_on) + 1;
    }
  };
  for_each_part(window, note_sizes, [=](Span<Row> rows) { place[rows[0] - low] = rows.size(); });
  uint32_t total = 0;
  for (uint32_t& cell : place) total += std::exchange(cell, total);
  bring_to_cache<uint32_t>({out, std::min<size_t>(total, tuning::serial_items())});

  const auto copy_groups = [place, low, out](Span<Row> part) {
    uint32_t at = 0;
    for (const Row row : part) {
      const uint32_t goes_on = (row >> 31) - 1;
      at = ((at + 1) & goes_on) | (place[(row - kHead - low) & ~goes_on] & ~goes_on);
      out[at] = (row & ~kHead) + 1;
    }
  };
  for_each_part(window, copy_groups, [=](Span<Row> rows) {
    parallel_for(rows.size(),
                 [=, to = out + place[rows[0] - low]](size_t i) { to[i] = rows[i] + 1; });
  });
}

void GroupMerge::write(Span<uint32_t> order, FunctionRef<void()> meanwhile) const {
  const auto rows_before = [&](size_t window) {
    size_t rows = 0;
    for (size_t b = 0; b < light_; ++b) rows += cuts(b)[window];
    for (size_t b = light_; b < buckets_.buckets(); ++b)
      rows += rows_of(b)[0] < bounds_[window] ? buckets_.size(b) : 0;
    return rows;
  };
  PerLane<Buffer<uint32_t>> scratch;
  run_beside(meanwhile, windows(), [&](size_t window) {
    merge(window, order.data() + rows_before(window), scratch.local());
  });
}

}  // namespace whp
