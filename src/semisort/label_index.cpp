#include "semisort/label_index.h"

#include <cmath>

#include "primitives/sequence.h"
#include "runtime/cpu.h"
#include "semisort/first_appearance.h"
#include "semisort/grouping.h"

namespace whp {
namespace {

constexpr uint32_t kNoValue = UINT32_MAX;

}  // namespace

LabelIndex::LabelIndex(std::vector<Words> parts, const GroupOptions& options)
    : parts_(std::move(parts)), hash_(options.random, 32) {
  const Phase phase("number labels");
  for (const Words& part : parts_) starts_.push_back(starts_.back() + part.size);
  if (!try_array()) kind_ = try_table(options.bad_luck) ? Kind::table : Kind::semisort;
  if (kind_ == Kind::semisort) {
    semisort(options);
  } else {
    rank_values();
  }
}

// Calls visit(position, words) in parallel for the positions from `begin` to `end`, until it
// returns false.
template <class Visit>
void LabelIndex::for_each_stretch(const Visit& visit, size_t begin, size_t end) const {
  std::atomic<bool> wanted{true};
  for (size_t p = 0; p < parts_.size(); ++p) {
    const size_t first = std::clamp(begin, starts_[p], starts_[p + 1]) - starts_[p];
    const size_t last = std::clamp(end, starts_[p], starts_[p + 1]) - starts_[p];
    for_each_block(last - first, tuning::grain(), [&](Block block) {
      if (!wanted) return;
      parts_[p].for_each_stretch(first + block.begin, first + block.end,
                                 [&](size_t at, Span<uint64_t> words) {
                                   if (wanted && !visit(starts_[p] + at, words)) wanted = false;
                                 });
    });
  }
}

template <class Visit>
void LabelIndex::for_each_value(const Visit& visit) const {
  parallel_for(values_.size() + slots_.size(), [&](size_t i) {
    uint32_t& value = kind_ == Kind::table ? slots_[i].value : values_[i];
    if (value != kNoValue) visit(value);
  });
}

bool LabelIndex::try_array() {
  const uint64_t widest = starts_.back() / 2 + tuning::spare_label_cells();
  alignas(8) uint64_t least = Words::kBlank;
  alignas(8) uint64_t below_top = Words::kBlank;  // the complement of the greatest word plus one
  for_each_stretch([&](size_t /*position*/, Span<uint64_t> words) {
    uint64_t low = Words::kBlank;
    uint64_t high = 0;
    for (const uint64_t word : words) {
      low = std::min(low, word);
      high = std::max(high, word + 1);  // a blank wraps round
    }
    lower_shared(least, low);
    lower_shared(below_top, ~high);
    return high == 0 || high - low <= widest;
  });
  const uint64_t range = least == Words::kBlank ? 0 : ~below_top - least;
  if (range > widest) return false;

  note(Route::label_array);
  least_ = least;
  values_ = filled(range, kNoValue);
  find_first_positions();
  return true;
}

// Most labels turn up early. So the positions are taken in waves of doubling length, and a bitmap,
// which fits the cache where the array does not, turns away the labels that earlier waves have met.
void LabelIndex::find_first_positions() {
  const size_t range = values_.size();
  const Buffer<uint64_t> unmet = filled(range / 64 + 1, UINT64_MAX);
  const auto lower_unmet = [range, least = least_, is_unmet = unmet.data(),
                            values = values_.data()](size_t position, Span<uint64_t> words) {
    size_t size = 0;
    for (size_t i = 0; i < words.size(); ++i) {
      const uint64_t cell = std::min<uint64_t>(words[i] - least, range);  // `range` for a blank
      words[size] = cell << 32 | (position + i);
      size += is_unmet[cell / 64] >> cell % 64 & 1;
    }
    for (size_t i = 0; i < size; ++i) {
      if (i + tuning::kLookAhead < size) prefetch(values + (words[i + tuning::kLookAhead] >> 32));
      lower_shared(values[words[i] >> 32], static_cast<uint32_t>(words[i]));
    }
    return true;
  };
  const auto note_unmet = [&](size_t w) {
    uint64_t bits = 0;
    for (size_t cell = std::min(range, 64 * w + 64); cell-- > 64 * w;)
      bits = 2 * bits + (values_[cell] == kNoValue ? 1 : 0);
    unmet[w] = bits;
  };
  note_unmet(range / 64);
  for (size_t begin = 0, end = 0; begin < starts_.back(); begin = end) {
    end = std::min<uint64_t>(starts_.back(), uint64_t{2} * begin + range + tuning::grain());
    if (note_if(Route::label_waves, begin > 0))
      parallel_for(unmet.size(), note_unmet, tuning::word_grain());
    for_each_stretch(lower_unmet, begin, end);
  }
}

// HyperLogLog (Flajolet, Fusy, Gandouet and Meunier). Below its range it errs on the high side.
size_t LabelIndex::estimate_distinct() const {
  constexpr size_t kRegisters = tuning::kSketchRegisters;
  if (starts_.back() <= tuning::unsketched_labels()) return starts_.back();
  note(Route::label_sketch);
  const Buffer<uint64_t> cells = filled(kRegisters, UINT64_MAX);
  for_each_stretch([salt = hash_(1), low = cells.data()](size_t /*at*/, Span<uint64_t> words) {
    for (const uint64_t word : words) {
      const uint64_t bits = mix(word + salt);
      lower_shared(low[bits % kRegisters], bits);
    }
    return true;
  });
  double sum = 0;
  for (const uint64_t cell : cells) {
    sum += cell == UINT64_MAX ? 1 : std::ldexp(1, static_cast<int>(bit_width(cell)) - 65);
  }
  return static_cast<size_t>(std::min(0.72 * kRegisters * kRegisters / sum, 1.0 * starts_.back()));
}

bool LabelIndex::try_table(BadLuck bad_luck) {
  const auto wanted = static_cast<size_t>(tuning::kSlotsPerLabel * estimate_distinct());
  slots_ = filled(wanted + tuning::kSpareLabelSlots, Slot{Words::kBlank, kNoValue});
  // A later lookup repeats these probes, so this budget bounds the lookups too.
  std::atomic<int64_t> budget{probe_budget(starts_.back(), bad_luck)};
  for_each_stretch([&, slots = slots_.data()](size_t position, Span<uint64_t> words) {
    const int64_t most = std::min<int64_t>(budget, tuning::kMostProbesPerRead);
    int64_t probes = 0;
    for (size_t i = 0; i < words.size() && probes <= most; ++i) {
      if (i + tuning::kLookAhead < words.size())
        prefetch(slots + slot_of(words[i + tuning::kLookAhead]));
      const uint64_t word = words[i];
      if (word == Words::kBlank) continue;
      for (size_t at = slot_of(word); probes <= most; at = after(at), ++probes) {
        if (load_shared(slots[at].word) == Words::kBlank) {
          compare_and_swap(slots[at].word, Words::kBlank, word);
        }
        if (load_shared(slots[at].word) != word) continue;
        lower_shared(slots[at].value, static_cast<uint32_t>(position + i));
        break;
      }
    }
    count(Counter::probes, probes);
    count_work(probes);
    if (probes > most) budget = -1;
    return (budget -= probes) >= 0;
  });
  return budget >= 0;
}

// A label's number is the rank of its first position in a bitmap of all first positions.
void LabelIndex::rank_values() {
  const Buffer<uint32_t> marks = filled<uint32_t>(block_count(starts_.back(), 32), 0);
  for_each_value([&](uint32_t position) { add_shared(marks[position / 32], 1U << position % 32); });
  const auto before = run_starts(marks.size(), [&](size_t w) { return count_bits(marks[w]); });
  first_ = Buffer<uint32_t>(before[marks.size()]);
  for_each_value([&](uint32_t& value) {
    const uint32_t position = value;
    value = before[position / 32] + count_bits(marks[position / 32] & ((1U << position % 32) - 1));
    first_[value] = position;
  });
}

void LabelIndex::semisort(const GroupOptions& options) {
  note(Route::label_semisort);
  count(Counter::fallbacks);
  slots_ = {};
  const size_t n = starts_.back();
  // A blank goes first, so that blanks are group 1.
  const Buffer<uint64_t> all(n + 1);
  all[0] = Words::kBlank;
  for_each_stretch([&](size_t position, Span<uint64_t> words) {
    std::copy(words.begin(), words.end(), &all[position + 1]);
    return true;
  });
  const Column column{Column::Type::word64, all.data()};
  const Buffer<uint32_t> ids(n + 1);
  const Buffer<Row> rows = first_rows(ids, group_ids({&column, 1}, ids, options));
  first_ = tabulate(rows.size() - 1, [&](size_t i) { return rows[i + 1] - 1; });
  values_ = tabulate(n, [&](size_t i) { return ids[i + 1] - 2; });
}

void LabelIndex::renumber(Span<const uint32_t> numbers) {
  for_each_value([=](uint32_t& value) { value = numbers[value] - 1; });
}

void LabelIndex::look_up(Span<uint64_t> words) const {
  const auto each_word = [words](const auto& address_of, const auto& value_of) {
    for (size_t i = 0; i < words.size(); ++i) {
      if (i + tuning::kLookAhead < words.size() && words[i + tuning::kLookAhead] != Words::kBlank) {
        prefetch(address_of(words[i + tuning::kLookAhead]));
      }
      const uint32_t value = words[i] == Words::kBlank ? kNoValue : value_of(words[i]);
      words[i] = value == kNoValue ? Words::kBlank : value + 1;
    }
  };
  if (kind_ == Kind::array) {
    const auto cell = [least = least_, values = values_.data()](uint64_t word) {
      return values + (word - least);
    };
    return each_word(cell, [cell](uint64_t word) { return *cell(word); });
  }
  each_word([this](uint64_t word) { return &slots_[slot_of(word)]; },
            [this](uint64_t word) {
              size_t at = slot_of(word);
              while (slots_[at].word != word && slots_[at].word != Words::kBlank) at = after(at);
              return slots_[at].value;
            });
}

Words LabelIndex::numbers(size_t part) const {
  return {parts_[part].size, [this, part](size_t first, Span<uint64_t> out) {
            if (kind_ != Kind::semisort) {
              parts_[part].read(first, out);
              return look_up(out);
            }
            const uint32_t* value = values_.data() + starts_[part] + first;
            for (uint64_t& word : out) word = *value++;
            for (uint64_t& word : out) word = word == kNoValue ? Words::kBlank : word + 1;
          }};
}

}  // namespace whp
