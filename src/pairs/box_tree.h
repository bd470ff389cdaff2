// Finds which of many rectangles meet a given one: a bounding volume hierarchy, split at medians.
// It is built in O(n log n) work. A search takes about log n steps, plus those of what it finds.
#pragma once

#include <array>
#include <cmath>

#include "primitives/sequence.h"

namespace whp {

struct Place {
  double x;
  double y;
};

// Empty until something is added.
struct Box {
  Place low{HUGE_VAL, HUGE_VAL};
  Place high{-HUGE_VAL, -HUGE_VAL};

  void add(const Box& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }
  void add(Place place) { add(Box{place, place}); }
  bool meets(const Box& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
           other.low.y <= high.y;
  }
};

class BoxTree {
 public:
  struct Item {
    Box box;
    uint32_t owner;
    uint32_t index;  // the caller's own
  };

  explicit BoxTree(std::vector<Item> items) : items_(std::move(items)), nodes_(items_.size()) {
    build(0, items_.size());
  }

  // Calls visit(item) for each item that meets `box` and whose owner is wanted(owner). A branch of
  // one owner that is not wanted is skipped whole.
  template <class Wanted, class Visit>
  void search(const Box& box, const Wanted& wanted, const Visit& visit) const {
    uint64_t steps = 0;
    search(0, items_.size(), box, wanted, visit, steps);
    count_work(steps);
  }

 private:
  static constexpr uint32_t kSeveral = UINT32_MAX;

  // The node of the items from `begin` to `end` is stored at their middle.
  struct Node {
    Box box;
    uint32_t owner = kSeveral;
  };

  void build(size_t begin, size_t end) {
    if (begin == end) return;
    const size_t middle = (begin + end) / 2;
    Node& node = nodes_[middle];
    node.owner = items_[begin].owner;
    for (size_t i = begin; i < end; ++i) {
      node.box.add(items_[i].box);
      if (items_[i].owner != node.owner) node.owner = kSeveral;
    }
    const bool is_wide = node.box.high.x - node.box.low.x > node.box.high.y - node.box.low.y;
    const auto center = [=](const Item& item) {
      return is_wide ? item.box.low.x + item.box.high.x : item.box.low.y + item.box.high.y;
    };
    std::nth_element(items_.data() + begin, items_.data() + middle, items_.data() + end,
                     [=](const Item& a, const Item& b) { return center(a) < center(b); });
    count_work(end - begin);
    build(begin, middle);
    build(middle + 1, end);
  }

  template <class Wanted, class Visit>
  void search(size_t begin, size_t end, const Box& box, const Wanted& wanted, const Visit& visit,
              uint64_t& steps) const {
    for (size_t middle = 0; begin < end; begin = middle + 1, ++steps) {
      middle = (begin + end) / 2;
      const Node& node = nodes_[middle];
      if (!node.box.meets(box) || (node.owner != kSeveral && !wanted(node.owner))) return;
      const Item& item = items_[middle];
      if (item.box.meets(box) && wanted(item.owner)) visit(item);
      search(begin, middle, box, wanted, visit, steps);
    }
  }

  std::vector<Item> items_;
  std::vector<Node> nodes_;
};

}  // namespace whp
