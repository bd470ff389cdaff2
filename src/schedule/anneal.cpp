#include "schedule/anneal.h"

#include <cfloat>
#include <cmath>

#include "primitives/shuffle.h"
#include "schedule/exchange.h"
#include "semisort/counted_order.h"

namespace whp {
namespace {

// Evenly spaced quantiles of the exponential law. In single precision, every C library has the
// same.
const std::array<float, 1024>& allowances() {
  static const auto table = [] {
    std::array<float, 1024> values{};
    for (size_t i = 0; i < values.size(); ++i)
      values[i] = static_cast<float>(-std::log((static_cast<double>(i) + 0.5) / 1024));
    return values;
  }();
  return table;
}

class Annealer {
 public:
  Annealer(const Tariff& tariff, const Annealing& run, Span<uint32_t> best)
      : tariff_(tariff),
        run_(run),
        board_(tariff, best),
        exchange_(tariff, board_),
        random_(run.random),
        best_(best),
        is_changed_(filled<uint8_t>(best.size(), 0)) {
    keep_if_best();
  }

  bool cool(FunctionRef<void(double)> report) {
    if (tariff_.movable.empty() || tariff_.slots < 2) return best_total_ < HUGE_VAL;
    const auto [first, last] = temperatures();
    const double cooling = static_cast<float>(std::pow(last / first, 1.0 / tuning::kStages));
    double temperature = first;
    fine_ = run_.may_breach ? first_fine_ : HUGE_VAL;
    Budget budget(run_.steps);
    for (size_t stage = 1; !budget.spent(); ++stage, temperature *= cooling) {
      has_kept_rules_ = !board_.has_breach();
      while (budget.used() * tuning::kStages < stage * run_.steps) {
        if (run_.may_breach && budget.used() >= next_focus_) {
          find_focus(budget);
          if (is_stuck() && ++stuck_rounds_ % tuning::rounds_per_force() == 0 && !focus_.empty())
            force_a_move();
        }
        for (size_t i = 0; i < tuning::kMovesPerBatch; ++i)
          try_a_move(is_stuck() ? first_fine_ : temperature);
        budget.spend(tuning::kMovesPerBatch + std::exchange(exchange_.steps, 0));
      }
      fine_ = has_kept_rules_ ? std::max(temperature, fine_ / tuning::kFineFactor)
                              : fine_ * tuning::kFineFactor;
      report(budget.share_spent());
    }
    return best_total_ < HUGE_VAL;
  }

 private:
  uint32_t other_slot(Vertex v, uint64_t bits) const {
    const uint32_t slot = (bits & 0xffffffff) * (tariff_.slots - 1) >> 32;
    return slot + (slot >= board_.slot(v) ? 1 : 0);
  }
  Vertex any_vertex() { return tariff_.movable[random_.below(tariff_.movable.size())]; }

  // The first and the last temperature, from a sample of moves. A run that repairs a start must
  // stay near it, and so must start cool. There the large rises of Kempe chains are left out of the
  // sample.
  std::pair<double, double> temperatures() {
    const bool is_mending = run_.may_breach && !tariff_.aim.start.empty();
    std::vector<double> rises;
    for (size_t i = 0; i < tuning::kSampledMoves; ++i) {
      const Vertex v = any_vertex();
      const uint32_t to = other_slot(v, random_.bits());
      const bool is_chain = tariff_.gains_by_chains && !is_mending && i % 2 == 0;
      const double rise =
          std::abs((is_chain ? exchange_.of_chain(v, to) : exchange_.of_one(v, to)).cost);
      if (rise > tuning::kLeastRise && rise < HUGE_VAL) rises.push_back(rise);
    }
    if (rises.empty()) rises.push_back(1);
    std::sort(rises.begin(), rises.end());
    first_fine_ = rises[rises.size() / 2];
    const double last = tuning::kLastHeat * rises[rises.size() / 10];
    const double cells = static_cast<double>(tariff_.movable.size()) * tariff_.slots;
    const double melting =
        std::min(1.0, static_cast<double>(run_.steps) / (tuning::kStepsToMelt * cells));
    // Where only clashes cost, the largest rises are those of moves that no good schedule makes.
    const double high = rises[rises.size() * (tariff_.gains_by_chains ? 9 : 3) / 10];
    return {std::max(last, tuning::kFirstHeat * melting * high), last};
  }

