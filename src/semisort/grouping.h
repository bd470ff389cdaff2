// Grouping rows by any number of key columns, by either method.
//
// There is one answer: groups in order of first appearance, and rows in order within a group.
// Cost: O(n) work whp per column.
#pragma once

#include <functional>

#include "runtime/memory.h"
#include "semisort/options.h"

namespace whp {

struct Column {
  enum class Type { word32, word64, real };
  Type type;
  const void* data;

  // For keys that can be spelled in several ways, as strings can. Given the first row of each
  // distinct word, it returns for each a word that is the same for all spellings of its key, or
  // an empty array if the words already are. It runs on the calling thread.
  std::function<Buffer<uint64_t>(Span<const Row>)> common_spelling = nullptr;
};

// Sets ids[i] to the number of row i's group, from 1, and returns the number of groups.
size_t group_ids(Span<const Column> columns, Span<uint32_t> ids, const GroupOptions& options);

// Lists the rows, from 1, group by group.
void group_order(Span<const Column> columns, Span<uint32_t> order, const GroupOptions& options);

// The same, but it returns false and never asks for the array if a quick check finds the rows
// grouped as they are.
bool group_order_if_needed(Span<const Column> columns, size_t n,
                           FunctionRef<Span<uint32_t>()> make_order, const GroupOptions& options);

// Lists the rows likewise, and returns where each group starts among them, and then their number.
Buffer<uint32_t> group_starts(Span<const Column> columns, Span<uint32_t> order,
                              const GroupOptions& options);

}  // namespace whp
