#include "assignment/offers.h"

namespace whp {

Offers::Offers(const Space& space, const Sites& seekers, const Sites& targets,
               Span<const double> penalties, Span<const double> base, size_t length)
    : seekers_(seekers),
      targets_(targets),
      penalties_(penalties),
      tree_(space, targets, base),
      prices_(base.empty() ? filled(targets.size(), 0.0) : copy_of(base)),
      is_stale_(filled<uint8_t>(targets.size(), 0)),
      lists_(seekers.size()),
      first_lists_(uint64_t{length} * seekers.size()) {
  const Phase phase("nearest offers");
  Offer* const all = first_lists_.data();
  for_each_block(seekers.size(), block_count(tuning::points_per_task(), 4), [&](Block block) {
    Scratch scratch;
    for (size_t s = block.begin; s < block.end; ++s) {
      lists_[s] = {all + s * length, 0, static_cast<uint32_t>(length), 0, 0};
      fill_list(s, HUGE_VAL, scratch);
      if (lists_[s].size > 0) lists_[s].step = lists_[s].floor - scratch.heap[0].value;
    }
  });
}

void Offers::fill_list(size_t seeker, double limit, Scratch& scratch) {
  using Found = Scratch::Found;
  const auto is_better = [this](const Found& a, const Found& b) {
    return a.value != b.value ? a.value < b.value
                              : targets_.rank[a.offer.target] < targets_.rank[b.offer.target];
  };
  List& list = lists_[seeker];
  std::vector<Found>& heap = scratch.heap;
  heap.clear();
  tree_.locate(seekers_.first(seeker), scratch.at);
  const double penalty = penalties_.empty() ? HUGE_VAL : penalties_[seeker];
  limit = std::min(limit, penalty);
  tree_.search(scratch.at, limit, [&](uint32_t target, double distance) {
    const Found found{distance + prices_[target], {distance, target}};
    if (found.value > limit) return;
    if (heap.size() < list.room) {
      heap.push_back(found);
      if (heap.size() < list.room) return;
      std::make_heap(heap.begin(), heap.end(), is_better);
    } else if (is_better(found, heap[0])) {
      std::pop_heap(heap.begin(), heap.end(), is_better);
      heap.back() = found;
      std::push_heap(heap.begin(), heap.end(), is_better);
    }
    limit = heap[0].value;
  });
  std::sort(heap.begin(), heap.end(), is_better);
  list.size = heap.size();
  list.floor = heap.size() < list.room && limit == penalty ? HUGE_VAL : limit;
  for (size_t i = 0; i < heap.size(); ++i) list.offers[i] = heap[i].offer;
}

// Offers that no longer fit lower the floor.
void Offers::resize(size_t seeker, uint32_t room) {
  List& list = lists_[seeker];
  for (; list.size > room; --list.size) {
    const Offer dropped = list.offers[list.size - 1];
    list.floor = std::min(list.floor, dropped.distance + prices_[dropped.target]);
  }
  Buffer<Offer> fresh(room);
  std::copy_n(list.offers, list.size, fresh.data());
  list.offers = fresh.data();
  list.room = room;
  Buffer<Offer>& own = grown_lists_[seeker];
  count_work(own.size());
  grown_room_ += uint64_t{room} - own.size();
  own = std::move(fresh);
}

void Offers::trim() {
  if (grown_room_ <= uint64_t{tuning::kTrimmedAt} * tuning::most_offers() * lists_.size()) return;
  note(Route::offers_trimmed);
  for (size_t s = 0; s < lists_.size(); ++s) {
    if (lists_[s].room <= tuning::most_offers()) continue;
    lists_[s].step *= static_cast<double>(tuning::most_offers()) / lists_[s].room;
    resize(s, tuning::most_offers());
  }
  count_work(lists_.size());
}

void Offers::renew(size_t seeker) {
  note(Route::offers_renewed);
  for (const uint32_t target : stale_) {
    tree_.set_price(target, prices_[target]);
    is_stale_[target] = 0;
  }
  count_work(stale_.size());
  stale_.clear();
  List& list = lists_[seeker];
  const double before = list.floor;
  for (bool grows = list.room < tuning::most_offers(); list.floor <= before; grows = true) {
    if (note_if(Route::offers_grown, grows)) {
      resize(seeker, 2 * list.room);
      list.step *= 2;
    }
    fill_list(seeker, before + list.step > before ? before + list.step : HUGE_VAL, scratch_);
  }
  // The search starts from a guessed limit. If that nearly fills the list, no offer has to be
  // replaced by a better one.
  const double share = static_cast<double>(list.size) / list.room;
  const double spread = list.size > 0 ? list.floor - scratch_.heap[0].value : list.step;
  list.step = spread * std::min(tuning::kMostStepGrowth, tuning::kWantedFilling / share);
}

}  // namespace whp