  // A run is *stuck* if even a high fine has brought no valid schedule. It then moves only the
  // vertices that break a rule, and hardly minds what that costs.
  bool is_stuck() const {
    return run_.may_breach && best_total_ == HUGE_VAL && fine_ > tuning::stuck_fine() * first_fine_;
  }

  // Two vertices of high degree can clash where any other slot would give more clashes, and then no
  // fine parts them. So one is made to move, and is held while its new neighbors make way.
  void force_a_move() {
    const Vertex v = focus_[random_.below(focus_.size())];
    uint32_t best = kAbsent;
    for (size_t i = 0; i < tuning::kForcedSlots; ++i) {
      const uint32_t to = other_slot(v, random_.bits());
      if (board_.cost(v, to) == HUGE_VAL) continue;
      if (best == kAbsent || board_.forbidden_pairs(v, to) < board_.forbidden_pairs(v, best))
        best = to;
    }
    if (!note_if(Route::move_forced, best != kAbsent)) return;
    held_ = v;
    move(v, best);
    keep_if_best();
  }

  void move(Vertex v, uint32_t to) {
    board_.move(v, to);
    exchange_.steps += tuning::kStepsPerMovedArc * tariff_.graph.degree(v);
    if (std::exchange(is_changed_[v], 1) == 0) changed_.push_back(v);
  }

  // Half of the moves go to the few vertices that break a rule or have left their start.
  void find_focus(Budget& budget) {
    focus_.clear();
    for (const Vertex v : tariff_.movable) {
      if (board_.is_in_breach(v) ||
          (!is_stuck() && tariff_.home(v) != kAbsent && tariff_.home(v) != board_.slot(v)))
        focus_.push_back(v);
    }
    budget.spend(tariff_.movable.size());
    next_focus_ =
        budget.used() + (is_stuck() ? 1 : tuning::kStepsPerFocus) * tariff_.movable.size();
  }

  // One of the slots, with equal chances, in which v would cost at most `allowance` more, be it its
  // own: a step of slice sampling (Neal, 2003). That takes far less time than trying them one by
  // one.
  uint32_t affordable_slot(Vertex v, double allowance) {
    const uint64_t bits = random_.bits();
    const uint32_t own = board_.slot(v);
    const uint32_t width = std::min(64U, tariff_.slots);
    const uint32_t first = (bits & 0xffffffff) * (tariff_.slots - width + 1) >> 32;
    const double fine = std::min(fine_, double{FLT_MAX});
    const auto price = [&](uint32_t s) {
      return board_.cost(v, s) + unfused(fine * static_cast<double>(board_.forbidden_pairs(v, s)));
    };
    const double most = price(own) + allowance;
    uint64_t open = 0;
    for (uint32_t s = 0; s < width; ++s) open |= uint64_t{price(first + s) <= most} << s;
    exchange_.steps += width * tariff_.cells_per_price / tuning::kSlotsPerStep;
    for (uint64_t skip = (bits >> 32) * count_bits(open) >> 32; skip > 0; --skip) open &= open - 1;
    return open == 0 ? own : first + lowest_bit(open);
  }

  // Leaves the movers in `exchange_`. A move that is not worth pricing costs infinity.
  Change draw_a_move(uint64_t bits, double allowance) {
    constexpr Change kRefused{HUGE_VAL, 0};
    const uint64_t kind = bits >> 32 & 0xff;
    const bool is_focused = !focus_.empty() && ((bits >> 40 & 1) != 0 || is_stuck());
    const Vertex v = is_focused ? focus_[random_.below(focus_.size())] : any_vertex();
    if (kind < tuning::kChainShare && tariff_.gains_by_chains)
      return exchange_.of_chain(v, other_slot(v, bits));
    if (kind >= 256 - tuning::kSwapShare) {
      const Vertex u = any_vertex();
      const bool is_barred = !run_.may_breach && board_.forbidden_pairs(v, board_.slot(u)) > 1;
      return is_barred || board_.slot(u) == board_.slot(v) ? kRefused : exchange_.of_two(v, u);
    }
    // To relieve a slot that is too full, a vertex may have to go where it costs more.
    const uint32_t to =
        board_.is_overloaded(board_.slot(v)) ? other_slot(v, bits) : affordable_slot(v, allowance);
    return to == board_.slot(v) ? kRefused : exchange_.of_one(v, to);
  }

