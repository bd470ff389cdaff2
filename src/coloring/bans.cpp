#include "coloring/bans.h"

#include "primitives/marks.h"

namespace whp {

Color Bans::highest_first_choice() const {
  PerLane<Marks> marks;
  const auto first_choice = [&](size_t v) {
    const List list = lists_[v];
    Marks& banned = marks.local();
    banned.clear(list.size() + 2);
    for (const Color c : list) banned.add(c <= list.size() ? c : 0);
    Color first = 1;
    while (banned.has(first)) ++first;
    count_work(list.size());
    return first;
  };
  return max_of(lists_.size(), first_choice);
}

}  // namespace whp
