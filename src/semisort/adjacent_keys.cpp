#include "semisort/adjacent_keys.h"

#include "primitives/sequence.h"
#include "runtime/cpu.h"
#include "semisort/keys.h"

namespace whp {
namespace {

// Calls visit(rank_of), where rank_of(i) is equal just for equal keys, and follows R's order.
template <class Visit>
auto with_ranks(const Column& column, const Visit& visit) {
  if (column.type == Column::Type::word32) return visit(WordKeys<int32_t>{column.data});
  if (column.type == Column::Type::word64) return visit(WordKeys<int64_t>{column.data});
  return visit([keys = RealKeys{column.data}](size_t i) {
    const auto word = static_cast<int64_t>(keys(i));
    return word < 0 ? word ^ INT64_MAX : word;
  });
}

constexpr unsigned kRises = 1;
constexpr unsigned kFalls = 2;

template <class Rank>
unsigned step_between(Rank a, Rank b) {
  return (a < b ? kRises : 0) | (a > b ? kFalls : 0);
}

// Sets the bits of the rows from `first` that differ from the one before. Most words have none.
template <class RankOf>
unsigned mark_changes(const RankOf& rank_of, size_t first, size_t n, uint64_t& bits) {
  if (first > 0 && first + 64 <= n) {
    decltype(rank_of(0)) differences = 0;
    for (size_t i = 0; i < 64; ++i) differences |= rank_of(first + i) ^ rank_of(first + i - 1);
    if (differences == 0) return 0;
  }
  unsigned steps = 0;
  uint64_t found = 0;
  for (size_t i = std::max<size_t>(first, 1); i < std::min(n, first + 64); ++i) {
    const unsigned step = step_between(rank_of(i - 1), rank_of(i));
    found |= uint64_t{step != 0} << (i - first);
    steps |= step;
  }
  bits |= found;
  return steps;
}

bool is_comparable(Span<const Column> columns) {
  return columns.size() == 1 && !columns[0].common_spelling;
}

}  // namespace

std::optional<AdjacentKeys> AdjacentKeys::find(Span<const Column> columns, size_t n,
                                               Random random) {
  if (n <= tuning::grain()) return std::nullopt;
  const Phase phase("runs");
  size_t changes = 0;
  unsigned steps = 0;
  for (size_t s = 0; s < tuning::kRunSample; ++s) {
    unsigned step = 0;
    for (size_t c = 0; c < columns.size() && step == 0; ++c) {
      step = with_ranks(columns[c], [i = random.below(n - 1, s)](const auto& rank_of) {
        return step_between(rank_of(i), rank_of(i + 1));
      });
      count_work(1);
    }
    changes += step != 0 ? 1 : 0;
    steps |= step;
  }
  const bool looks_sorted = is_comparable(columns) && steps != (kRises | kFalls);
  if (!looks_sorted && tuning::kSampledRowsPerRun * changes > tuning::kRunSample)
    return std::nullopt;
  AdjacentKeys found(columns, n);
  if (!found.sorted() && tuning::kRowsPerRun * found.runs() > n) return std::nullopt;
  note(found.sorted() ? Route::sorted_keys : Route::runs_of_keys);
  return found;
}

AdjacentKeys::AdjacentKeys(Span<const Column> columns, size_t n)
    : starts_(filled<uint64_t>(block_count(n, 64), 0)) {
  starts_[0] = 1;
  unsigned steps = 0;
  for (const Column& column : columns) {
    const auto mark_block = [&](Block block) {
      return with_ranks(column, [&](const auto& rank_of) {
        return with_wide_instructions([=, starts = starts_.data()] {
          unsigned seen = 0;
          for (size_t first = block.begin; first < block.end; first += 64) {
            seen |= mark_changes(rank_of, first, n, starts[first / 64]);
          }
          return seen;
        });
      });
    };
    steps = reduce_blocks(n, tuning::grain(), 0U, mark_block, std::bit_or<>());
  }
  sorted_ = is_comparable(columns) && steps != (kRises | kFalls);
  before_ = run_starts(starts_.size(), [&](size_t w) { return count_bits(starts_[w]); });
}

std::vector<Column> AdjacentKeys::heads(Span<const Column> columns) {
  rows_ = Buffer<Row>(runs());
  const auto list_rows = [&](size_t w) {
    Row* out = rows_.data() + before_[w];
    for (uint64_t bits = starts_[w]; bits != 0; bits &= bits - 1)
      *out++ = 64 * w + lowest_bit(bits);
  };
  parallel_for(starts_.size(), list_rows, tuning::word_grain());
  std::vector<Column> heads;
  for (const Column& column : columns) {
    words_.push_back(with_ranks(column, [&](const auto& rank_of) {
      return tabulate(runs(), [&](size_t r) -> uint64_t { return rank_of(rows_[r]); });
    }));
    heads.push_back({Column::Type::word64, words_.back().data()});
    if (!column.common_spelling) continue;
    heads.back().common_spelling = [&column, rows = Span<const Row>(rows_)](Span<const Row> runs) {
      return column.common_spelling(values_at(rows, runs));
    };
  }
  return heads;
}

void AdjacentKeys::spread(Span<const uint32_t> of_run, Span<uint32_t> ids) const {
  for_each_block(ids.size(), tuning::grain(), [&](Block block) {
    size_t run = before_[block.begin / 64];
    const auto id = [&] { return of_run.empty() ? static_cast<uint32_t>(run) : of_run[run - 1]; };
    for (size_t first = block.begin; first < block.end; first += 64) {
      uint64_t bits = starts_[first / 64];
      const Span<uint32_t> out = ids.slice(first, std::min(block.end, first + 64));
      if (bits == 0) std::fill(out.begin(), out.end(), id());
      for (size_t i = 0; i < out.size() && starts_[first / 64] != 0; ++i, bits >>= 1) {
        run += bits & 1;
        out[i] = id();
      }
    }
  });
}

}  // namespace whp