  void try_a_move(double temperature) {
    const uint64_t bits = random_.bits();
    const double allowance = unfused(temperature * allowances_[bits >> 54]);
    const Change change = draw_a_move(bits, allowance);
    const double rise =
        change.breaches == 0 ? change.cost : change.cost + unfused(fine_ * change.breaches);
    if (!(rise <= allowance)) return;
    if (is_stuck() && std::count(exchange_.movers.begin(), exchange_.movers.end(), held_) > 0)
      return;
    note_if(Route::chain_taken, exchange_.movers.size() > 2);
    note_if(Route::rule_breached, change.breaches > 0);
    for (const Vertex u : exchange_.movers) move(u, exchange_.other_slot(u));
    keep_if_best();
  }

  void keep_if_best() {
    if (board_.has_breach()) return;
    has_kept_rules_ = true;
    if (board_.total() >= best_total_) return;
    best_total_ = board_.total();
    for (const Vertex v : changed_) best_[v] = board_.slot(v) + 1, is_changed_[v] = 0;
    changed_.clear();
  }

  const Tariff& tariff_;
  const Annealing& run_;
  Board board_;
  Exchange exchange_;
  RandomStream random_;
  const std::array<float, 1024>& allowances_ = allowances();
  double first_fine_ = 0;
  double fine_ = 0;
  bool has_kept_rules_ = false;
  std::vector<Vertex> focus_;
  uint64_t next_focus_ = 0;
  uint64_t stuck_rounds_ = 0;
  Vertex held_ = kAbsent;

  Span<uint32_t> best_;
  double best_total_ = HUGE_VAL;
  Buffer<uint8_t> is_changed_;  // since the best
  std::vector<Vertex> changed_;
};

}  // namespace

void place_greedily(const Tariff& tariff, Random random, Span<uint32_t> slot) {
  const Phase phase("greedy slots");
  const Graph graph = tariff.graph;
  const auto shuffled = tabulate(graph.size(), [](size_t v) { return static_cast<Vertex>(v); });
  shuffle(shuffled, random.named("order"));
  const auto order = tabulate(graph.size(), [&](size_t i) -> uint32_t {
    return (slot[shuffled[i]] == 0 ? INT32_MAX : UINT32_MAX) - graph.degree(shuffled[i]);
  });
  counted_order({order.data(), 0}, 32, order);
  RandomStream ties(random.named("ties"));
  Board board(tariff, slot);
  Budget steps(0);  // only counts the work
  for (const uint32_t number : order) {
    const Vertex v = shuffled[number - 1];
    const uint32_t own = board.slot(v);
    const auto price = [&](uint32_t s) {
      const double overload = s == own ? -board.overload_by(s, -tariff.weight(v))
                                       : board.overload_by(s, tariff.weight(v));
      return std::pair(board.cost(v, s) == HUGE_VAL
                           ? HUGE_VAL
                           : static_cast<double>(board.forbidden_pairs(v, s)) + overload,
                       board.cost(v, s));
    };
    uint32_t best = 0;
    auto least = price(best);
    for (uint32_t s = 1, equals = 1; s < tariff.slots; ++s) {
      const auto other = price(s);
      if (other < least)
        least = other, best = s, equals = 1;
      else if (other == least && ties.below(++equals) == 0)
        best = s;
    }
    if (own != kAbsent && price(own) == least) best = own;
    if (best != own) board.move(v, best);
    slot[v] = best + 1;
    steps.spend(tariff.slots + graph.degree(v));
  }
}

bool anneal(const Tariff& tariff, const Annealing& run, Span<uint32_t> slot,
            FunctionRef<void(double)> report) {
  return Annealer(tariff, run, slot).cool(report);
}

}  // namespace whp
