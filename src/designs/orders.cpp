#include "designs/orders.h"

#include <cmath>

#include "primitives/distribution.h"
#include "semisort/counted_order.h"

namespace whp {
namespace {

// A waiting time of rate 1/2 to 1 lies between these powers of two, since it is made from 52 bits.
constexpr double kShortestWait = 0x1p-54;
constexpr int kOctavesOfWaits = 61;
constexpr unsigned kFractionBits = 52;

double exponential(uint64_t bits) {
  return -std::log((static_cast<double>(bits >> (64 - kFractionBits)) + 0.5) * 0x1p-52);
}

// Dealing the vertices into buckets at random and shuffling each makes every order equally likely
// too, since neither step tells one vertex from another.
void write_uniform(Random random, Span<uint32_t> order) {
  const size_t n = order.size();
  if (n <= tuning::shuffled_length()) {
    in_vector_loops({0, 0, n}, [order](size_t i) { order[i] = i + 1; });
    return shuffle(order, random);
  }
  note(Route::dealt_order);
  const size_t buckets =
      std::clamp(n / tuning::shuffled_length(), std::min(n / 2, tuning::kLeastShuffleBuckets),
                 tuning::kMostShuffleBuckets);
  const IndexDistribution<uint16_t> dealt(n, buckets, [=, deal = random.named("deal")](size_t v) {
    return static_cast<uint16_t>(deal.below(buckets, v));
  });
  dealt.for_each([order](size_t at, size_t v) { order[at] = v + 1; });
  for_each_task(buckets, [&, mixing = random.named("mix")](size_t b) {
    shuffle(order.slice(dealt.buckets().start(b), dealt.buckets().end(b)), mixing.fork(b));
  });
}

}  // namespace

RandomOrders::RandomOrders(Span<const double> chances, Random random)
    : random_(random.named("orders")) {
  int top = 0;
  std::frexp(largest_of(chances), &top);
  rates_ = tabulate(chances.size(), [=](size_t v) {
    int exponent = 0;
    const double fraction = std::frexp(chances[v], &exponent);
    return Rate{1 / fraction, static_cast<uint64_t>(top - exponent) << kFractionBits};
  });
  const uint64_t longest = max_of(rates_.size(), [this](size_t v) { return rates_[v].delay; });
  time_bits_ = kFractionBits + ceil_log2((longest >> kFractionBits) + kOctavesOfWaits);
}

void RandomOrders::write(size_t draw, Span<uint32_t> order) const {
  const Phase phase("random order");
  rates_.empty() ? write_uniform(random_.fork(draw), order)
                 : write_by_clocks(random_.fork(draw), order);
}

// Each vertex has a clock that rings after an exponential time, at the rate of its chance, and the
// vertices come as their clocks ring. A time is kept as a double with one more bit of exponent. Its
// logarithm is spread smoothly, so sorting by the high bits leaves few ties to the rest.
void RandomOrders::write_by_clocks(Random random, Span<uint32_t> order) const {
  const size_t n = order.size();
  const auto time = tabulate(n, [random, rates = rates_.data()](size_t v) {
    const double wait = exponential(random.bits(v)) * rates[v].slowness;
    return bits_of(wait) - bits_of(kShortestWait) + rates[v].delay;
  });
  const unsigned bits = std::min(32U, time_bits_ - kFractionBits + ceil_log2(n));
  const auto rough = tabulate(n, [&, shift = time_bits_ - bits](size_t v) {
    return static_cast<uint32_t>(time[v] >> shift);
  });
  counted_order({rough.data(), 0}, bits, order);

  const Buffer<uint32_t> sorted(n);
  gather<uint32_t>(rough.data(), order, sorted.data());
  parallel_for(n - 1, [&](size_t i) {
    if (sorted[i] != sorted[i + 1] || (i > 0 && sorted[i - 1] == sorted[i])) return;
    note(Route::close_clocks);
    size_t end = i + 2;
    while (end < n && sorted[end] == sorted[i]) ++end;
    std::sort(&order[i], order.data() + end, [&](uint32_t a, uint32_t b) {
      return std::pair(time[a - 1], a) < std::pair(time[b - 1], b);
    });
  });
}

}  // namespace whp
