// All that the solver knows of distances: for each seeker a short list of the targets with the
// least distance plus price, and a *floor* under that sum for all the others. Prices only rise, so
// a floor stays true, and a list is made anew only when a search gets down to it.
#pragma once

#include <unordered_map>

#include "assignment/market.h"
#include "assignment/tuning.h"
#include "pairs/point_tree.h"

namespace whp {

struct Offer {
  double distance;
  uint32_t target;
};

class Offers {
 public:
  // Lists `length` for each seeker, in parallel. None is above the seeker's penalty.
  Offers(const Space& space, const Sites& seekers, const Sites& targets,
         Span<const double> penalties, Span<const double> base, size_t length);

  // The best first, as the prices were then. Ties go by the targets' ranks.
  Span<const Offer> of(size_t seeker) const { return {lists_[seeker].offers, lists_[seeker].size}; }
  double floor(size_t seeker) const { return lists_[seeker].floor; }

  double price(size_t target) const { return prices_[target]; }
  void raise_price(uint32_t target, double by) {
    prices_[target] += by;
    if (std::exchange(is_stale_[target], 1) == 0) stale_.push_back(target);
  }

  // Lists the seeker's offers anew, with a higher floor.
  void renew(size_t seeker);

  // Cuts back the lists that long searches have grown, if they take too much memory together.
  void trim();

  Buffer<double> take_prices() { return std::move(prices_); }

 private:
  struct List {
    Offer* offers;
    uint32_t size;
    uint32_t room;
    double floor;
    double step;  // by which the floor is likely to rise before the list is full
  };

  struct Scratch {
    struct Found {
      double value;
      Offer offer;
    };
    std::vector<double> at;
    std::vector<Found> heap;
  };

  // With the best offers up to `limit`, as many as there is room for.
  void fill_list(size_t seeker, double limit, Scratch& scratch);

  void resize(size_t seeker, uint32_t room);

  const Sites& seekers_;
  const Sites& targets_;
  Span<const double> penalties_;
  PointTree tree_;
  Buffer<double> prices_;
  Buffer<uint8_t> is_stale_;  // whether the tree has an older price
  std::vector<uint32_t> stale_;
  Buffer<List> lists_;
  Buffer<Offer> first_lists_;
  std::unordered_map<uint32_t, Buffer<Offer>> grown_lists_;
  uint64_t grown_room_ = 0;
  Scratch scratch_;
};

}  // namespace whp
