#include "semisort/label_stream.h"

#include "primitives/sequence.h"
#include "runtime/cpu.h"

namespace whp {

void LabelStream::Dictionary::grow() {
  ++bits_;
  table_.reset(Random(random_.bits(bits_)), bits_);
  int64_t probes = 0;
  for (size_t i = 0; i < words_.size(); ++i) table_.add(words_.data(), i, probes);
  count_work(words_.size() + probes);
}

void LabelStream::Dictionary::number(Span<uint64_t> words) {
  while (2 * (words_.size() + words.size()) > table_.size()) grow();
  // A pass without a branch lets the cache misses overlap.
  for (const uint64_t word : words) prefetch(words_.data() + table_.first_guess(word));
  int64_t probes = 0;
  for (uint64_t& word : words) {
    words_.push_back(word);
    word = table_.add(words_.data(), words_.size() - 1, probes);
    if (word + 1 < words_.size()) words_.pop_back();
  }
  count_work(probes);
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
