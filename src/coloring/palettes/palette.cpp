#include "coloring/palettes/palette.h"

namespace whp {
namespace {

// A palette is a list of its colors, unless it starts with this word. Then it is implicit: f words
// follow, one per forbidden color, each the number of free colors below it. Last come f + 1 words
// that index those, so that finding the free color of a random rank takes O(1) expected steps.
constexpr uint32_t kImplicit = 0;

class ImplicitPalette {
 public:
  ImplicitPalette(Span<const uint32_t> notes, Color colors)
      : gaps_(notes.slice(1, notes.size() / 2)),
        index_(notes.slice(notes.size() / 2, notes.size())),
        size_(colors - gaps_.size()) {}

  size_t size() const { return size_; }
  size_t ranks_per_cell() const { return size_ / index_.size() + 1; }

  // How many forbidden colors lie below the free color of this rank, given at least `known`.
  uint32_t forbidden_below(size_t rank, uint32_t known) const {
    while (known < gaps_.size() && gaps_[known] <= rank) ++known;
    return known;
  }
  uint32_t forbidden_below(size_t rank) const {
    return std::upper_bound(gaps_.begin(), gaps_.end(), rank) - gaps_.begin();
  }

  Color operator[](size_t rank) const {
    return 1 + rank + (gaps_.empty() ? 0 : forbidden_below(rank, index_[rank / ranks_per_cell()]));
  }

 private:
  Span<const uint32_t> gaps_;
  Span<const uint32_t> index_;
  size_t size_;
};

}  // namespace

// Returns how many of the list are open.
size_t Palettes::mark_colors(ColorStore store, Neighbors list, Color highest) {
  taken_.clear(size_t{highest} + 2);
  return count_neighbors(list, [this, store, highest](Vertex u) {
    taken_.add(std::min(store.get(u), highest + 1));
    return store.is_open(u);
  });
}

void Palettes::list_free(ColorStore store, Limits limits, Color highest, size_t count,
                         std::vector<uint32_t>& out) {
  mark_taken(taken_, limits, highest, [store](Vertex u) { return store.get(u); });
  count_work(own_steps(limits.list.size()));
  append_if(
      out, highest, [this](size_t i) { return !taken_.has(i + 1); },
      [](size_t i) { return static_cast<Color>(i + 1); }, count);
}

bool Palettes::write_from_summary(uint64_t summary, uint32_t inner_degree,
                                  std::vector<uint32_t>& notes) {
  uint64_t free = ~summary & ColorStore::kColorBits;
  if (count_bits(free) <= inner_degree) return false;
  for (uint32_t i = 0; i <= inner_degree; ++i, free &= free - 1) notes.push_back(lowest_bit(free));
  return true;
}

void Palettes::write(ColorStore store, Rule rule, Limits limits, uint32_t inner_degree,
                     std::vector<uint32_t>& notes) {
  if (rule.method == Method::tuned) {
    list_free(store, limits, limits.size() + 1, inner_degree + 1, notes);
  } else if (inner_degree == limits.size()) {
    notes.insert(notes.end(), {kImplicit, 0});  // Nothing is forbidden.
  } else if (rule.colors <= 2 * limits.size()) {
    list_free(store, limits, rule.colors, rule.colors, notes);
  } else {
    note(Route::implicit_palette);
    write_gaps(store, limits, rule.colors, notes);
  }
}

void Palettes::write_gaps(ColorStore store, Limits limits, Color colors,
                          std::vector<uint32_t>& notes) {
  const auto taken = [=, degree = limits.list.size()](size_t i) {
    return (i < degree ? store.get(limits.list[i]) : limits.banned[i - degree]) - 1;
  };
  scratch_.clear();
  append_if(
      scratch_, limits.size(), [=](size_t i) { return taken(i) < colors; }, taken);
  const size_t forbidden = sorter_.sort_distinct(scratch_, colors);
  const size_t first = notes.size();
  notes.resize(first + 2 * forbidden + 2, kImplicit);
  uint32_t* const gaps = &notes[first + 1];
  parallel_for(forbidden, [&](size_t i) { gaps[i] = scratch_[i] - i; });

  const ImplicitPalette palette({&notes[first], 2 * forbidden + 2}, colors);
  for_each_block(forbidden + 1, tuning::grain(), [&](Block block) {
    uint32_t below = palette.forbidden_below(block.begin * palette.ranks_per_cell());
    for (size_t cell = block.begin; cell < block.end; ++cell) {
      gaps[forbidden + cell] = below =
          palette.forbidden_below(cell * palette.ranks_per_cell(), below);
    }
  });
}

Color Palettes::first_left(ColorStore store, const Residual::Entry& open) {
  const Span<const uint32_t> listed = open.notes;
  mark_colors(store, open.inner, listed[listed.size() - 1]);
  return listed[find_first(listed.size(), [&](size_t i) { return !taken_.has(listed[i]); })];
}

template <class Palette>
Color Palettes::draw_from(const Palette& palette, ColorStore store, Rule rule,
                          const Residual::Entry& open, Random random) {
  const size_t rivals = mark_colors(store, open.inner, palette[palette.size() - 1]);
  // A try succeeds with probability at least 1/2 if the palette is twice the inner degree. A
  // shorter one can be read whole, if a few tries fail.
  const bool is_long = palette.size() > 2 * size_t{open.inner_degree} + 1;
  RandomStream stream(random);
  for (size_t tries = 0; rule.method == Method::paper && (is_long || tries < tuning::kPaletteTries);
       ++tries) {
    const Color color = palette[stream.below(palette.size())];
    count_work(1);
    if (!taken_.has(color)) return color;
  }
  scratch_.clear();
  append_if(
      scratch_, palette.size(), [&](size_t i) { return !taken_.has(palette[i]); },
      [&](size_t i) { return palette[i]; }, rule.method == Method::tuned ? rivals + 1 : SIZE_MAX);
  return scratch_[stream.below(scratch_.size())];
}

Color Palettes::draw(ColorStore store, Rule rule, const Residual::Entry& open, bool is_first,
                     Random random) {
  const auto from = [&](const auto& palette) -> Color {
    return is_first ? palette[random.below(palette.size(), 0)]
                    : draw_from(palette, store, rule, open, random);
  };
  return open.notes[0] == kImplicit ? from(ImplicitPalette(open.notes, rule.colors))
                                    : from(open.notes);
}

}  // namespace whp
