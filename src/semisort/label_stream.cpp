#include "semisort/label_stream.h"

#include "primitives/sequence.h"
#include "runtime/cpu.h"

namespace whp {

void LabelStream::Dictionary::grow() {
  ++bits_;
  hash_ = SlotHash(Random(random_.bits(bits_)), bits_);
  slots_ = {};
  slots_ = filled<uint32_t>(size_t{1} << bits_, 0);
  for (size_t i = 0; i < words_.size(); ++i) {
    uint64_t slot = hash_(words_[i]);
    while (slots_[slot] != 0) slot = hash_.after(slot);
    slots_[slot] = i + 1;
  }
  count_work(words_.size());
}

void LabelStream::Dictionary::number(Span<uint64_t> words) {
  while (2 * (words_.size() + words.size()) > slots_.size()) grow();
  // Passes without a branch let the cache misses overlap.
  std::array<uint32_t, tuning::kMostWordsPerRead> likely;
  for (size_t i = 0; i < words.size(); ++i) likely[i] = slots_[hash_(words[i])];
  for (size_t i = 0; i < words.size(); ++i) prefetch(words_.data() + std::max(likely[i], 1U) - 1);
  for (uint64_t& word : words) {
    uint64_t slot = hash_(word);
    while (slots_[slot] != 0 && words_[slots_[slot] - 1] != word) slot = hash_.after(slot);
    if (slots_[slot] == 0) {
      words_.push_back(word);
      slots_[slot] = words_.size();
    }
    word = slots_[slot] - 1;
  }
}

std::vector<uint32_t> LabelStream::add(const std::vector<Words>& columns) {
  while (dictionaries_.size() + 1 < 2 * columns.size()) {
    dictionaries_.emplace_back(Random(random_.bits(dictionaries_.size())));
  }
  std::vector<uint32_t> firsts;
  Words::Scratch next;
  columns[0].for_each_stretch(0, columns[0].size, [&](size_t first, Span<uint64_t> words) {
    dictionaries_[0].number(words);
    for (size_t j = 1; j < columns.size(); ++j) {
      columns[j].read(first, {next.data(), words.size()});
      dictionaries_[2 * j].number({next.data(), words.size()});
      for (size_t i = 0; i < words.size(); ++i) words[i] = words[i] << 32 | next[i];
      dictionaries_[2 * j - 1].number(words);
    }
    for (size_t i = 0; i < words.size(); ++i, ++rows_) {
      const size_t label = forgotten_ + words[i];
      if (label == labels_) {
        firsts.push_back(first + i);
        ++labels_;
      }
      if (rows_ >> chunk_bits_ == chunks_.size()) chunks_.emplace_back(chunk_size());
      label_at(rows_) = label;
    }
    count_work(words.size() * columns.size());
  });
  return firsts;
}

void LabelStream::forget() {
  dictionaries_.clear();
  forgotten_ = labels_;
}

Words LabelStream::rows(Span<const int32_t> numbers) const {
  return {rows_, [this, numbers](size_t first, Span<uint64_t> out) {
            for (size_t i = 0; i < out.size(); ++i) {
              const int32_t number = numbers[label_at(first + i)];
              out[i] = number > 0 ? number : Words::kBlank;
            }
          }};
}

}  // namespace whp
