// Numbers labels that arrive in batches, by first appearance, and keeps 4 bytes of each row. It
// serves the endpoints of tables that are never in memory as a whole.
//
// Serial, since it runs beside a slower fetch. The tables are at most half full, and draw a new
// hash as they grow.
#pragma once

#include "primitives/words.h"
#include "runtime/memory.h"
#include "semisort/probing.h"

namespace whp {

class LabelStream {
 public:
  explicit LabelStream(Random random) : random_(random) {}

  // A label is a row of the `columns`. Returns the rows at which one appears for the first time.
  std::vector<uint32_t> add(const std::vector<Words>& columns);

  // For when a column changes its type: equal words no longer mean equal labels, so every label
  // counts as new again.
  void forget();

  size_t labels() const { return labels_; }

  // For each row, numbers[its label], or kBlank if that is not positive. Both must outlive it.
  Words rows(Span<const int32_t> numbers) const;

 private:
  class Dictionary {
   public:
    explicit Dictionary(Random random) : random_(random) { grow(); }

    // Replaces each word by its number, from 0.
    void number(Span<uint64_t> words);

   private:
    void grow();

    Random random_;
    unsigned bits_ = tuning::first_dictionary_bits();
    PositionTable table_;
    std::vector<uint64_t> words_;
  };

  size_t chunk_size() const { return size_t{1} << chunk_bits_; }
  uint32_t& label_at(size_t row) const {
    return chunks_[row >> chunk_bits_][row & (chunk_size() - 1)];
  }

  Random random_;
  unsigned chunk_bits_ = tuning::stream_chunk_bits();
  // One for each column, and between them one for the label so far with the next column.
  std::vector<Dictionary> dictionaries_;
  std::vector<Buffer<uint32_t>> chunks_;
  size_t rows_ = 0;
  size_t labels_ = 0;
  size_t forgotten_ = 0;
};

}  // namespace whp
