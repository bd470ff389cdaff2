#include "semisort/grouping.h"

#include "semisort/adjacent_keys.h"
#include "semisort/counted_order.h"
#include "semisort/keys.h"
#include "semisort/paper_semisort.h"
#include "semisort/runs.h"
#include "semisort/small_codes.h"
#include "semisort/tuned_semisort.h"

namespace whp {
namespace {

size_t paper_group_ids(Span<const uint64_t> keys, Span<uint32_t> ids, const GroupOptions& options) {
  const GroupedRows grouped = paper_semisort(keys, options.random, options.bad_luck);
  const Phase phase("first appearance");
  const Row* const rows = grouped.rows.data();
  const Runs& runs = grouped.groups;
  const auto first = tabulate(runs.size(), [&](size_t r) { return rows[runs.start(r)]; });
  runs.for_each([&](size_t run, size_t i) { lower_shared(first[run], rows[i]); });
  runs.for_each([&, n = keys.size()](size_t run, size_t i) {
    if (i + tuning::kCellsAhead < n) prefetch<true>(&ids[rows[i + tuning::kCellsAhead]]);
    ids[rows[i]] = first[run];
  });
  return number_by_first_row(ids);
}

// `ids` must not overlap the keys.
template <class Keys>
size_t number_keys(Keys keys, Span<uint32_t> ids, const GroupOptions& options,
                   Shortcut shortcut = {}) {
  if (options.method == Method::tuned) return tuned_group_ids(keys, ids, options, shortcut);
  const Phase phase("read keys");
  return paper_group_ids(tabulate(ids.size(), [keys](size_t i) -> uint64_t { return keys(i); }),
                         ids, options);
}

size_t number_words(const Column& column, Span<uint32_t> ids, const GroupOptions& options,
                    Shortcut shortcut) {
  const auto number = [&](auto keys) { return number_keys(keys, ids, options, shortcut); };
  if (column.type == Column::Type::real) return number(RealKeys{column.data});
  if (column.type == Column::Type::word64) return number(WordKeys<uint64_t>{column.data});
  return number(WordKeys<uint32_t>{column.data});
}

size_t number_column(const Column& column, Span<uint32_t> ids, const GroupOptions& options,
                     Shortcut shortcut = {}) {
  const size_t words = number_words(column, ids, options, shortcut);
  if (!column.common_spelling || words == kShortcutTaken) return words;
  const Phase phase("encodings");
  const Buffer<uint64_t> spelled = column.common_spelling(first_rows(ids, words));
  if (spelled.empty()) return words;
  const Buffer<uint32_t> merged(words);
  const size_t groups = number_keys(WordKeys<uint64_t>{spelled.data()}, merged, options);
  if (groups < words) gather<uint32_t>(merged.data(), ids, ids.data());
  return groups;
}

// A column as 32-bit words: its own, or its group numbers in `storage`.
const uint32_t* narrow(const Column& column, Buffer<uint32_t>& storage, size_t n,
                       const GroupOptions& options) {
  if (column.type == Column::Type::word32 && !column.common_spelling) {
    return static_cast<const uint32_t*>(column.data);
  }
  number_column(column, storage.scratch(n), options);
  return storage.data();
}

GroupOptions for_step(GroupOptions options, size_t step) {
  options.random = options.random.fork(step);
  return options;
}

// Columns are folded in one at a time: the group so far and the next column make one word. So keys
// of any width are compared exactly, and no hash ever stands for a key.
size_t number_rows(Span<const Column> columns, Span<uint32_t> ids, const GroupOptions& options,
                   Shortcut shortcut = {}) {
  const size_t n = ids.size();
  if (n == 0) return 0;
  if (columns.empty()) {
    fill(ids, 1U);
    return 1;
  }
  if (columns.size() == 1) return number_column(columns[0], ids, options, shortcut);

  const Phase phase("combine columns");
  Buffer<uint32_t> earlier;
  Buffer<uint32_t> next;
  const uint32_t* so_far = narrow(columns[0], earlier, n, for_step(options, 0));
  for (size_t c = 1;; ++c) {
    const PairKeys pairs{so_far, narrow(columns[c], next, n, for_step(options, 2 * c))};
    const GroupOptions step = for_step(options, 2 * c + 1);
    if (c + 1 == columns.size()) return number_keys(pairs, ids, step, shortcut);
    if (number_keys(pairs, ids, step) == n) return n;
    copy<uint32_t>(ids, earlier.scratch(n).data());
    so_far = earlier.data();
  }
}

// The groups of keys that come in runs.
struct RunGroups {
  AdjacentKeys runs;
  size_t groups;
  Buffer<uint32_t> of_run;  // empty if each run is a group
};

std::optional<RunGroups> group_runs(Span<const Column> columns, size_t n,
                                    const GroupOptions& options) {
  if (options.method == Method::paper) return std::nullopt;
  std::optional<AdjacentKeys> runs = AdjacentKeys::find(columns, n, options.random.named("runs"));
  if (!runs) return std::nullopt;
  const Phase phase("runs");
  Buffer<uint32_t> of_run(runs->sorted() ? 0 : runs->runs());
  const size_t groups =
      of_run.empty() ? runs->runs() : number_rows(runs->heads(columns), of_run, options);
  if (groups == runs->runs()) of_run = {};
  return RunGroups{std::move(*runs), groups, std::move(of_run)};
}

size_t number_all(const std::optional<RunGroups>& found, Span<const Column> columns,
                  Span<uint32_t> ids, const GroupOptions& options, Shortcut shortcut = {}) {
  if (!found) return number_rows(columns, ids, options, shortcut);
  const Phase phase("runs");
  found->runs.spread(found->of_run, ids);
  return found->groups;
}

bool order_if_codes(Span<const Column> columns, Span<uint32_t> order, const GroupOptions& options) {
  return options.method == Method::tuned && columns.size() == 1 &&
         columns[0].type == Column::Type::word32 && !columns[0].common_spelling &&
         order_small_codes({static_cast<const int32_t*>(columns[0].data), order.size()}, order);
}

// False if two words turn out to spell one key. Several columns have had theirs merged already.
bool order_by_merging(const GroupMerge& merge, Span<const Column> columns, Span<uint32_t> order) {
  const Phase phase("order groups");
  const bool may_differ = columns.size() == 1 && columns[0].common_spelling;
  const Buffer<Row> heads = may_differ ? merge.heads() : Buffer<Row>();
  bool is_final = true;
  merge.write(order, [&] { is_final = !may_differ || columns[0].common_spelling(heads).empty(); });
  return note_if(Route::merged_groups, is_final);
}

}  // namespace

size_t group_ids(Span<const Column> columns, Span<uint32_t> ids, const GroupOptions& options) {
  return number_all(group_runs(columns, ids.size(), options), columns, ids, options);
}

bool group_order_if_needed(Span<const Column> columns, size_t n,
                           FunctionRef<Span<uint32_t>()> make_order, const GroupOptions& options) {
  const std::optional<RunGroups> found = group_runs(columns, n, options);
  if (found && found->of_run.empty()) return false;
  const Span<uint32_t> order = make_order();
  if (order_if_codes(columns, order, options)) return true;
  const auto shortcut = [&](const GroupMerge& merge) {
    return order_by_merging(merge, columns, order);
  };
  const size_t groups = number_all(found, columns, order, options, shortcut);
  const Phase phase("order groups");
  if (groups != kShortcutTaken) counted_order({order.data(), 1}, ceil_log2(groups), order);
  return true;
}

void group_order(Span<const Column> columns, Span<uint32_t> order, const GroupOptions& options) {
  const auto given = [order] { return order; };
  if (group_order_if_needed(columns, order.size(), given, options)) return;
  parallel_for(order.size(), [order](size_t i) { order[i] = i + 1; });
}

Buffer<uint32_t> group_starts(Span<const Column> columns, Span<uint32_t> order,
                              const GroupOptions& options) {
  const size_t n = order.size();
  const Buffer<uint32_t> ids(n);
  const size_t groups = group_ids(columns, ids, options);
  const Phase phase("runs");
  counted_order({ids.data(), 1}, ceil_log2(groups), order);
  Buffer<uint32_t> starts(groups + 1);
  starts[groups] = n;
  // A stretch whose ends are in one group is skipped, so long runs cost few of these random reads.
  for_each_block(n, tuning::grain(), [&](Block block) {
    uint32_t last = block.begin == 0 ? 0 : ids[order[block.begin - 1] - 1];
    for (size_t begin = block.begin; begin < block.end; begin += tuning::kStartStride) {
      const size_t end = std::min(block.end, begin + tuning::kStartStride);
      const uint32_t next = ids[order[end - 1] - 1];
      for (size_t i = begin; last != next; ++i) {
        if (ids[order[i] - 1] != last) starts[last++] = i;
      }
    }
  });
  return starts;
}

}  // namespace whp
