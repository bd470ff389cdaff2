#include "pairs/sites.h"

#include "pairs/tuning.h"
#include "primitives/shuffle.h"
#include "semisort/counted_order.h"
#include "semisort/grouping.h"

namespace whp {
namespace {

// From units in an order in which equal ones are adjacent. may_join(i) is false if unit i cannot
// equal the one before it.
template <class MayJoin>
Sites runs_as_sites(const Space& space, Buffer<uint32_t> units, const MayJoin& may_join) {
  const auto is_start = [&](size_t i) {
    const auto differs = [&](Span<const double> x) { return x[units[i]] != x[units[i - 1]]; };
    return i == 0 || i == units.size() || !may_join(i) ||
           std::any_of(space.columns.begin(), space.columns.end(), differs);
  };
  const auto flags = tabulate(units.size() + 1, [&](size_t i) -> uint8_t { return is_start(i); });
  Buffer<uint32_t> starts = filter_indices(flags.size(), [&](size_t i) { return flags[i] != 0; });
  return {std::move(units), std::move(starts), {}};
}

void draw_ranks(Sites& sites, Random random) {
  sites.rank = tabulate(sites.starts.size() - 1, [&](size_t s) {
    uint64_t rank = UINT64_MAX;
    for (const uint32_t unit : sites.of(s)) rank = std::min(rank, random.bits(unit));
    if (sites.count(s) > 1)
      shuffle(sites.members.slice(sites.starts[s], sites.starts[s + 1]), Random(rank));
    return rank;
  });
}

struct Keyed {
  double key;
  uint32_t unit;
  uint32_t site;
};

// Moves the items for which holds(key) to the front, without a branch, and returns their number.
template <class Predicate>
size_t move_to_front(Span<Keyed> items, const Predicate& holds) {
  size_t front = 0;
  for (Keyed& item : items) {
    const Keyed moved = item;
    item = items[front];
    items[front] = moved;
    front += holds(moved.key) ? 1 : 0;
  }
  count_work(items.size());
  return front;
}

// Hoare's selection of the `count` lowest. std::nth_element() would leave another order with each
// C++ library.
void select_lowest(Span<Keyed> items, size_t count) {
  for (uint64_t round = 0; count > 0 && count < items.size(); ++round) {
    const auto any = [&](uint64_t i) {
      return items[scale_to(mix(3 * round + i), items.size())].key;
    };
    const double a = any(1);
    const double b = any(2);
    const double pivot = std::clamp(any(3), std::min(a, b), std::max(a, b));
    size_t low = move_to_front(items, [=](double key) { return key < pivot; });
    if (low == 0) {
      low = move_to_front(items, [=](double key) { return key == pivot; });
      if (count <= low) return;
    }
    items = count <= low ? items.slice(0, low) : items.slice(low, items.size());
    count -= count <= low ? 0 : low;
  }
}

// The coordinate in which a sample varies most. Every other cut is for a caliper instead, while one
// is narrow beside the sample.
size_t column_to_cut(const Space& space, Span<const Keyed> items, unsigned depth) {
  const size_t count = std::min(items.size(), tuning::kSampledSites);
  size_t best = 0;
  double most = -1;
  const auto consider = [&](size_t j, double unit) {
    const double first = space.columns[j][items[0].unit];
    double sum = 0;
    double squares = 0;
    for (size_t i = 1; i < count; ++i) {
      const double step = space.columns[j][items[i * items.size() / count].unit] - first;
      sum += step;
      squares += unfused(step * step);
    }
    const double variance =
        (squares - sum * sum / static_cast<double>(count)) / static_cast<double>(count);
    if (const double spread = std::sqrt(variance) / unit; spread > most) most = spread, best = j;
  };
  for (size_t j = 0; j < space.calipers.size(); ++j) consider(space.axes + j, space.calipers[j]);
  if (space.axes == 0 || (depth % 2 == 1 && most > 1)) return best;
  const size_t by_caliper = std::exchange(best, 0);
  most = 0;
  for (size_t a = 0; a < space.axes; ++a) consider(a, 1);
  return most > 0 ? best : by_caliper;
}

void arrange_as_tree(const Space& space, Span<Keyed> items, unsigned depth) {
  if (items.size() <= tuning::kLeafSites) return;
  const double* const column = space.columns[column_to_cut(space, items, depth)].data();
  parallel_for(items.size(), [=](size_t i) { items[i].key = column[items[i].unit]; });
  const size_t half = size_t{1} << highest_bit(items.size() - 1);
  select_lowest(items, half);
  const auto arrange = [&](size_t side) {
    arrange_as_tree(space, side == 0 ? items.slice(0, half) : items.slice(half, items.size()),
                    depth + 1);
  };
  parallel_for(2, arrange, items.size() > tuning::grain() ? 1 : 2);
}

}  // namespace

Sites gather_sites(const Space& space, Span<const uint32_t> units, Random random) {
  const Phase phase("gather points");
  Sites found = [&] {
    const auto hashes = tabulate(units.size(), [&](size_t i) {
      uint64_t hash = 0;
      for (const Span<const double>& x : space.columns)
        hash = mix(hash + 1) ^ bits_of(x[units[i]] + 0.0);
      return mix(hash);
    });
    const Buffer<uint32_t> order(units.size());
    const std::array<Column, 1> key{{{Column::Type::word64, hashes.data()}}};
    group_order(key, order, {Method::tuned, random.named("semisort"), {}});
    return runs_as_sites(
        space, tabulate(order.size(), [&](size_t i) { return units[order[i] - 1]; }),
        [&](size_t i) { return hashes[order[i] - 1] == hashes[order[i - 1] - 1]; });
  }();
  const Phase arranging("k-d tree");
  const auto items = tabulate(found.starts.size() - 1, [&](size_t s) {
    return Keyed{0, found.first(s), static_cast<uint32_t>(s)};
  });
  arrange_as_tree(space, items, 0);
  const bool are_distinct = items.size() == units.size();
  Sites sites{
      Buffer<uint32_t>(units.size()),
      tabulate(items.size() + 1,
               [&](size_t s) -> uint32_t {
                 return s == items.size() ? 0 : are_distinct ? 1 : found.count(items[s].site);
               }),
      {}};
  scan<uint32_t>(sites.starts);
  parallel_for(items.size(), [&](size_t s) {
    const Span<const uint32_t> own =
        are_distinct ? Span<const uint32_t>(&items[s].unit, 1) : found.of(items[s].site);
    std::copy(own.begin(), own.end(), &sites.members[sites.starts[s]]);
  });
  draw_ranks(sites, random);
  return sites;
}

Sites sorted_sites(const Space& space, Span<const uint32_t> units, Random random) {
  const Phase phase("gather points");
  Buffer<uint32_t> order = order_of_numbers(values_at(space.columns[0], units));
  parallel_for(order.size(), [&](size_t i) { order[i] = units[order[i] - 1]; });
  Sites sites = runs_as_sites(space, std::move(order), [](size_t /*i*/) { return true; });
  draw_ranks(sites, random);
  return sites;
}

}  // namespace whp
